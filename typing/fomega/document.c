#include "typing/fomega/document.h"

#include "typing/support/limits.h"

#include <string.h>

FomegaDocument *fomega_create(const char *path) {
    FomegaDocument *document = memory_zeroed(1, sizeof *document);
    document->source.path = memory_copy_text(path, strlen(path));
    document->source.text = memory_copy_text("", 0);
    document->anchor.source = &document->source;
    document->strategy = strategy_default();
    fw_checker_start(&document->checker, &document->names);
    return document;
}

void fomega_destroy(FomegaDocument *document) {
    for (size_t index = 0; index < document->units.count; index++) {
        fw_unit_destroy(document->units.items[index]);
    }
    for (size_t index = 0; index < document->spares.count; index++) {
        fw_unit_destroy(document->spares.items[index]);
    }
    VECTOR_RELEASE(&document->units);
    VECTOR_RELEASE(&document->spares);
    VECTOR_RELEASE(&document->diagnostics);
    VECTOR_RELEASE(&document->sites);
    fw_checker_release(&document->checker);
    names_release(&document->names);
    arena_release(&document->arena);
    free((char *)document->source.path);
    free((char *)document->source.text);
    free(document);
}

static const char *effect_description(const FwTerm *effect) {
    switch (effect->form) {
    case FW_TERM_CALLCC:
        return "`callcc`";
    case FW_TERM_VARIABLE:
        return "cells";
    case FW_TERM_LET:
        return "local exceptions";
    default:
        return "prompts";
    }
}

static void warn_of_suspect(FwOutput output, const FwTerm *suspect, const FwTerm *effect) {
    Diagnostic *warning = diagnostic_add(output.diagnostics, output.arena,
                                         CODE_UNSOUND_GENERALIZATION, suspect->location,
                                         "this type abstraction over a non-value is unsound "
                                         "under ml-cbv, since the program uses %s",
                                         effect_description(effect));
    diagnostic_note(warning, "why", "the body runs once, and its effects are shared by every `%s`",
                    suspect->binder->name->text);
    diagnostic_hint(warning, "make the body a `\\`, or choose std-cbv, which runs it at each use");
    diagnostic_relate(warning, effect->location, "the program uses %s here",
                      effect_description(effect));
}

/* Section 3.4: ml-cbv is sound without effects, and where only values are beneath `/\`. */
static void warn_of_suspects(const FomegaDocument *document, FwOutput output) {
    const FwTerm *effect = NULL;
    for (size_t index = 0; index < document->units.count && !effect; index++) {
        effect = document->units.items[index]->effect;
    }
    for (size_t index = 0; index < document->units.count && effect; index++) {
        const FwUnit *unit = document->units.items[index];
        for (size_t place = 0; place < unit->suspects.count && !unit->is_broken; place++) {
            warn_of_suspect(output, unit->suspects.items[place],
                            unit->effect ? unit->effect : effect);
        }
    }
}

static void gather(FomegaDocument *document, const DiagnosticList *list) {
    for (const Diagnostic *diagnostic = list->first; diagnostic; diagnostic = diagnostic->next) {
        VECTOR_PUSH(&document->diagnostics, diagnostic);
    }
}

static int compare_diagnostics(const void *left_slot, const void *right_slot) {
    const Diagnostic *left = *(const Diagnostic *const *)left_slot;
    const Diagnostic *right = *(const Diagnostic *const *)right_slot;
    Span first = location_span(left->location);
    Span second = location_span(right->location);
    if (first.start != second.start) {
        return first.start < second.start ? -1 : 1;
    }
    if (first.end != second.end) {
        return first.end < second.end ? -1 : 1;
    }
    return strcmp(left->message, right->message);
}

static void summarize(FomegaDocument *document, const DiagnosticList *general) {
    gather(document, general);
    for (size_t index = 0; index < document->units.count; index++) {
        const FwUnit *unit = document->units.items[index];
        FwDeclarationForm form = unit->declaration->form;
        gather(document, &unit->diagnostics);
        if (form == FW_DECLARE_VALUE || form == FW_DECLARE_ANSWER) {
            VECTOR_PUSH(&document->sites, unit->declaration->definitions);
        }
    }
    if (document->diagnostics.count) {
        qsort(document->diagnostics.items, document->diagnostics.count, sizeof(Diagnostic *),
              compare_diagnostics);
    }
}

static void replace_text(FomegaDocument *document, const char *text, size_t length,
                         FwOutput output) {
    if (length > LIMIT_FILE_SIZE) {
        diagnostic_add(output.diagnostics, output.arena, CODE_LIMIT_EXCEEDED,
                       (Location){output.anchor, {0, 0}},
                       "the file is larger than the limit of %d MB", LIMIT_FILE_SIZE >> 20);
        length = 0;
    }
    char *copy = memory_copy_text(text, length);
    free((char *)document->source.text);
    document->source.text = copy;
    document->source.length = (uint32_t)length;
}

bool fomega_analyze(FomegaDocument *document, const char *text, size_t length,
                    const FomegaOptions *options) {
    DiagnosticList general = {0};
    FwOutput output = {&document->arena, &document->anchor, &general};
    document->diagnostics.count = document->sites.count = 0;
    arena_clear(&document->arena);
    replace_text(document, text, length, output);
    const Strategy *choices[] = {options->forced, fw_parse_pragma(output), options->preferred,
                                 strategy_default()};
    for (size_t index = COUNT_OF(choices); index--;) {
        document->strategy = choices[index] ? choices[index] : document->strategy;
    }
    if (!fw_document_update_units(document, options->cancelled, output)) {
        return false;
    }
    if (strategy_is_unsound(document->strategy)) {
        warn_of_suspects(document, output);
    }
    summarize(document, &general);
    return true;
}

const Source *fomega_source(const FomegaDocument *document) {
    return &document->source;
}

const Strategy *fomega_strategy(const FomegaDocument *document) {
    return document->strategy;
}

size_t fomega_checked_count(const FomegaDocument *document) {
    return document->checked_count;
}

size_t fomega_diagnostic_count(const FomegaDocument *document) {
    return document->diagnostics.count;
}

const Diagnostic *fomega_diagnostic(const FomegaDocument *document, size_t index) {
    return document->diagnostics.items[index];
}

const Diagnostic *fw_document_first_error(const FomegaDocument *document) {
    for (size_t index = 0; index < document->diagnostics.count; index++) {
        if (document->diagnostics.items[index]->severity == SEVERITY_ERROR) {
            return document->diagnostics.items[index];
        }
    }
    return NULL;
}

bool fomega_has_errors(const FomegaDocument *document) {
    return fw_document_first_error(document);
}

FwTerm *fw_document_program(const FomegaDocument *document, Arena *arena) {
    FwTerm *program = NULL;
    for (size_t index = document->units.count; index--;) {
        FwDeclaration *declaration = document->units.items[index]->declaration;
        if (declaration->form == FW_DECLARE_ANSWER) {
            program = declaration->definitions->term;
        } else if (declaration->form >= FW_DECLARE_EXCEPTION) {
            program = fw_let(arena, declaration, program);
            program->location = declaration->definitions->binder->location;
            program->type = document->checker.answer->type;
        }
    }
    return program;
}
