/* Between reals and decimals. A decimal is a string of digits and an exponent, and stands for
 * 0.digits times ten to that power. Every conversion rounds to nearest, whatever the mode. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/slice.h"
#include "typing/eval/library/witness.h"

#include <ctype.h>
#include <fenv.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum {
    /* Beyond this many places, every real has only zeros. */
    MAX_PLACES = DBL_MANT_DIG - DBL_MIN_EXP,
    /* What the C library spends on one conversion, roughly. */
    CONVERSION_STEPS = 16,
};

/* Returns the mode to restore. */
static int round_to_nearest(void) {
    int mode = fegetround();
    fesetround(FE_TONEAREST);
    return mode;
}

static double parse(Kind kind, const char *text) {
    int mode = round_to_nearest();
    double x = kind == KIND_REAL32 ? strtof(text, NULL) : strtod(text, NULL);
    fesetround(mode);
    return x;
}

typedef enum Notation { NOTATION_FIXED, NOTATION_SCIENTIFIC } Notation;

static Buffer *format(Machine *machine, double x, Notation notation, int64_t places) {
    int precision = (int)fmax(0, fmin(MAX_PLACES, (double)places));
    machine_charge(machine, CONVERSION_STEPS + (uint64_t)precision);
    Buffer *text = machine_scratch_text(machine);
    int mode = round_to_nearest();
    buffer_format(text, notation == NOTATION_FIXED ? "%.*f" : "%.*e", precision, x);
    fesetround(mode);
    return text;
}

/* Reads what `format` wrote, in either notation. The digits have no trailing zero. */
static Value decimal_of(Machine *machine, Buffer *text) {
    char *digits = text->bytes;
    const char *next = digits;
    size_t count = 0;
    int64_t exponent = (int64_t)strspn(digits, "0123456789");
    for (; *next != '\0' && *next != 'e'; next++) {
        if (isdigit((unsigned char)*next)) {
            digits[count++] = *next;
        }
    }
    if (*next == 'e') {
        exponent += strtol(next + 1, NULL, 10);
    }
    while (count > 0 && digits[count - 1] == '0') {
        count--;
    }
    return make_pair(machine, make_string(machine, digits, count), value_int(exponent));
}

static double expect_magnitude(Machine *machine, Value real) {
    double x = expect_real(machine, real);
    if (!isfinite(x)) {
        machine_raise(machine, EXCEPTION_DOMAIN);
    }
    return fabs(x);
}

/* real * places after the point -> decimal, which starts with a zero if the real is below one */
static Value decimal_fixed(Machine *machine, const Value *arguments) {
    double x = expect_magnitude(machine, arguments[0]);
    return decimal_of(machine,
                      format(machine, x, NOTATION_FIXED, expect_int(machine, arguments[1])));
}

/* real * significant digits -> decimal */
static Value decimal_significant(Machine *machine, const Value *arguments) {
    double x = expect_magnitude(machine, arguments[0]);
    int64_t places = expect_int(machine, arguments[1]) - 1;
    return decimal_of(machine, format(machine, x, NOTATION_SCIENTIFIC, places));
}

/* real -> its shortest rounding to a decimal that reads back as the same real */
static Value decimal_shortest(Machine *machine, const Value *arguments) {
    double x = expect_magnitude(machine, arguments[0]);
    for (int places = 0;; places++) {
        Buffer *text = format(machine, x, NOTATION_SCIENTIFIC, places);
        if (parse(value_kind(arguments[0]), text->bytes) == x) {
            return decimal_of(machine, text);
        }
    }
}

/* witness * digits * exponent -> real */
static Value decimal_to_real(Machine *machine, const Value *arguments) {
    Kind kind = witness_real(machine, arguments[0]);
    Object *digits = expect_object(machine, arguments[1], KIND_STRING);
    int64_t exponent = expect_int(machine, arguments[2]) - digits->length;
    machine_require(machine, digits->length);
    machine_charge(machine, CONVERSION_STEPS + digits->length / BYTES_PER_STEP);
    /* Written without a point, which depends on the locale. */
    Buffer *text = machine_scratch_text(machine);
    buffer_append_byte(text, '0');
    buffer_append_bytes(text, object_bytes(digits), digits->length);
    buffer_format(text, "e%" PRId64, exponent);
    return make_real(machine, kind, parse(kind, text->bytes));
}

const Primitive DECIMAL_PRIMITIVES[] = {
    {"decimal_fixed", 2, decimal_fixed},
    {"decimal_significant", 2, decimal_significant},
    {"decimal_shortest", 1, decimal_shortest},
    {"decimal_to_real", 3, decimal_to_real},
    {0},
};
