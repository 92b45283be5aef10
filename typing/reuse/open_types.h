/* A later item can settle an earlier one's open type, as `r := [1]` does for `val r = ref []`. This
 * tells which items cannot be reused because of that. Owns no memory. */
#pragma once

#include "typing/core/checkpoint.h"

/* Whether anything so far is left for later items to settle. */
bool open_types_exist(Checker *checker);

/* Whether the item that began at `start` has left anything. Such an item is checked by every run,
 * so its readers see new bindings and are checked too, and no settlement is ever undone. */
bool open_types_remain(Checker *checker, const Checkpoint *start);

/* A variable must not come to stand for a type declared after it, which is judged by their ages. */
bool open_types_need_new_names(Checker *checker, uint32_t type_name_count);
