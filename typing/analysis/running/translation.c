#include "typing/analysis/running/translation.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/walk.h"

static void add_items(void *translator, Unit *unit, const Item *first, const Item *end) {
    if (!unit->member || !unit->member->is_unused) {
        translator_add(translator, first, end);
    }
}

static void end_phrase(void *translator, const Item *last) {
    translator_end_phrase(translator, last);
}

/* The document's own results may be shared with earlier analyses, and have no denotations. */
static Checking *check_for_translation(const Document *document, const atomic_bool *cancelled) {
    CheckOptions options = document->sml->settings;
    options.keeps_facts = options.keeps_denotations = true;
    options.caret = (Caret){0};
    options.cancelled = cancelled;
    return checking_try(document, options);
}

Executable *translate_document(Document *document, TranslateOptions options) {
    static const Pass TRANSLATION = {
        .items = add_items, .end_phrase = end_phrase, .skips_loading = true};
    Checking *checking = check_for_translation(document, options.cancelled);
    CheckedProgram program = checked_program_of(&checking->checker);
    program.has_errors = document_has_errors(document) || document->has_quiet_errors;

    options.loaders = &document->sml->loaders;
    Translator *translator =
        translator_create(&program, session_implementation(document->session), options);
    walk_program(document, &TRANSLATION, translator);
    Executable *executable = translator_finish(translator);
    table_release(&program.facts);
    checking_destroy(checking);
    return executable;
}
