/* The member list of a CM file: paths with their classes and tool options. No tool is ever run. A
 * member that needs one stands for the files that the tool would have left beside it. */
#pragma once

#include "typing/project/cm/preprocessor.h"

/* Adds to the group all that the rest of the file lists. */
void parse_members(CmParser *parser);

/* Moves past a list of tool options in parentheses, if one is next. */
void skip_options(CmParser *parser);
