/* The words of a project file or a prenex.json, without reading it. So they include the paths that
 * a reader passes over: those in a branch that is not taken, and those of files yet to be made.
 * Owns no memory. */
#pragma once

#include "typing/support/location.h"

typedef struct PathWord {
    Span span; /* Without any quotes. */
    bool is_quoted;
} PathWord;

/* Moves `word`, which starts zeroed, to the next outside comments. Returns false if there is none.
 */
bool path_words_next(const char *text, PathWord *word);

/* Where the word of `source` leads as a plain path. The caller frees it. */
char *path_word_target(const Source *source, PathWord word);

/* Whether it is the input of a lexer or parser generator. */
bool path_is_grammar(const char *path);

/* Whether a project could list a file of this name. */
bool path_could_be_member(const char *path);
