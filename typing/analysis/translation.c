#include "typing/analysis/translation.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/walk.h"

typedef struct Translation {
    Translator *translator;
    const CheckedProgram *program;
    const Checking *checking;
    size_t uncovered; /* How many of the checker's have been repeated. */
    const Dictionary **bases;
} Translation;

static Translator *translator_of(void *translation) {
    return ((Translation *)translation)->translator;
}

static Mark mark(void *context) {
    return (Mark){.scope = translator_mark(translator_of(context))};
}

static void hide(void *context, Mark from, Mark to) {
    translator_hide(translator_of(context), from.scope, to.scope);
}

static Mark begin_capture(void *context, const Step *step) {
    Mark outside = mark(context);
    if (step->is_isolated) {
        translator_restore(translator_of(context), NULL);
    }
    return outside;
}

static void end_capture(void *context, const Step *step, Mark outside) {
    Translation *translation = context;
    translation->bases[step->basis] =
        translator_capture(translation->translator, step->is_isolated ? NULL : outside.scope);
    translator_restore(translation->translator, outside.scope);
}

static void bind(void *context, const Step *step) {
    Translation *translation = context;
    const Checking *checking = translation->checking;
    while (translation->uncovered < checking->uncovered.count &&
           checking->uncovered.items[translation->uncovered].step == step) {
        const Binding *binding = checking->uncovered.items[translation->uncovered++].binding;
        translator_rename(translation->translator, binding->space, binding->name, NULL,
                          binding->name);
    }
    if (step->kind == STEP_OPEN) {
        translator_open(translation->translator, translation->bases[step->basis]);
    }
    const Dictionary *before = translator_mark(translation->translator);
    for (const Alias *alias = step->aliases; alias; alias = alias->next) {
        translator_rename(translation->translator, alias->space, alias->name, before,
                          alias->original);
    }
}

static void add_items(void *context, Unit *unit, const Item *first, const Item *end) {
    Translation *translation = context;
    if (!unit->member || !unit->member->is_unused) {
        translator_add(translation->translator, translation->program, first, end);
    }
}

static void end_phrase(void *context, const Item *last) {
    translator_end_phrase(translator_of(context), last);
}

Executable *translate_document(Document *document, TranslateOptions options) {
    static const Pass TRANSLATION = {mark, hide,      begin_capture, end_capture,
                                     bind, add_items, end_phrase,    .skips_loading = true};
    const CheckedProgram *program = document_program(document);
    if (document_is_one_file(document)) {
        return translate_program(program, options);
    }
    options.loaders = &document->loaders;
    size_t basis_count = document->plan->basis_count;
    Translation translation = {translator_create(program->names, options), program,
                               document->checking, 0,
                               ARENA_ARRAY(&document->arena, const Dictionary *, basis_count)};
    walk_program(document, &TRANSLATION, &translation);
    return translator_finish(translation.translator);
}
