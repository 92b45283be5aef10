/* The arithmetic instructions. Each tries ints, then reals or words that are not objects, and
 * leaves the rest to operators.c. An int n is stored as 2n + 1, so overflow of the stored form is
 * overflow of the int. */
#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/number.h"
#include "typing/eval/runtime/operators.h"

#include <math.h>

static OUT_OF_LINE bool operate_slowly(Machine *machine, const Instruction *pc, Value *frame,
                                       Opcode opcode) {
    save_position(machine, pc, frame);
    return yield_slowly(machine, pc, frame, operate(machine, opcode, frame[pc->b], frame[pc->c]));
}

static OUT_OF_LINE bool yield_long_real(Machine *machine, const Instruction *pc, Value *frame,
                                        double number) {
    save_position(machine, pc, frame);
    return yield_slowly(machine, pc, frame, make_real(machine, KIND_REAL, number));
}

static inline bool yield_real(Machine *machine, const Instruction *pc, Value *frame,
                              double number) {
    Value result = value_short_real(number);
    return LIKELY(value_is_short_real(result)) ? yield(machine, pc, frame, result)
                                               : yield_long_real(machine, pc, frame, number);
}

static inline bool yield_bits(Machine *machine, const Instruction *pc, Value *frame, int64_t bits) {
    return yield(machine, pc, frame, (Value){(uint64_t)bits});
}

/* A short word w is stored as 8w + LOW_WORD, and this is 8w. */
static inline int64_t scaled_word(Value word) {
    return (int64_t)(word.bits - LOW_WORD);
}

/* Both are words of one type of at most 32 bits. */
static inline bool are_narrow_words(Value left, Value right) {
    uint8_t low = (uint8_t)left.bits;
    return low == (uint8_t)right.bits && (low & LOW_BITS) == LOW_SMALL && low >> 3 >= KIND_WORD8 &&
           low >> 3 <= KIND_WORD32;
}

static inline bool yield_narrow_word(Machine *machine, const Instruction *pc, Value *frame,
                                     Value like, uint64_t number) {
    Kind kind = (Kind)((uint8_t)like.bits >> 3);
    return yield(machine, pc, frame,
                 value_small(kind, (int64_t)zero_extend(number, kind_bits(kind))));
}

static inline uint64_t narrow_word(Value word) {
    return word.bits >> 8;
}

bool op_add(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    int64_t sum;
    if (LIKELY(are_ints(left, right) &&
               !__builtin_add_overflow((int64_t)left.bits - 1, (int64_t)right.bits, &sum))) {
        return yield_bits(machine, pc, frame, sum);
    }
    if (are_short_reals(left, right)) {
        return yield_real(machine, pc, frame,
                          value_to_short_real(left) + value_to_short_real(right));
    }
    if (are_short_words(left, right) &&
        !__builtin_add_overflow(scaled_word(left), (int64_t)right.bits, &sum)) {
        return yield_bits(machine, pc, frame, sum);
    }
    if (are_narrow_words(left, right)) {
        return yield_narrow_word(machine, pc, frame, left, narrow_word(left) + narrow_word(right));
    }
    return operate_slowly(machine, pc, frame, OP_ADD);
}

bool op_subtract(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    int64_t difference;
    if (LIKELY(are_ints(left, right) &&
               !__builtin_sub_overflow((int64_t)left.bits, (int64_t)right.bits - 1, &difference))) {
        return yield_bits(machine, pc, frame, difference);
    }
    if (are_short_reals(left, right)) {
        return yield_real(machine, pc, frame,
                          value_to_short_real(left) - value_to_short_real(right));
    }
    if (are_short_words(left, right) &&
        !__builtin_sub_overflow((int64_t)left.bits, scaled_word(right), &difference)) {
        return yield_bits(machine, pc, frame, difference);
    }
    if (are_narrow_words(left, right)) {
        return yield_narrow_word(machine, pc, frame, left, narrow_word(left) - narrow_word(right));
    }
    return operate_slowly(machine, pc, frame, OP_SUBTRACT);
}

bool op_multiply(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    int64_t product;
    if (are_ints(left, right) &&
        LIKELY(!__builtin_mul_overflow((int64_t)left.bits - 1, value_to_int(right), &product))) {
        return yield_bits(machine, pc, frame, product + 1);
    }
    if (LIKELY(are_short_reals(left, right))) {
        return yield_real(machine, pc, frame,
                          value_to_short_real(left) * value_to_short_real(right));
    }
    if (are_short_words(left, right) &&
        !__builtin_mul_overflow(scaled_word(left), (int64_t)right.bits >> 3, &product)) {
        return yield_bits(machine, pc, frame, product + LOW_WORD);
    }
    if (are_narrow_words(left, right)) {
        return yield_narrow_word(machine, pc, frame, left, narrow_word(left) * narrow_word(right));
    }
    return operate_slowly(machine, pc, frame, OP_MULTIPLY);
}

bool op_divide(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    if (LIKELY(are_short_reals(left, right))) {
        return yield_real(machine, pc, frame,
                          value_to_short_real(left) / value_to_short_real(right));
    }
    return operate_slowly(machine, pc, frame, OP_DIVIDE);
}

/* Where neither operand is negative, rounding down and rounding toward zero agree. */
static inline bool divide_ints(Machine *machine, const Instruction *pc, Value *frame,
                               Opcode opcode) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    int64_t dividend = value_to_int(left);
    int64_t divisor = value_to_int(right);
    if (UNLIKELY(!are_ints(left, right) || dividend < 0 || divisor <= 0)) {
        return operate_slowly(machine, pc, frame, opcode);
    }
    bool is_quotient = opcode == OP_DIV || opcode == OP_QUOT;
    return yield(machine, pc, frame,
                 value_int(is_quotient ? dividend / divisor : dividend % divisor));
}

bool op_div(Machine *machine, const Instruction *pc, Value *frame) {
    return divide_ints(machine, pc, frame, OP_DIV);
}

bool op_mod(Machine *machine, const Instruction *pc, Value *frame) {
    return divide_ints(machine, pc, frame, OP_MOD);
}

bool op_quot(Machine *machine, const Instruction *pc, Value *frame) {
    return divide_ints(machine, pc, frame, OP_QUOT);
}

bool op_rem(Machine *machine, const Instruction *pc, Value *frame) {
    return divide_ints(machine, pc, frame, OP_REM);
}

/* Equal tags survive `and` and `or`. `xor` clears them, so it restores the left operand's. */
static inline bool combine_bits(Machine *machine, const Instruction *pc, Value *frame,
                                Opcode opcode) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    bool is_short = are_short_words(left, right);
    if (UNLIKELY(!is_short && !are_narrow_words(left, right))) {
        return operate_slowly(machine, pc, frame, opcode);
    }
    uint64_t tag = is_short ? LOW_WORD : (uint8_t)left.bits;
    uint64_t bits = opcode == OP_AND  ? left.bits & right.bits
                    : opcode == OP_OR ? left.bits | right.bits
                                      : (left.bits ^ right.bits) | tag;
    return yield(machine, pc, frame, (Value){bits});
}

bool op_and(Machine *machine, const Instruction *pc, Value *frame) {
    return combine_bits(machine, pc, frame, OP_AND);
}

bool op_or(Machine *machine, const Instruction *pc, Value *frame) {
    return combine_bits(machine, pc, frame, OP_OR);
}

bool op_xor(Machine *machine, const Instruction *pc, Value *frame) {
    return combine_bits(machine, pc, frame, OP_XOR);
}

static inline bool shift_bits(Machine *machine, const Instruction *pc, Value *frame,
                              Opcode opcode) {
    enum { MOST_PLACES = 60 };
    Value word = frame[pc->b];
    uint64_t places = frame[pc->c].bits >> 3;
    if (UNLIKELY(!value_is_short_word(frame[pc->c]) || places > MOST_PLACES)) {
        return operate_slowly(machine, pc, frame, opcode);
    }
    bool is_left = opcode == OP_SHIFT_LEFT;
    if (are_narrow_words(word, word)) {
        return yield_narrow_word(machine, pc, frame, word,
                                 is_left ? narrow_word(word) << places
                                         : narrow_word(word) >> places);
    }
    uint64_t number = word.bits >> 3;
    if (value_is_short_word(word) && number >> (MOST_PLACES - (is_left ? places : 0)) == 0) {
        number = is_left ? number << places : number >> places;
        return yield(machine, pc, frame, (Value){number << 3 | LOW_WORD});
    }
    return operate_slowly(machine, pc, frame, opcode);
}

bool op_shift_left(Machine *machine, const Instruction *pc, Value *frame) {
    return shift_bits(machine, pc, frame, OP_SHIFT_LEFT);
}

bool op_shift_right(Machine *machine, const Instruction *pc, Value *frame) {
    return shift_bits(machine, pc, frame, OP_SHIFT_RIGHT);
}

bool op_shift_signed(Machine *machine, const Instruction *pc, Value *frame) {
    return operate_slowly(machine, pc, frame, OP_SHIFT_SIGNED);
}

static OUT_OF_LINE bool fail_to_add(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    if (!value_is_int(frame[pc->b])) {
        machine_go_wrong(machine, frame[pc->b], "int");
    }
    machine_raise(machine, EXCEPTION_OVERFLOW);
}

bool op_add_int(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    int64_t sum;
    if (UNLIKELY(!value_is_int(left) ||
                 __builtin_add_overflow((int64_t)left.bits - 1, (int64_t)pc->k.value.bits, &sum))) {
        return fail_to_add(machine, pc, frame);
    }
    return yield_bits(machine, pc, frame, sum);
}

static OUT_OF_LINE bool change_sign_slowly(Machine *machine, const Instruction *pc, Value *frame,
                                           bool is_abs) {
    save_position(machine, pc, frame);
    return yield_slowly(machine, pc, frame,
                        (is_abs ? operate_abs : operate_negate)(machine, frame[pc->b]));
}

static inline bool change_sign(Machine *machine, const Instruction *pc, Value *frame, bool is_abs) {
    Value value = frame[pc->b];
    if (value_is_int(value) && LIKELY(value_to_int(value) != INT63_MIN)) {
        int64_t number = value_to_int(value);
        return yield(machine, pc, frame, value_int(is_abs && number > 0 ? number : -number));
    }
    if (value_is_short_real(value)) {
        double number = value_to_short_real(value);
        return yield_real(machine, pc, frame, is_abs ? fabs(number) : -number);
    }
    return change_sign_slowly(machine, pc, frame, is_abs);
}

bool op_negate(Machine *machine, const Instruction *pc, Value *frame) {
    return change_sign(machine, pc, frame, false);
}

bool op_abs(Machine *machine, const Instruction *pc, Value *frame) {
    return change_sign(machine, pc, frame, true);
}

bool op_to_real(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    return yield_real(machine, pc, frame, (double)expect_int(machine, frame[pc->b]));
}
