/* The instructions that move values, build objects and take them apart. */
#include "typing/eval/runtime/dispatch.h"

bool op_move(Machine *machine, const Instruction *pc, Value *frame) {
    return yield(machine, pc, frame, frame[pc->b]);
}

bool op_move_two(Machine *machine, const Instruction *pc, Value *frame) {
    frame[pc->a] = frame[pc->b];
    frame[pc->c] = frame[pc->d];
    return go(machine, pc + 1, frame);
}

bool op_constant(Machine *machine, const Instruction *pc, Value *frame) {
    return yield(machine, pc, frame, pc->k.value);
}

bool op_global(Machine *machine, const Instruction *pc, Value *frame) {
    return yield(machine, pc, frame, machine->globals[pc->c]);
}

bool op_set_global(Machine *machine, const Instruction *pc, Value *frame) {
    machine->globals[pc->c] = frame[pc->b];
    return go(machine, pc + 1, frame);
}

bool op_field(Machine *machine, const Instruction *pc, Value *frame) {
    return yield(machine, pc, frame, frame[pc->b].object->fields[pc->c]);
}

bool op_field_two(Machine *machine, const Instruction *pc, Value *frame) {
    const Value *fields = frame[pc->b].object->fields;
    frame[pc->a + 1] = fields[pc->d];
    return yield(machine, pc, frame, fields[pc->c]);
}

bool op_set_field(Machine *machine, const Instruction *pc, Value *frame) {
    machine_store(machine, &frame[pc->b].object->fields[pc->c], frame[pc->d]);
    return proceed(machine, pc + 1, frame);
}

/* Collects, so that the instruction finds room for a small object when it is tried again. */
static OUT_OF_LINE bool make_room(Machine *machine, const Instruction *pc, Value *frame,
                                  size_t words) {
    save_position(machine, pc, frame);
    machine_collect(machine);
    if (machine->heap.is_stressed) {
        machine->heap.limit = machine->heap.next + words;
    }
    return true;
}

static inline bool make_small(Machine *machine, const Instruction *pc, Value *frame,
                              uint32_t count) {
    if (UNLIKELY(!heap_has_room(&machine->heap, 1 + count))) {
        return make_room(machine, pc, frame, 1 + count);
    }
    Object *object = heap_take(&machine->heap, 1 + count);
    *object = (Object){(uint32_t)pc->k.number, count};
    object->fields[0] = frame[pc->b];
    if (count > 1) {
        object->fields[1] = frame[pc->c];
    }
    if (count > 2) {
        object->fields[2] = frame[pc->d];
    }
    return yield(machine, pc, frame, value_object(object));
}

bool op_make_one(Machine *machine, const Instruction *pc, Value *frame) {
    return make_small(machine, pc, frame, 1);
}

bool op_make_two(Machine *machine, const Instruction *pc, Value *frame) {
    return make_small(machine, pc, frame, 2);
}

bool op_make_three(Machine *machine, const Instruction *pc, Value *frame) {
    return make_small(machine, pc, frame, 3);
}

bool op_make(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    Object *object = machine_allocate(machine, KIND_RECORD, 0, (uint32_t)pc->c);
    object->header = (uint32_t)pc->k.number;
    copy_values(object->fields, frame + pc->b, pc->c);
    return yield_slowly(machine, pc, frame, value_object(object));
}

bool op_closure(Machine *machine, const Instruction *pc, Value *frame) {
    const Function *function = pc->k.function;
    save_position(machine, pc, frame);
    Object *closure = machine_allocate(machine, KIND_FUNCTION, 0, 1 + function->capture_count);
    closure->fields[0] = value_code(function->entry);
    for (uint32_t i = 0; i < function->capture_count; i++) {
        Capture capture = function->captures[i];
        closure->fields[1 + i] = capture.source == CAPTURE_SLOT ? frame[capture.index]
                                 : capture.source == CAPTURE_FIELD
                                     ? frame[0].object->fields[capture.index]
                                     : value_unit();
    }
    return yield_slowly(machine, pc, frame, value_object(closure));
}

bool op_reverse(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    Value reversed = value_constant(CONSTRUCTOR_NIL);
    Value list = frame[pc->b];
    for (; value_is_object(list); list = list.object->fields[1]) {
        reversed = make_cons(machine, list.object->fields[0], reversed);
    }
    return yield_slowly(machine, pc, frame, reversed);
}

static OUT_OF_LINE bool reject_header(Machine *machine, const Instruction *pc, Value *frame,
                                      uint32_t header) {
    save_position(machine, pc, frame);
    machine_reject_header(machine, frame[pc->b], header);
}

bool op_expect(Machine *machine, const Instruction *pc, Value *frame) {
    uint32_t header = (uint32_t)pc->k.number;
    return LIKELY(value_has_header(frame[pc->b], header))
               ? go(machine, pc + 1, frame)
               : reject_header(machine, pc, frame, header);
}

bool op_expect_unit(Machine *machine, const Instruction *pc, Value *frame) {
    return LIKELY(value_same(frame[pc->b], value_unit()))
               ? go(machine, pc + 1, frame)
               : reject_header(machine, pc, frame, KIND_UNIT);
}

static OUT_OF_LINE bool select_by_label(Machine *machine, const Instruction *pc, Value *frame) {
    const Executable *executable = machine->executable;
    Value record = frame[pc->b];
    int32_t index = value_is_object_of(record, KIND_RECORD)
                        ? executable_find_label(executable, record.object->header, pc->d)
                        : -1;
    if (index >= 0) {
        return yield(machine, pc, frame, record.object->fields[index]);
    }
    save_position(machine, pc, frame);
    Buffer *needed = machine_scratch_text(machine);
    if (pc->d > 0) {
        buffer_format(needed, "{%d : _, ...}", pc->d);
    } else {
        buffer_format(needed, "{%s : _, ...}", executable->labels.items[-pc->d - 1]);
    }
    machine_reject(machine, record, buffer_text(needed));
}

bool op_select(Machine *machine, const Instruction *pc, Value *frame) {
    Value record = frame[pc->b];
    return LIKELY(value_has_header(record, (uint32_t)pc->k.number))
               ? yield(machine, pc, frame, record.object->fields[pc->c])
               : select_by_label(machine, pc, frame);
}

bool op_dereference(Machine *machine, const Instruction *pc, Value *frame) {
    Value cell = frame[pc->b];
    return LIKELY(value_has_header(cell, KIND_REF))
               ? yield(machine, pc, frame, cell.object->fields[0])
               : reject_header(machine, pc, frame, KIND_REF);
}

static OUT_OF_LINE bool store_slowly(Machine *machine, const Instruction *pc, Value *frame,
                                     Value *field, Value value) {
    machine_store(machine, field, value);
    return yield_slowly(machine, pc, frame, value_unit());
}

static inline bool store(Machine *machine, const Instruction *pc, Value *frame, Value *field,
                         Value value) {
    if (UNLIKELY(heap_store_crosses(&machine->heap, field, value))) {
        return store_slowly(machine, pc, frame, field, value);
    }
    *field = value;
    return yield(machine, pc, frame, value_unit());
}

bool op_assign(Machine *machine, const Instruction *pc, Value *frame) {
    Value cell = frame[pc->b];
    return LIKELY(value_has_header(cell, KIND_REF))
               ? store(machine, pc, frame, &cell.object->fields[0], frame[pc->c])
               : reject_header(machine, pc, frame, KIND_REF);
}

static inline bool is_in_bounds(Value sequence, Kind kind, Value index) {
    return value_is_object_of(sequence, kind) && value_is_int(index) &&
           (uint64_t)value_to_int(index) < sequence.object->length;
}

static OUT_OF_LINE bool fail_to_index(Machine *machine, const Instruction *pc, Value *frame,
                                      Kind kind) {
    save_position(machine, pc, frame);
    (void)expect_object(machine, frame[pc->b], kind);
    (void)expect_int(machine, frame[pc->c]);
    machine_raise(machine, EXCEPTION_SUBSCRIPT);
}

bool op_subscript(Machine *machine, const Instruction *pc, Value *frame) {
    Value sequence = frame[pc->b];
    Value index = frame[pc->c];
    return LIKELY(is_in_bounds(sequence, (Kind)pc->k.number, index))
               ? yield(machine, pc, frame, sequence.object->fields[value_to_int(index)])
               : fail_to_index(machine, pc, frame, (Kind)pc->k.number);
}

bool op_update(Machine *machine, const Instruction *pc, Value *frame) {
    Value array = frame[pc->b];
    Value index = frame[pc->c];
    return LIKELY(is_in_bounds(array, KIND_ARRAY, index))
               ? store(machine, pc, frame, &array.object->fields[value_to_int(index)], frame[pc->d])
               : fail_to_index(machine, pc, frame, KIND_ARRAY);
}

bool op_length(Machine *machine, const Instruction *pc, Value *frame) {
    Value sequence = frame[pc->b];
    return LIKELY(value_is_object_of(sequence, (Kind)pc->k.number))
               ? yield(machine, pc, frame, value_int(sequence.object->length))
               : reject_header(machine, pc, frame, (uint32_t)pc->k.number);
}

bool op_character_at(Machine *machine, const Instruction *pc, Value *frame) {
    Value string = frame[pc->b];
    Value index = frame[pc->c];
    if (UNLIKELY(!is_in_bounds(string, KIND_STRING, index))) {
        return fail_to_index(machine, pc, frame, KIND_STRING);
    }
    return yield(machine, pc, frame,
                 value_char((unsigned char)object_bytes(string.object)[value_to_int(index)]));
}

bool op_ord(Machine *machine, const Instruction *pc, Value *frame) {
    Value character = frame[pc->b];
    return LIKELY(value_is_small(character, KIND_CHAR))
               ? yield(machine, pc, frame, value_int(value_payload(character)))
               : reject_header(machine, pc, frame, KIND_CHAR);
}

bool op_chr(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    int64_t code = expect_int(machine, frame[pc->b]);
    if (code < 0 || code > UINT8_MAX) {
        machine_raise(machine, EXCEPTION_CHR);
    }
    return yield(machine, pc, frame, value_char((unsigned char)code));
}
