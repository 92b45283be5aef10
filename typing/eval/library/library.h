/* The primitives on which typing/basis/implementation builds the Basis Library, one table for each
 * topic. The tables are static; runtime/primitive.h has the rules that every entry follows.
 *
 * Most primitives serve every type of a family, and tell them apart by their arguments' kinds. One
 * that cannot learn the kind of its result that way takes a witness first: any value of that kind.
 * The comment on a primitive gives its SML arguments and result. */
#pragma once

#include "typing/eval/runtime/primitive.h"

/* All of the tables below, then NULL. */
extern const Primitive *const LIBRARY_PRIMITIVES[];

extern const Primitive LIST_PRIMITIVES[];
extern const Primitive SEQUENCE_PRIMITIVES[];
extern const Primitive TEXT_PRIMITIVES[];
extern const Primitive INTEGER_PRIMITIVES[];
extern const Primitive LARGE_INTEGER_PRIMITIVES[];
extern const Primitive REAL_PRIMITIVES[];
extern const Primitive MATH_PRIMITIVES[];
extern const Primitive DECIMAL_PRIMITIVES[];
extern const Primitive IDENTITY_PRIMITIVES[];
extern const Primitive ERROR_PRIMITIVES[];
extern const Primitive DESCRIPTOR_PRIMITIVES[];
extern const Primitive FILE_SYSTEM_PRIMITIVES[];
extern const Primitive PROCESS_PRIMITIVES[];
extern const Primitive CLOCK_PRIMITIVES[];
