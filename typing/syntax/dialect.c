#include "typing/syntax/dialect.h"

void dialect_report(Dialect dialect, Extension extension, const char *what, Location location,
                    DiagnosticList *list, Arena *arena) {
    if (!dialect.is_strict && (dialect.allowed & extension)) {
        return;
    }
    Diagnostic *diagnostic = diagnostic_add(list, arena, CODE_NON_STANDARD, location,
                                            "%s is an extension to Standard ML '97", what);
    /* Conformance suites for SML '97 use `withtype` in signatures, as if it were standard. */
    if (dialect.is_strict && extension != EXTENSION_SIGNATURE_WITHTYPE) {
        diagnostic->severity = SEVERITY_ERROR;
    }
}
