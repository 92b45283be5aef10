#include "tests/project/harness.h"

#include "tests/support/memory_files.h"
#include "typing/support/lines.h"

#include <string.h>

typedef struct Checked {
    MemoryFiles files;
    Session *session;
    Document *document;
} Checked;

static const Compiler *compiler_named(const char *name) {
    size_t index = 0;
    while (strcmp(compiler_at(index)->name, name) != 0) {
        index++;
    }
    return compiler_at(index);
}

static void give_default_type(DefaultTypes *defaults, const char *name) {
    size_t index = 0;
    while (strcmp(default_type_at(index), name) != 0) {
        index++;
    }
    default_types_give(defaults, index);
}

static void refresh(Checked *checked, const char *const *files) {
    memory_files_release(&checked->files);
    VECTOR(PathVariable) variables = {0};
    AnalysisOptions options = {0};
    for (const char *const *file = files; *file; file += 2) {
        if (!strcmp(file[0], "--compiler")) {
            options.compiler = compiler_named(file[1]);
        } else if (!strcmp(file[0], "--default-type")) {
            give_default_type(&options.defaults, file[1]);
        } else if (file[0][0] == '$') {
            VECTOR_PUSH(&variables, (PathVariable){file[0] + 1, file[1]});
        } else {
            memory_files_write(&checked->files, file[0], file[1]);
        }
    }
    options.variables = variables.items;
    options.variable_count = variables.count;
    document_refresh(checked->document, &options);
    VECTOR_RELEASE(&variables);
}

static void check(Checked *checked, const char *const *files) {
    *checked = (Checked){.session = session_create()};
    session_set_reader(checked->session, memory_files_reader(&checked->files));
    checked->document = document_create(checked->session, files[0]);
    refresh(checked, files);
}

static void release(Checked *checked) {
    document_destroy(checked->document);
    session_destroy(checked->session);
    memory_files_release(&checked->files);
}

static void write_place(Buffer *out, Location location) {
    const Source *source = location_source(location);
    Lines lines = lines_index(source->text, source->length);
    buffer_format(out, "%s:%zu ", source->path,
                  lines_find(&lines, location_span(location).start) + 1);
    lines_release(&lines);
}

static char *explain(const Document *document) {
    Buffer out = {0};
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        diagnostic_write_text(diagnostic, &out);
        buffer_append_byte(&out, '\n');
        for (const Related *related = diagnostic->related; related; related = related->next) {
            write_place(&out, related->location);
            buffer_format(&out, "%s\n", related->message);
        }
    }
    return buffer_take(&out);
}

void check_reports(const char *expected, const char *const *files, int line) {
    Checked checked;
    check(&checked, files);
    Buffer found = {0};
    for (size_t i = 0; i < document_diagnostic_count(checked.document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(checked.document, i);
        buffer_append(&found, i > 0 ? ", " : "");
        write_place(&found, diagnostic->location);
        buffer_append(&found, diagnostic_code_name(diagnostic->code));
    }
    if (strcmp(buffer_text(&found), expected) != 0) {
        fail_msg("line %d: expected \"%s\", found \"%s\"\n%s", line, expected, buffer_text(&found),
                 explain(checked.document));
    }
    buffer_release(&found);
    release(&checked);
}

void check_says(const char *part, const char *const *files) {
    Checked checked;
    check(&checked, files);
    char *text = explain(checked.document);
    assert_contains(text, part);
    free(text);
    release(&checked);
}

void check_binds(const char *expected, const char *const *files) {
    Checked checked;
    check(&checked, files);
    Buffer found = {0};
    document_write_types(checked.document, &found);
    assert_string_equal(buffer_text(&found), expected);
    assert_false(document_has_errors(checked.document));
    buffer_release(&found);
    release(&checked);
}

bool is_accepted(const char *const *files) {
    Checked checked;
    check(&checked, files);
    bool has_errors = document_has_errors(checked.document);
    release(&checked);
    return !has_errors;
}

bool is_accepted_after_edit(const char *const *before, const char *const *after) {
    Checked checked;
    check(&checked, before);
    for (const char *const *file = after; *file; file += 2) {
        document_invalidate(checked.document, file[0]);
    }
    refresh(&checked, after);
    bool has_errors = document_has_errors(checked.document);
    release(&checked);
    return !has_errors;
}

static bool is_misplaced(const Diagnostic *diagnostic) {
    Span span = location_span(diagnostic->location);
    return span.start > span.end || span.end > location_source(diagnostic->location)->length;
}

size_t count_diagnostics(DiagnosticCode code, const char *const *files) {
    Checked checked;
    check(&checked, files);
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(checked.document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(checked.document, i);
        assert_false(is_misplaced(diagnostic));
        count += diagnostic->code == code;
    }
    release(&checked);
    return count;
}
