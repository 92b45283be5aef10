/* Works out which files the top level of a lone program loads, by `use` or `CM.make`. It evaluates
 * what is constant: strings, lists, and the functions that pass them on. Nothing is run, and no
 * file is read. The caller ends with script_destroy, before any item that it has been given
 * changes. */
#pragma once

#include "typing/support/table.h"
#include "typing/syntax/parse.h"

typedef struct Script Script;

typedef struct ScriptOptions {
    bool has_compilation_manager;
    bool has_poly_ml;
} ScriptOptions;

typedef struct ScriptPath {
    const char *text; /* NULL if it is not known. */
    bool is_rooted;   /* It starts from the directory in which the program began. */
} ScriptPath;

typedef struct Load {
    bool is_project;      /* By `CM.make`, as opposed to `use`. */
    bool is_guarded;      /* A handler would catch its failure. */
    ScriptPath path;      /* Unknown too if the load depends on a condition. */
    ScriptPath directory; /* The working one. */
    Location location;
    const Expression *callee;
} Load;

/* Its holder releases `loads`. The strings last as long as the script. */
typedef struct ScriptResult {
    VECTOR(Load) loads;
    bool does_more; /* It binds a name or calls some other function, so needs running too. */
} ScriptResult;

Script *script_create(Names *names, ScriptOptions options);
void script_destroy(Script *script);

/* Goes through the top-level items of one file in order, and tells quickly which may load.
 * Start with {.source}. */
typedef struct Sniffer {
    const Source *source;
    const char *next[4]; /* Where each telling word is next found. */
} Sniffer;

bool script_may_load(const Script *script, Sniffer *sniffer, const Item *item);

/* Whether the file sets the compiler's `quotation` to `true`. */
bool script_turns_on_quotations(const Script *script, const Source *source);

/* Each top-level item goes to one of these, in the order of their effects. */
void script_pass(Script *script, const Item *item);
ScriptResult script_run(Script *script, const Item *item);

/* For items that are about to be given again. */
typedef struct ScriptMark {
    size_t item_count;
    ScriptPath directory;
} ScriptMark;

ScriptMark script_mark(const Script *script);
void script_rewind(Script *script, ScriptMark mark);
