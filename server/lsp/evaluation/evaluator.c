#include "server/lsp/evaluation/evaluator.h"

#include "server/system/clock.h"

#include <string.h>

void evaluator_init(Evaluator *evaluator, Inbox *inbox) {
    *evaluator = (Evaluator){.inbox = inbox, .lock = lock_create()};
}

/* NULL once the evaluator is closed and has nothing left. */
static EvaluationJob *take(Evaluator *evaluator) {
    lock_enter(evaluator->lock);
    while (!evaluator->queue && !evaluator->is_closed) {
        lock_wait(evaluator->lock);
    }
    EvaluationJob *job = evaluator->queue;
    evaluator->queue = job ? job->next : NULL;
    lock_leave(evaluator->lock);
    return job;
}

/* Returns false if nobody wants the job any more. */
static bool hand_back(Evaluator *evaluator, EvaluationJob *job) {
    lock_enter(evaluator->lock);
    bool is_wanted = !atomic_load(&job->is_cancelled);
    atomic_store(&job->is_done, is_wanted);
    lock_leave(evaluator->lock);
    return is_wanted;
}

static void serve(void *argument) {
    Evaluator *evaluator = argument;
    for (EvaluationJob *job; (job = take(evaluator));) {
        if (!atomic_load(&job->is_cancelled)) {
            job_perform(job);
        }
        if (hand_back(evaluator, job)) {
            inbox_set_alarm(evaluator->inbox, clock_now());
        } else {
            job_destroy(job);
        }
    }
}

void evaluator_destroy(Evaluator *evaluator) {
    lock_enter(evaluator->lock);
    evaluator->is_closed = true;
    lock_notify(evaluator->lock);
    lock_leave(evaluator->lock);
    if (evaluator->thread) {
        thread_join(evaluator->thread);
    }
    lock_destroy(evaluator->lock);
}

/* The caller holds the lock. */
static void enqueue(Evaluator *evaluator, EvaluationJob *job) {
    EvaluationJob **link = &evaluator->queue;
    while (*link) {
        link = &(*link)->next;
    }
    job->next = NULL;
    *link = job;
    lock_notify(evaluator->lock);
}

void evaluator_submit(Evaluator *evaluator, EvaluationJob *job) {
    static const char NO_THREAD[] = "the server cannot start a thread to do this on";
    if (!evaluator->thread) {
        evaluator->thread = thread_start_for_analysis(serve, evaluator);
    }
    if (!evaluator->thread) {
        job->refusal = memory_copy_text(NO_THREAD, strlen(NO_THREAD));
        atomic_store(&job->is_done, true);
        return;
    }
    job->evaluator = evaluator;
    lock_enter(evaluator->lock);
    enqueue(evaluator, job);
    lock_leave(evaluator->lock);
}

void evaluator_discard(EvaluationJob *job) {
    Evaluator *evaluator = job->evaluator;
    if (!evaluator) {
        job_destroy(job);
        return;
    }
    lock_enter(evaluator->lock);
    atomic_store(&job->is_cancelled, true);
    if (atomic_load(&job->is_done)) {
        enqueue(evaluator, job);
    }
    lock_leave(evaluator->lock);
}
