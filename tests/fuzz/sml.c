/* The input is an SML file, which is either checked and questioned, or edited. */
#include "tests/fuzz/probes.h"

static void check(Input input, AnalysisOptions options) {
    Buffer out = {0};
    Document *document = document_create(probe_session(), "input.sml");
    document_analyze(document, input.bytes, input.length, &options);
    probe_results(document, &out);
    if (options.for_queries) {
        probe_hovers(document, input);
        document_elaborate(document, &out);
    }
    document_destroy(document);
    buffer_release(&out);
}

void fuzz_sml(Input input) {
    size_t choice = input_choice(input, 6);
    AnalysisOptions options = {.preferred =
                                   discipline_at(input_choice(input, 5) % discipline_count()),
                               .strict = choice / 4 % 8 == 0,
                               .for_queries = choice % 4 > 0};
    if (choice % 4 == 3) {
        probe_editing("input.sml", input, options);
    } else {
        check(input, options);
    }
}
