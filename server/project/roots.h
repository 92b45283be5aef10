/* The programs under a directory, such that checking each of them checks every file there. */
#pragma once

#include "server/project/neighbourhood.h"

typedef struct Root {
    const char *path;
    int error; /* An errno value, if it could not be searched. */
    /* Loose files of the same directory that need company too, and are checked with it. */
    const char *const *guests;
    size_t guest_count;
} Root;

/* The root is lent for the call. */
typedef void RootVisitor(void *context, const Root *root);

/* Visits, in the order of their paths, each project that no other includes and each file that is in
 * no project and is `use`d by no other. It passes over what a .gitignore or `exclude` skips. Where
 * the nearest prenex.json has `roots`, those stand for all the files that it governs. The thread
 * needs the stack that analysis does. */
void roots_visit(const char *directory, Vicinity *vicinity, RootVisitor *visit, void *context);

/* For a directory in which that finds nothing: says which pattern skips the first of its files.
 * The caller frees the phrase. NULL if there is no such file. */
char *roots_explain_skipping(const char *directory);
