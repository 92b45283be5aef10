#include "typing/core/shapes.h"

#include <string.h>

static unsigned shapes_of_name(const Checker *checker, const TypeName *name) {
    TypeName *const *names = checker->primitives->names;
    return name->overloading_class | (name == names[PRIMITIVE_BOOL] ? SHAPE_BOOL : 0) |
           (name == names[PRIMITIVE_LIST] ? SHAPE_LIST : 0) |
           (name == names[PRIMITIVE_REF] ? SHAPE_REF : 0) |
           (name == names[PRIMITIVE_EXN] ? SHAPE_EXN : 0) |
           (name == names[PRIMITIVE_INTINF] ? SHAPE_LARGE_INT : 0) |
           (strcmp(name->name->text, "option") ? 0 : SHAPE_OPTION);
}

static unsigned shapes_of(Checker *checker, Type *type) {
    type = type ? type_head(&checker->types, type) : checker->types.error;
    switch (type->kind) {
    case TYPE_CONSTRUCTED:
        return shapes_of_name(checker, type->name);
    case TYPE_VARIABLE:
        return type->classes;
    case TYPE_FUNCTION:
        return SHAPE_FUNCTION;
    case TYPE_RECORD:
        return type->count ? 0 : SHAPE_UNIT;
    default:
        return 0;
    }
}

void shapes_note(Checker *checker, Conflict conflict) {
    checker->state.item->clashing_shapes |=
        shapes_of(checker, conflict.expected) | shapes_of(checker, conflict.found) |
        (conflict.kind == CONFLICT_EQUALITY ? SHAPE_EQUALITY : 0);
}
