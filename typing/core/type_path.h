/* The qualifiers with which a reader would write a type name. Owns no memory. */
#pragma once

#include "typing/core/scope.h"

enum { DEEPEST_QUALIFIER = 32 };

/* From the outside in. */
typedef struct TypePath {
    uint32_t count;
    const Name *qualifiers[DEEPEST_QUALIFIER];
} TypePath;

/* The shortest path that leads to the type in `scope`, preferring those that end as its own does.
 * If there is none, or `scope` is NULL, it is where the type was declared, as seen from inside the
 * structures of `viewpoint`. */
TypePath type_path_find(const Scope *scope, const ModulePath *viewpoint, const TypeName *name);

bool type_paths_equal(const TypePath *left, const TypePath *right);
