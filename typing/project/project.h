/* Reads an .mlb or .cm file, and the project files that it names, into a plan. There is always a
 * plan: a mistake is a diagnostic on it. The caller owns it, and ends with plan_destroy. */
#pragma once

#include "typing/project/plan.h"
#include "typing/syntax/parse.h"

typedef struct PathVariable {
    const char *name;
    const char *value; /* If relative, to the working directory. */
} PathVariable;

/* What the loader asks of its caller, who owns the answers and keeps them as long as the plan. */
typedef struct ProjectHost {
    /* The same Source for all spellings of a file's path; or NULL, with an errno value. */
    const Source *(*source)(void *context, const char *path, int *error);
    /* Parses a member that has its own fixities. */
    const Program *(*parse)(void *context, const Member *member);
    /* What a built-in library declares at top level under this name, or NULL. */
    const Binding *(*built_in)(void *context, BuiltIn library, Namespace space, const Name *name);
    void *context;
    Names *names;
    const PathVariable *variables;
    size_t variable_count;
} ProjectHost;

/* Judges by the extension. */
bool project_is_project_file(const char *path);

/* If the host's `parse` is NULL, CM members stay in the order listed: enough to learn which files
 * belong to the project. */
Plan *project_load(const ProjectHost *host, const Source *root);
void plan_destroy(Plan *plan);

/* Summarises all that the order of a CM group takes from one member. After an edit that leaves this
 * as it was, the plan still holds. */
uint64_t project_digest(const Program *program);
