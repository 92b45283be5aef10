/* Conversions among integers and words of every width, and between them and text. */
#include "typing/eval/library/large_integers.h"
#include "typing/eval/library/library.h"
#include "typing/eval/library/witness.h"

#include <ctype.h>

_Static_assert(GMP_NUMB_BITS == 64, "a word is taken from one limb");

/* witness * integer -> integer */
static Value integer_convert(Machine *machine, const Value *arguments) {
    Kind kind = witness_integer(machine, arguments[0]);
    if (value_kind(arguments[1]) != KIND_INTINF) {
        return make_integer(machine, kind, expect_fixed_integer(machine, arguments[1]));
    }
    IntegerView view;
    return make_large_integer(machine, kind, expect_integer(machine, arguments[1], &view));
}

/* The low 64 bits of a word, or of an integer in two's complement. */
static uint64_t low_bits(Machine *machine, Value number) {
    if (value_is_int(number)) {
        return (uint64_t)value_to_int(number);
    }
    if (kind_is_word(value_kind(number))) {
        return expect_word(machine, number);
    }
    IntegerView view;
    mpz_srcptr integer = expect_integer(machine, number, &view);
    uint64_t magnitude = mpz_getlimbn(integer, 0);
    return mpz_sgn(integer) < 0 ? 0 - magnitude : magnitude;
}

/* witness * (integer or word) -> word */
static Value word_convert(Machine *machine, const Value *arguments) {
    Kind kind = witness_word(machine, arguments[0]);
    return make_word(machine, kind, low_bits(machine, arguments[1]));
}

static Value word_from_int(Machine *machine, const Value *arguments) {
    return make_word(machine, KIND_WORD, (uint64_t)expect_int(machine, arguments[0]));
}

static Value unsigned_integer(Machine *machine, Kind kind, Value word) {
    mp_limb_t bits = expect_word(machine, word);
    if (bits <= INT64_MAX) {
        return make_integer(machine, kind, (int64_t)bits);
    }
    mpz_t integer;
    return make_large_integer(machine, kind, mpz_roinit_n(integer, &bits, 1));
}

static Value signed_integer(Machine *machine, Kind kind, Value word) {
    unsigned unused = 64 - kind_bits(witness_word(machine, word));
    uint64_t bits = expect_word(machine, word);
    return make_integer(machine, kind, (int64_t)(bits << unused) >> unused);
}

static Value word_to_int(Machine *machine, const Value *arguments) {
    return unsigned_integer(machine, KIND_INT, arguments[0]);
}

static Value word_to_signed_int(Machine *machine, const Value *arguments) {
    return signed_integer(machine, KIND_INT, arguments[0]);
}

static Value word_to_large_int(Machine *machine, const Value *arguments) {
    return unsigned_integer(machine, KIND_INTINF, arguments[0]);
}

static Value word_to_signed_large_int(Machine *machine, const Value *arguments) {
    return signed_integer(machine, KIND_INTINF, arguments[0]);
}

static inline Value format_magnitude(Machine *machine, bool negative, uint64_t magnitude,
                                     unsigned base) {
    char text[1 + 64];
    size_t start = sizeof text;
    do {
        text[--start] = "0123456789ABCDEF"[magnitude % base];
        magnitude /= base;
    } while (magnitude > 0);
    if (negative) {
        text[--start] = '~';
    }
    return make_string(machine, text + start, sizeof text - start);
}

static inline Value format(Machine *machine, Value number, unsigned base) {
    Kind kind = value_kind(number);
    if (kind == KIND_INTINF) {
        return large_integer_format(machine, number, (int)base);
    }
    if (kind_is_word(kind)) {
        return format_magnitude(machine, false, expect_word(machine, number), base);
    }
    int64_t integer = expect_fixed_integer(machine, number);
    uint64_t bits = (uint64_t)integer;
    return format_magnitude(machine, integer < 0, integer < 0 ? 0 - bits : bits, base);
}

/* (integer or word) * base -> string */
static Value number_format(Machine *machine, const Value *arguments) {
    return format(machine, arguments[0], (unsigned)expect_base(machine, arguments[1]));
}

/* Apart from number_format because dividing by a constant is several times faster. */
static Value number_decimal(Machine *machine, const Value *arguments) {
    return format(machine, arguments[0], 10);
}

/* string -> int option. A short cut for the usual case: NONE unless the text starts with a
 * decimal numeral that is short enough to be sure of fitting. */
static Value plain_decimal(Machine *machine, const Value *arguments) {
    enum { SAFE_DIGITS = 18 };
    const char *text = object_bytes(expect_object(machine, arguments[0], KIND_STRING));
    int64_t number = 0;
    size_t count = 0;
    for (; count < SAFE_DIGITS && isdigit((unsigned char)text[count]); count++) {
        number = 10 * number + (text[count] - '0');
    }
    if (count == 0 || isdigit((unsigned char)text[count])) {
        return value_constant(CONSTRUCTOR_NONE);
    }
    return make_some(machine, value_int(number));
}

const Primitive INTEGER_PRIMITIVES[] = {
    {"integer_convert", 2, integer_convert},
    {"word_convert", 2, word_convert},
    {"word_from_int", 1, word_from_int},
    {"word_to_int", 1, word_to_int},
    {"word_to_signed_int", 1, word_to_signed_int},
    {"word_to_large_int", 1, word_to_large_int},
    {"word_to_signed_large_int", 1, word_to_signed_large_int},
    {"number_format", 2, number_format},
    {"number_decimal", 1, number_decimal},
    {"plain_decimal", 1, plain_decimal},
    {0},
};
