#include "tests/fuzz/probes.h"

#include <stdio.h>
#include <string.h>

enum { HOVERS = 4, FUEL = 5000, TRACED_FUEL = 100, HEAP = 1 << 20, LONGEST_EDIT = 24 };

Session *probe_session(void) {
    enum { USES_OF_A_SESSION = 5000 };
    static Session *session;
    static size_t uses;
    if (uses++ % USES_OF_A_SESSION == 0) {
        if (session) {
            session_destroy(session);
        }
        session = session_create();
    }
    return session;
}

size_t input_choice(Input input, size_t index) {
    return index < input.length ? (unsigned char)input.bytes[input.length - 1 - index] : 0;
}

static void write_location(Location location, Buffer *out) {
    require(location.anchor != NULL, "a diagnostic has a place");
    const Source *source = location_source(location);
    Span span = location_span(location);
    require(span.start <= span.end && span.end <= source->length, "a span lies inside its file");
    buffer_format(out, "\n%s:%u-%u: ", source->path, span.start, span.end);
}

static void write_diagnostic(const Diagnostic *diagnostic, Buffer *out) {
    write_location(diagnostic->location, out);
    diagnostic_write_text(diagnostic, out);
    for (const Related *related = diagnostic->related; related; related = related->next) {
        write_location(related->location, out);
        buffer_append(out, related->message);
    }
    for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
        for (const Edit *edit = fix->edits; edit; edit = edit->next) {
            write_location(edit->location, out);
            buffer_format(out, "%s: %s", fix->title, edit->text);
        }
    }
}

void probe_results(const Document *document, Buffer *out) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        write_diagnostic(document_diagnostic(document, i), out);
    }
    buffer_append_byte(out, '\n');
    document_write_types(document, out);
}

void probe_hovers(const Document *document, Input input) {
    const Source *source = document_source(document);
    size_t stride = 1 + source->length / HOVERS;
    for (size_t offset = input_choice(input, 0) % stride; offset <= source->length;
         offset += stride) {
        Hover hover;
        if (document_hover(document, source, offset, &hover)) {
            require(hover.span.start <= hover.span.end && hover.span.end <= source->length,
                    "a hover lies inside its file");
            hover_release(&hover);
        }
    }
}

static bool observe_step(void *context, const TraceStep *step) {
    (void)context;
    require(step->rule && step->redex && step->context, "a step has all its texts");
    return step->number < TRACED_FUEL;
}

void probe_run(Document *document, Purpose purpose, bool stresses_collector) {
    const TraceObserver observer = {NULL, observe_step};
    RunOptions options = run_sandboxed();
    options.fuel = stresses_collector ? TRACED_FUEL : FUEL;
    options.max_heap = HEAP;
    options.observer = purpose == PURPOSE_TRACE ? &observer : NULL;
    options.stresses_collector = stresses_collector;
    const Outcome *outcome = document_run(document, purpose, &options);
    require(outcome->output.length <= 2 * options.max_output, "captured output is bounded");
    require(outcome->diagnostic || outcome->ending == ENDING_FINISHES ||
                outcome->ending == ENDING_EXITS || outcome->ending == ENDING_CANCELLED,
            "a run that stops says why");
}

static size_t least(size_t left, size_t right) {
    return left < right ? left : right;
}

/* Replaces a few bytes with a few from elsewhere in the input. */
static Buffer edit(Input input) {
    size_t start = (input_choice(input, 0) * 256 + input_choice(input, 1)) % (input.length + 1);
    size_t end = least(start + input_choice(input, 2) % LONGEST_EDIT, input.length);
    size_t from = input_choice(input, 3) * input.length / 256;
    size_t inserted = least(input_choice(input, 4) % LONGEST_EDIT, input.length - from);
    Buffer edited = {0};
    buffer_append_bytes(&edited, input.bytes, start);
    buffer_append_bytes(&edited, input.bytes + from, inserted);
    buffer_append_bytes(&edited, input.bytes + end, input.length - end);
    return edited;
}

static Buffer analyze(Document *document, Input text, const AnalysisOptions *options) {
    Buffer results = {0};
    document_analyze(document, text.bytes, text.length, options);
    probe_results(document, &results);
    return results;
}

static void require_results(Document *document, Input text, const AnalysisOptions *options,
                            const Buffer *expected) {
    Buffer found = analyze(document, text, options);
    if (strcmp(buffer_text(&found), buffer_text(expected)) != 0) {
        (void)fprintf(stderr, "== Text\n%.*s\n== Afresh%s== After the edit%s", (int)text.length,
                      text.bytes, buffer_text(expected), buffer_text(&found));
        promise_broken("an analysis after an edit equals a new one");
    }
    probe_hovers(document, text);
    buffer_release(&found);
}

void probe_editing(const char *path, Input input, AnalysisOptions options) {
    options.for_queries = options.for_editing = true;
    Buffer text = edit(input);
    Input edited = {buffer_text(&text), text.length};
    Session *session = probe_session();
    Document *fresh = document_create(session, path);
    Document *kept = document_create(session, path);
    Buffer before = analyze(kept, input, &options);
    Buffer after = analyze(fresh, edited, &options);
    require_results(kept, edited, &options, &after);
    require_results(kept, input, &options, &before);
    document_destroy(kept);
    document_destroy(fresh);
    buffer_release(&before);
    buffer_release(&after);
    buffer_release(&text);
}
