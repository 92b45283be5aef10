/* Orders the sources of a CM group by evaluating their outlines. When a name turns out to be free
 * and another source defines it, that source is placed first, and lends its whole top level.
 * Sources that need nothing of each other stay as listed. */
#pragma once

#include "typing/project/cm/group.h"

/* Adds a step for each source, reports cycles, and fills in the group's definitions. */
void order_sources(Group *group, Steps *steps);
