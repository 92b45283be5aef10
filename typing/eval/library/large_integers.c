#include "typing/eval/library/large_integers.h"

#include "typing/eval/library/library.h"
#include "typing/eval/library/slice.h"

#include <limits.h>
#include <math.h>

/* GMP's temporary space, as a multiple of its result. */
enum { WORKING_COPIES = 4 };

/* Sizes are reals, so that absurd ones do not wrap around. */
static double bits_of(mpz_srcptr integer) {
    return (double)mpz_sizeinbase(integer, 2);
}

/* Pays for one pass over a number of this size. */
static void afford_linear(Machine *machine, double bits) {
    uint64_t bytes = (uint64_t)fmin(bits / CHAR_BIT, 0x1p56);
    machine_require(machine, WORKING_COPIES * bytes);
    if (bytes > OBJECT_MAX_LENGTH) {
        machine_raise(machine, EXCEPTION_OVERFLOW);
    }
    machine_charge(machine, bytes / BYTES_PER_STEP);
}

/* Pays for work that grows like a tree of multiplications. */
static void afford_multiplying(Machine *machine, double bits) {
    afford_linear(machine, bits);
    double steps = bits / (CHAR_BIT * BYTES_PER_STEP);
    double depth = log2(steps + 2);
    machine_charge(machine, (uint64_t)(steps * depth * depth));
}

int expect_base(Machine *machine, Value base) {
    int64_t number = expect_int(machine, base);
    if (number < 2 || number > 16) {
        machine_raise(machine, EXCEPTION_DOMAIN);
    }
    return (int)number;
}

Value large_integer_format(Machine *machine, Value integer, int base) {
    IntegerView view;
    mpz_srcptr number = expect_integer(machine, integer, &view);
    size_t room = mpz_sizeinbase(number, base) + sizeof "-";
    machine_require(machine, room);
    afford_multiplying(machine, bits_of(number));
    Buffer *text = machine_scratch_text(machine);
    buffer_append_repeated(text, '\0', room);
    mpz_get_str(text->bytes, -base, number); /* A negative base asks for capital letters. */
    if (text->bytes[0] == '-') {
        text->bytes[0] = '~';
    }
    return make_string(machine, text->bytes, strlen(text->bytes));
}

/* digits * base -> IntInf.int */
static Value large_parse(Machine *machine, const Value *arguments) {
    Object *digits = expect_object(machine, arguments[0], KIND_STRING);
    int base = expect_base(machine, arguments[1]);
    afford_multiplying(machine, digits->length * log2(base));
    mpz_ptr result = machine_scratch_integer(machine, 0);
    if (mpz_set_str(result, object_bytes(digits), base) != 0) {
        machine_raise(machine, EXCEPTION_DOMAIN);
    }
    return make_large_integer(machine, KIND_INTINF, result);
}

typedef void Operation(mpz_ptr result, mpz_srcptr left, mpz_srcptr right);
typedef void Payment(Machine *machine, double bits);

static Value combine(Machine *machine, const Value *arguments, Operation *operation,
                     Payment *afford) {
    IntegerView views[2];
    mpz_srcptr left = expect_integer(machine, arguments[0], &views[0]);
    mpz_srcptr right = expect_integer(machine, arguments[1], &views[1]);
    afford(machine, fmax(bits_of(left), bits_of(right)));
    mpz_ptr result = machine_scratch_integer(machine, 0);
    operation(result, left, right);
    return make_large_integer(machine, KIND_INTINF, result);
}

static Value large_and(Machine *machine, const Value *arguments) {
    return combine(machine, arguments, mpz_and, afford_linear);
}

static Value large_or(Machine *machine, const Value *arguments) {
    return combine(machine, arguments, mpz_ior, afford_linear);
}

static Value large_xor(Machine *machine, const Value *arguments) {
    return combine(machine, arguments, mpz_xor, afford_linear);
}

static Value large_gcd(Machine *machine, const Value *arguments) {
    return combine(machine, arguments, mpz_gcd, afford_multiplying);
}

static Value large_shift_left(Machine *machine, const Value *arguments) {
    IntegerView view;
    mpz_srcptr number = expect_integer(machine, arguments[0], &view);
    uint64_t distance = expect_word(machine, arguments[1]);
    mpz_ptr result = machine_scratch_integer(machine, 0);
    if (mpz_sgn(number) != 0) {
        afford_linear(machine, bits_of(number) + (double)distance);
        mpz_mul_2exp(result, number, distance);
    }
    return make_large_integer(machine, KIND_INTINF, result);
}

static Value large_shift_right(Machine *machine, const Value *arguments) {
    IntegerView view;
    mpz_srcptr number = expect_integer(machine, arguments[0], &view);
    uint64_t distance = expect_word(machine, arguments[1]);
    afford_linear(machine, bits_of(number));
    mpz_ptr result = machine_scratch_integer(machine, 0);
    mpz_fdiv_q_2exp(result, number, distance);
    return make_large_integer(machine, KIND_INTINF, result);
}

/* IntInf.int * int -> IntInf.int */
static Value large_power(Machine *machine, const Value *arguments) {
    IntegerView view;
    mpz_srcptr base = expect_integer(machine, arguments[0], &view);
    int64_t exponent = expect_int(machine, arguments[1]);
    if (exponent == 0 || mpz_cmpabs_ui(base, 1) == 0) {
        return make_integer(machine, KIND_INTINF, exponent % 2 == 0 ? 1 : mpz_sgn(base));
    }
    if (exponent < 0 && mpz_sgn(base) == 0) {
        machine_raise(machine, EXCEPTION_DIV);
    }
    mpz_ptr result = machine_scratch_integer(machine, 0);
    if (exponent > 0 && mpz_sgn(base) != 0) {
        afford_multiplying(machine, bits_of(base) * (double)exponent);
        mpz_pow_ui(result, base, (unsigned long)exponent);
    }
    return make_large_integer(machine, KIND_INTINF, result);
}

static Value large_log2(Machine *machine, const Value *arguments) {
    IntegerView view;
    mpz_srcptr number = expect_integer(machine, arguments[0], &view);
    if (mpz_sgn(number) <= 0) {
        machine_raise(machine, EXCEPTION_DOMAIN);
    }
    return value_int((int64_t)mpz_sizeinbase(number, 2) - 1);
}

const Primitive LARGE_INTEGER_PRIMITIVES[] = {
    {"large_parse", 2, large_parse},
    {"large_and", 2, large_and},
    {"large_or", 2, large_or},
    {"large_xor", 2, large_xor},
    {"large_gcd", 2, large_gcd},
    {"large_shift_left", 2, large_shift_left},
    {"large_shift_right", 2, large_shift_right},
    {"large_power", 2, large_power},
    {"large_log2", 1, large_log2},
    {0},
};
