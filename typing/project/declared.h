/* The names that declarations bind for what follows them, judged by the syntax alone: those that
 * `open` brings are unknown, and a constructor in a pattern counts. Owns no memory. */
#pragma once

#include "typing/core/environment.h"
#include "typing/syntax/module_tree.h"

typedef struct NameVisitor {
    void (*visit)(void *context, Namespace space, const Name *name);
    void *context;
} NameVisitor;

void declared_by_pattern(const Pattern *pattern, NameVisitor visitor);
void declared_by(const Declaration *declaration, NameVisitor visitor);

bool declared_includes(const Declaration *declaration, Namespace space, const Name *name);

/* Whether any of the items may bind something other than a module, or declares a fixity. */
bool declared_has_core(const Item *items);
