/* Checks items: the declarations of a program or of a structure, each with a result of its own. */
#pragma once

#include "typing/core/checker.h"

/* These bring the bindings into scope. */
void check_item(Checker *checker, const Item *item);
void check_items(Checker *checker, const Item *items);
