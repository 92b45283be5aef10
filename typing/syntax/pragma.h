/* The settings in a file's first comment: `prenex:` at the start of one of its lines, then
 * key=value words up to the end of that line. This only finds them. Owns no memory. */
#pragma once

#include "typing/syntax/lexer.h"

/* Spans count from the start of the file. A word without `=` has an empty value. */
typedef struct PragmaSetting {
    Span key;
    Span value;
} PragmaSetting;

/* The words after `prenex:`, or an empty span if the file has no pragma. */
Span pragma_find(Names *names, const Source *source);

/* The words after `prenex: ignore` in any comment; an empty span if it has no such line. */
Span pragma_find_ignored(const Source *source, Span comment);

/* Takes the first setting off `words`. Returns false when none is left. */
bool pragma_next_setting(const Source *source, Span *words, PragmaSetting *setting);
