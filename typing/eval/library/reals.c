/* The representation of reals, their conversions, and the rounding mode. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/state.h"
#include "typing/eval/library/witness.h"

#include <fenv.h>
#include <float.h>
#include <math.h>

/* Scaling by more than this takes any finite real to zero or infinity. */
enum { SCALE_LIMIT = 4 * DBL_MAX_EXP };

static Value real_sign_bit(Machine *machine, const Value *arguments) {
    return value_bool(signbit(expect_real(machine, arguments[0])));
}

static Value real_next_after(Machine *machine, const Value *arguments) {
    double from = expect_real(machine, arguments[0]);
    double towards = expect_real(machine, arguments[1]);
    Kind kind = value_kind(arguments[0]);
    if (!isnan(towards) && (isinf(from) || from == towards)) {
        return arguments[0];
    }
    double next =
        kind == KIND_REAL32 ? nextafterf((float)from, (float)towards) : nextafter(from, towards);
    return make_real(machine, kind, next);
}

/* real -> mantissa * exponent */
static Value real_decompose(Machine *machine, const Value *arguments) {
    int exponent = 0;
    double mantissa = frexp(expect_real(machine, arguments[0]), &exponent);
    return make_pair(machine, make_real(machine, value_kind(arguments[0]), mantissa),
                     value_int(exponent));
}

static double scale(double x, int64_t exponent) {
    return ldexp(x, (int)fmax(-SCALE_LIMIT, fmin(SCALE_LIMIT, (double)exponent)));
}

/* mantissa * exponent -> real */
static Value real_scale(Machine *machine, const Value *arguments) {
    double mantissa = expect_real(machine, arguments[0]);
    return make_real(machine, value_kind(arguments[0]),
                     scale(mantissa, expect_int(machine, arguments[1])));
}

/* witness * real -> real */
static Value real_convert(Machine *machine, const Value *arguments) {
    Kind kind = witness_real(machine, arguments[0]);
    return make_real(machine, kind, expect_real(machine, arguments[1]));
}

/* The leading bits of an integer, of which `*dropped` more follow. The last bit is set if any of
 * those is, so that rounding the result is the same as rounding the integer. */
static int64_t leading_bits(Machine *machine, mpz_srcptr integer, size_t *dropped) {
    enum { KEPT = 62 };
    size_t size = mpz_sizeinbase(integer, 2);
    *dropped = size > KEPT ? size - KEPT : 0;
    mpz_ptr leading = machine_scratch_integer(machine, 0);
    mpz_tdiv_q_2exp(leading, integer, *dropped);
    int64_t magnitude = (int64_t)mpz_getlimbn(leading, 0) | (mpz_scan1(integer, 0) < *dropped);
    return mpz_sgn(integer) < 0 ? -magnitude : magnitude;
}

/* witness * integer -> real */
static Value real_from_integer(Machine *machine, const Value *arguments) {
    Kind kind = witness_real(machine, arguments[0]);
    IntegerView view;
    mpz_srcptr integer = expect_integer(machine, arguments[1], &view);
    if (mpz_sizeinbase(integer, 2) > (kind == KIND_REAL32 ? FLT_MAX_EXP : DBL_MAX_EXP)) {
        return make_real(machine, kind, mpz_sgn(integer) * HUGE_VAL);
    }
    size_t dropped;
    int64_t leading = leading_bits(machine, integer, &dropped);
    double rounded = kind == KIND_REAL32 ? (double)(float)leading : (double)leading;
    return make_real(machine, kind, scale(rounded, (int64_t)dropped));
}

static Value truncate_to(Machine *machine, Kind kind, double x) {
    if (fabs(x) < 0x1p63) {
        return make_integer(machine, kind, (int64_t)x);
    }
    if (!isfinite(x)) {
        machine_raise(machine, isnan(x) ? EXCEPTION_DOMAIN : EXCEPTION_OVERFLOW);
    }
    mpz_ptr integer = machine_scratch_integer(machine, 0);
    mpz_set_d(integer, x);
    return make_large_integer(machine, kind, integer);
}

static Value real_floor(Machine *machine, const Value *arguments) {
    return truncate_to(machine, KIND_INT, floor(expect_real(machine, arguments[0])));
}

static Value real_truncate(Machine *machine, const Value *arguments) {
    return truncate_to(machine, KIND_INT, expect_real(machine, arguments[0]));
}

static Value real_truncate_large(Machine *machine, const Value *arguments) {
    return truncate_to(machine, KIND_INTINF, expect_real(machine, arguments[0]));
}

typedef union SingleBits {
    float real;
    uint32_t word;
} SingleBits;

typedef union DoubleBits {
    double real;
    uint64_t word;
} DoubleBits;

/* real -> word of the same width */
static Value real_to_bits(Machine *machine, const Value *arguments) {
    double x = expect_real(machine, arguments[0]);
    if (value_kind(arguments[0]) == KIND_REAL32) {
        return make_word(machine, KIND_WORD32, (SingleBits){.real = (float)x}.word);
    }
    return make_word(machine, KIND_WORD64, (DoubleBits){.real = x}.word);
}

/* witness * word -> real */
static Value real_from_bits(Machine *machine, const Value *arguments) {
    uint64_t bits = expect_word(machine, arguments[1]);
    if (witness_real(machine, arguments[0]) == KIND_REAL32) {
        return make_real(machine, KIND_REAL32, (SingleBits){.word = (uint32_t)bits}.real);
    }
    return make_real(machine, KIND_REAL, (DoubleBits){.word = bits}.real);
}

/* In the order of IEEEReal.rounding_mode, by which SML numbers them. */
static const int ROUNDING_MODES[] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};

static Value rounding_set(Machine *machine, const Value *arguments) {
    uint64_t index = (uint64_t)expect_int(machine, arguments[0]);
    if (index >= COUNT_OF(ROUNDING_MODES)) {
        machine_raise(machine, EXCEPTION_DOMAIN);
    }
    library_state(machine)->rounding_changed = true;
    fesetround(ROUNDING_MODES[index]);
    return value_unit();
}

static Value rounding_get(Machine *machine, const Value *arguments) {
    (void)machine;
    (void)arguments;
    size_t index = COUNT_OF(ROUNDING_MODES) - 1;
    while (index > 0 && ROUNDING_MODES[index] != fegetround()) {
        index--;
    }
    return value_int((int64_t)index);
}

const Primitive REAL_PRIMITIVES[] = {
    {"real_sign_bit", 1, real_sign_bit},
    {"real_next_after", 2, real_next_after},
    {"real_decompose", 1, real_decompose},
    {"real_scale", 2, real_scale},
    {"real_convert", 2, real_convert},
    {"real_from_integer", 2, real_from_integer},
    {"real_floor", 1, real_floor},
    {"real_truncate", 1, real_truncate},
    {"real_truncate_large", 1, real_truncate_large},
    {"real_to_bits", 1, real_to_bits},
    {"real_from_bits", 2, real_from_bits},
    {"rounding_set", 1, rounding_set},
    {"rounding_get", 1, rounding_get},
    {0},
};
