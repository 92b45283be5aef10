#include "protocol/uri.h"

#include "protocol/prefix.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Reads one byte, escaped or not. A `%` that starts no escape stands for itself. */
static char read_byte(const char **cursor) {
    const char *at = *cursor;
    if (at[0] == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
        const char digits[] = {at[1], at[2], '\0'};
        *cursor += 3;
        return (char)strtoul(digits, NULL, 16);
    }
    *cursor += 1;
    return at[0];
}

bool uri_equivalent(const char *left, const char *right) {
    while (*left && *right) {
        if (read_byte(&left) != read_byte(&right)) {
            return false;
        }
    }
    return !*left && !*right;
}

static bool starts_with_slash(const char *text) {
    return read_byte(&text) == '/';
}

/* The escaped path in a URI of a local file, or NULL. */
static const char *find_path(const char *uri) {
    static const char *const PREFIXES[] = {"file:///", "file://localhost/", "file:/"};
    for (size_t i = 0; i < sizeof PREFIXES / sizeof *PREFIXES; i++) {
        size_t length = strlen(PREFIXES[i]);
        if (prefix_matches(uri, PREFIXES[i]) && !starts_with_slash(uri + length)) {
            return uri + length - 1;
        }
    }
    return NULL;
}

char *uri_to_path(const char *uri) {
    const char *cursor = find_path(uri);
    char *path = cursor && !strstr(cursor, "%00") ? calloc(strlen(cursor) + 1, 1) : NULL;
    if (!path) {
        return NULL;
    }
    for (size_t length = 0; *cursor && *cursor != '?' && *cursor != '#'; length++) {
        path[length] = read_byte(&cursor);
    }
    return path;
}

char *uri_from_path(const char *path) {
    static const char SCHEME[] = "file://";
    enum { ESCAPE_ROOM = sizeof "%XX" };
    char *uri = calloc(sizeof SCHEME + strlen(path), ESCAPE_ROOM);
    if (!uri) {
        return NULL;
    }
    char *end = uri + snprintf(uri, sizeof SCHEME, "%s", SCHEME);
    for (const unsigned char *at = (const unsigned char *)path; *at; at++) {
        if ((*at < 0x80 && isalnum(*at)) || strchr("/-._~", *at)) {
            *end++ = (char)*at;
        } else {
            end += snprintf(end, ESCAPE_ROOM, "%%%02X", *at);
        }
    }
    return uri;
}
