/* The programs under a directory, such that checking each of them checks every file there. */
#pragma once

#include "server/system/walk.h"

/* Visits, in the order of their paths, each project that no other includes and each file that is in
 * no project and is `use`d by no other. Where the nearest prenex.json has `roots`, those stand for
 * all the files that it governs. What is ignored or excluded is skipped. The thread needs the stack
 * that analysis does. */
void roots_visit(const char *directory, WalkVisitor *visit, void *context);

/* For a directory in which that finds nothing: says which pattern skips the first of its files.
 * The caller frees the phrase. NULL if there is no such file. */
char *roots_explain_skipping(const char *directory);
