#include "tests/typing/harness.h"

Workbench *workbench_create(const char *root) {
    Workbench *bench = memory_zeroed(1, sizeof(Workbench));
    bench->session = session_create();
    session_set_reader(bench->session, memory_files_reader(&bench->files));
    bench->document = document_create(bench->session, root);
    return bench;
}

void workbench_destroy(Workbench *bench) {
    document_destroy(bench->document);
    session_destroy(bench->session);
    memory_files_release(&bench->files);
    free(bench);
}

void workbench_write(Workbench *bench, const char *path, const char *text) {
    if (text) {
        memory_files_write(&bench->files, path, text);
    } else {
        memory_files_delete(&bench->files, path);
    }
    document_invalidate(bench->document, path);
}

void workbench_refresh(Workbench *bench, AnalysisOptions options) {
    assert_true(document_refresh(bench->document, &options));
}

Workbench *workbench_check(const char *text, AnalysisOptions options) {
    Workbench *bench = workbench_create("test.sml");
    workbench_write(bench, "test.sml", text);
    workbench_refresh(bench, options);
    return bench;
}

const Diagnostic *find_diagnostic(const Document *document, DiagnosticCode code) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        if (document_diagnostic(document, i)->code == code) {
            return document_diagnostic(document, i);
        }
    }
    return NULL;
}

char *apply_fix(const char *text, const Fix *fix) {
    Buffer result = {0};
    size_t copied = 0;
    for (const Edit *edit = fix->edits; edit; edit = edit->next) {
        Span span = location_span(edit->location);
        assert_true(copied <= span.start);
        buffer_append_bytes(&result, text + copied, span.start - copied);
        buffer_append(&result, edit->text);
        copied = span.end;
    }
    buffer_append(&result, text + copied);
    return buffer_take(&result);
}

void repeat(Buffer *out, const char *piece, size_t count) {
    for (size_t i = 1; i <= count; i++) {
        for (const char *at = piece; *at; at++) {
            if (*at == '$' || *at == '@') {
                buffer_format(out, "%zu", i - (*at == '@'));
            } else {
                buffer_append_byte(out, *at);
            }
        }
    }
}
