#include "server/lsp/evaluation/evaluator.h"

#include "server/system/thread.h"

#include <stdlib.h>
#include <string.h>

void evaluator_init(Evaluator *evaluator, Inbox *inbox) {
    *evaluator = (Evaluator){.inbox = inbox};
    if (uv_mutex_init(&evaluator->lock) || uv_cond_init(&evaluator->changed)) {
        abort();
    }
}

/* NULL once the evaluator is closed and has nothing left. */
static EvaluationJob *take(Evaluator *evaluator) {
    uv_mutex_lock(&evaluator->lock);
    while (!evaluator->queue && !evaluator->is_closed) {
        uv_cond_wait(&evaluator->changed, &evaluator->lock);
    }
    EvaluationJob *job = evaluator->queue;
    evaluator->queue = job ? job->next : NULL;
    uv_mutex_unlock(&evaluator->lock);
    return job;
}

/* Returns false if nobody wants the job any more. */
static bool hand_back(Evaluator *evaluator, EvaluationJob *job) {
    uv_mutex_lock(&evaluator->lock);
    bool is_wanted = !atomic_load(&job->is_cancelled);
    atomic_store(&job->is_done, is_wanted);
    uv_mutex_unlock(&evaluator->lock);
    return is_wanted;
}

static void serve(void *argument) {
    Evaluator *evaluator = argument;
    for (EvaluationJob *job; (job = take(evaluator));) {
        if (!atomic_load(&job->is_cancelled)) {
            job_perform(job);
        }
        if (hand_back(evaluator, job)) {
            inbox_set_alarm(evaluator->inbox, uv_hrtime());
        } else {
            job_destroy(job);
        }
    }
}

void evaluator_destroy(Evaluator *evaluator) {
    uv_mutex_lock(&evaluator->lock);
    evaluator->is_closed = true;
    uv_cond_signal(&evaluator->changed);
    uv_mutex_unlock(&evaluator->lock);
    if (evaluator->has_thread) {
        (void)uv_thread_join(&evaluator->thread);
    }
    uv_cond_destroy(&evaluator->changed);
    uv_mutex_destroy(&evaluator->lock);
}

/* The caller holds the lock. */
static void enqueue(Evaluator *evaluator, EvaluationJob *job) {
    EvaluationJob **link = &evaluator->queue;
    while (*link) {
        link = &(*link)->next;
    }
    job->next = NULL;
    *link = job;
    uv_cond_signal(&evaluator->changed);
}

void evaluator_submit(Evaluator *evaluator, EvaluationJob *job) {
    static const char NO_THREAD[] = "the server cannot start a thread to do this on";
    if (!evaluator->has_thread) {
        evaluator->has_thread = thread_start_for_analysis(&evaluator->thread, serve, evaluator);
    }
    if (!evaluator->has_thread) {
        job->refusal = memory_copy_text(NO_THREAD, strlen(NO_THREAD));
        atomic_store(&job->is_done, true);
        return;
    }
    job->evaluator = evaluator;
    uv_mutex_lock(&evaluator->lock);
    enqueue(evaluator, job);
    uv_mutex_unlock(&evaluator->lock);
}

void evaluator_discard(EvaluationJob *job) {
    Evaluator *evaluator = job->evaluator;
    if (!evaluator) {
        job_destroy(job);
        return;
    }
    uv_mutex_lock(&evaluator->lock);
    atomic_store(&job->is_cancelled, true);
    if (atomic_load(&job->is_done)) {
        enqueue(evaluator, job);
    }
    uv_mutex_unlock(&evaluator->lock);
}
