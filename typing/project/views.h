/* Views into projects: all that is in scope just after a member, kept for loose files to open. A
 * View lives in the loader's scratch arena. Start with {.loader}, and end with views_release. */
#pragma once

#include "typing/project/loader.h"

typedef struct View {
    const Source *project;
    const Source *source; /* The member, or a file in its directory. */
    bool is_beside;       /* The second. */
    /* views_load sets these. */
    uint32_t basis;
    uint32_t rank; /* Greater for one that comes later; 0 if the project has no such member. */
} View;

typedef struct Views {
    Loader *loader;
    VECTOR(View *) all;
} Views;

View *views_after(Views *views, const Source *project, const Source *member);

/* After the last member that is in the directory of `source`. */
View *views_beside(Views *views, const Source *project, const Source *source);

/* Adds the steps of the projects, which bind nothing. */
void views_load(Views *views, Steps *steps);

void views_release(Views *views);
