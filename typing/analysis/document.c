/* A document's life, whatever its language. */
#include "typing/analysis/files.h"
#include "typing/analysis/language.h"
#include "typing/analysis/settings.h"
#include "typing/support/path.h"

#include <string.h>

static void adopt_kind(Document *document, DocumentKind kind) {
    document->kind = kind;
    document->language = kind == DOCUMENT_FOMEGA ? &LANGUAGE_FOMEGA : &LANGUAGE_SML;
    document->language->create(document);
}

Document *document_create(Session *session, const char *path) {
    Document *document = memory_zeroed(1, sizeof(Document));
    document->session = session;
    document->root = files_add(&document->files, path);
    files_alias(&document->files, document->root, path_beside(&document->arena, "", path));
    char *identity =
        session->reader.identify ? session->reader.identify(session->reader.context, path) : NULL;
    files_alias(&document->files, document->root, identity ? identity : path);
    free(identity);
    adopt_kind(document, project_is_project_file(path)         ? DOCUMENT_PROJECT
                         : !strcmp(path_extension(path), "fw") ? DOCUMENT_FOMEGA
                                                               : DOCUMENT_SML);
    return document;
}

void document_set_kind(Document *document, DocumentKind kind) {
    document->language->destroy(document);
    adopt_kind(document, kind);
}

DocumentKind document_kind(const Document *document) {
    return document->kind;
}

void document_forget_run(Document *document) {
    if (document->outcome) {
        outcome_destroy(document->outcome);
    }
    if (document->executable) {
        executable_destroy(document->executable);
    }
    document->outcome = NULL;
    document->executable = NULL;
}

static void forget_findings(Document *document) {
    document_forget_run(document);
    arena_clear(&document->arena);
    document->own_diagnostics = (DiagnosticList){0};
    document->diagnostics.count = 0;
    document->effort = (Effort){0};
    document->is_analyzed = document->has_errors = document->has_quiet_errors = false;
    document->awaits_experiments = false;
}

void document_destroy(Document *document) {
    forget_findings(document);
    document->language->destroy(document);
    files_release(&document->files);
    VECTOR_RELEASE(&document->diagnostics);
    arena_release(&document->arena);
    arena_release(&document->variable_arena);
    if (document->owns_session) {
        session_destroy(document->session);
    }
    free(document);
}

static void begin_analysis(Document *document, const AnalysisOptions *options) {
    forget_findings(document);
    settings_adopt_options(document, options);
    document->has_other_root |= file_refresh(document, document->root);
    files_want_again(document, document->root);
}

bool document_refresh(Document *document, const AnalysisOptions *options) {
    begin_analysis(document, options);
    document->language->analyze(document);
    document->options.cancelled = NULL;
    document->options.progress = (Progress){0};
    return document->is_analyzed;
}

bool document_analyze(Document *document, const char *text, size_t length,
                      const AnalysisOptions *options) {
    document->has_other_root |= file_replace_text(document->root, text, length);
    return document_refresh(document, options);
}

void document_survey(Document *document, const AnalysisOptions *options) {
    begin_analysis(document, options);
    if (document->language->survey) {
        document->language->survey(document);
    }
}

bool document_invalidate(Document *document, const char *path) {
    File *file = files_find(document, path);
    if (file) {
        file->is_stale = true;
    }
    return file && (file->rank || file == document->root);
}

/* The original may be reused under other treatments. */
Diagnostic *document_add_diagnostic(Document *document, const Diagnostic *diagnostic) {
    Treatment treatment = document->options.treatments[diagnostic->code];
    if (treatment == TREAT_AS_OFF) {
        return NULL;
    }
    Diagnostic *copy = arena_copy(&document->arena, diagnostic, sizeof *diagnostic);
    if (treatment != TREAT_AS_USUAL) {
        copy->severity = (Severity)(SEVERITY_ERROR + (treatment - TREAT_AS_ERROR));
    }
    VECTOR_PUSH(&document->diagnostics, copy);
    return copy;
}
