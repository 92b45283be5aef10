/* The instructions that choose where to go. */
#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/operators.h"

/* Two calls, so that the processor predicts each direction on its own. */
static inline bool branch(Machine *machine, const Instruction *pc, Value *frame, bool truth) {
    if (truth == pc->a) {
        return go(machine, pc + pc->d, frame);
    }
    return go(machine, pc + 1, frame);
}

static OUT_OF_LINE bool reject(Machine *machine, const Instruction *pc, Value *frame,
                               const char *needed) {
    save_position(machine, pc, frame);
    machine_go_wrong(machine, frame[pc->b], needed);
}

bool op_jump(Machine *machine, const Instruction *pc, Value *frame) {
    return go(machine, pc + pc->d, frame);
}

bool op_repeat(Machine *machine, const Instruction *pc, Value *frame) {
    return enter(machine, pc + pc->d, frame);
}

bool op_is_true(Machine *machine, const Instruction *pc, Value *frame) {
    Value value = frame[pc->b];
    if (value_same(value, value_bool(true))) {
        return branch(machine, pc, frame, true);
    }
    return LIKELY(value_same(value, value_bool(false))) ? branch(machine, pc, frame, false)
                                                        : reject(machine, pc, frame, "bool");
}

static OUT_OF_LINE bool order_slowly(Machine *machine, const Instruction *pc, Value *frame,
                                     Order most) {
    save_position(machine, pc, frame);
    return branch(machine, pc, frame, values_order(machine, frame[pc->b], frame[pc->c]) <= most);
}

/* Both are small values of one integer, word or character type, whose bits are in the order of
 * their values. A Word64 is not, since its payload is signed. */
static inline bool are_small_ordinals(Value left, Value right) {
    uint32_t ordinals = (1U << KIND_WORD64) - 1 + (1U << KIND_CHAR) + (1U << KIND_WIDECHAR);
    uint8_t low = (uint8_t)left.bits;
    return low == (uint8_t)right.bits && (low & LOW_BITS) == LOW_SMALL &&
           ordinals >> (low >> 3) & 1;
}

bool op_is_less(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    if (LIKELY(are_ints(left, right)) || are_small_ordinals(left, right)) {
        return branch(machine, pc, frame, (int64_t)left.bits < (int64_t)right.bits);
    }
    if (are_short_reals(left, right)) {
        return branch(machine, pc, frame, value_to_short_real(left) < value_to_short_real(right));
    }
    return are_short_words(left, right) ? branch(machine, pc, frame, left.bits < right.bits)
                                        : order_slowly(machine, pc, frame, ORDER_LESS);
}

bool op_is_at_most(Machine *machine, const Instruction *pc, Value *frame) {
    Value left = frame[pc->b];
    Value right = frame[pc->c];
    if (LIKELY(are_ints(left, right)) || are_small_ordinals(left, right)) {
        return branch(machine, pc, frame, (int64_t)left.bits <= (int64_t)right.bits);
    }
    if (are_short_reals(left, right)) {
        return branch(machine, pc, frame, value_to_short_real(left) <= value_to_short_real(right));
    }
    return are_short_words(left, right) ? branch(machine, pc, frame, left.bits <= right.bits)
                                        : order_slowly(machine, pc, frame, ORDER_EQUAL);
}

bool op_is_less_int(Machine *machine, const Instruction *pc, Value *frame) {
    Value value = frame[pc->b];
    if (UNLIKELY(!value_is_int(value))) {
        return reject(machine, pc, frame, "int");
    }
    return branch(machine, pc, frame, (int64_t)value.bits < (int64_t)pc->k.value.bits);
}

bool op_is_greater_int(Machine *machine, const Instruction *pc, Value *frame) {
    Value value = frame[pc->b];
    if (UNLIKELY(!value_is_int(value))) {
        return reject(machine, pc, frame, "int");
    }
    return branch(machine, pc, frame, (int64_t)value.bits > (int64_t)pc->k.value.bits);
}

static OUT_OF_LINE bool compare_slowly(Machine *machine, const Instruction *pc, Value *frame,
                                       Value right) {
    save_position(machine, pc, frame);
    return branch(machine, pc, frame, values_equal(machine, frame[pc->b], right));
}

static inline bool compare(Machine *machine, const Instruction *pc, Value *frame, Value right) {
    Value left = frame[pc->b];
    if (LIKELY(are_ints(left, right)) || are_small_ordinals(left, right) ||
        are_short_words(left, right)) {
        return branch(machine, pc, frame, value_same(left, right));
    }
    return compare_slowly(machine, pc, frame, right);
}

bool op_is_equal(Machine *machine, const Instruction *pc, Value *frame) {
    return compare(machine, pc, frame, frame[pc->c]);
}

bool op_is_constant(Machine *machine, const Instruction *pc, Value *frame) {
    return compare(machine, pc, frame, pc->k.value);
}

bool op_is_exception(Machine *machine, const Instruction *pc, Value *frame) {
    Value name = frame[pc->b];
    if (value_is_object_of(name, KIND_EXCEPTION)) {
        name = name.object->fields[0];
    } else if (UNLIKELY(!value_is_object_of(name, KIND_EXCEPTION_NAME))) {
        return reject(machine, pc, frame, "exn");
    }
    return branch(machine, pc, frame, value_same(name, frame[pc->c]));
}

static OUT_OF_LINE bool reject_datatype(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    machine_reject(machine, frame[pc->b], machine->executable->constructors.items[pc->a].datatype);
}

/* No datatype has this number if the value is not constructed. */
static inline uint32_t constructor_of(Value value) {
    if (value_is_object(value)) {
        return LIKELY(object_kind(value.object) == KIND_CONSTRUCTED) ? object_tag(value.object)
                                                                     : UINT32_MAX;
    }
    return LIKELY(value_is_small(value, KIND_CONSTRUCTED)) ? (uint32_t)value_payload(value)
                                                           : UINT32_MAX;
}

bool op_match(Machine *machine, const Instruction *pc, Value *frame) {
    uint32_t constructor = constructor_of(frame[pc->b]);
    if (constructor == pc->k.number) {
        return go(machine, pc + 1, frame);
    }
    if (UNLIKELY(constructor - (uint32_t)pc->a >= (uint32_t)pc->c)) {
        return reject_datatype(machine, pc, frame);
    }
    return go(machine, pc + pc->d, frame);
}

bool op_switch(Machine *machine, const Instruction *pc, Value *frame) {
    uint32_t index = constructor_of(frame[pc->b]) - (uint32_t)pc->a;
    if (UNLIKELY(index >= (uint32_t)pc->c)) {
        return reject_datatype(machine, pc, frame);
    }
    const Instruction *jump = pc + 1 + index;
    return go(machine, jump + jump->d, frame);
}
