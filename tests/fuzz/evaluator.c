/* The input is an SML file, which is run whatever its errors. */
#include "tests/fuzz/probes.h"

void fuzz_evaluator(Input input) {
    Document *document = document_create(probe_session(), "input.sml");
    const Discipline *discipline = discipline_at(input_choice(input, 0) % discipline_count());
    AnalysisOptions options = {.preferred = discipline, .for_queries = true};
    document_analyze(document, input.bytes, input.length, &options);
    probe_run(document, (Purpose)(input_choice(input, 1) % (PURPOSE_TRACE + 1)),
              input_choice(input, 2) % 8 == 0);
    document_destroy(document);
}
