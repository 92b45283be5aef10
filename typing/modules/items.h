/* Checks items: the declarations of a program or of a structure, each with a result of its own. */
#pragma once

#include "typing/core/checker.h"

/* These bring the bindings into scope. The first does not ask the keeper. */
void check_item(Checker *checker, const Item *item);

/* From `first` up to `end`, which may be NULL. Consecutive Core declarations are one declaration of
 * the Modules, so their overloading and flexible records are resolved together (appendix E). */
void check_items(Checker *checker, const Item *first, const Item *end);
