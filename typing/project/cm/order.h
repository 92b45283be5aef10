/* Orders the sources of a CM group. Each outline is evaluated as the checker would its program, but
 * with only module names in scope. When a name turns out to be free and another source defines it,
 * that source is placed first. Sources that need nothing of each other stay as listed. */
#pragma once

#include "typing/project/cm/group.h"

/* Adds a step for each source, reports cycles, and fills in the group's definitions. */
void order_sources(Group *group, Steps *steps);
