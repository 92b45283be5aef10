/* Writes bindings as a top level prints them, which is as specifications. The text is bounded. */
#pragma once

#include "typing/core/scope.h"
#include "typing/support/buffer.h"

typedef struct Describer {
    Names *names;
    bool shows_imperatives;
    const ModulePath *viewpoint; /* The structures around the reader. */
    size_t lines_left;           /* Members beyond this many are left out. */
    Buffer *out;
    const Scope *scope; /* The reader's, for the names of types. May be NULL. */
} Describer;

/* Perhaps several lines, without a final newline. */
void describe_binding(Describer *describer, const Binding *binding);

/* Each binding on lines of its own. Constructors appear only with their datatypes. */
void describe_environment(Describer *describer, const Environment *environment);
