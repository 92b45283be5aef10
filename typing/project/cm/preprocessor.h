/* Conditional compilation in CM files: `#if`, `#elif`, `#else`, `#endif` and `#error`. A condition
 * may ask what the members before it define, so the parser calls on the preprocessor between one
 * member or export and the next. Owns no memory. */
#pragma once

#include "typing/project/cm/group.h"
#include "typing/project/scanner.h"

/* The state of parsing one list, of members or of exports. */
typedef struct CmParser {
    Group *group;
    Loader *loader;
    Scanner scanner;
    struct Conditional *conditional; /* The innermost `#if` that is open. */
} CmParser;

/* Obeys directives, and skips what they exclude, up to the next word that counts. */
void preprocess(CmParser *parser);

/* Reports an `#if` that is still open at the end of a list. */
void preprocess_finish(CmParser *parser);

/* Moves past the directive that `scanner` is at, without obeying it. */
void skip_directive(Scanner *scanner);
