/* A document in Standard ML: a project, or a lone file with those that it uses. */
#include "typing/analysis/checking.h"
#include "typing/analysis/explain/differences.h"
#include "typing/analysis/language.h"
#include "typing/analysis/languages/sml_passes.h"
#include "typing/analysis/neighbours.h"
#include "typing/analysis/queries/hover.h"
#include "typing/analysis/queries/navigation.h"
#include "typing/analysis/running/execution.h"
#include "typing/core/describe.h"

enum { MOST_TYPE_LINES = 200 * 1000 };

static void create(Document *document) {
    document->sml = memory_zeroed(1, sizeof(SmlState));
    document->sml->frame.anchor = document->root->anchor;
    document->sml->settings.discipline = discipline_default();
}

static void destroy(Document *document) {
    SmlState *sml = document->sml;
    sml_forget_checking(document);
    plan_destroy(sml->plan);
    table_release(&sml->view.facts);
    table_release(&sml->units);
    table_release(&sml->loaders);
    VECTOR_RELEASE(&sml->parsed);
    VECTOR_RELEASE(&sml->inherited);
    arena_release(&sml->answer_arena);
    free(sml);
}

static void copy_company(const Document *document, Document *fork) {
    fork->sml->seeks_company = document->sml->seeks_company;
    neighbours_copy_answers(document, fork);
}

static const Source *source_of(const Document *document) {
    return &document->root->source;
}

static const char *mode(const Document *document) {
    return document_discipline(document)->name;
}

static void write_types(const Document *document, Buffer *out) {
    Describer describer = {&document->session->names,
                           document_discipline(document)->has_imperative_variables,
                           NULL,
                           MOST_TYPE_LINES,
                           out,
                           NULL};
    Arena arena = {0};
    for (size_t i = 1; i < document->sml->checking->phrase_ends.count; i++) {
        describe_environment(&describer, checking_phrase(document->sml->checking, i, &arena));
        arena_clear(&arena);
    }
    arena_release(&arena);
}

static void force_mode(AnalysisOptions *options, size_t index) {
    options->forced = discipline_at(index);
}

static const Binding *find_delayed(const Checker *checker) {
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count; j++) {
            if (item->facts[j].binding && item->facts[j].binding->is_delayed) {
                return item->facts[j].binding;
            }
        }
    }
    return NULL;
}

static const char *explain_acceptance(Document *document) {
    const Checker *checker = &document->sml->checking->checker;
    const Binding *delayed = find_delayed(checker);
    if (!delayed) {
        return checker->state.tallies.polymorphic_non_values
                   ? "a non-value is polymorphic, and safely"
                   : "only values are polymorphic";
    }
    Buffer text = {0};
    buffer_format(&text, "`%s` is computed again at each use", delayed->name->text);
    const char *kept = arena_copy_text(&document->arena, text.bytes, text.length);
    buffer_release(&text);
    return kept;
}

const Language LANGUAGE_SML = {
    .create = create,
    .destroy = destroy,
    .fork = copy_company,
    .survey = sml_survey,
    .analyze = sml_analyze,
    .source = source_of,
    .mode = mode,
    .write_types = write_types,
    .hover = hover_in_sml,
    .definition = definition_in_sml,
    .run = execute_sml,
    .mode_count = discipline_count,
    .force_mode = force_mode,
    .explain_acceptance = explain_acceptance,
    .find_differences = find_differences,
};
