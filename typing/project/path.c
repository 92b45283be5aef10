#include "typing/project/path.h"

#include "typing/support/buffer.h"

#include <ctype.h>
#include <string.h>

/* `out` is empty or ends in a slash. Fails if it has no arc that `..` can cancel. */
static bool drop_last_arc(Buffer *out) {
    if (out->length < 2) {
        return out->length == 1; /* The root is its own parent. */
    }
    size_t start = out->length - 1;
    while (start > 0 && out->bytes[start - 1] != '/') {
        start--;
    }
    if (strcmp(out->bytes + start, "../") == 0) {
        return false;
    }
    buffer_truncate(out, start);
    return true;
}

static void append_arc(Buffer *out, const char *arc, size_t length) {
    bool is_current = length == 0 || (length == 1 && arc[0] == '.');
    bool is_parent = length == 2 && arc[0] == '.' && arc[1] == '.';
    if (!is_current && !(is_parent && drop_last_arc(out))) {
        buffer_append_bytes(out, arc, length);
        buffer_append_byte(out, '/');
    }
}

/* Appends each arc that a slash follows, and returns the last one. */
static const char *append_directory(Buffer *out, const char *path) {
    if (path[0] == '/') {
        buffer_truncate(out, 0);
        buffer_append_byte(out, '/');
    }
    for (const char *slash; (slash = strchr(path, '/')); path = slash + 1) {
        append_arc(out, path, (size_t)(slash - path));
    }
    return path;
}

const char *project_path_resolve(Arena *arena, const char *from, const char *path) {
    Buffer out = {0};
    append_directory(&out, from);
    buffer_append(&out, append_directory(&out, path));
    const char *resolved = arena_copy_text(arena, buffer_text(&out), out.length);
    buffer_release(&out);
    return resolved;
}

static bool equals_in_lower_case(const char *text, const char *lower) {
    while (*lower && tolower((unsigned char)*text) == *lower) {
        text++;
        lower++;
    }
    return !*text && !*lower;
}

const char *project_path_extension(const char *path) {
    static const char *const KNOWN[] = {"sml", "sig", "fun", "mlb", "cm", "fw"};
    const char *dot = strrchr(path, '.');
    const char *extension = dot && !strchr(dot, '/') ? dot + 1 : "";
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        if (equals_in_lower_case(extension, KNOWN[i])) {
            return KNOWN[i];
        }
    }
    return extension;
}

void project_path_hint_at_spelling(Diagnostic *diagnostic, const char *written,
                                   const char *existing) {
    diagnostic_hint(diagnostic, "there is a file `%s`; %s", existing,
                    strchr(written, '\\') ? "separate the parts of a path with `/`"
                                          : "letter case matters on this system");
}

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
