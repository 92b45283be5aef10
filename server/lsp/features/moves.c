#include "server/lsp/features/moves.h"

#include "protocol/fields.h"
#include "protocol/uri.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/workspace/circle.h"
#include "server/lsp/workspace/membership.h"
#include "server/project/configuration_lookup.h"
#include "server/project/path_words.h"
#include "server/report/json_text.h"
#include "server/system/file_status.h"
#include "server/system/links.h"
#include "server/system/source_file.h"
#include "typing/analysis/queries/listed.h"
#include "typing/support/path.h"

#include <string.h>

/* Of a file or a directory. */
typedef struct FileMove {
    char *from;
    char *to;
    char *real_from; /* The same, through any links above them. */
    char *real_to;
} FileMove;

typedef struct Mover {
    Server *server;
    VECTOR(FileMove) moves;
    VECTOR(Document *) documents; /* The edits are in their sources. */
    Configuration *configuration;
    Table done; /* The files whose paths have been looked at. */
    Replacements edits;
} Mover;

/* NULL unless the path is `from` or beneath it. */
static char *rebase(const char *path, const char *from, const char *to) {
    const char *rest = path_beneath(path, from);
    return path_is_within(path, from) ? path_join(to, rest ? rest : ".") : NULL;
}

/* The last part stays, since it may be a link that moves. */
static char *through_links(const char *path) {
    char *parent = path_parent(path);
    char *real_parent = links_identity(parent);
    char *real = path_join(real_parent, path_name(path));
    free(real_parent);
    free(parent);
    return real;
}

/* Where the path will be. The caller frees it. */
static char *destination(const Mover *mover, const char *path) {
    char *real = through_links(path);
    char *moved = NULL;
    for (size_t i = 0; i < mover->moves.count && !moved; i++) {
        FileMove move = mover->moves.items[i];
        moved = rebase(path, move.from, move.to);
        moved = moved ? moved : rebase(real, move.real_from, move.real_to);
    }
    free(real);
    return moved ? moved : path_join("/", path);
}

/* A written path is a prefix that stays, such as `$(ROOT)/`, and the way from where that leads. */
typedef struct WrittenPath {
    size_t prefix_length;
    char *base; /* Where the way starts after the moves. NULL if that cannot be told. */
} WrittenPath;

static WrittenPath take_apart(const Mover *mover, const char *lister, const char *written,
                              const char *target) {
    char *directory = path_parent(lister);
    char *beside = path_join(directory, written);
    bool is_plain = !path_is_absolute(written) && !strcmp(beside, target);
    free(directory);
    free(beside);
    if (is_plain) {
        char *moved = destination(mover, lister);
        char *base = path_parent(moved);
        free(moved);
        return (WrittenPath){0, base};
    }
    size_t length = strlen(target);
    for (const char *way = written; way; way = strchr(way, '/') ? strchr(way, '/') + 1 : NULL) {
        size_t start = length - strlen(way);
        if (*way && *way != '/' && strlen(way) < length && target[start - 1] == '/' &&
            !strcmp(target + start, way)) {
            return (WrittenPath){(size_t)(way - written),
                                 memory_copy_text(target, start > 1 ? start - 1 : 1)};
        }
    }
    return (WrittenPath){0};
}

static void append_quoted(Buffer *out, const char *path) {
    buffer_append_byte(out, '"');
    for (; *path; path++) {
        unsigned char byte = (unsigned char)*path;
        buffer_format(out,
                      byte < ' ' || byte > '~'      ? "\\%03u"
                      : byte == '"' || byte == '\\' ? "\\%c"
                                                    : "%c",
                      byte);
    }
    buffer_append_byte(out, '"');
}

static void replace(Mover *mover, Place place, const char *path, bool was_quoted) {
    static const char PLAIN[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./$()";
    Buffer text = {0};
    if (configuration_is_named(place.source->path)) {
        json_t *string = json_text(path);
        char *quoted = json_dumps(string, JSON_ENCODE_ANY);
        buffer_append(&text, quoted);
        free(quoted);
        json_decref(string);
    } else if (was_quoted || path[strspn(path, PLAIN)]) {
        append_quoted(&text, path);
    } else {
        buffer_append(&text, path);
    }
    replacements_add(&mover->edits, place, buffer_text(&text));
    buffer_release(&text);
}

static void follow(Mover *mover, Place place, const char *listed) {
    bool is_quoted = place.source->text[place.span.start] == '"';
    char *written = memory_copy_text(place.source->text + place.span.start + is_quoted,
                                     place.span.end - place.span.start - 2 * is_quoted);
    WrittenPath parts = take_apart(mover, place.source->path, written, listed);
    char *target = destination(mover, listed);
    char *now = parts.base ? path_join(parts.base, written + parts.prefix_length) : NULL;
    if (now && strcmp(now, target) != 0) {
        Buffer path = {0};
        buffer_append_bytes(&path, written, parts.prefix_length);
        path_append_way(&path, parts.base, target);
        replace(mover, place, buffer_text(&path), is_quoted);
        buffer_release(&path);
    }
    free(now);
    free(target);
    free(parts.base);
    free(written);
}

/* It has no variable, pattern or escape, and any quote is closed. */
static bool is_plain(const char *text, PathWord word) {
    return word.span.start + strcspn(text + word.span.start, "$*?[!(\\\n") >= word.span.end &&
           (!word.is_quoted || text[word.span.end] == '"');
}

/* A plain path needs no reader to tell where it leads. */
static void follow_words(Mover *mover, const Source *source, const ListedFiles *followed) {
    for (PathWord word = {0}; path_words_next(source->text, &word);) {
        char *path = path_word_target(source, word);
        Place place = {source, {word.span.start - word.is_quoted, word.span.end + word.is_quoted}};
        if (path_could_be_member(path) && is_plain(source->text, word) &&
            !PLACES_INCLUDE(followed, place)) {
            follow(mover, place, path);
        }
        free(path);
    }
}

static bool claim(Mover *mover, const Document *document, const char *path) {
    KnownFile *lister = inventory_at_path(&mover->server->workspace.inventory, path);
    const Document *owner = table_get(&mover->done, lister, NULL);
    table_put(&mover->done, lister, NULL, (void *)(owner ? owner : document));
    return !owner || owner == document;
}

static void follow_program(Mover *mover, const char *root) {
    Workspace *workspace = &mover->server->workspace;
    Document *document = surveyor_read(&workspace->discovery.surveyor, root, (AnalysisOptions){0});
    VECTOR_PUSH(&mover->documents, document);
    ListedFiles listed = document_listed_files(document, NULL);
    for (size_t i = 0; i < listed.count; i++) {
        if (claim(mover, document, listed.items[i].place.source->path)) {
            follow(mover, listed.items[i].place, listed.items[i].source->path);
        }
    }
    for (size_t i = 0; i < document_path_count(document); i++) {
        const Source *source = document_find_source(document, document_path(document, i));
        if (source && project_is_project_file(source->path) &&
            claim(mover, document, source->path)) {
            follow_words(mover, source, &listed);
        }
    }
    VECTOR_RELEASE(&listed);
}

/* A file that lists a path has the last part of it, unless it moves itself. */
static bool may_be_affected(const Mover *mover, const char *path) {
    const Surveyor *surveyor = &mover->server->workspace.discovery.surveyor;
    bool is_affected = false;
    for (size_t i = 0; i < mover->moves.count && !is_affected; i++) {
        const char *from = mover->moves.items[i].from;
        is_affected =
            path_is_within(path, from) || surveyor_finds_word(surveyor, path, path_name(from));
    }
    return is_affected &&
           (project_is_project_file(path) || surveyor_finds_word(surveyor, path, "use") ||
            surveyor_finds_word(surveyor, path, "CM.make"));
}

static Reply follow_all(Mover *mover) {
    Workspace *workspace = &mover->server->workspace;
    membership_review(mover->server);
    Paths files = circle_list_files(
        workspace, inventory_at_path(&workspace->inventory, mover->moves.items[0].from));
    for (size_t i = 0; i < files.count; i++) {
        const char *path = files.items[i]->text;
        if (may_be_affected(mover, path) &&
            !table_get(&mover->done, inventory_at_path(&workspace->inventory, path), NULL)) {
            follow_program(mover, path);
        }
    }
    VECTOR_RELEASE(&files);
    mover->configuration =
        configuration_find(workspace->discovery.surveyor.reader, mover->moves.items[0].from);
    if (mover->configuration) {
        follow_words(mover, &mover->configuration->source, &(ListedFiles){0});
    }
    replacements_sort(&mover->edits);
    return mover->edits.count ? reply_with(answer_json_edits(mover->server, &mover->edits))
                              : reply_nothing();
}

static char *read_path(const json_t *file, const char *key) {
    const char *uri = field_name(json_object_get(file, key));
    char *path = uri ? uri_to_path(uri) : NULL;
    char *tidy = path ? path_join("/", path) : NULL;
    free(path);
    return tidy;
}

static void add_move(Mover *mover, const json_t *file) {
    FileMove move = {read_path(file, "oldUri"), read_path(file, "newUri"), NULL, NULL};
    if (move.from && move.to &&
        (source_file_kind(move.from) != FILE_OTHER || file_is_directory(move.from) ||
         path_is_grammar(move.from))) {
        move.real_from = through_links(move.from);
        move.real_to = through_links(move.to);
        VECTOR_PUSH(&mover->moves, move);
    } else {
        free(move.from);
        free(move.to);
    }
}

static void release(Mover *mover) {
    for (size_t i = 0; i < mover->moves.count; i++) {
        free(mover->moves.items[i].from);
        free(mover->moves.items[i].to);
        free(mover->moves.items[i].real_from);
        free(mover->moves.items[i].real_to);
    }
    for (size_t i = 0; i < mover->documents.count; i++) {
        document_destroy(mover->documents.items[i]);
    }
    configuration_destroy(mover->configuration);
    VECTOR_RELEASE(&mover->moves);
    VECTOR_RELEASE(&mover->documents);
    table_release(&mover->done);
    replacements_release(&mover->edits);
}

Reply moves_answer(Server *server, const json_t *params) {
    const json_t *files = json_object_get(params, "files");
    if (!json_is_array(files)) {
        return reply_error(RPC_INVALID_PARAMS, "expected a list of `files`");
    }
    Mover mover = {.server = server};
    for (size_t i = 0; i < json_array_size(files); i++) {
        add_move(&mover, json_array_get(files, i));
    }
    Reply reply = mover.moves.count ? follow_all(&mover) : reply_nothing();
    release(&mover);
    return reply;
}
