#include "typing/analysis/settings.h"
#include "typing/core/lookup.h"
#include "typing/modules/describe.h"
#include "typing/modules/items.h"
#include "typing/modules/phrases.h"

#include <string.h>

enum { MOST_TYPE_LINES = 1000 * 1000 };

Document *document_create(Session *session, const char *path) {
    Document *document = memory_zeroed(1, sizeof(Document));
    document->session = session;
    document->source.path = memory_copy_text(path, strlen(path));
    document->source.text = memory_copy_text("", 0);
    document->anchor.source = &document->source;
    return document;
}

static void forget(Document *document) {
    const Discipline *discipline = document->checker.options.discipline;
    checker_release(&document->checker);
    document->checker = (Checker){.options.discipline = discipline};
    program_destroy(&document->program);
    table_release(&document->view.facts);
    arena_release(&document->arena);
    document->view = (CheckedProgram){0};
    document->own_diagnostics = (DiagnosticList){0};
    document->phrases.count = document->diagnostics.count = 0;
    document->is_analyzed = false;
}

void document_destroy(Document *document) {
    forget(document);
    VECTOR_RELEASE(&document->phrases);
    VECTOR_RELEASE(&document->diagnostics);
    free((char *)document->source.path);
    free((char *)document->source.text);
    free(document);
}

static void check_phrases(Document *document) {
    Checker *checker = &document->checker;
    checker_allow_for(checker, &document->source);
    if (checker->options.opens_prompt) {
        const Name *prompt = names_intern_text(checker->types.names, "Prompt");
        checker_open(checker, lookup_quietly(checker, SPACE_STRUCTURE, prompt)->structure);
    }
    size_t mark = scope_mark(&checker->scope);
    for (const Item *item = document->program.items; item && !checker_has_stopped(checker);
         item = item->next) {
        check_item(checker, item);
        if (item->ends_phrase || !item->next) {
            phrase_finish(checker, mark, item);
            VECTOR_PUSH(&document->phrases, scope_capture(&checker->scope, mark, &document->arena));
            mark = scope_mark(&checker->scope);
        }
    }
}

static void gather(Document *document, const DiagnosticList *list) {
    for (Diagnostic *diagnostic = list->first; diagnostic; diagnostic = diagnostic->next) {
        VECTOR_PUSH(&document->diagnostics, diagnostic);
    }
}

static void gather_syntax(Document *document, const Item *item) {
    gather(document, &item->diagnostics);
    for (const Item *child = item->children; child; child = child->older_sibling) {
        gather_syntax(document, child);
    }
}

static int compare_diagnostics(const void *first, const void *second) {
    const Diagnostic *left = *(Diagnostic *const *)first;
    const Diagnostic *right = *(Diagnostic *const *)second;
    Span left_span = location_span(left->location);
    Span right_span = location_span(right->location);
    if (left_span.start != right_span.start) {
        return left_span.start < right_span.start ? -1 : 1;
    }
    return left->code != right->code ? (int)left->code - (int)right->code
                                     : strcmp(left->message, right->message);
}

static void gather_diagnostics(Document *document, bool is_strict) {
    gather(document, &document->own_diagnostics);
    if (document->program.root) {
        gather_syntax(document, document->program.root);
    }
    for (size_t i = 0; i < document->checker.results.count; i++) {
        gather(document, &document->checker.results.items[i]->diagnostics);
    }
    for (size_t i = 0; i < document->diagnostics.count; i++) {
        if (is_strict && document->diagnostics.items[i]->code == CODE_NON_STANDARD) {
            document->diagnostics.items[i]->severity = SEVERITY_ERROR;
        }
    }
    if (document->diagnostics.count) {
        qsort(document->diagnostics.items, document->diagnostics.count, sizeof(Diagnostic *),
              compare_diagnostics);
    }
}

bool document_analyze(Document *document, const char *text, size_t length,
                      const AnalysisOptions *options) {
    bool is_too_large = length > LIMIT_FILE_SIZE;
    char *copy = memory_copy_text(text, is_too_large ? 0 : length);
    forget(document);
    free((char *)document->source.text);
    document->source.text = copy;
    document->source.length = is_too_large ? 0 : (uint32_t)length;
    if (is_too_large) {
        diagnostic_add(&document->own_diagnostics, &document->arena, CODE_LIMIT_EXCEEDED,
                       (Location){&document->anchor, {0, 0}},
                       "this file is larger than the limit of %d MB", LIMIT_FILE_SIZE >> 20);
    }
    Settings settings = settings_decide(document, options);
    document->program =
        parse_program(&document->session->names, &document->source, settings.parsing);
    document->checker =
        checker_create(library_foundation(document->session->library), settings.checking);
    check_phrases(document);
    if (options->cancelled && atomic_load(options->cancelled)) {
        forget(document);
        return false;
    }
    document->checker.options.cancelled = NULL;
    document->checker.types.arena = &document->arena;
    gather_diagnostics(document, options->strict);
    return document->is_analyzed = true;
}

const Source *document_source(const Document *document) {
    return &document->source;
}

const Discipline *document_discipline(const Document *document) {
    const Discipline *discipline = document->checker.options.discipline;
    return discipline ? discipline : discipline_default();
}

const CheckedProgram *document_program(Document *document) {
    Checker *checker = &document->checker;
    CheckedProgram *view = &document->view;
    if (view->names) {
        return view;
    }
    *view = (CheckedProgram){checker->types.names,
                             checker->primitives,
                             &checker->types,
                             checker->options.discipline,
                             checker->options.continuations,
                             checker->options.opens_prompt,
                             document->program.items,
                             {0}};
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (const Fact *fact = item->facts; fact < item->facts + item->fact_count; fact++) {
            if (fact->node) {
                table_put(&view->facts, fact->node, NULL, (void *)fact);
            }
        }
    }
    return view;
}

size_t document_diagnostic_count(const Document *document) {
    return document->diagnostics.count;
}

const Diagnostic *document_diagnostic(const Document *document, size_t index) {
    return document->diagnostics.items[index];
}

void document_write_types(const Document *document, Buffer *out) {
    Describer describer = {&document->session->names,
                           document_discipline(document)->has_imperative_variables, NULL,
                           MOST_TYPE_LINES, out};
    for (size_t i = 0; i < document->phrases.count; i++) {
        describe_environment(&describer, document->phrases.items[i]);
    }
}
