#include "server/cli/batch.h"

#include "server/cli/complaint.h"
#include "server/cli/fixing.h"
#include "server/project/configuration_lookup.h"
#include "server/system/lock.h"
#include "server/system/thread.h"
#include "typing/analysis/repair/repair.h"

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
        report->tally.failures += job->has_failed;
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

static void fix(BatchJob *job, LoadedProgram *program) {
    bool is_input = program_is_standard_input(job->path);
    job->has_failed = !fixing_apply(program, is_input);
    if (is_input) {
        const Source *mended = document_source(program->document);
        (void)fwrite(mended->text, 1, mended->length, stdout);
    }
}

static void check(const Batch *batch, BatchJob *job, LoadedProgram *program) {
    AnalysisOptions options = *batch->options;
    if (!program_is_standard_input(job->path)) {
        options.neighbours = vicinity_neighbours(&job->vicinity);
    }
    options.for_fixes = batch->report->format->shows_fixes;
    options.joins_neighbours = job->vicinity.folder != NULL;
    options.guests = (const char *const *)job->guests.items;
    options.guest_count = job->guests.count;
    if (!job->error) {
        job->error = program_load(program, job->path, job->configuration, &options);
    }
    if (!job->error) {
        document_repair(program->document, options.for_fixes, NULL);
        if (batch->fixes) {
            fix(job, program);
        }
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
    /* Programs may share a file, which only one at a time can mend. */
    size_t wanted = batch->fixes ? 0 : helpers_wanted(batch->jobs.count);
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
