/* How each type of number is stored (see value.h). The readers trust the kind of their value.
 * primitive.h has the checked readers, and the makers that allocate. Owns no memory. */
#pragma once

#include "typing/eval/runtime/primitive.h"

_Static_assert(sizeof(mp_limb_t) == sizeof(Value) && sizeof(long) == sizeof(int64_t),
               "the evaluator needs a 64-bit platform");

static inline bool kind_is_integer(Kind kind) {
    return kind <= KIND_INTINF;
}

static inline bool kind_is_real(Kind kind) {
    return kind == KIND_REAL || kind == KIND_REAL32;
}

static inline int64_t sign_extend(uint64_t bits, unsigned width) {
    return (int64_t)(bits << (64 - width)) >> (64 - width);
}

static inline uint64_t zero_extend(uint64_t bits, unsigned width) {
    return bits << (64 - width) >> (64 - width);
}

static inline bool integer_fits(Kind kind, int64_t number) {
    return kind == KIND_INTINF || sign_extend((uint64_t)number, kind_bits(kind)) == number;
}

/* Encodes a number of any kind that is in range, given by its bits; a real has those of a double.
 * Returns false if it needs an object. Unless it is an IntInf, that then holds these bits. */
bool number_encode(Kind kind, uint64_t bits, Value *value);

uint64_t real_bits(double number);

/* Not for an IntInf that is an object. */
int64_t integer_of(Value value);
mpz_srcptr integer_view(Value value, IntegerView *view);
uint64_t word_of(Value value);
double real_of(Value value);
