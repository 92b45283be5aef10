#include "server/lsp/features/moves.h"

#include "protocol/fields.h"
#include "protocol/uri.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/workspace/circle.h"
#include "server/lsp/workspace/membership.h"
#include "server/system/file_status.h"
#include "server/system/source_file.h"
#include "typing/analysis/queries/listed.h"
#include "typing/support/path.h"

#include <string.h>

/* Of a file or a directory. */
typedef struct FileMove {
    char *from;
    char *to;
} FileMove;

typedef struct Mover {
    Server *server;
    VECTOR(FileMove) moves;
    VECTOR(Document *) documents; /* The edits are in their sources. */
    Table done;                   /* The files whose paths have been looked at. */
    Replacements edits;
} Mover;

/* Where the path will be. The caller frees it. */
static char *destination(const Mover *mover, const char *path) {
    for (size_t i = 0; i < mover->moves.count; i++) {
        FileMove move = mover->moves.items[i];
        if (path_is_within(path, move.from)) {
            return path_join(move.to,
                             path_beneath(path, move.from) ? path_beneath(path, move.from) : ".");
        }
    }
    return path_join("/", path);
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
    if (was_quoted || path[strspn(path, PLAIN)]) {
        append_quoted(&text, path);
    } else {
        buffer_append(&text, path);
    }
    replacements_add(&mover->edits, place, buffer_text(&text));
    buffer_release(&text);
}

static void follow(Mover *mover, ListedFile listed) {
    Place place = listed.place;
    bool is_quoted = place.source->text[place.span.start] == '"';
    char *written = memory_copy_text(place.source->text + place.span.start + is_quoted,
                                     place.span.end - place.span.start - 2 * is_quoted);
    WrittenPath parts = take_apart(mover, place.source->path, written, listed.source->path);
    char *target = destination(mover, listed.source->path);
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

static void follow_program(Mover *mover, const char *root) {
    Workspace *workspace = &mover->server->workspace;
    Document *document = surveyor_read(&workspace->discovery.surveyor, root, (AnalysisOptions){0});
    VECTOR_PUSH(&mover->documents, document);
    ListedFiles listed = document_listed_files(document, NULL);
    for (size_t i = 0; i < listed.count; i++) {
        KnownFile *lister =
            inventory_at_path(&workspace->inventory, listed.items[i].place.source->path);
        const Document *owner = table_get(&mover->done, lister, NULL);
        if (!owner || owner == document) {
            table_put(&mover->done, lister, NULL, document);
            follow(mover, listed.items[i]);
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
    FileMove move = {read_path(file, "oldUri"), read_path(file, "newUri")};
    if (move.from && move.to &&
        (source_file_kind(move.from) != FILE_OTHER || file_is_directory(move.from) ||
         strstr(move.from, ".grm") || strstr(move.from, ".lex"))) {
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
    }
    for (size_t i = 0; i < mover->documents.count; i++) {
        document_destroy(mover->documents.items[i]);
    }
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
