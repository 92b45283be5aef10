/* The thread that performs jobs, one at a time and in order, so that the worker never waits for a
 * user's program. It sets the worker's alarm as each is done. These functions are for the worker.
 *
 * The evaluator owns a job from evaluator_submit on, and lends it until evaluator_discard. */
#pragma once

#include "server/lsp/evaluation/job.h"
#include "server/lsp/loop/inbox.h"

typedef struct Evaluator {
    Inbox *inbox;
    uv_thread_t thread;
    bool has_thread; /* It is started for the first job. */
    uv_mutex_t lock; /* Guards the rest, and changes to a job's flags. */
    uv_cond_t changed;
    EvaluationJob *queue; /* To perform or, if they are cancelled, to destroy. */
    bool is_closed;
} Evaluator;

void evaluator_init(Evaluator *evaluator, Inbox *inbox);

/* Every job must have been discarded. */
void evaluator_destroy(Evaluator *evaluator);

void evaluator_submit(Evaluator *evaluator, EvaluationJob *job);

/* Cancels the job if it is not done. Returns at once: even the freeing is left to the thread. */
void evaluator_discard(EvaluationJob *job);
