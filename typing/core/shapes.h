/* The sorts of type that a mistake has set against each other. They tell which repairs could help.
 */
#pragma once

#include "typing/core/checker.h"
#include "typing/core/unify.h"

/* As bits. The first five are the overloading classes. */
typedef enum Shape {
    SHAPE_INT = CLASS_INT,
    SHAPE_REAL = CLASS_REAL,
    SHAPE_WORD = CLASS_WORD,
    SHAPE_STRING = CLASS_STRING,
    SHAPE_CHAR = CLASS_CHAR,
    SHAPE_BOOL = 1 << 5,
    SHAPE_LIST = 1 << 6,
    SHAPE_OPTION = 1 << 7,
    SHAPE_REF = 1 << 8,
    SHAPE_EXN = 1 << 9,
    SHAPE_UNIT = 1 << 10,
    SHAPE_FUNCTION = 1 << 11,
    SHAPE_LARGE_INT = 1 << 12,
    SHAPE_EQUALITY = 1 << 13, /* The conflict was over that. */
} Shape;

/* Adds those of both sides to the `clashing_shapes` of the current item. */
void shapes_note(Checker *checker, Conflict conflict);
