#include "server/lsp/features/path_completion.h"

#include "server/project/path_words.h"
#include "server/report/json_text.h"
#include "server/system/directory.h"
#include "typing/analysis/queries/listed.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

#include <string.h>

enum { KIND_FILE = 17, KIND_FOLDER = 19, MOST_ENTRIES = 1000 };

/* The path that ends at the cursor. */
typedef struct TypedPath {
    uint32_t start;
    bool is_quoted;
    bool is_in_comment;
} TypedPath;

static TypedPath find_typed(const char *text, uint32_t cursor) {
    TypedPath typed = {0};
    size_t depth = 0;
    for (uint32_t at = 0; at < cursor; at++) {
        if (!typed.is_quoted &&
            (!strncmp(text + at, "(*", 2) || (depth && !strncmp(text + at, "*)", 2)))) {
            depth = text[at++] == '(' ? depth + 1 : depth - 1;
            typed.start = at + 1;
        } else if (!depth && (text[at] == '"' || text[at] == '\n' ||
                              (!typed.is_quoted && strchr(" \t\r", text[at])))) {
            typed.is_quoted = text[at] == '"' && !typed.is_quoted;
            typed.start = at + 1;
        }
    }
    typed.is_in_comment = depth || typed.start > cursor;
    return typed;
}

/* After these words comes a name or an annotation, and after a colon the class of a member. */
static bool may_be_path(const char *text, uint32_t start) {
    static const char *const WORDS[] = {"ann",  "basis",     "functor",
                                        "open", "signature", "structure"};
    PathWord previous = {0};
    for (PathWord word = {0}; path_words_next(text, &word) && word.span.end < start;) {
        previous = word;
    }
    size_t length = previous.span.end - previous.span.start;
    bool may_be = text[previous.span.end + strspn(text + previous.span.end, " \t")] != ':';
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        may_be &= strlen(WORDS[i]) != length ||
                  strncmp(text + previous.span.start, WORDS[i], length) != 0;
    }
    return may_be;
}

typedef struct EntryLister {
    const FileQuery *query;
    const char *directory;
    const char *typed; /* After its last slash. */
    bool is_quoted;
    ListedFiles listed;
    json_t *range;
    json_t *items;
} EntryLister;

static bool is_listed(const EntryLister *lister, const char *path) {
    const Source *source = document_find_source(lister->query->document, path);
    bool is_listed = source == lister->query->source;
    for (size_t i = 0; source && i < lister->listed.count; i++) {
        is_listed |= lister->listed.items[i].source == source;
    }
    return is_listed;
}

/* Files that the project lacks come first, then directories. */
static bool add_entry(void *context, const char *name, FileType type) {
    (void)type;
    EntryLister *lister = context;
    if (name[0] == '.' || !starts_ignoring_case(name, lister->typed) ||
        strpbrk(name, lister->is_quoted ? "\"\\" : "\"\\ ")) {
        return true;
    }
    char *path = path_join(lister->directory, name);
    bool is_directory = file_is_directory(path);
    if (is_directory || path_could_be_member(name)) {
        json_t *label = client_text("%s%s", name, is_directory ? "/" : "");
        json_array_append_new(lister->items,
                              json_pack("{so si so s{sO sO}}", "label", label, "kind",
                                        is_directory ? KIND_FOLDER : KIND_FILE, "sortText",
                                        client_text("%d%s",
                                                    is_directory              ? 1
                                                    : is_listed(lister, path) ? 2
                                                                              : 0,
                                                    name),
                                        "textEdit", "range", lister->range, "newText", label));
    }
    free(path);
    return json_array_size(lister->items) < MOST_ENTRIES;
}

static void add_entries(const FileQuery *query, const char *written, bool is_quoted,
                        json_t *items) {
    Arena arena = {0};
    const char *typed = path_name(written);
    char *beside = path_parent(query->file->path);
    char *directory =
        path_join(beside, arena_copy_text(&arena, written, path_directory_length(written)));
    uint32_t cursor = query->span.start;
    EntryLister lister = {
        query,
        directory,
        typed,
        is_quoted,
        document_listed_files(query->document, query->source),
        query_encode_span(query, (Span){cursor - (uint32_t)strlen(typed), cursor}),
        items};
    (void)directory_visit(directory, add_entry, &lister);
    json_decref(lister.range);
    VECTOR_RELEASE(&lister.listed);
    free(directory);
    free(beside);
    arena_release(&arena);
}

json_t *path_completion_list(const FileQuery *query, bool asked) {
    const char *text = query->source->text;
    TypedPath typed = find_typed(text, query->span.start);
    json_t *items = json_array();
    if (!typed.is_in_comment && may_be_path(text, typed.start) && query->file->is_local &&
        (asked || typed.start < query->span.start)) {
        char *written = memory_copy_text(text + typed.start, query->span.start - typed.start);
        add_entries(query, written, typed.is_quoted, items);
        free(written);
    }
    return json_pack("{sb so}", "isIncomplete", true, "items", items);
}
