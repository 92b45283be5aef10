#include "typing/analysis/running/fomega_execution.h"

#include <string.h>

typedef struct Bridge {
    const RunOptions *options;
    Outcome *outcome;
    atomic_bool stops_tracing;
} Bridge;

static void print(void *context, const char *bytes, size_t length) {
    const Bridge *bridge = context;
    const Console *console = bridge->options->console;
    if (console) {
        console->write(console->context, false, bytes, length);
        return;
    }
    Buffer *output = &bridge->outcome->output;
    size_t room = bridge->options->max_output - output->length;
    bridge->outcome->is_output_cut |= length > room;
    buffer_append_bytes(output, bytes, length < room ? length : room);
}

static void trace(void *context, const FomegaStep *step) {
    Bridge *bridge = context;
    const RunOptions *options = bridge->options;
    TraceStep same = {step->number,  step->rule,     step->redex,
                      step->context, step->location, step->is_control};
    if (!options->observer->step(options->observer->context, &same) ||
        (options->cancelled && atomic_load(options->cancelled))) {
        atomic_store(&bridge->stops_tracing, true);
    }
}

static const char *keep_text(Outcome *outcome, const char *text) {
    return arena_copy_text(&outcome->arena, text, strlen(text));
}

static Diagnostic *keep_diagnostic(Outcome *outcome, const Diagnostic *original) {
    Diagnostic *copy = diagnostic_add(&(DiagnosticList){0}, &outcome->arena, original->code,
                                      original->location, "%s", original->message);
    for (const Note *note = original->notes; note; note = note->next) {
        diagnostic_note(copy, note->label, "%s", note->text);
    }
    for (const Related *related = original->related; related; related = related->next) {
        diagnostic_relate(copy, related->location, "%s", related->message);
    }
    return copy;
}

static void keep_values(Outcome *outcome, const FomegaDocument *document, const FomegaRun *run) {
    size_t count = fomega_site_count(document);
    Anchor *anchor = ARENA_NEW(&outcome->arena, Anchor);
    anchor->source = fomega_source(document);
    outcome->values = ARENA_ARRAY(&outcome->arena, ShownValue, count);
    for (size_t i = 0; i < count; i++) {
        Location site = {anchor, fomega_site(document, i)};
        if (run->values[i]) {
            Buffer type = {0};
            const char *name = fomega_describe_site(document, i, &type);
            outcome->values[outcome->value_count++] =
                (ShownValue){keep_text(outcome, name), keep_text(outcome, buffer_text(&type)),
                             keep_text(outcome, run->values[i]), site, site};
            buffer_release(&type);
        }
        outcome->running = i == run->last_site ? site : outcome->running;
    }
}

Outcome *fomega_execute(FomegaDocument *document, Purpose purpose, const RunOptions *options) {
    static const Ending ENDINGS[] = {
        [FOMEGA_FINISHES] = ENDING_FINISHES,   [FOMEGA_RAISES] = ENDING_RAISES,
        [FOMEGA_WRONG] = ENDING_WRONG,         [FOMEGA_LIMIT] = ENDING_LIMIT,
        [FOMEGA_CANCELLED] = ENDING_CANCELLED,
    };
    Outcome *outcome = memory_zeroed(1, sizeof(Outcome));
    Bridge bridge = {options, outcome, false};
    FomegaRun run = fomega_run(
        document, &(FomegaRunOptions){.fuel = options->fuel,
                                      .max_heap = options->max_heap,
                                      .cancelled = options->observer ? &bridge.stops_tracing
                                                                     : options->cancelled,
                                      .print = print,
                                      .trace = options->observer ? trace : NULL,
                                      .context = &bridge});
    if (run.answer) {
        print(&bridge, run.answer, strlen(run.answer));
        print(&bridge, "\n", 1);
    }
    if (options->console) {
        options->console->flush(options->console->context, false);
    }
    outcome->ending = ENDINGS[run.outcome];
    outcome->diagnostic = run.diagnostic ? keep_diagnostic(outcome, run.diagnostic) : NULL;
    outcome->statistics = (RunStatistics){run.steps, run.deepest_continuation, run.peak_heap};
    if (purpose == PURPOSE_VALUES && run.values) {
        keep_values(outcome, document, &run);
    }
    fomega_run_release(&run);
    return outcome;
}
