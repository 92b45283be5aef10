#include "server/cli/batch.h"

#include "server/cli/complaint.h"
#include "server/cli/program.h"
#include "server/project/configuration_lookup.h"
#include "server/system/lock.h"
#include "server/system/thread.h"

#include <string.h>

enum { MOST_HELPERS = 63 };

/* What the threads share. */
typedef struct Queue {
    Batch *batch;
    atomic_size_t taken;
    Lock *lock; /* Guards `published`, the report, and whether each job is done. */
    size_t published;
} Queue;

void batch_add(Batch *batch, const Root *root, Vicinity vicinity) {
    BatchJob job = {
        .path = memory_copy_text(root->path, strlen(root->path)),
        .vicinity = vicinity,
        .configuration =
            root->error ? NULL : configurations_find(&batch->configurations, root->path),
        .error = root->error,
    };
    for (size_t i = 0; i < root->guest_count; i++) {
        VECTOR_PUSH(&job.guests, memory_copy_text(root->guests[i], strlen(root->guests[i])));
    }
    VECTOR_PUSH(&batch->jobs, job);
}

static BatchJob *take(Queue *queue) {
    size_t index = atomic_fetch_add(&queue->taken, 1);
    return index < queue->batch->jobs.count ? &queue->batch->jobs.items[index] : NULL;
}

static void publish(Report *report, BatchJob *job) {
    if (job->error) {
        complain_of_path(job->path, job->error);
        report->tally.failures++;
    } else {
        report_publish(report, &job->entries);
        report->tally.programs += 1 + job->guests.count;
    }
    for (size_t i = 0; i < job->guests.count; i++) {
        free(job->guests.items[i]);
    }
    VECTOR_RELEASE(&job->guests);
    free(job->path);
}

/* Whoever finishes the earliest unpublished job also publishes those that were waiting for it. */
static void finish(Queue *queue, BatchJob *job) {
    Batch *batch = queue->batch;
    lock_enter(queue->lock);
    job->is_done = true;
    while (queue->published < batch->jobs.count && batch->jobs.items[queue->published].is_done) {
        publish(batch->report, &batch->jobs.items[queue->published++]);
    }
    lock_leave(queue->lock);
}

static void check(const Batch *batch, BatchJob *job, LoadedProgram *program) {
    AnalysisOptions options = *batch->options;
    if (!program_is_standard_input(job->path)) {
        options.neighbours = vicinity_neighbours(&job->vicinity);
    }
    options.joins_neighbours = job->vicinity.folder != NULL;
    options.guests = (const char *const *)job->guests.items;
    options.guest_count = job->guests.count;
    if (!job->error) {
        job->error = program_load(program, job->path, job->configuration, &options);
    }
    if (!job->error) {
        program_prepare_configuration(program, batch->report, &job->entries);
        report_prepare_document(batch->report, program->document, &job->entries);
    }
}

static void work(void *argument) {
    Queue *queue = argument;
    LoadedProgram program = {0};
    for (BatchJob *job; (job = take(queue));) {
        program_release(&program);
        check(queue->batch, job, &program);
        finish(queue, job);
    }
    if (FREES_AT_EXIT) {
        program_release(&program);
    }
}

static size_t helpers_wanted(size_t job_count) {
    size_t threads = job_count > 1 ? thread_count_affordable() : 1;
    size_t wanted = 0;
    while (wanted + 1 < threads && wanted + 1 < job_count && wanted < MOST_HELPERS) {
        wanted++;
    }
    return wanted;
}

void batch_run(Batch *batch) {
    Queue queue = {.batch = batch, .lock = lock_create()};
    Thread *helpers[MOST_HELPERS];
    size_t wanted = helpers_wanted(batch->jobs.count);
    size_t started = 0;
    while (started < wanted && (helpers[started] = thread_start_for_analysis(work, &queue))) {
        started++;
    }
    work(&queue);
    while (started) {
        thread_join(helpers[--started]);
    }
    lock_destroy(queue.lock);
    VECTOR_RELEASE(&batch->jobs);
    configurations_release(&batch->configurations);
}
