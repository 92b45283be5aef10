/* The part of the initial basis that SML cannot describe: the primitive types, the constructors
 * that may not be rebound, equality and the overloaded operators (the Definition, appendices C and
 * E). Everything lives in the arena of the store that it is made with. */
#pragma once

#include "typing/core/environment.h"

typedef enum PrimitiveType {
#define PRIMITIVE(constant, ...) PRIMITIVE_##constant,
#include "typing/core/primitives.def"
#undef PRIMITIVE
    PRIMITIVE_COUNT
} PrimitiveType;

typedef struct Primitives {
    TypeName *names[PRIMITIVE_COUNT];
    Type *types[PRIMITIVE_COUNT]; /* For those without parameters. */
    Type *unit;
    TypeName *error_name; /* Stands in for a type whose declaration has a mistake. */
    const Binding *nil;
    const Binding *cons;
    const Binding *ref;
    const Environment *top_level;
    const Environment *structure; /* Primitive, which only the built-in libraries see. */
    const Environment *unknown;   /* Stands in for a structure whose contents are unknown. */
} Primitives;

/* Also makes the store's error type. */
const Primitives *primitives_create(TypeStore *store);

/* The type that an overloaded variable takes when nothing decides. */
PrimitiveType primitive_default(unsigned classes);
