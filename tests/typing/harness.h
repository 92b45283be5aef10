/* What the suites of the language library share. */
#pragma once

#include "tests/support/files.h"
#include "tests/support/memory_files.h"
#include "tests/support/suite.h"
#include "typing/analysis/document.h"
#include "typing/support/vector.h"

/* A document in a session of its own, whose other files are in memory. */
typedef struct Workbench {
    Session *session;
    Document *document;
    MemoryFiles files;
} Workbench;

/* The caller ends with workbench_destroy. */
Workbench *workbench_create(const char *root);
void workbench_destroy(Workbench *bench);

/* A NULL text deletes the file. */
void workbench_write(Workbench *bench, const char *path, const char *text);
void workbench_refresh(Workbench *bench, AnalysisOptions options);

/* One file, analysed. */
Workbench *workbench_check(const char *text, AnalysisOptions options);

/* NULL if no diagnostic has the code. */
const Diagnostic *find_diagnostic(const Document *document, DiagnosticCode code);

/* The caller frees the result. */
char *apply_fix(const char *text, const Fix *fix);

/* In `piece`, `$` stands for its number from 1 and `@` for the number before. */
void repeat(Buffer *out, const char *piece, size_t count);
