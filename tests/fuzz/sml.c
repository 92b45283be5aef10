/* The input is an SML file, which is checked under every discipline and then edited. */
#include "tests/fuzz/probes.h"

static void check(Session *session, Input input, const AnalysisOptions *options) {
    Buffer out = {0};
    Document *document = document_create(session, "input.sml");
    document_analyze(document, input.bytes, input.length, options);
    probe_results(document, &out);
    if (options->for_queries) {
        probe_hovers(document);
        document_elaborate(document, &out);
    }
    document_destroy(document);
    buffer_release(&out);
}

void fuzz_sml(Input input) {
    Session *session = session_create();
    size_t favourite = input_choice(input, 5) % discipline_count();
    for (size_t i = 0; i < discipline_count(); i++) {
        AnalysisOptions options = {
            .forced = discipline_at(i), .strict = i == 1, .for_queries = i == favourite};
        check(session, input, &options);
    }
    probe_editing(session, "input.sml", input,
                  (AnalysisOptions){.preferred = discipline_at(favourite)});
    session_destroy(session);
}
