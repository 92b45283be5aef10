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

/* Ends a Core item, before which the list had `mark` entries. They stay if any is undecided. */
void pending_end_item(Checker *checker, size_t mark);

/* Decides all that was noted since the list had `mark` entries. */
void pending_resolve(Checker *checker, size_t mark);

/* The same, with another source of the type that an overloaded variable gets. */
typedef Type *DefaultChooser(Checker *checker, const Type *variable);
DefaultChooser pending_default;
void pending_resolve_with(Checker *checker, size_t mark, DefaultChooser *choose);
