/* What sessions and documents hold. Private to this folder. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/basis/implementation.h"
#include "typing/eval/run.h"
#include "typing/reuse/cache.h"

struct Session {
    Names names;
    Library *library;
    Implementation *implementation; /* NULL until a program is run. */
    Reader reader;
    uint32_t usual_name_count; /* Those that the first analysis of each document brought. */
};

Implementation *session_implementation(Session *session);

typedef struct File File;
typedef struct Unit Unit;

/* One thing that a top-level item loads. Without a unit or steps, it could be anything. */
typedef struct Use {
    const Item *item;
    bool is_all_it_does; /* The item need not be run. */
    Unit *unit;          /* From `use`. */
    const Step *steps;   /* From `CM.make`. */
    /* What `CM.make` was given, until its steps are made. */
    const char *project;
    const Source *project_source; /* NULL if the path has an anchor. */
    Location location;
} Use;

/* One occurrence of a source file in a program, with its own parse and results. */
struct Unit {
    Program program; /* First, so that the unit can be found from it. */
    File *file;
    Unchanged unchanged; /* Since it was parsed. */
    bool is_edited;
    const Member *member;      /* NULL for a lone root, and for what is `use`d. */
    bool has_control_keywords; /* These three are what it was parsed under. */
    Dialect dialect;
    uint64_t fixities;
    uint64_t digest;   /* For a member of a CM group, */
    uint32_t digested; /* as of the revision before this one. */
    VECTOR(Use) uses;
    bool has_loaded; /* It had some when it was last parsed. */
    DiagnosticList use_diagnostics;
    Arena use_arena;
    FileMemos memos;
    uint64_t edition;    /* The number of the last run that did not reuse all of it. */
    size_t first_result; /* Its results are among those from here up to `end_result`. */
    size_t end_result;
    struct Census *census; /* Of its unused names; NULL until one is taken. */
};

struct File {
    Source source; /* First, so that the file can be found from it. It owns the strings. */
    Anchor anchor;
    int error; /* Why it could not be read, as an errno value; or 0. */
    bool is_stale;
    bool is_too_large;
    bool is_being_parsed;
    bool is_excluded;     /* By prenex.json. */
    bool mentions_prenex; /* It may have a comment that is meant for Prenex. */
    size_t rank;          /* Its place in the document's `wanted` from 1, or 0. */
    VECTOR(Unit *) units;
    size_t units_taken;
};

typedef struct Files {
    Names paths;
    Table by_path; /* Every spelling that is known. */
    VECTOR(File *) all;
    VECTOR(File *) wanted; /* By the last analysis, in order. */
} Files;

/* What the caller's neighbours said to one question. */
typedef struct Answer {
    const struct Answer *next;
    const char *from;
    Namespace space;
    const char *name;
    Definer definer;
} Answer;

typedef struct Checking Checking;

typedef struct Language Language;

/* What only a document in Standard ML has. */
typedef struct SmlState {
    Item frame; /* Stands for the program as a whole. */

    /* What was read. */
    bool has_control_keywords;
    Plan *plan;  /* A project's; or what comes before a lone file, with what that loads. */
    Table units; /* By member of the plan. */
    VECTOR(Unit *) parsed; /* The units of the program, in order. */

    /* What only a lone file has. */
    Table loaders;                  /* By Expression, the Loading of each `use` or `CM.make`. */
    bool seeks_company;             /* It has once used a module that the Basis Library lacks. */
    VECTOR(FixityChange) inherited; /* From its company. */
    const Answer *answers;          /* For a fork, which has no neighbours of its own. */
    Arena answer_arena;

    /* What was found. */
    bool is_trial; /* These are for the next analysis: see queries/trial.h. */
    Caret caret;
    Watcher watcher;
    const Name
        *old_name; /* While a rename is tried, the neighbours still know `new_name` by this. */
    const Name *new_name;
    CheckOptions settings;
    uint64_t run_count;
    Checking *checking;
    Cache cache;
    size_t usual_cache_size; /* After the last run that began with none. */
    CheckedProgram view;     /* Made on demand. */
} SmlState;

struct Document {
    Session *session;
    bool owns_session;
    bool is_compared; /* It is a row of a comparison, which shows one cause and no alternatives. */
    DocumentKind kind;
    const Language *language;
    union { /* The language's own. */
        SmlState *sml;
        struct FomegaDocument *fomega;
    };
    AnalysisOptions options; /* Its variables live in `variable_arena`. */
    Arena variable_arena;
    Files files;
    File *root;

    /* What has changed, until the language has taken note. */
    bool has_other_root;     /* Its text; or an option that says how to read it. */
    bool has_other_compiler; /* Or other default types. */

    /* What was found. */
    bool is_analyzed;
    Effort effort;
    Arena arena; /* For what lasts until the next analysis and belongs to no item. */
    DiagnosticList own_diagnostics;
    VECTOR(Diagnostic *) diagnostics; /* All of them, sorted. */
    bool has_errors;
    bool awaits_experiments;
    bool has_quiet_errors;  /* In files that do not report. */
    Executable *executable; /* These two are of the last run. The first may be NULL even so. */
    Outcome *outcome;
};

void document_forget_run(Document *document);

/* Takes a copy into the document's list, as its user wants it treated. Returns that, or NULL. */
Diagnostic *document_add_diagnostic(Document *document, const Diagnostic *diagnostic);

/* Whether there are results in Standard ML for queries to look at. */
static inline bool document_has_sml_results(const Document *document) {
    return document->is_analyzed && document->kind != DOCUMENT_FOMEGA;
}

static inline File *file_of(const Source *source) {
    return (File *)source;
}

static inline bool document_is_one_file(const Document *document) {
    return document->kind == DOCUMENT_SML && document->sml->parsed.count == 1 &&
           !document->sml->parsed.items[0]->uses.count;
}

/* The user's choice, or NULL. */
static inline const Compiler *document_chosen_compiler(const Document *document) {
    const Compiler *chosen = document->options.compiler;
    return document->options.strict ? &COMPILER_STANDARD : chosen == &COMPILER_ANY ? NULL : chosen;
}

/* That of the root. */
static inline const Compiler *document_compiler(const Document *document) {
    return compiler_or(document_chosen_compiler(document),
                       document->kind == DOCUMENT_PROJECT
                           ? project_implied_compiler(document->root->source.path)
                           : &COMPILER_ANY);
}

static inline bool document_is_cancelled(const Document *document) {
    return document->options.cancelled && atomic_load(document->options.cancelled);
}
