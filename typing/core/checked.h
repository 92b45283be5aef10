/* What checking leaves behind for each item. A CheckedItem owns all the types, bindings and
 * diagnostics that its declaration made; later items point into it. */
#pragma once

#include "typing/core/environment.h"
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

typedef struct CheckedItem {
    const Item *item;
    const ModulePath *path; /* The structures around it. */
    Arena arena;
    DiagnosticList diagnostics;
    const Fact *facts; /* Inner phrases first. Kept only on request. */
    size_t fact_count;
    const Link *links; /* Kept with the facts. */
    /* How it settled the open types of earlier items, oldest first. */
    const TypeWrite *settlements;
    size_t settlement_count;
} CheckedItem;

/* Puts the earlier items' types back as they were before this one was checked, which must be done,
 * latest item first, before any of them is used without it. */
static inline void checked_item_unsettle(const CheckedItem *checked) {
    type_undo_writes(checked->settlements, checked->settlement_count);
}
