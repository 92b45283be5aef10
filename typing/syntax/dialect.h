/* How one file is read and checked: the extensions to SML '97 that it may use, and what it wants to
 * be warned of. Owns no memory. */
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
    /* Without parentheses. Not read where forbidden, since there it is a forgotten `=>`. */
    EXTENSION_BARE_OR_PATTERNS = 1 << 13,
    EXTENSION_SCRIPT_LINE = 1 << 14,    /* `#!` at the very start. */
    EXTENSION_RESERVED_NAMES = 1 << 15, /* Binding `nil`, `ref` and the others of section 2.9. */
    EXTENSION_RESERVED_CONSTRUCTORS = 1 << 16, /* Making constructors of them. */
    EXTENSION_FURTHER_MEMBERS = 1 << 17, /* Those of a compiler's structures that Prenex lacks. */
    /* Two types that a compiler takes to be one: see core/identities.h. */
    EXTENSION_STATUS_IS_INT = 1 << 18,
    EXTENSION_STRING_IS_VECTOR = 1 << 19,
    EXTENSION_INT_WIDTH = 1 << 20,
    EXTENSION_WORD_WIDTH = 1 << 21,
    EXTENSION_REAL_WIDTH = 1 << 22,
    /* Higher-order functors, and an `include` that specifies a type again. */
    EXTENSION_SMLNJ_MODULES = 1 << 23,
    EXTENSION_QUOTATIONS = 1 << 24, /* Read only where allowed, since `` ` `` is a symbol. */

    EXTENSIONS_OF_WIDTHS = EXTENSION_INT_WIDTH | EXTENSION_WORD_WIDTH | EXTENSION_REAL_WIDTH,
    EXTENSIONS_OF_SUCCESSOR_ML =
        EXTENSION_NUMBER_FORMS | EXTENSION_UNICODE_STRINGS | EXTENSION_DO_DECLARATIONS |
        EXTENSION_LINE_COMMENTS | EXTENSION_LEADING_BAR | EXTENSION_TRAILING_SEMICOLON |
        EXTENSION_OR_PATTERNS | EXTENSION_BARE_OR_PATTERNS | EXTENSION_RECORD_PUNNING |
        EXTENSION_SIGNATURE_WITHTYPE | EXTENSION_VECTORS,
    EXTENSIONS_ALL = (1 << 25) - 1,
} Extension;

/* Where a pattern stands. In the names of MLton's annotations these are Match, Bind and Raise. */
typedef enum PatternSite { SITE_MATCH, SITE_BINDING, SITE_HANDLER, SITE_COUNT } PatternSite;

/* What a file may ask to be told of, or not. Each of the first three is one for every site. */
typedef enum Concern {
    CONCERN_INEXHAUSTIVE,
    CONCERN_MISSING_EXCEPTIONS = CONCERN_INEXHAUSTIVE + SITE_COUNT, /* And nothing else. */
    CONCERN_REDUNDANT = CONCERN_MISSING_EXCEPTIONS + SITE_COUNT,
    CONCERN_NON_UNIT_SEQUENCE = CONCERN_REDUNDANT + SITE_COUNT,
    CONCERN_REBOUND_CONSTRUCTOR,
    CONCERN_UNUSED_LOCAL, /* A name that cannot be seen outside its declaration. */
    CONCERN_UNUSED_GLOBAL,
    CONCERN_COUNT
} Concern;

typedef enum Reaction { REACT_AS_USUAL, REACT_IGNORE, REACT_WARN, REACT_ERROR } Reaction;

/* The smallest phrase at whose end overloading and flexible records must be resolved. */
typedef enum Resolution {
    RESOLVE_AS_USUAL, /* Consecutive Core declarations. */
    RESOLVE_BY_DECLARATION,
    RESOLVE_BY_PHRASE, /* Up to a top-level `;`, signature or functor. */
    RESOLVE_BY_FILE,
} Resolution;

/* A zeroed Dialect warns of every extension. */
typedef struct Dialect {
    unsigned allowed;   /* The extensions that need no warning, */
    unsigned forbidden; /* and those that are errors, allowed or not. */
    uint8_t reactions[CONCERN_COUNT];
    uint8_t resolution;
} Dialect;

bool dialect_equals(const Dialect *left, const Dialect *right);

/* Adds the diagnostic that a use of `extension` deserves and returns it, or NULL if it deserves
 * none. `what` is the subject of "... is an extension to Standard ML '97". */
Diagnostic *dialect_report(const Dialect *dialect, Extension extension, const char *what,
                           Location location, DiagnosticList *list, Arena *arena);
