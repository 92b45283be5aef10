/* The quick fix that gives a structure the members that its signature asks for. */
#pragma once

#include "typing/core/checker.h"

/* `body` is the text of the structure, whose last token closes it. */
void offer_missing_members(Checker *checker, Diagnostic *error, Span body,
                           const Binding *const *specifications, size_t count);
