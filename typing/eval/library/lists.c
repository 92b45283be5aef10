/* The list functions that call no function of the program's. */
#include "typing/eval/library/library.h"

static Value reverse_onto(Machine *machine, Value list, Value result) {
    for (Value head; list_next(machine, &list, &head);) {
        result = make_cons(machine, head, result);
    }
    return result;
}

static Value list_length(Machine *machine, const Value *arguments) {
    Value list = arguments[0];
    int64_t length = 0;
    for (Value head; list_next(machine, &list, &head);) {
        length++;
    }
    return value_int(length);
}

static Value list_reverse(Machine *machine, const Value *arguments) {
    return reverse_onto(machine, arguments[0], value_constant(CONSTRUCTOR_NIL));
}

static Value list_reverse_onto(Machine *machine, const Value *arguments) {
    return reverse_onto(machine, arguments[0], arguments[1]);
}

static Value list_append(Machine *machine, const Value *arguments) {
    Value front = arguments[0];
    Value result = arguments[1];
    Value *end = &result;
    for (Value head; list_next(machine, &front, &head);) {
        *end = make_cons(machine, head, arguments[1]);
        end = &end->object->fields[1];
    }
    return result;
}

const Primitive LIST_PRIMITIVES[] = {
    {"list_length", 1, list_length},
    {"list_reverse", 1, list_reverse},
    {"list_reverse_onto", 2, list_reverse_onto},
    {"list_append", 2, list_append},
    {0},
};
