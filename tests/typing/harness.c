#include "tests/typing/harness.h"

#include "tests/support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

typedef struct Suite {
    const char *name;
    const struct CMUnitTest *tests;
    size_t count;
    int failures;
} Suite;

static void *run_on_thread(void *argument) {
    Suite *suite = argument;
    suite->failures = _cmocka_run_group_tests(suite->name, suite->tests, suite->count, NULL, NULL);
    return NULL;
}

int run_suite(const char *name, const struct CMUnitTest *tests, size_t count) {
    Suite suite = {name, tests, count, 1};
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LIMIT_STACK_SIZE);
    if (!pthread_create(&thread, &attributes, run_on_thread, &suite)) {
        pthread_join(thread, NULL);
    }
    pthread_attr_destroy(&attributes);
    return suite.failures;
}

static char **find_text(const Workbench *bench, const char *path) {
    for (size_t i = 0; i < bench->files.count; i += 2) {
        if (!strcmp(bench->files.items[i], path)) {
            return &bench->files.items[i + 1];
        }
    }
    return NULL;
}

static int read_from_memory(void *context, const char *path, Buffer *text) {
    char **found = find_text(context, path);
    buffer_append(text, found ? *found : "");
    return found ? 0 : ENOENT;
}

Workbench *workbench_create(const char *root) {
    Workbench *bench = memory_zeroed(1, sizeof(Workbench));
    bench->session = session_create();
    session_set_reader(bench->session, (Reader){read_from_memory, NULL, bench});
    bench->document = document_create(bench->session, root);
    return bench;
}

void workbench_destroy(Workbench *bench) {
    document_destroy(bench->document);
    session_destroy(bench->session);
    for (size_t i = 0; i < bench->files.count; i++) {
        free(bench->files.items[i]);
    }
    VECTOR_RELEASE(&bench->files);
    free(bench);
}

void workbench_write(Workbench *bench, const char *path, const char *text) {
    char **found = find_text(bench, path);
    char *copy = memory_copy_text(text, strlen(text));
    if (found) {
        free(*found);
        *found = copy;
    } else {
        VECTOR_PUSH(&bench->files, memory_copy_text(path, strlen(path)));
        VECTOR_PUSH(&bench->files, copy);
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

char *read_repository_file(const char *relative_path) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s", PRENEX_SOURCE_DIR, relative_path);
    int descriptor = open(buffer_text(&path), O_RDONLY);
    assert_true(descriptor >= 0);
    char *text = process_read_all(descriptor);
    close(descriptor);
    buffer_release(&path);
    return text;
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

char **list_repository_files(const char *pattern) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s", PRENEX_SOURCE_DIR, pattern);
    glob_t found;
    assert_int_equal(glob(buffer_text(&path), 0, NULL, &found), 0);
    char **paths = memory_zeroed(found.gl_pathc + 1, sizeof *paths);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *relative = found.gl_pathv[i] + sizeof PRENEX_SOURCE_DIR;
        paths[i] = memory_copy_text(relative, strlen(relative));
    }
    globfree(&found);
    buffer_release(&path);
    return paths;
}
