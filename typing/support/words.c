#include "typing/support/words.h"

#include <ctype.h>
#include <string.h>

bool is_among(const char *text, const char *words) {
    size_t length = strlen(text);
    while (*words) {
        size_t size = strcspn(words, " ");
        if (size == length && memcmp(words, text, size) == 0) {
            return true;
        }
        words += size + (words[size] == ' ');
    }
    return false;
}

bool starts_ignoring_case(const char *text, const char *prefix) {
    while (*prefix && tolower((unsigned char)*text) == tolower((unsigned char)*prefix)) {
        text++;
        prefix++;
    }
    return !*prefix;
}

bool equals_ignoring_case(const char *left, const char *right) {
    return starts_ignoring_case(left, right) && !left[strlen(right)];
}
