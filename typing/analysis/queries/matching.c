#include "typing/analysis/queries/matching.h"

#include <string.h>

bool text_spells(const char *text, const char *word) {
    size_t length = word ? strlen(word) : 0;
    for (const char *at = text; length && (at = strstr(at, word)); at++) {
        if (!is_word_part(*word) ||
            ((at == text || !is_word_part(at[-1])) && !is_word_part(at[length]))) {
            return true;
        }
    }
    return false;
}
