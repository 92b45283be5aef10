/* Checks projects whose files are strings. A project is a list of paths and texts in turn; the
 * first is its root. A path that starts with `$` sets a path variable instead, and
 * "--compiler" and "--default-type" set those options. */
#pragma once

#include "tests/support/suite.h"
#include "typing/analysis/document.h"

#define FILES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* `expected` has "path:line code" for each diagnostic, with ", " between them. */
#define assert_reports(expected, ...) check_reports(expected, FILES(__VA_ARGS__), __LINE__)
#define assert_clean(...) assert_reports("", __VA_ARGS__)

/* The same, and the diagnostics are only warnings, or not. */
#define assert_warns(expected, ...)                                                                \
    (assert_reports(expected, __VA_ARGS__), assert_true(is_accepted(FILES(__VA_ARGS__))))
#define assert_rejects(expected, ...)                                                              \
    (assert_reports(expected, __VA_ARGS__), assert_false(is_accepted(FILES(__VA_ARGS__))))

/* The messages, notes and related places of the diagnostics contain `part`. */
#define assert_says(part, ...) check_says(part, FILES(__VA_ARGS__))

/* The program binds this, in this order. */
#define assert_binds(expected, ...) check_binds(expected, FILES(__VA_ARGS__))

void check_reports(const char *expected, const char *const *files, int line);
void check_says(const char *part, const char *const *files);
void check_binds(const char *expected, const char *const *files);

/* Whether the program has no errors. */
bool is_accepted(const char *const *files);
bool is_accepted_after_edit(const char *const *before, const char *const *after);

/* How many diagnostics have this code. Asserts that each one lies inside its file. */
size_t count_diagnostics(DiagnosticCode code, const char *const *files);
