/* The plain questions about an analysed document. */
#include "typing/analysis/checking.h"
#include "typing/analysis/files.h"
#include "typing/analysis/language.h"

const Source *document_source(const Document *document) {
    return document->language->source(document);
}

size_t document_path_count(const Document *document) {
    return document->files.wanted.count;
}

const char *document_path(const Document *document, size_t index) {
    return document->files.wanted.items[index]->source.path;
}

size_t document_size(const Document *document) {
    size_t size = 0;
    for (size_t i = 0; i < document->files.wanted.count; i++) {
        size += document->files.wanted.items[i]->source.length;
    }
    return size;
}

bool document_awaits_experiments(const Document *document) {
    return document->awaits_experiments;
}

const Source *document_find_source(const Document *document, const char *path) {
    const File *file = files_find(document, path);
    if (file == document->root) {
        return document_source(document);
    }
    return file && file->rank && !file->error ? &file->source : NULL;
}

bool document_is_malformed(const Document *document) {
    const Plan *plan = document->kind == DOCUMENT_PROJECT ? document->sml->plan : NULL;
    const Diagnostic *each = plan ? plan->diagnostics.first : NULL;
    while (each && (each->code != CODE_INVALID_PROJECT ||
                    location_source(each->location) != &document->root->source)) {
        each = each->next;
    }
    return each != NULL;
}

bool document_has_project_errors(const Document *document) {
    const Plan *plan = document->kind == DOCUMENT_PROJECT ? document->sml->plan : NULL;
    const Diagnostic *each = plan ? plan->diagnostics.first : NULL;
    while (each && each->severity != SEVERITY_ERROR) {
        each = each->next;
    }
    return each != NULL;
}

bool document_loads_files(const Document *document) {
    return document->kind == DOCUMENT_SML && document->sml->parsed.items[0]->uses.count;
}

bool document_depends_on_neighbours(const Document *document) {
    return document->kind == DOCUMENT_SML && (document->sml->seeks_company || document->has_errors);
}

const Discipline *document_discipline(const Document *document) {
    return document->sml->settings.discipline;
}

const char *document_mode(const Document *document) {
    return document->language->mode(document);
}

const CheckedProgram *document_program(Document *document) {
    Checker *checker = &document->sml->checking->checker;
    CheckedProgram *view = &document->sml->view;
    if (view->names) {
        return view;
    }
    *view = checked_program_of(checker);
    view->has_errors = document_has_errors(document) || document->has_quiet_errors;
    view->items =
        document->kind == DOCUMENT_PROJECT ? NULL : document->sml->parsed.items[0]->program.items;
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

uint64_t document_edition(const Document *document, const Source *source) {
    const File *file = document_has_sml_results(document) ? file_of(source) : NULL;
    return file && file->units_taken ? file->units.items[0]->edition : 0;
}

void document_write_types(const Document *document, Buffer *out) {
    if (document->is_analyzed) {
        document->language->write_types(document, out);
    }
}
