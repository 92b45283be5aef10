/* Reads .mlb and .cm files, and the project files that they name, into a plan. There is always a
 * plan: a mistake is a diagnostic on it. The caller owns it, and ends with plan_destroy. */
#pragma once

#include "typing/project/plan.h"
#include "typing/syntax/parse.h"

typedef struct PathVariable {
    const char *name;
    const char *value; /* If relative, to the working directory. */
} PathVariable;

/* A file near a loose one that declares a name at top level. */
typedef struct Definer {
    const char *path;    /* NULL if there is none. */
    const char *project; /* A project file that contains it, or NULL. */
} Definer;

/* What the loader asks of its caller, who owns the answers and keeps them as long as the plan. */
typedef struct ProjectHost {
    /* The file that `path` leads to when it is written in the file `from`: the same Source for all
     * spellings. Or NULL, with an errno value. */
    const Source *(*source)(void *context, const char *from, const char *path, int *error);
    /* An existing file whose path differs only in letter case or slashes, or NULL. */
    const char *(*respell)(void *context, const char *path);
    /* Parses a member, for the first time or again, under the standard fixities and those that
     * `others` declare. If this is NULL, CM members stay in the order listed: enough to learn
     * which files belong to the project. */
    const Program *(*parse)(void *context, const Member *member, const Program *const *others,
                            size_t count);
    /* Without a name, gives only the project that the files beside `from` belong to. */
    Definer (*find_definer)(void *context, const Source *from, Namespace space, const Name *name);
    void *context;
    Names *names;
    Library *library;
    const Compiler *compiler; /* The user's choice, or NULL. */
    DefaultTypes defaults;
    const PathVariable *variables;
    size_t variable_count;
} ProjectHost;

/* Judges by the extension. */
bool project_is_project_file(const char *path);

/* The compiler that goes with a file's extension. */
const Compiler *project_implied_compiler(const char *path);

Plan *project_load(const ProjectHost *host, const Source *root);
void plan_destroy(Plan *plan);

/* A lone file has a plan too, which is made a piece at a time. The host must outlast the loader. */
typedef struct Loader Loader;

Loader *project_begin(const ProjectHost *host, const Source *root);

/* The steps of `CM.make`. `source` is the file that `path` names, or NULL if that has an anchor. */
const Step *project_make(Loader *loader, const Source *source, const char *path, Location mention);

/* Destroys the loader. */
Plan *project_end(Loader *loader);

/* Summarises all that the order of a CM group takes from one member. After an edit that leaves this
 * as it was, the plan still holds. */
uint64_t project_digest(const Program *program);
