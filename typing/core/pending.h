/* What a declaration may leave undecided until its end: overloading (the Definition, appendix E)
 * and the labels of flexible records (section 4.11). */
#pragma once

#include "typing/core/checker.h"

/* The type of a constant. `hint` is the type expected of it, or NULL. */
Type *pending_literal(Checker *checker, const Literal *literal, Span span, Type *hint);

/* Notes an overloaded variable or a flexible record. */
void pending_add(Checker *checker, Type *type, Span span);

/* Decides all that was noted since the list had `mark` entries. */
void pending_resolve(Checker *checker, size_t mark);
