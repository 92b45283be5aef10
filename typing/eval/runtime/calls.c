/* The instructions that call and return.
 *
 * A function that takes a tuple apart starts with an UNPACK. A caller that has the components at
 * hand passes them as they are and skips that instruction, so no tuple is made. */
#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/stack.h"

static inline Value *push_frame(const Instruction *pc, Value *frame) {
    Value *callee = frame + pc->b - 1;
    callee[-1] = value_code(pc);
    return callee;
}

static OUT_OF_LINE bool reject_function(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    machine_reject(machine, frame[pc->d], "a function");
}

bool op_call(Machine *machine, const Instruction *pc, Value *frame) {
    return enter(machine, pc->k.code, push_frame(pc, frame));
}

bool op_call_closure(Machine *machine, const Instruction *pc, Value *frame) {
    Value closure = frame[pc->d];
    Value *callee = push_frame(pc, frame);
    callee[0] = closure;
    return enter(machine, pc->k.code, callee);
}

bool op_tail_call(Machine *machine, const Instruction *pc, Value *frame) {
    return enter(machine, pc->k.code, frame);
}

static inline bool apply(Machine *machine, const Instruction *pc, Value *frame, bool is_tail) {
    Value closure = frame[pc->d];
    Value argument = frame[pc->c];
    if (UNLIKELY(!value_is_object_of(closure, KIND_FUNCTION))) {
        return reject_function(machine, pc, frame);
    }
    Value *callee = is_tail ? frame : push_frame(pc, frame);
    callee[0] = closure;
    callee[1] = argument;
    return enter(machine, closure_entry(closure), callee);
}

bool op_apply(Machine *machine, const Instruction *pc, Value *frame) {
    return apply(machine, pc, frame, false);
}

bool op_tail_apply(Machine *machine, const Instruction *pc, Value *frame) {
    return apply(machine, pc, frame, true);
}

static OUT_OF_LINE bool apply_to_new_tuple(Machine *machine, const Instruction *pc, Value *frame,
                                           bool is_tail) {
    Value closure = frame[pc->d];
    save_position(machine, pc, frame);
    Value tuple = make_tuple(machine, (uint32_t)pc->c, frame + pc->b);
    Value *callee = is_tail ? frame : push_frame(pc, frame);
    callee[0] = closure;
    callee[1] = tuple;
    return enter_slowly(machine, closure_entry(closure), callee);
}

static inline bool apply_tuple(Machine *machine, const Instruction *pc, Value *frame,
                               bool is_tail) {
    Value closure = frame[pc->d];
    if (UNLIKELY(!value_is_object_of(closure, KIND_FUNCTION))) {
        return reject_function(machine, pc, frame);
    }
    const Instruction *entry = closure_entry(closure);
    if (UNLIKELY(entry->action != op_unpack || entry->c != pc->c)) {
        return apply_to_new_tuple(machine, pc, frame, is_tail);
    }
    if (is_tail) {
        copy_values(frame + 1, frame + pc->b, pc->c);
    }
    Value *callee = is_tail ? frame : push_frame(pc, frame);
    callee[0] = closure;
    return enter(machine, entry + 1, callee);
}

bool op_apply_tuple(Machine *machine, const Instruction *pc, Value *frame) {
    return apply_tuple(machine, pc, frame, false);
}

bool op_tail_apply_tuple(Machine *machine, const Instruction *pc, Value *frame) {
    return apply_tuple(machine, pc, frame, true);
}

bool op_unpack(Machine *machine, const Instruction *pc, Value *frame) {
    Value tuple = frame[1];
    uint32_t header = header_of(KIND_RECORD, (uint32_t)pc->c);
    if (UNLIKELY(!value_has_header(tuple, header))) {
        save_position(machine, pc, frame);
        machine_reject_header(machine, tuple, header);
    }
    copy_values(frame + 1, tuple.object->fields, pc->c);
    return go(machine, pc + 1, frame);
}

bool op_return(Machine *machine, const Instruction *pc, Value *frame) {
    const Instruction *call = value_to_code(frame[-1]);
    return yield(machine, call, frame_of_caller(frame, call), frame[pc->b]);
}

bool op_primitive(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    return yield_slowly(machine, pc, frame, pc->k.primitive(machine, frame + pc->b));
}

bool op_leave_program(Machine *machine, const Instruction *pc, Value *frame) {
    bool is_in_heap = frame == machine->stack + 1 && value_is_object(machine->frames);
    machine->departure = pc;
    machine->departure_return =
        value_to_code(is_in_heap ? machine->frames.object->fields[FRAME_CALL] : frame[-1]);
    return go(machine, pc + 1, frame);
}
