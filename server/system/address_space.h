/* How much memory the process may reserve, used or not, as under `ulimit -v`; and how that is
 * shared out among stacks. Any thread may ask, and the answers never change. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The size of every stack for analysis: LIMIT_STACK_SIZE, halved until it can be had and takes at
 * most a quarter of the space. Since all are alike, no result depends on its thread. */
size_t address_space_stack_size(void);

/* How many such stacks leave half of the space free. */
size_t address_space_stack_count(void);

/* Whether there is too little to reserve some just for speed. */
bool address_space_is_scarce(void);
