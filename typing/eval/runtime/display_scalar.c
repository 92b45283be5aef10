/* Numbers, characters and strings, as their constants are written. */
#include "typing/eval/runtime/display.h"
#include "typing/eval/runtime/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { MOST_CHARACTERS = 70, MOST_LIMBS = 5 };

/* SML's minus sign is a tilde, and its exponents have no plus sign. */
static void append_number(Buffer *out, const char *text) {
    for (; *text; text++) {
        if (*text != '+') {
            buffer_append_byte(out, (char)(*text == '-' ? '~' : *text));
        }
    }
}

static void display_integer(Buffer *out, Value value) {
    IntegerView view;
    mpz_srcptr number = integer_view(value, &view);
    char digits[MOST_LIMBS * 20 + 2];
    if (mpz_size(number) > MOST_LIMBS) {
        buffer_format(out, "<about %zu digits>", mpz_sizeinbase(number, 10));
    } else {
        append_number(out, mpz_get_str(digits, 10, number));
    }
}

static void display_real(Buffer *out, Value value) {
    double number = real_of(value);
    char digits[32];
    (void)snprintf(digits, sizeof digits, "%.*G", value_kind(value) == KIND_REAL ? 12 : 7, number);
    if (isfinite(number)) {
        append_number(out, digits);
        buffer_append(out, strpbrk(digits, ".E") ? "" : ".0");
    } else {
        buffer_append(out, isnan(number) ? "nan" : number < 0 ? "~inf" : "inf");
    }
}

static void display_character(Buffer *out, uint32_t code) {
    if (code == '"' || code == '\\') {
        buffer_format(out, "\\%c", (char)code);
    } else if (code >= '\a' && code <= '\r') {
        buffer_format(out, "\\%c", "abtnvfr"[code - '\a']);
    } else if (code < ' ') {
        buffer_format(out, "\\^%c", (char)('@' + code));
    } else if (code <= '~') {
        buffer_append_byte(out, (char)code);
    } else {
        buffer_format(out,
                      code <= UINT8_MAX    ? "\\%03" PRIu32
                      : code <= UINT16_MAX ? "\\u%04" PRIX32
                                           : "\\U%08" PRIX32,
                      code);
    }
}

static void display_string(Buffer *out, Object *string) {
    size_t width = object_kind(string) == KIND_WIDESTRING ? sizeof(uint32_t) : 1;
    size_t start = out->length;
    buffer_append_byte(out, '"');
    for (size_t i = 0; i + width <= string->length; i += width) {
        if (out->length - start > MOST_CHARACTERS) {
            buffer_append(out, "...");
            break;
        }
        uint32_t code = (unsigned char)object_bytes(string)[i];
        if (width > 1) {
            memcpy(&code, object_bytes(string) + i, sizeof code);
        }
        display_character(out, code);
    }
    buffer_append_byte(out, '"');
}

void display_scalar(Buffer *out, Value value) {
    Kind kind = value_kind(value);
    if (kind_is_integer(kind)) {
        display_integer(out, value);
    } else if (kind_is_word(kind)) {
        buffer_format(out, "0wx%" PRIX64, word_of(value));
    } else if (kind_is_real(kind)) {
        display_real(out, value);
    } else if (value_is_object(value)) {
        display_string(out, value.object);
    } else {
        buffer_append(out, "#\"");
        display_character(out, (uint32_t)value_payload(value));
        buffer_append_byte(out, '"');
    }
}
