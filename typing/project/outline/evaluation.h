/* Evaluates an outline as the checker would its program, but with only module names in scope. A
 * module is described by a Binding whose environment tells only which structures it has. */
#pragma once

#include "typing/core/scope.h"
#include "typing/project/outline/outline.h"

typedef struct OutlineEvaluator {
    Scope *scope;
    Arena *arena; /* For the bindings. */
    /* What a name that is not in scope stands for, or NULL. It may run further outlines. */
    const Binding *(*find_free)(void *context, Namespace space, const Name *name);
    void *context;
    unsigned depth; /* Of outlines being evaluated. */
} OutlineEvaluator;

/* Leaves in scope what the list binds. */
void outline_run(OutlineEvaluator *evaluator, const Outline *list);

/* The structures in a structure, a signature or a functor's result. NULL if they are unknown. */
const Environment *module_contents(const Binding *module);
