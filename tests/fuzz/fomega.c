/* The input is an .fw file, which is checked, converted and run under every strategy, and then
 * edited. */
#include "tests/fuzz/probes.h"

static void try_strategy(Session *session, Input input, const Strategy *strategy) {
    Buffer out = {0};
    Document *document = document_create(session, "input.fw");
    AnalysisOptions options = {.forced_strategy = strategy, .for_queries = true};
    document_analyze(document, input.bytes, input.length, &options);
    probe_results(document, &out);
    if (!document_has_errors(document)) {
        document_convert(document, input_choice(input, 5) % 2, &out);
    }
    probe_run(document, (Purpose)(input_choice(input, 6) % (PURPOSE_TRACE + 1)), false);
    document_destroy(document);
    buffer_release(&out);
}

void fuzz_fomega(Input input) {
    Session *session = session_create();
    for (size_t i = 0; i < strategy_count(); i++) {
        try_strategy(session, input, strategy_at(i));
    }
    probe_editing(session, "input.fw", input, (AnalysisOptions){0});
    session_destroy(session);
}
