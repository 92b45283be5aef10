/* Runs a compiled program. A run touches nothing but its executable, which it only reads, and its
 * options, so it may happen on any thread. However ill-typed the program is, it ends in an Outcome.
 *
 * The caller ends with outcome_destroy. An outcome's locations point into the executable, so
 * destroy that last. Their spans count from the start of the file. */
#pragma once

#include "typing/support/diagnostic.h"

#include <stdatomic.h>

typedef struct Executable Executable;

void executable_destroy(Executable *executable);

/* The standard streams of a run with real input and output. Each returns false or -1 on an error.
 */
typedef struct Console {
    void *context;
    bool (*write)(void *context, bool is_error, const char *bytes, size_t length);
    bool (*flush)(void *context, bool is_error);
    ptrdiff_t (*read)(void *context, char *bytes, size_t capacity); /* 0 at the end. */
} Console;

/* One reduction. The texts last until the observer returns. */
typedef struct TraceStep {
    uint64_t number; /* From 1. */
    const char *rule;
    const char *redex;
    const char *context; /* With `[ ]` where the redex stands. */
    Location location;
    bool is_control; /* A capture, a jump, or an operation on a prompt. */
} TraceStep;

typedef struct TraceObserver {
    void *context;
    bool (*step)(void *context, const TraceStep *step); /* Returns false to cancel the run. */
} TraceObserver;

/* Limits that suit a run which the user did not ask for. */
enum {
    SANDBOX_FUEL = 20 * 1000 * 1000,
    SANDBOX_HEAP = 64 * 1024 * 1024,
    SANDBOX_OUTPUT = 64 * 1024,
};

typedef struct RunOptions {
    /* If NULL, the run is sandboxed: its output is captured, its input is empty, and it reaches no
     * file, process or environment variable. */
    const Console *console;
    uint64_t fuel;     /* In steps; 0 for no limit. */
    size_t max_heap;   /* In bytes that are alive; 0 for a share of the memory available. */
    size_t max_output; /* Captured bytes beyond this are dropped. */
    const char *const *command_line; /* A name, the arguments and NULL. May be NULL. */
    const atomic_bool *cancelled;    /* Another thread may set it. May be NULL. */
    const TraceObserver *observer;   /* For a program translated for tracing. May be NULL. */
    bool measures_depth;             /* Finds `deepest`, which makes calls several times slower. */
    bool stresses_collector;         /* Collects at every allocation, for tests. */
} RunOptions;

typedef enum Ending {
    ENDING_FINISHES,
    ENDING_EXITS, /* The program asked to, with `exit_status`. */
    ENDING_RAISES,
    ENDING_WRONG,
    ENDING_LIMIT,
    ENDING_STALE,
    ENDING_UNSUPPORTED, /* It reached a part of the library that has only types. */
    ENDING_CANCELLED,
} Ending;

typedef struct RunStatistics {
    uint64_t steps;   /* Calls, turns of `while`, and the bulk work of primitives. */
    uint64_t deepest; /* Frames and marks in the longest continuation. */
    size_t peak_heap; /* Bytes in use, garbage included. */
} RunStatistics;

/* A top-level variable, as it was when it was last bound. */
typedef struct ShownValue {
    const char *name; /* "it" for an expression. */
    const char *type;
    const char *text; /* SML, on one line and of bounded length. */
    Location location;
    Location declaration;
} ShownValue;

typedef struct Outcome {
    Arena arena;
    Ending ending;
    int exit_status;
    /* Why and where it stopped; NULL if it finished, exited or was cancelled. The caller may add
     * notes and related locations. */
    Diagnostic *diagnostic;
    Location running; /* The top-level declaration begun last, or nowhere. */
    Buffer output;    /* Both streams of a sandboxed run. */
    bool is_output_cut;
    ShownValue *values; /* In source order, if the program was translated to show them. */
    size_t value_count;
    RunStatistics statistics;
} Outcome;

RunOptions run_sandboxed(void);

Outcome *executable_run(const Executable *executable, const RunOptions *options);
void outcome_destroy(Outcome *outcome);

/* "finishes", "raises", "wrong", "limit" or "stale": an exit finishes, and the rest are limits. */
const char *ending_name(Ending ending);
