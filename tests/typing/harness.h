/* What the suites of the language library share. */
#pragma once

#include "tests/support/assertions.h"
#include "typing/analysis/document.h"
#include "typing/support/vector.h"

#define RUN_SUITE(tests) run_suite(#tests, tests, COUNT_OF(tests))

/* Runs the tests on a thread with the stack that analysis needs. */
int run_suite(const char *name, const struct CMUnitTest *tests, size_t count);

/* A document in a session of its own, whose other files are in memory. */
typedef struct Workbench {
    Session *session;
    Document *document;
    VECTOR(char *) files; /* Paths and texts in turn. */
} Workbench;

/* The caller ends with workbench_destroy. */
Workbench *workbench_create(const char *root);
void workbench_destroy(Workbench *bench);

void workbench_write(Workbench *bench, const char *path, const char *text);
void workbench_refresh(Workbench *bench, AnalysisOptions options);

/* One file, analysed. */
Workbench *workbench_check(const char *text, AnalysisOptions options);

/* NULL if no diagnostic has the code. */
const Diagnostic *find_diagnostic(const Document *document, DiagnosticCode code);

/* These return text that the caller frees. */
char *read_repository_file(const char *relative_path);
char *apply_fix(const char *text, const Fix *fix);

/* The paths of the files that match, relative to the repository. The list ends with NULL, and the
 * caller frees it and them. */
char **list_repository_files(const char *pattern);
