/* What a declaration may leave undecided until its end: overloading (the Definition, appendix E)
 * and the labels of flexible records (section 4.11). */
#pragma once

#include "typing/core/checker.h"

/* The type of a constant. `hint` is the type expected of it, or NULL. */
Type *pending_literal(Checker *checker, const Literal *literal, Span span, Type *hint);

/* Notes an overloaded variable or a flexible record. */
void pending_add(Checker *checker, Type *type, Span span);

/* The type of a `_`, which is `expected` unless that is NULL. */
Type *pending_hole(Checker *checker, Span span, Type *expected);

/* Notes a step of a sequence, whose value is dropped. */
void pending_discard(Checker *checker, Type *type, Span span);

/* Ends a Core item, before which the list had `mark` entries.
 *
 * A hasty checker gives the defaults now, though later items could still choose other types. That
 * leaves the item finished, and so reusable. If a default then gets in the way, the store says
 * `regrets_haste`, and the caller checks the file again without haste. */
void pending_end_item(Checker *checker, size_t mark);

/* Decides all that was noted since the list had `mark` entries. */
void pending_resolve(Checker *checker, size_t mark);
