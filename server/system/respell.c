#include "server/system/respell.h"

#include "server/system/directory.h"
#include "server/system/file_status.h"
#include "typing/support/buffer.h"
#include "typing/support/path.h"
#include "typing/support/vector.h"
#include "typing/support/words.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

enum {
    /* Links can give one directory exponentially many spellings. */
    MOST_STEPS = 1000,
    MOST_QUICK_ENTRIES = 1000,
};

typedef VECTOR(char *) Spellings;

static int compare_spellings(const void *left, const void *right) {
    return strcmp(*(char *const *)left, *(char *const *)right);
}

static void release(Spellings *spellings) {
    for (size_t i = 0; i < spellings->count; i++) {
        free(spellings->items[i]);
    }
    VECTOR_RELEASE(spellings);
}

typedef struct SpellingSearch {
    const char *parent;
    const char *name;
    size_t entries_left;
    Spellings *spellings;
} SpellingSearch;

static bool consider_entry(void *context, const char *name, FileType type) {
    (void)type;
    SpellingSearch *search = context;
    if (equals_ignoring_case(name, search->name) && strcmp(name, search->name) != 0) {
        Buffer spelling = {0};
        buffer_format(&spelling, "%s%s", search->parent, name);
        VECTOR_PUSH(search->spellings, buffer_take(&spelling));
    }
    return --search->entries_left > 0;
}

/* Adds, in byte order, the paths that differ from `path` only in the case of the last arc. Returns
 * false if the directory has more entries than `limit`, and so was not read to its end. */
static bool list_spellings(const char *path, size_t limit, Spellings *spellings) {
    char *parent = memory_copy_text(path, path_directory_length(path));
    SpellingSearch search = {parent, path_name(path), limit, spellings};
    (void)directory_visit(*parent ? parent : ".", consider_entry, &search);
    if (spellings->count) {
        qsort(spellings->items, spellings->count, sizeof *spellings->items, compare_spellings);
    }
    free(parent);
    return search.entries_left > 0;
}

/* Changes the arcs of `path` from offset `start` on, until it exists; or else leaves it as it was.
 * Where both `src` and `Src` exist, either may be the one that leads on. */
static bool respell_from(char *path, size_t start, size_t *steps) {
    start += strspn(path + start, "/");
    if (!path[start]) {
        return file_exists(path);
    }
    if (++*steps > MOST_STEPS) {
        return false;
    }
    size_t end = start + strcspn(path + start, "/");
    char *written = memory_copy_text(path, end);
    bool is_found = file_exists(written) && respell_from(path, end, steps);
    Spellings spellings = {0};
    if (!is_found) {
        (void)list_spellings(written, SIZE_MAX, &spellings);
    }
    for (size_t i = 0; i < spellings.count && !is_found; i++) {
        memcpy(path, spellings.items[i], end);
        is_found = respell_from(path, end, steps);
    }
    if (!is_found) {
        memcpy(path, written, end);
    }
    release(&spellings);
    free(written);
    return is_found;
}

static bool respell(char *path) {
    size_t steps = 0;
    return respell_from(path, 0, &steps);
}

static bool turn_backslashes(char *path) {
    bool has_turned = false;
    while ((path = strchr(path, '\\'))) {
        *path = '/';
        has_turned = true;
    }
    return has_turned;
}

char *respell_path(const char *path) {
    if (file_exists(path)) {
        return NULL;
    }
    char *spelling = memory_copy_text(path, strlen(path));
    if (respell(spelling) || (turn_backslashes(spelling) && respell(spelling))) {
        return spelling;
    }
    free(spelling);
    return NULL;
}

/* With capitals for the first `count` letters of the stem, and perhaps for the extension. */
static char *capitalize(const char *path, size_t count, bool includes_extension) {
    char *spelling = memory_copy_text(path, strlen(path));
    char *name = spelling + path_directory_length(path);
    size_t stem = strcspn(name, ".");
    for (size_t i = 0; name[i]; i++) {
        if (i < stem ? i < count : includes_extension) {
            name[i] = (char)toupper((unsigned char)name[i]);
        }
    }
    return spelling;
}

static void add_usual_spellings(const char *path, Spellings *spellings) {
    static const size_t COUNTS[] = {SIZE_MAX, 1, 0};
    for (size_t i = 0; i < COUNT_OF(COUNTS); i++) {
        VECTOR_PUSH(spellings, capitalize(path, COUNTS[i], true));
        VECTOR_PUSH(spellings, capitalize(path, COUNTS[i], false));
    }
}

char *respell_name(const char *path) {
    Spellings spellings = {0};
    if (!list_spellings(path, MOST_QUICK_ENTRIES, &spellings)) {
        add_usual_spellings(path, &spellings);
    }
    char *found = NULL;
    for (size_t i = 0; i < spellings.count && !found; i++) {
        if (file_exists(spellings.items[i])) {
            found = memory_copy_text(spellings.items[i], strlen(spellings.items[i]));
        }
    }
    release(&spellings);
    return found;
}
