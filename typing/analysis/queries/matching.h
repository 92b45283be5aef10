/* What a name is made of, and how a few typed characters select names. */
#pragma once

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

static inline bool is_word_part(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte == '\'';
}

static inline bool is_symbol(char byte) {
    return byte && strchr("!%&$#+-/:<=>?@\\~`^|*", byte);
}

/* Whether `name` has the characters of `typed` in order, in either case. */
static inline bool name_matches(const char *name, const char *typed) {
    for (; *name && *typed; name++) {
        typed += tolower((unsigned char)*name) == tolower((unsigned char)*typed);
    }
    return !*typed;
}

/* Whether the text has the word other than inside a longer one. `word` may be NULL. */
bool text_spells(const char *text, const char *word);
