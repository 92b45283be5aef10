#include "typing/core/checker.h"

CheckedProgram checked_program_of(Checker *checker) {
    CheckedProgram program = {
        .names = checker->types.names,
        .primitives = checker->primitives,
        .types = &checker->types,
        .discipline = checker->options.discipline,
        .continuations = checker->options.continuations,
        .opens_prompt = checker->options.opens_prompt,
        .denotations = &checker->denotations,
    };
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count; j++) {
            if (item->facts[j].node) {
                table_put(&program.facts, item->facts[j].node, NULL, (void *)&item->facts[j]);
            }
        }
    }
    return program;
}
