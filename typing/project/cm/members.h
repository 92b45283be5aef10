/* The member list of a CM file: paths with their classes and tool options. No tool is ever run. A
 * member that needs one stands for the files that the tool would have left beside it. */
#pragma once

#include "typing/project/cm/preprocessor.h"
#include "typing/project/locate.h"

/* Adds to the group all that the rest of the file lists. */
void parse_members(CmParser *parser);

/* Adds the CM file or built-in library that `path` has led to. Returns the file's unit, or NULL. */
const ProjectFile *members_add_import(Group *group, Located located, Word path);

/* Moves past a list of tool options in parentheses, if one is next. */
void skip_options(CmParser *parser);
