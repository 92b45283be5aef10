#include "protocol/prefix.h"

#include <ctype.h>

bool prefix_matches(const char *text, const char *prefix) {
    while (*prefix && tolower((unsigned char)*text) == tolower((unsigned char)*prefix)) {
        text++;
        prefix++;
    }
    return !*prefix;
}
