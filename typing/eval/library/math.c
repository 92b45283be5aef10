/* The functions of the C library from reals to reals. A Real32.real is computed in double precision
 * and then rounded. */
#include "typing/eval/library/library.h"

#include <math.h>

static inline Value unary(Machine *machine, const Value *arguments, double (*function)(double)) {
    double result = function(expect_real(machine, arguments[0]));
    return make_real(machine, value_kind(arguments[0]), result);
}

static inline Value binary(Machine *machine, const Value *arguments,
                           double (*function)(double, double)) {
    double left = expect_real(machine, arguments[0]);
    double result = function(left, expect_real(machine, arguments[1]));
    return make_real(machine, value_kind(arguments[0]), result);
}

/* Where C's pow gives 1, the Basis has no answer. */
static double power(double base, double exponent) {
    return fabs(base) == 1 && !isfinite(exponent) ? NAN : pow(base, exponent);
}

/* Unlike rint, this ignores the rounding mode. */
static double nearest(double x) {
    return isfinite(x) ? copysign(x - remainder(x, 1), x) : x;
}

// clang-format off
#define FUNCTIONS(UNARY, BINARY) \
    UNARY(sqrt) UNARY(exp) UNARY(log) UNARY(log10) BINARY(power) \
    UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan) BINARY(atan2) \
    UNARY(sinh) UNARY(cosh) UNARY(tanh) \
    UNARY(floor) UNARY(ceil) UNARY(trunc) UNARY(nearest) \
    BINARY(fmod) BINARY(fmin) BINARY(fmax) BINARY(copysign)
// clang-format on

#define DEFINE(name, apply)                                                                        \
    static Value math_##name(Machine *machine, const Value *arguments) {                           \
        return apply(machine, arguments, name);                                                    \
    }
#define DEFINE_UNARY(name) DEFINE(name, unary)
#define DEFINE_BINARY(name) DEFINE(name, binary)
FUNCTIONS(DEFINE_UNARY, DEFINE_BINARY)

#define UNARY_ENTRY(name) {"math_" #name, 1, math_##name},
#define BINARY_ENTRY(name) {"math_" #name, 2, math_##name},
const Primitive MATH_PRIMITIVES[] = {FUNCTIONS(UNARY_ENTRY, BINARY_ENTRY){0}};
