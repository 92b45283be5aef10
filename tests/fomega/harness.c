#include "tests/fomega/harness.h"

#include "typing/support/limits.h"

#include <dirent.h>
#include <pthread.h>
#include <stdio.h>

typedef struct Suite {
    int (*run)(void);
    int status;
} Suite;

static void *run_suite(void *argument) {
    Suite *suite = argument;
    suite->status = suite->run();
    return NULL;
}

int run_with_deep_stack(int (*run)(void)) {
    Suite suite = {run, 1};
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LIMIT_STACK_SIZE);
    if (!pthread_create(&thread, &attributes, run_suite, &suite)) {
        pthread_join(thread, NULL);
    }
    pthread_attr_destroy(&attributes);
    return suite.status;
}

FomegaDocument *analyzed(const char *text, const char *strategy) {
    FomegaDocument *document = fomega_create("test.fw");
    FomegaOptions options = {.forced = strategy ? strategy_named(strategy) : NULL};
    assert_true(!strategy || options.forced);
    assert_true(fomega_analyze(document, text, strlen(text), &options));
    return document;
}

void reanalyze(FomegaDocument *document, const char *text) {
    assert_true(fomega_analyze(document, text, strlen(text), &(FomegaOptions){0}));
}

FomegaDocument *accepted(const char *text, const char *strategy) {
    FomegaDocument *document = analyzed(text, strategy);
    if (fomega_has_errors(document)) {
        (void)fprintf(stderr, "%.20000s\n%s", text, diagnostics_text(document));
        fail();
    }
    return document;
}

void append_diagnostic(const Diagnostic *diagnostic, Buffer *out) {
    Span span = location_span(diagnostic->location);
    buffer_format(out, "%s [%.*s] ", diagnostic_code_name(diagnostic->code),
                  (int)(span.end - span.start),
                  location_source(diagnostic->location)->text + span.start);
    diagnostic_write_text(diagnostic, out);
    buffer_append(out, "\n");
    for (const Related *related = diagnostic->related; related; related = related->next) {
        span = location_span(related->location);
        buffer_format(out, "see [%.*s] %s\n", (int)(span.end - span.start),
                      location_source(related->location)->text + span.start, related->message);
    }
}

char *diagnostics_text(const FomegaDocument *document) {
    Buffer text = {0};
    for (size_t index = 0; index < fomega_diagnostic_count(document); index++) {
        append_diagnostic(fomega_diagnostic(document, index), &text);
    }
    return buffer_take(&text);
}

char *outcome_of(FomegaDocument *document) {
    static const char *const ENDINGS[] = {"", "raises", "wrong", "limit", "cancelled"};
    FomegaRun run = fomega_run(document, &(FomegaRunOptions){.fuel = 1000000});
    assert_true((run.outcome == FOMEGA_FINISHES) == !run.diagnostic);
    Buffer text = {0};
    buffer_format(&text, "%s%s%s", buffer_text(&run.output), run.answer ? run.answer : "",
                  ENDINGS[run.outcome]);
    fomega_run_release(&run);
    return buffer_take(&text);
}

char *outcome_of_text(const char *text, const char *strategy) {
    FomegaDocument *document = accepted(text, strategy);
    char *outcome = outcome_of(document);
    fomega_destroy(document);
    return outcome;
}

void assert_and_free(char *actual, const char *expected) {
    assert_string_equal(actual, expected);
    free(actual);
}

char *read_whole_file(const char *path) {
    Buffer text = {0};
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    char block[4096];
    for (size_t count; (count = fread(block, 1, sizeof block, file));) {
        buffer_append_bytes(&text, block, count);
    }
    assert_int_equal(fclose(file), 0);
    return buffer_take(&text);
}

static size_t walk(Buffer *path, const char *ending, void (*visit)(const char *, const char *)) {
    DIR *folder = opendir(buffer_text(path));
    size_t length = path->length;
    if (!folder) {
        if (length < strlen(ending) ||
            strcmp(buffer_text(path) + length - strlen(ending), ending) != 0) {
            return 0;
        }
        char *text = read_whole_file(buffer_text(path));
        visit(buffer_text(path), text);
        free(text);
        return 1;
    }
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder)); buffer_truncate(path, length)) {
        buffer_format(path, "/%s", entry->d_name);
        count += entry->d_name[0] == '.' ? 0 : walk(path, ending, visit);
    }
    closedir(folder);
    return count;
}

size_t for_each_file(const char *folder, const char *ending,
                     void (*visit)(const char *path, const char *text)) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s", PRENEX_SOURCE_DIR, folder);
    size_t count = walk(&path, ending, visit);
    buffer_release(&path);
    return count;
}
