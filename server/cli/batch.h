/* Checks independent programs on every core, and reports on them in the order they were added.
 * Start with {.options, .report}, both borrowed, and the reader of `configurations`. batch_run
 * releases what the batch holds. */
#pragma once

#include "server/project/configurations.h"
#include "server/project/roots.h"
#include "server/report/report.h"

typedef struct BatchJob {
    char *path;
    VECTOR(char *) guests;
    Vicinity vicinity; /* It has a folder if a search found the path. */
    const Configuration *configuration;
    int error; /* An errno value, if the path cannot be checked. */
    ReportEntries entries;
    bool has_failed; /* To write a fix. */
    bool is_done;
} BatchJob;

typedef struct Batch {
    const AnalysisOptions *options;
    Report *report;
    bool fixes;                    /* Standard input then goes to standard output, mended. */
    Configurations configurations; /* The threads share what it lends, and only read it. */
    VECTOR(BatchJob) jobs;
} Batch;

/* Copies the paths, and borrows the vicinity's folder. For a root with an error, the job only
 * complains of it. */
void batch_add(Batch *batch, const Root *root, Vicinity vicinity);

/* The calling thread takes part, so it needs the stack for analysis. */
void batch_run(Batch *batch);
