/* The plain questions about an analysed document. */
#include "typing/analysis/checking.h"
#include "typing/analysis/files.h"
#include "typing/modules/describe.h"

enum { MOST_TYPE_LINES = 200 * 1000 };

const Source *document_source(const Document *document) {
    return document->fomega ? fomega_source(document->fomega) : &document->root->source;
}

size_t document_path_count(const Document *document) {
    return document->files.wanted.count;
}

const char *document_path(const Document *document, size_t index) {
    return document->files.wanted.items[index]->source.path;
}

const Source *document_find_source(const Document *document, const char *path) {
    const File *file = files_find(document, path);
    if (file == document->root) {
        return document_source(document);
    }
    return file && file->rank && !file->error ? &file->source : NULL;
}

bool document_is_malformed(const Document *document) {
    const Diagnostic *each = document->plan ? document->plan->diagnostics.first : NULL;
    while (each && (each->code != CODE_INVALID_PROJECT ||
                    location_source(each->location) != &document->root->source)) {
        each = each->next;
    }
    return each != NULL;
}

bool document_loads_files(const Document *document) {
    return document->kind == DOCUMENT_SML && document->parsed.items[0]->uses.count;
}

bool document_depends_on_neighbours(const Document *document) {
    return document->kind == DOCUMENT_SML && (document->seeks_company || document->has_errors);
}

const Discipline *document_discipline(const Document *document) {
    return document->settings.discipline;
}

const char *document_mode(const Document *document) {
    return document->fomega ? fomega_strategy(document->fomega)->name
                            : document_discipline(document)->name;
}

const CheckedProgram *document_program(Document *document) {
    Checker *checker = &document->checking->checker;
    CheckedProgram *view = &document->view;
    if (view->names) {
        return view;
    }
    *view = checked_program_of(checker);
    view->has_errors = document_has_errors(document) || document->has_quiet_errors;
    view->items =
        document->kind == DOCUMENT_PROJECT ? NULL : document->parsed.items[0]->program.items;
    return view;
}

size_t document_diagnostic_count(const Document *document) {
    return document->diagnostics.count;
}

const Diagnostic *document_diagnostic(const Document *document, size_t index) {
    return document->diagnostics.items[index];
}

bool document_has_errors(const Document *document) {
    return document->has_errors;
}

Effort document_effort(const Document *document) {
    return document->effort;
}

void document_write_types(const Document *document, Buffer *out) {
    if (!document->is_analyzed) {
        return;
    }
    if (document->fomega) {
        fomega_write_types(document->fomega, out);
        return;
    }
    Describer describer = {&document->session->names,
                           document_discipline(document)->has_imperative_variables, NULL,
                           MOST_TYPE_LINES, out};
    Arena arena = {0};
    for (size_t i = 1; i < document->checking->phrase_ends.count; i++) {
        describe_environment(&describer, checking_phrase(document->checking, i, &arena));
        arena_clear(&arena);
    }
    arena_release(&arena);
}
