/* Comparing and searching strings and wide strings, and converting between them. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/slice.h"
#include "typing/support/utf8.h"

enum { MAX_CODE_POINT = 0x10FFFF };

static uint32_t code_at(Slice text, size_t index) {
    return (uint32_t)value_payload(slice_get(text, index));
}

static int compare_prefixes(Slice left, Slice right, size_t length) {
    if (left.width == 1) {
        return memcmp(left.start, right.start, length);
    }
    for (size_t i = 0; i < length; i++) {
        if (code_at(left, i) != code_at(right, i)) {
            return code_at(left, i) < code_at(right, i) ? -1 : 1;
        }
    }
    return 0;
}

static Slice text_like(Machine *machine, Slice other, Value text) {
    expect_object(machine, text, other.kind);
    return slice_of(machine, text);
}

/* text * text -> order */
static Value text_compare(Machine *machine, const Value *arguments) {
    Slice left = slice_of_text(machine, arguments[0]);
    Slice right = text_like(machine, left, arguments[1]);
    size_t common = left.length < right.length ? left.length : right.length;
    machine_charge(machine, common * left.width / BYTES_PER_STEP);
    int difference = compare_prefixes(left, right, common);
    if (difference == 0) {
        difference = (left.length > right.length) - (left.length < right.length);
    }
    return value_constant(CONSTRUCTOR_EQUAL + (difference > 0) - (difference < 0));
}

/* pattern * text * start * count -> the first index in that part of the text where the pattern
 * lies, or ~1 */
static Value text_find(Machine *machine, const Value *arguments) {
    Slice pattern = slice_of_text(machine, arguments[0]);
    Slice text = slice_select(machine, text_like(machine, pattern, arguments[1]), arguments + 2);
    size_t size = slice_size(pattern);
    for (size_t i = 0; i + pattern.length <= text.length; i++) {
        const char *candidate = text.start + i * text.width;
        if (i % BYTES_PER_STEP == BYTES_PER_STEP - 1) {
            machine_charge(machine, 1);
        }
        if (size > 0 && *candidate != *pattern.start) {
            continue;
        }
        machine_charge(machine, size / BYTES_PER_STEP);
        if (memcmp(candidate, pattern.start, size) == 0) {
            return value_int(value_to_int(arguments[2]) + (int64_t)i);
        }
    }
    return value_int(-1);
}

/* text * character -> bool */
static Value text_contains(Machine *machine, const Value *arguments) {
    Slice text = slice_of_text(machine, arguments[0]);
    machine_charge(machine, slice_size(text) / BYTES_PER_STEP);
    if (text.kind == KIND_STRING) {
        return value_bool(memchr(text.start, expect_char(machine, arguments[1]), text.length));
    }
    uint32_t wanted = expect_wide_char(machine, arguments[1]);
    size_t index = 0;
    while (index < text.length && code_at(text, index) != wanted) {
        index++;
    }
    return value_bool(index < text.length);
}

static Value wide_ord(Machine *machine, const Value *arguments) {
    return value_int(expect_wide_char(machine, arguments[0]));
}

static Value wide_chr(Machine *machine, const Value *arguments) {
    int64_t code = expect_int(machine, arguments[0]);
    if (code < 0 || code > MAX_CODE_POINT) {
        machine_raise(machine, EXCEPTION_CHR);
    }
    return value_small(KIND_WIDECHAR, code);
}

/* wide string -> UTF-8 string */
static Value wide_encode(Machine *machine, const Value *arguments) {
    machine_require(machine, expect_object(machine, arguments[0], KIND_WIDESTRING)->length);
    Slice text = slice_of(machine, arguments[0]);
    Buffer *encoded = machine_scratch_text(machine);
    for (size_t i = 0; i < text.length; i++) {
        utf8_append(encoded, code_at(text, i));
    }
    return make_string(machine, buffer_text(encoded), encoded->length);
}

/* UTF-8 string -> wide string */
static Value wide_decode(Machine *machine, const Value *arguments) {
    Slice text = slice_of_bytes(machine, arguments[0]);
    uint32_t code;
    int64_t length = 0;
    for (size_t at = 0; at < text.length; length++) {
        at += utf8_decode(text.start + at, text.length - at, &code);
    }
    Slice target;
    Value result = slice_allocate(machine, KIND_WIDESTRING, length, &target);
    for (size_t at = 0, index = 0; at < text.length; index++) {
        at += utf8_decode(text.start + at, text.length - at, &code);
        slice_set(machine, target, index, value_small(KIND_WIDECHAR, code));
    }
    return result;
}

const Primitive TEXT_PRIMITIVES[] = {
    {"text_compare", 2, text_compare},   {"text_find", 4, text_find},
    {"text_contains", 2, text_contains}, {"wide_ord", 1, wide_ord},
    {"wide_chr", 1, wide_chr},           {"wide_encode", 1, wide_encode},
    {"wide_decode", 1, wide_decode},     {0},
};
