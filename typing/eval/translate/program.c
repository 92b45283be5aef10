/* Whole programs: their top-level declarations, and what runs before and after them. */
#include "typing/eval/emit/emit.h"
#include "typing/eval/translate/translator.h"

Translator *translator_create(const CheckedProgram *program, Implementation *implementation,
                              TranslateOptions options) {
    Translator *translator = memory_zeroed(1, sizeof(Translator));
    translator->names = program->names;
    translator->options = options;
    translator->origin.program = program;
    translator->implementation = implementation;
    translator->executable = memory_zeroed(1, sizeof(Executable));
    translator->main = TRANSLATOR_NEW(translator, Lambda);
    translator->setting = (Setting){.lambda = translator->main, .extent = EXTENT_PROGRAM};
    translator->built_ins = built_ins_create(translator);
    if (program->opens_prompt) {
        const Name *name = names_intern_text(translator->names, "Prompt");
        define_opened(translator, name, library_export(translator, SPACE_STRUCTURE, name));
    }
    return translator;
}

static const Anchor *copy_of_file(Translator *translator, const Source *source) {
    Arena *arena = &translator->executable->arena;
    Anchor *file = table_get(&translator->files, source, NULL);
    if (!file) {
        Source copy = {arena_copy_text(arena, source->path, strlen(source->path)),
                       arena_copy_text(arena, source->text, source->length), source->length, false};
        file = ARENA_NEW(arena, Anchor);
        file->source = arena_copy(arena, &copy, sizeof copy);
        table_put(&translator->files, source, NULL, file);
        translator->source_bytes += source->length;
    }
    return file;
}

static void mark_progress(Translator *translator, Opcode opcode, Span span) {
    translator->setting.span = span;
    Term *term = term_operation(translator, opcode, 0, NULL);
    term->operation.k.number = translator->phrase;
    block_do(translator, &translator->body, term);
}

/* As opposed to a variable of some match or `let` on a right side. */
static bool is_declared_by(const Declaration *declaration, const Pattern *variable) {
    for (const ValueBinding *at = declaration->value.bindings; at; at = at->next) {
        Span left = at->pattern->span;
        if (variable == at->pattern ||
            (at->pattern->kind != PATTERN_IDENTIFIER && left.start <= variable->span.start &&
             variable->span.end <= left.end)) {
            return true;
        }
    }
    return false;
}

static void show_values(Translator *translator, const Declaration *declaration) {
    for (size_t i = 0; i < translator->bound.count; i++) {
        BoundVariable variable = translator->bound.items[i];
        if (variable.definition->meaning.kind != MEANING_DELAYED &&
            is_declared_by(declaration, variable.pattern)) {
            show_variable(translator, &translator->body, variable, declaration->span);
        }
    }
}

static void enter_item(Translator *translator, const Item *item) {
    translator->origin.file = copy_of_file(translator, item->anchor.source);
    translator->origin.offset = location_span((Location){&item->anchor, {0, 0}}).start;
}

void translator_end_phrase(Translator *translator, const Item *last) {
    enter_item(translator, last);
    mark_progress(translator, OP_END_PHRASE, last->declaration->span);
    translator->phrase++;
}

static void add_item(Translator *translator, const Item *item) {
    const Declaration *declaration = item->declaration;
    translator->bound.count = 0;
    enter_item(translator, item);
    if (!translator->executable->start.anchor) {
        translator->executable->start = translator_locate(translator, declaration->span);
    }
    mark_progress(translator, OP_BEGIN_DECLARATION, declaration->span);
    translate_item(translator, &translator->body, item);
    if (translator->options.shows_values &&
        (declaration->kind == DECLARATION_VALUE || declaration->kind == DECLARATION_EXPRESSION)) {
        show_values(translator, declaration);
    }
}

void translator_add(Translator *translator, const Item *first, const Item *end) {
    for (const Item *item = first; item != end; item = item->next) {
        add_item(translator, item);
    }
}

/* The library's actions at exit run after an uncaught exception too, so that files are flushed. */
static Term *whole_program(Translator *translator) {
    translator->origin = (Origin){translator->origin.program, .is_library = true};
    if (translator->is_too_large) {
        return term_failure(
            translator, CODE_LIMIT_EXCEEDED,
            "the program is too large to run once its functors and closures are expanded");
    }
    Term *unit = term_constant(translator, value_unit());
    Term *guarded = term_new(translator, TERM_HANDLE, 0);
    guarded->let.variable = variable_new(translator);
    guarded->let.value = block_finish(translator->body, unit);
    guarded->let.body = term_operation(
        translator, OP_UNCAUGHT, 1, (Term *[]){term_variable(translator, guarded->let.variable)});
    Block block = translator->prelude;
    block_do(translator, &block, guarded);
    if (library_has_loaded(translator, "AtExit")) {
        const Meaning *run = library_member(translator, "AtExit", "run");
        block_do(translator, &block, meaning_apply(translator, run, unit, NULL));
    }
    return block_finish(block, term_operation(translator, OP_HALT, 0, NULL));
}

static void translator_destroy(Translator *translator) {
    Table *tables[] = {&translator->definitions, &translator->exported, &translator->files,
                       &translator->labels,      &translator->layouts,  &translator->mentions,
                       &translator->promises,    &translator->shapes,   &translator->datatypes};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        table_release(tables[i]);
    }
    for (size_t i = 0; i < COUNT_OF(translator->members); i++) {
        table_release(&translator->members[i]);
    }
    for (size_t i = 0; i < COUNT_OF(translator->loaded); i++) {
        table_release(&translator->loaded[i]);
    }
    VECTOR_RELEASE(&translator->bound);
    arena_release(&translator->arena);
    free(translator);
}

Executable *translator_finish(Translator *translator) {
    Executable *executable = translator->executable;
    translator->main->body = whole_program(translator);
    emit_program(executable, translator->main, translator->is_reentrant,
                 translator->options.for_tracing);
    translator_destroy(translator);
    return executable;
}
