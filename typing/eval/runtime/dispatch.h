/* How instructions pass control on. Each action has a quick path that calls nothing but the next
 * action, and hands every other case to a function that may use the whole machine. */
#pragma once

#include "typing/eval/runtime/machine.h"

#define OPCODE(constant, function, uses) Action op_##function;
#include "typing/eval/runtime/opcodes.def"
#undef OPCODE

/* Keeps a slow path out of line, so that the quick path saves no registers. */
#define OUT_OF_LINE __attribute__((noinline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/* Must precede any use of the machine beyond its heap and its ticks. */
static inline void save_position(Machine *machine, const Instruction *pc, Value *frame) {
    machine->pc = pc;
    machine->frame = frame;
}

/* An optimising compiler makes this call a jump. Other builds return to the driver instead. So does
 * every build when the ticks run out, which bounds the C stack whatever the compiler does. */
static inline bool go(Machine *machine, const Instruction *pc, Value *frame) {
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    return pc->action(machine, pc, frame);
#else
    save_position(machine, pc, frame);
    return true;
#endif
}

/* Ends an instruction whose result is ready. */
static inline bool yield(Machine *machine, const Instruction *pc, Value *frame, Value result) {
    frame[pc->a] = result;
    return go(machine, pc + 1, frame);
}

/* Refuels, spills the stack and collects, as needed, and returns to the driver. */
Action machine_attend;

/* Goes on from a slow path, which may have allocated. */
static inline bool proceed(Machine *machine, const Instruction *pc, Value *frame) {
    return UNLIKELY(machine->heap.is_due) ? machine_attend(machine, pc, frame)
                                          : go(machine, pc, frame);
}

static inline bool yield_slowly(Machine *machine, const Instruction *pc, Value *frame,
                                Value result) {
    frame[pc->a] = result;
    return proceed(machine, pc + 1, frame);
}

/* Takes a step: starts a function, or another turn of a loop. */
static inline bool enter(Machine *machine, const Instruction *pc, Value *frame) {
    if (UNLIKELY(--machine->ticks < 0 || frame > machine->stack_limit)) {
        return machine_attend(machine, pc, frame);
    }
    return go(machine, pc, frame);
}

static inline bool enter_slowly(Machine *machine, const Instruction *pc, Value *frame) {
    if (UNLIKELY(machine->heap.is_due)) {
        machine->ticks--;
        return machine_attend(machine, pc, frame);
    }
    return enter(machine, pc, frame);
}

static inline const Instruction *closure_entry(Value closure) {
    return value_to_code(closure.object->fields[0]);
}

static inline bool are_ints(Value left, Value right) {
    return left.bits & right.bits & 1;
}

static inline bool are_short_reals(Value left, Value right) {
    return value_is_short_real(left) && value_is_short_real(right);
}

static inline bool are_short_words(Value left, Value right) {
    return value_is_short_word(left) && value_is_short_word(right);
}

/* Copies upward through memory, so `to` may overlap `from` if it is lower. The counts are too small
 * to be worth a call of memmove, which `volatile` keeps the compiler from making. */
static inline void copy_values(volatile Value *to, const Value *from, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        to[i].bits = from[i].bits;
    }
}
