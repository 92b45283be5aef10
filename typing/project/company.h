/* Finds company for loose files that use modules which they do not define: the files nearby that
 * do. Each loose file sees the top level of those that it needs. Of a project's member it sees all
 * that is in scope just after it. */
#pragma once

#include "typing/project/project.h"

typedef struct LooseFiles {
    /* The root's parse, after those of the files that it `use`s. */
    const Program *const *programs;
    size_t program_count;
    /* Further loose files, which are checked and reported as the root is. */
    const char *const *guests;
    size_t guest_count;
} LooseFiles;

/* Whether the root has any company. This reads no other file. */
bool company_is_needed(Loader *loader, LooseFiles files);

/* Makes the plan's steps those that come before the root. Nothing that they report is kept. */
void company_gather(Loader *loader, LooseFiles files);
