/* The input is an .fw file, which is either checked, converted and run, or edited. */
#include "tests/fuzz/probes.h"

static void check(Input input, AnalysisOptions options) {
    Buffer out = {0};
    Document *document = document_create(probe_session(), "input.fw");
    document_analyze(document, input.bytes, input.length, &options);
    probe_results(document, &out);
    if (!document_has_errors(document)) {
        document_convert(document, input_choice(input, 0) % 2, &out);
    }
    probe_run(document, (Purpose)(input_choice(input, 1) % (PURPOSE_TRACE + 1)), false);
    document_destroy(document);
    buffer_release(&out);
}

void fuzz_fomega(Input input) {
    AnalysisOptions options = {.forced_strategy =
                                   strategy_at(input_choice(input, 5) % strategy_count()),
                               .for_queries = true};
    if (input_choice(input, 6) % 4 == 3) {
        probe_editing("input.fw", input, options);
    } else {
        check(input, options);
    }
}
