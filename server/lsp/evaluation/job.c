#include "server/lsp/evaluation/job.h"

#include "server/lsp/loop/client.h"
#include "server/report/comparison_format.h"
#include "server/report/json_text.h"
#include "server/report/run_format.h"
#include "typing/analysis/repair/repair.h"
#include "typing/support/path.h"

#include <string.h>

enum { MOST_TRACE_STEPS = 5000 };

EvaluationJob *job_create(const Document *document, Task task) {
    EvaluationJob *job = memory_allocate(sizeof *job);
    *job = (EvaluationJob){.task = task, .fork = document_fork(document)};
    return job;
}

void job_destroy(EvaluationJob *job) {
    document_destroy(job->fork);
    json_decref(job->result);
    free(job->refusal);
    free(job);
}

/* Takes over `text`, in which a program's output may have left any bytes. A NUL is made ill-formed
 * too, so that it shows as U+FFFD and does not end the text. */
static json_t *encode_text(Buffer *text) {
    for (size_t at = 0; at < text->length; at++) {
        if (!text->bytes[at]) {
            text->bytes[at] = '\xFF';
        }
    }
    json_t *json = json_text(buffer_text(text));
    buffer_release(text);
    return json;
}

/* Takes over `text`. */
static void set_result(EvaluationJob *job, const char *suffix, const char *language, Buffer *text) {
    json_t *title = client_text("%s.%s", path_name(document_source(job->fork)->path), suffix);
    job->result =
        json_pack("{so ss so}", "title", title, "language", language, "text", encode_text(text));
}

static void write_output(const Outcome *outcome, Buffer *out) {
    const Buffer *output = &outcome->output;
    buffer_append_bytes(out, buffer_text(output), output->length);
    if (output->length && output->bytes[output->length - 1] != '\n') {
        buffer_append_byte(out, '\n');
    }
    if (outcome->is_output_cut) {
        buffer_format(out, "[output beyond the limit of %d KB is left out]\n",
                      SANDBOX_OUTPUT >> 10);
    }
}

static void write_ending(const Outcome *outcome, Buffer *out) {
    if (outcome->diagnostic) {
        buffer_format(out, "[%s] ", diagnostic_code_name(outcome->diagnostic->code));
        diagnostic_write_text(outcome->diagnostic, out);
        buffer_append_byte(out, '\n');
    } else if (outcome->ending == ENDING_EXITS) {
        buffer_format(out, "[exited with status %d]\n", outcome->exit_status);
    } else if (outcome->ending == ENDING_FINISHES) {
        buffer_append(out, "[finished]\n");
    }
}

/* Takes over `text`, which comes before the output. */
static void set_run_result(EvaluationJob *job, const char *suffix, Buffer *text,
                           const Outcome *outcome) {
    write_output(outcome, text);
    write_ending(outcome, text);
    set_result(job, suffix, "text", text);
    json_object_set_new(job->result, "outcome", json_string(ending_name(outcome->ending)));
}

static RunOptions sandbox(const EvaluationJob *job) {
    RunOptions options = run_sandboxed();
    options.cancelled = &job->is_cancelled;
    return options;
}

static void run(EvaluationJob *job) {
    RunOptions options = sandbox(job);
    job->outcome = document_run(job->fork, PURPOSE_VALUES, &options);
    set_run_result(job, "run.txt", &(Buffer){0}, job->outcome);
}

typedef struct TraceWriter {
    Page page;
    bool is_only_control;
    size_t count; /* Of the steps written. */
} TraceWriter;

static bool trace_step(void *context, const TraceStep *step) {
    TraceWriter *writer = context;
    if (writer->is_only_control && !step->is_control) {
        return true;
    }
    if (writer->count++ == MOST_TRACE_STEPS) {
        buffer_format(&writer->page.text, "[stopped at the limit of %d steps]\n", MOST_TRACE_STEPS);
        return false;
    }
    run_write_step(step, &writer->page);
    return true;
}

static void trace(EvaluationJob *job) {
    TraceWriter writer = {.is_only_control = job->task == TASK_TRACE_CONTROL};
    TraceObserver observer = {&writer, trace_step};
    RunOptions options = sandbox(job);
    options.observer = &observer;
    const Outcome *outcome = document_run(job->fork, PURPOSE_TRACE, &options);
    set_run_result(job, "trace.txt", &writer.page.text, outcome);
}

static void count_verdicts(EvaluationJob *job, const Comparison *comparison) {
    job->verdicts.total = comparison->row_count;
    for (size_t i = 0; i < comparison->row_count; i++) {
        job->verdicts.accepting += comparison->rows[i].verdict != VERDICT_REJECTS;
        job->verdicts.unsound += comparison->rows[i].verdict == VERDICT_UNSOUND;
    }
}

static void set_comparison_result(EvaluationJob *job, const Comparison *comparison) {
    Page page = {0};
    comparison_write_text(comparison, &page);
    set_result(job, "compare.txt", "text", &page.text);
    Buffer markdown = {0};
    comparison_write_markdown(comparison, &markdown);
    json_object_set_new(job->result, "markdown", encode_text(&markdown));
    json_object_set_new(job->result, "comparison", comparison_encode(comparison));
}

static void compare(EvaluationJob *job) {
    Comparison *comparison =
        comparison_create(job->fork, job->task == TASK_COMPARE, &job->is_cancelled);
    if (!comparison) {
        return;
    }
    count_verdicts(job, comparison);
    if (job->task != TASK_COUNT_VERDICTS) {
        set_comparison_result(job, comparison);
    }
    comparison_destroy(comparison);
}

static void translate(EvaluationJob *job) {
    bool elaborates = job->task == TASK_ELABORATE;
    Buffer text = {0};
    const Diagnostic *reason =
        elaborates ? document_elaborate(job->fork, &text)
                   : document_convert(job->fork, job->task == TASK_CONVERT_OPTIMIZED, &text);
    if (reason) {
        diagnostic_write_text(reason, &text);
        job->refusal = buffer_take(&text);
    } else {
        set_result(job, elaborates ? "fw" : "cps.fw", "fomega", &text);
    }
}

static void explain(EvaluationJob *job) {
    document_repair(job->fork, false, &job->is_cancelled);
}

void job_perform(EvaluationJob *job) {
    static void (*const PERFORMERS[TASK_COUNT])(EvaluationJob * job) = {
        [TASK_EXPLAIN] = explain,
        [TASK_RUN] = run,
        [TASK_COUNT_VERDICTS] = compare,
        [TASK_COMPARE] = compare,
        [TASK_COMPARE_WITHOUT_RUNS] = compare,
        [TASK_TRACE] = trace,
        [TASK_TRACE_CONTROL] = trace,
        [TASK_ELABORATE] = translate,
        [TASK_CONVERT] = translate,
        [TASK_CONVERT_OPTIMIZED] = translate,
    };
    if (job->task == TASK_EXPLAIN) {
        document_allow_experiments(job->fork);
    }
    if (document_refresh_fork(job->fork, &job->is_cancelled)) {
        PERFORMERS[job->task](job);
    }
}
