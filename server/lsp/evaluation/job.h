/* One piece of slow work on a copy of a program: an explanation, a sandboxed run, a comparison or a
 * translation. The worker creates a job, the evaluator's thread performs and destroys it, and in
 * between, once it `is_done`, the worker may read its results. A job owns its fields. */
#pragma once

#include "typing/analysis/running/execution.h"

#include <jansson.h>

typedef enum Task {
    TASK_EXPLAIN, /* Deferred experiments, and repairs. Its results are the fork's diagnostics. */
    TASK_RUN,
    TASK_COUNT_VERDICTS,
    TASK_COMPARE,
    TASK_COMPARE_WITHOUT_RUNS,
    TASK_TRACE,
    TASK_TRACE_CONTROL,
    TASK_ELABORATE,
    TASK_CONVERT,
    TASK_CONVERT_OPTIMIZED,
    TASK_COUNT
} Task;

typedef struct VerdictCounts {
    size_t total;
    size_t accepting;
    size_t unsound; /* Of those that accept. */
} VerdictCounts;

typedef struct EvaluationJob {
    struct EvaluationJob *next; /* In the evaluator's queue. */
    struct Evaluator *evaluator;
    Task task;
    Document *fork;
    atomic_bool is_cancelled;
    atomic_bool is_done;

    char *refusal;          /* Why there are no results, or NULL. */
    json_t *result;         /* What a command returns; see docs/editors.md. */
    const Outcome *outcome; /* Of TASK_RUN. It belongs to the fork. */
    VerdictCounts verdicts; /* Of any comparison. */
} EvaluationJob;

EvaluationJob *job_create(const Document *document, Task task);
void job_perform(EvaluationJob *job);
void job_destroy(EvaluationJob *job);
