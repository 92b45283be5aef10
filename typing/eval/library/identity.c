/* What the compilers' own structures reveal of how a value is held. */
#include "typing/eval/library/library.h"

static Value is_same(Machine *machine, const Value *arguments) {
    (void)machine;
    return value_bool(value_same(arguments[0], arguments[1]));
}

static Value is_boxed(Machine *machine, const Value *arguments) {
    (void)machine;
    return value_bool(value_is_object(arguments[0]));
}

const Primitive IDENTITY_PRIMITIVES[] = {
    {"is_same", 2, is_same},
    {"is_boxed", 1, is_boxed},
    {0},
};
