#include "typing/eval/runtime/operators.h"

#include "typing/eval/runtime/number.h"

#include <math.h>

enum { LIMBS_PER_STEP = BYTES_PER_STEP / sizeof(mp_limb_t), MOST_PASSES = 256 };

static bool is_division(Opcode opcode) {
    return opcode >= OP_DIV && opcode <= OP_REM;
}

static bool is_shift(Opcode opcode) {
    return opcode >= OP_SHIFT_LEFT && opcode <= OP_SHIFT_SIGNED;
}

static bool is_defined_on(Opcode opcode, Kind kind) {
    switch (opcode) {
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MULTIPLY:
        return kind <= KIND_REAL32;
    case OP_DIVIDE:
        return kind_is_real(kind);
    case OP_DIV:
    case OP_MOD:
        return kind <= KIND_WORD64;
    case OP_QUOT:
    case OP_REM:
        return kind_is_integer(kind);
    default:
        return kind_is_word(kind);
    }
}

/* Returns false if the result needs more than 64 bits. A divisor is not zero. */
static bool operate_on_integers(Opcode opcode, int64_t left, int64_t right, int64_t *result) {
    if (!is_division(opcode)) {
        return !(opcode == OP_ADD        ? __builtin_add_overflow(left, right, result)
                 : opcode == OP_SUBTRACT ? __builtin_sub_overflow(left, right, result)
                                         : __builtin_mul_overflow(left, right, result));
    }
    if (left == INT64_MIN && right == -1) {
        return false;
    }
    int64_t remainder = left % right;
    bool rounds = (opcode == OP_DIV || opcode == OP_MOD) && remainder && (remainder ^ right) < 0;
    *result = opcode == OP_DIV || opcode == OP_QUOT ? left / right - rounds
                                                    : remainder + (rounds ? right : 0);
    return true;
}

/* Multiplying takes a pass over one operand for each limb of the other, until GMP's faster methods
 * take over. */
static void pay_for_large(Machine *machine, Opcode opcode, mpz_srcptr left, mpz_srcptr right) {
    uint64_t limbs = mpz_size(left) + mpz_size(right);
    uint64_t passes = mpz_size(left) < mpz_size(right) ? mpz_size(left) : mpz_size(right);
    passes = passes < MOST_PASSES ? passes : MOST_PASSES;
    machine_require(machine, limbs * sizeof(mp_limb_t));
    machine_charge(machine, limbs * (opcode == OP_ADD || opcode == OP_SUBTRACT ? 1 : passes) /
                                LIMBS_PER_STEP);
}

static Value operate_on_large(Machine *machine, Opcode opcode, Value left, Value right) {
    static void (*const FUNCTIONS[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [OP_ADD] = mpz_add,    [OP_SUBTRACT] = mpz_sub, [OP_MULTIPLY] = mpz_mul,
        [OP_DIV] = mpz_fdiv_q, [OP_MOD] = mpz_fdiv_r,   [OP_QUOT] = mpz_tdiv_q,
        [OP_REM] = mpz_tdiv_r,
    };
    IntegerView views[2];
    mpz_srcptr first = integer_view(left, &views[0]);
    mpz_srcptr second = integer_view(right, &views[1]);
    mpz_ptr result = machine_scratch_integer(machine, 0);
    pay_for_large(machine, opcode, first, second);
    FUNCTIONS[opcode](result, first, second);
    return make_large_integer(machine, value_kind(left), result);
}

static bool is_large(Value value) {
    return value_is_object_of(value, KIND_INTINF);
}

static Value operate_integer(Machine *machine, Opcode opcode, Value left, Value right) {
    int64_t result;
    if (is_division(opcode) && !is_large(right) && integer_of(right) == 0) {
        machine_raise(machine, EXCEPTION_DIV);
    }
    if (!is_large(left) && !is_large(right) &&
        operate_on_integers(opcode, integer_of(left), integer_of(right), &result)) {
        return make_integer(machine, value_kind(left), result);
    }
    return operate_on_large(machine, opcode, left, right);
}

static uint64_t operate_on_words(Opcode opcode, unsigned bits, uint64_t left, uint64_t right) {
    switch (opcode) {
    case OP_ADD:
        return left + right;
    case OP_SUBTRACT:
        return left - right;
    case OP_MULTIPLY:
        return left * right;
    case OP_AND:
        return left & right;
    case OP_OR:
        return left | right;
    case OP_XOR:
        return left ^ right;
    case OP_SHIFT_LEFT:
        return right < bits ? left << right : 0;
    case OP_SHIFT_RIGHT:
        return right < bits ? left >> right : 0;
    default:
        return (uint64_t)(sign_extend(left, bits) >> (right < bits ? right : bits - 1));
    }
}

static Value operate_word(Machine *machine, Opcode opcode, Kind kind, uint64_t left,
                          uint64_t right) {
    if (!is_division(opcode)) {
        return make_word(machine, kind, operate_on_words(opcode, kind_bits(kind), left, right));
    }
    if (right == 0) {
        machine_raise(machine, EXCEPTION_DIV);
    }
    return make_word(machine, kind, opcode == OP_DIV ? left / right : left % right);
}

/* A double has enough bits that rounding its result again gives the right Real32. */
static double operate_on_reals(Opcode opcode, double left, double right) {
    switch (opcode) {
    case OP_ADD:
        return left + right;
    case OP_SUBTRACT:
        return left - right;
    case OP_MULTIPLY:
        return left * right;
    default:
        return left / right;
    }
}

Value operate(Machine *machine, Opcode opcode, Value left, Value right) {
    Kind kind = value_kind(left);
    if (!is_defined_on(opcode, kind) ||
        value_kind(right) != (is_shift(opcode) ? KIND_WORD : kind)) {
        machine_reject_pair(machine, left, right, "a pair of numbers that suit the operator");
    }
    if (kind_is_integer(kind)) {
        return operate_integer(machine, opcode, left, right);
    }
    if (kind_is_word(kind)) {
        return operate_word(machine, opcode, kind, word_of(left), word_of(right));
    }
    return make_real(machine, kind, operate_on_reals(opcode, real_of(left), real_of(right)));
}

Value operate_negate(Machine *machine, Value value) {
    Kind kind = value_kind(value);
    if (kind_is_real(kind)) {
        return make_real(machine, kind, -real_of(value));
    }
    if (kind > KIND_WORD64) {
        machine_reject(machine, value, "a number");
    }
    Value zero;
    (void)number_encode(kind, 0, &zero);
    return operate(machine, OP_SUBTRACT, zero, value);
}

Value operate_abs(Machine *machine, Value value) {
    Kind kind = value_kind(value);
    if (kind_is_real(kind)) {
        return make_real(machine, kind, fabs(real_of(value)));
    }
    if (!kind_is_integer(kind)) {
        machine_reject(machine, value, "an integer or a real");
    }
    IntegerView view;
    mpz_srcptr number = integer_view(value, &view);
    return mpz_sgn(number) < 0 ? operate_negate(machine, value) : value;
}
