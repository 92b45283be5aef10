/* What sessions and documents hold. Private to this folder. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/basis/library.h"
#include "typing/eval/run.h"
#include "typing/fomega/fomega.h"
#include "typing/modules/reuse.h"

struct Session {
    Names names;
    Library *library;
    Reader reader;
    uint32_t usual_name_count; /* Those that the first analysis of each document brought. */
};

typedef struct File File;
typedef struct Unit Unit;

/* A top-level `use` of one file. */
typedef struct Use {
    const Item *item;
    Unit *unit; /* NULL if the file could not be used. */
} Use;

/* One occurrence of a source file in a program, with its own parse and results. */
struct Unit {
    Program program; /* First, so that the unit can be found from it. */
    File *file;
    Unchanged unchanged; /* Since it was parsed. */
    bool is_edited;
    bool is_unused;            /* As its Member says. */
    bool has_control_keywords; /* These three are what it was parsed under. */
    Dialect dialect;
    uint64_t fixities;
    uint64_t digest; /* For a member of a CM group. */
    bool may_use;    /* It has an item like a `use`, so every analysis goes through its items. */
    VECTOR(Use) uses;
    DiagnosticList use_diagnostics;
    Arena use_arena;
    MemoTable memos;
    bool forbids_haste;
};

struct File {
    Source source; /* First, so that the file can be found from it. It owns the strings. */
    Anchor anchor;
    int error; /* Why it could not be read, as an errno value; or 0. */
    bool is_stale;
    bool is_too_large;
    bool is_being_parsed;
    bool hides_inexhaustive;
    bool hides_redundant;
    size_t rank; /* Its place in the document's `wanted` from 1, or 0. */
    VECTOR(Unit *) units;
    size_t units_taken;
};

typedef struct Files {
    Names paths;
    Table by_path; /* Every spelling that is known. */
    VECTOR(File *) all;
    VECTOR(File *) wanted; /* By the last analysis, in order. */
} Files;

typedef struct Checking Checking;

struct Document {
    Session *session;
    bool owns_session;
    bool is_compared; /* It is a row of a comparison, which shows one cause and no alternatives. */
    DocumentKind kind;
    AnalysisOptions options; /* Its variables live in `variable_arena`. */
    Arena variable_arena;
    Files files;
    File *root;
    Item frame; /* Stands for the program as a whole. */

    /* What was read. */
    bool has_control_keywords;
    Plan *plan; /* NULL unless it is a project that has been loaded. */
    bool is_plan_stale;
    Table units;           /* By member of the plan. */
    VECTOR(Unit *) parsed; /* The units of the program, in order. */
    FomegaDocument *fomega;

    /* What was found. */
    bool is_analyzed;
    Caret caret; /* For the next analysis. */
    CheckOptions settings;
    Checking *checking;
    Cache cache;
    size_t usual_cache_size; /* After the last run that began with none. */
    Effort effort;
    Arena arena; /* For what lasts until the next analysis and belongs to no item. */
    DiagnosticList own_diagnostics;
    VECTOR(Diagnostic *) diagnostics; /* All of them, sorted. */
    bool has_errors;
    CheckedProgram view;    /* Made on demand. */
    Executable *executable; /* These two are of the last run. */
    Outcome *outcome;
};

void document_forget_run(Document *document);

static inline File *file_of(const Source *source) {
    return (File *)source;
}

static inline bool document_is_cancelled(const Document *document) {
    return document->options.cancelled && atomic_load(document->options.cancelled);
}
