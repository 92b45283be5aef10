#include "typing/syntax/dialect.h"

#include <string.h>

bool dialect_equals(const Dialect *left, const Dialect *right) {
    return left->allowed == right->allowed && left->forbidden == right->forbidden &&
           left->resolution == right->resolution &&
           !memcmp(left->reactions, right->reactions, sizeof left->reactions);
}

Diagnostic *dialect_report(const Dialect *dialect, Extension extension, const char *what,
                           Location location, DiagnosticList *list, Arena *arena) {
    if (dialect->allowed & ~dialect->forbidden & extension) {
        return NULL;
    }
    Diagnostic *diagnostic = diagnostic_add(list, arena, CODE_NON_STANDARD, location,
                                            "%s is an extension to Standard ML '97", what);
    /* Conformance suites for SML '97 use `withtype` in signatures, as if it were standard. */
    if ((dialect->forbidden & extension) && extension != EXTENSION_SIGNATURE_WITHTYPE) {
        diagnostic->severity = SEVERITY_ERROR;
    }
    return diagnostic;
}
