/* What checking leaves behind for each item. A CheckedItem owns all the types, bindings and
 * diagnostics that its declaration made; later items point into it. */
#pragma once

#include "typing/core/identities.h"
#include "typing/syntax/module_tree.h"

/* What one phrase turned out to be. */
typedef struct Fact {
    const void *node; /* The Expression, Pattern or other node of the tree; NULL for a mere name. */
    Span span;
    Type *type;             /* At this use; NULL for the name of a type or module. */
    const Binding *binding; /* What a name defines or refers to; NULL for other phrases. */
} Fact;

/* Two bindings that stand for one thing, such as a member and its specification. */
typedef struct Link {
    const struct Link *next;
    const Binding *definition;
    const Binding *counterpart;
} Link;

/* An unqualified name that nothing binds. */
typedef struct Unbound {
    const struct Unbound *next;
    Namespace space;
    const Name *name;
    const Diagnostic *error;
} Unbound;

/* An error that a more lenient discipline might not report. */
typedef struct Suspect {
    const struct Suspect *next;
    Diagnostic *error;
    uint32_t withholder; /* As in a Suspicion. */
} Suspect;

typedef struct CheckedItem {
    const Item *item;
    const ModulePath *path; /* The structures around it. */
    Arena arena;            /* Holds this too. */
    DiagnosticList diagnostics;
    const Fact *facts; /* Inner phrases first. Kept only on request. */
    size_t fact_count;
    const Link *links;        /* Kept with the facts. */
    const Unbound *unbound;   /* The last first. */
    const Suspect *suspects;  /* Likewise. */
    uint32_t last_withholder; /* The number of its last binding to withhold a variable, or 0. */
    uint32_t clashing_shapes; /* In all its type errors: see shapes.h. */
    Reliance reliance;
    Location unrunnable; /* The first place to rely on an identity that the evaluator lacks. */
    bool has_settled;    /* It wrote to the open types of earlier items. */
    bool may_hide_uses;  /* It has a mistake, or matches a signature of which a part is unknown. */
} CheckedItem;

static inline void checked_item_destroy(CheckedItem *checked) {
    Arena arena = checked->arena;
    arena_release(&arena);
}
