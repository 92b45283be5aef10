/* Reading and making values other than numbers, for primitives. */
#include "typing/eval/runtime/machine.h"

bool expect_bool(Machine *machine, Value value) {
    if (!value_same(value, value_bool(true)) && !value_same(value, value_bool(false))) {
        machine_go_wrong(machine, value, "bool");
    }
    return value_same(value, value_bool(true));
}

static int64_t expect_small(Machine *machine, Value value, Kind kind) {
    if (!value_is_small(value, kind)) {
        machine_go_wrong(machine, value, kind_name(kind));
    }
    return value_payload(value);
}

unsigned char expect_char(Machine *machine, Value value) {
    return (unsigned char)expect_small(machine, value, KIND_CHAR);
}

uint32_t expect_wide_char(Machine *machine, Value value) {
    return (uint32_t)expect_small(machine, value, KIND_WIDECHAR);
}

const Value *expect_tuple(Machine *machine, Value value, uint32_t count) {
    if (!value_has_header(value, header_of(KIND_RECORD, count))) {
        machine_reject_header(machine, value, header_of(KIND_RECORD, count));
    }
    return value.object->fields;
}

bool list_next(Machine *machine, Value *list, Value *head) {
    if (value_same(*list, value_constant(CONSTRUCTOR_NIL))) {
        return false;
    }
    if (!value_has_header(*list, header_of(KIND_CONSTRUCTED, CONSTRUCTOR_CONS))) {
        machine_go_wrong(machine, *list, "a list");
    }
    machine_charge(machine, 1);
    *head = list->object->fields[0];
    *list = list->object->fields[1];
    return true;
}

Object *make_object(Machine *machine, Kind kind, uint64_t length) {
    if (length > OBJECT_MAX_LENGTH) {
        machine_raise(machine, EXCEPTION_SIZE);
    }
    size_t words = object_words(kind, length);
    machine_require(machine, words * sizeof(Value));
    machine_charge(machine, words * sizeof(Value) / BYTES_PER_STEP);
    Object *object = machine_allocate(machine, kind, 0, (uint32_t)length);
    if (kind_holds_bytes(kind)) {
        object->fields[words - 2].bits = 0;
    } else if (!heap_nursery_holds(&machine->heap, (uintptr_t)object)) {
        /* The collector scans this even if the primitive raises before it has filled it in. */
        memset(object->fields, 0, length * sizeof(Value));
    }
    return object;
}

void machine_store(Machine *machine, Value *field, Value value) {
    if (heap_store_crosses(&machine->heap, field, value)) {
        heap_remember(&machine->heap, field);
    }
    *field = value;
}

Value make_string(Machine *machine, const char *bytes, size_t length) {
    Object *string = make_object(machine, KIND_STRING, length);
    if (length) {
        memcpy(object_bytes(string), bytes, length);
    }
    return value_object(string);
}

static Value make_fields(Machine *machine, Kind kind, uint32_t tag, uint32_t count,
                         const Value *fields) {
    Object *object = machine_allocate(machine, kind, tag, count);
    memcpy(object->fields, fields, count * sizeof(Value));
    return value_object(object);
}

Value make_tuple(Machine *machine, uint32_t count, const Value *components) {
    return make_fields(machine, KIND_RECORD, count, count, components);
}

Value make_pair(Machine *machine, Value first, Value second) {
    return make_tuple(machine, 2, (Value[]){first, second});
}

Value make_cons(Machine *machine, Value head, Value tail) {
    return make_fields(machine, KIND_CONSTRUCTED, CONSTRUCTOR_CONS, 2, (Value[]){head, tail});
}

Value make_some(Machine *machine, Value contents) {
    return make_fields(machine, KIND_CONSTRUCTED, CONSTRUCTOR_SOME, 1, &contents);
}
