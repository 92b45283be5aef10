/* The thread that performs jobs, one at a time and in order, so that the worker never waits for a
 * user's program. It sets the worker's alarm as each is done. These functions are for the worker.
 *
 * The evaluator owns a job from evaluator_submit on, and lends it until evaluator_discard. */
#pragma once

#include "server/lsp/evaluation/job.h"
#include "server/lsp/loop/inbox.h"
#include "server/system/lock.h"
#include "server/system/thread.h"

typedef struct Evaluator {
    Inbox *inbox;
    Thread *thread;       /* NULL until the first job. */
    Lock *lock;           /* Guards the rest, and changes to a job's flags. */
    EvaluationJob *queue; /* To perform or, if they are cancelled, to destroy. */
    bool is_closed;
} Evaluator;

void evaluator_init(Evaluator *evaluator, Inbox *inbox);

/* Every job must have been discarded. */
void evaluator_destroy(Evaluator *evaluator);

void evaluator_submit(Evaluator *evaluator, EvaluationJob *job);

/* Cancels the job if it is not done. Returns at once: even the freeing is left to the thread. */
void evaluator_discard(EvaluationJob *job);
