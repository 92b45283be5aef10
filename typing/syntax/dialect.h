/* The extensions to SML '97 that Prenex reads, and which of them a file may use without a warning.
 * Owns no memory. */
#pragma once

#include "typing/support/diagnostic.h"

typedef enum Extension {
    EXTENSION_OR_PATTERNS = 1 << 0,
    EXTENSION_VECTORS = 1 << 1,
    EXTENSION_SIGNATURE_WITHTYPE = 1 << 2,
    EXTENSION_WHERE_STRUCTURE = 1 << 3,
    EXTENSION_LEADING_BAR = 1 << 4,
    EXTENSION_DO_DECLARATIONS = 1 << 5,
    EXTENSION_RECORD_PUNNING = 1 << 6,
    EXTENSION_LINE_COMMENTS = 1 << 7, /* Read only where allowed, since `(*)` is valid SML '97. */
    EXTENSION_NUMBER_FORMS = 1 << 8,  /* Underscores, and binary constants. */
    EXTENSION_UNICODE_STRINGS = 1 << 9,
    EXTENSION_FOREIGN_FUNCTIONS = 1 << 10, /* MLton's `_import` and its relatives. */
    EXTENSION_TRAILING_SEMICOLON = 1 << 11,
    EXTENSION_LIBERTIES = 1 << 12, /* What SML/NJ lets pass, such as `op` in a specification. */
} Extension;

/* A zeroed Dialect allows nothing and warns of everything. */
typedef struct Dialect {
    unsigned allowed; /* A set of extensions. */
    bool is_strict;   /* They are errors, allowed or not. */
} Dialect;

/* Adds the diagnostic that a use of `extension` deserves, if any. `what` is the subject of
 * "... is an extension to Standard ML '97". */
void dialect_report(Dialect dialect, Extension extension, const char *what, Location location,
                    DiagnosticList *list, Arena *arena);
