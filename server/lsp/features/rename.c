#include "server/lsp/features/rename.h"

#include "protocol/fields.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/query.h"
#include "server/lsp/workspace/circle.h"
#include "server/lsp/workspace/fingerprint.h"
#include "server/lsp/workspace/folders.h"
#include "typing/analysis/queries/rename.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

#include <string.h>

static Reply refuse(const Renaming *renaming) {
    return renaming->refusal ? reply_error(RPC_REQUEST_FAILED, "%s", renaming->refusal)
                             : reply_nothing();
}

static bool is_allowed(const Renaming *renaming) {
    return renaming->span.end && !renaming->refusal;
}

Reply rename_prepare(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    Renaming renaming = document_prepare_rename(query.document, query.source, query.span.start);
    Reply reply = is_allowed(&renaming) ? reply_with(query_encode_span(&query, renaming.span))
                                        : refuse(&renaming);
    renaming_release(&renaming);
    return reply;
}

/* The edits of all the programs together. */
typedef struct Merger {
    Server *server;
    const Circle *circle;
    Replacements edits;
    Reply refusal;
} Merger;

static KnownFile *file_at(const Merger *merger, Place place) {
    return inventory_at_path(&merger->server->workspace.inventory, place.source->path);
}

/* Of the edits that are in the files of `program`. */
static uint64_t fingerprint_shared(const Merger *merger, const Replacements *edits,
                                   const Analysis *program) {
    uint64_t sum = 0;
    for (size_t i = 0; i < edits->count; i++) {
        const KnownFile *file = file_at(merger, edits->items[i].place);
        if (document_find_source(program->document, file->path)) {
            sum += fingerprint_text(fingerprint_text(edits->items[i].place.span.start, file->path),
                                    edits->items[i].text);
        }
    }
    return sum;
}

static bool is_in_earlier(const Merger *merger, size_t count, Place place) {
    const KnownFile *file = file_at(merger, place);
    while (count &&
           !document_find_source(merger->circle->programs.items[count - 1]->document, file->path)) {
        count--;
    }
    return count > 0;
}

/* Each program has checked its own edits, so those of a file that two share must be the same. */
static void merge(Merger *merger, size_t index, const Replacements *edits) {
    const Analysis *program = merger->circle->programs.items[index];
    for (size_t i = 0; i < edits->count; i++) {
        if (!is_in_earlier(merger, index, edits->items[i].place)) {
            replacements_add(&merger->edits, edits->items[i].place, edits->items[i].text);
        }
    }
    if (fingerprint_shared(merger, &merger->edits, program) !=
        fingerprint_shared(merger, edits, program)) {
        merger->refusal = reply_error(
            RPC_REQUEST_FAILED, "%s would need other edits than %s in the files that they share.",
            path_name(program->root->path),
            path_name(merger->circle->programs.items[0]->root->path));
    }
}

static void rename_in(Merger *merger, size_t index, const char *new_name) {
    const Analysis *program = merger->circle->programs.items[index];
    Places names = circle_places_in(merger->circle, program);
    Renaming renaming = document_rename_all(program->document, &names, new_name);
    if (renaming.refusal && index) {
        merger->refusal = reply_error(RPC_REQUEST_FAILED, "In %s, %s",
                                      path_name(program->root->path), renaming.refusal);
    } else if (renaming.refusal) {
        merger->refusal = refuse(&renaming);
    } else {
        merge(merger, index, &renaming.edits);
    }
    renaming_release(&renaming);
    VECTOR_RELEASE(&names);
}

/* A file that is open on its own may be edited wherever it is. */
static void refuse_outside(Merger *merger, const KnownFile *asker) {
    const Workspace *workspace = &merger->server->workspace;
    const KnownFile *outside = NULL;
    bool leaves_asker = false;
    for (size_t i = 0; i < merger->edits.count && workspace->folders.count; i++) {
        const KnownFile *file = file_at(merger, merger->edits.items[i].place);
        leaves_asker |= file != asker;
        outside = folders_hold(workspace, file) ? outside : file;
    }
    if (outside && leaves_asker) {
        merger->refusal =
            reply_error(RPC_REQUEST_FAILED,
                        "The rename would edit %s, which is outside the workspace.", outside->path);
    }
}

static bool is_generated(const Source *source) {
    enum { HEADING = 400 };
    const char *name = path_name(source->path);
    bool says_so = false;
    for (size_t i = 0; i < HEADING && i < source->length; i++) {
        says_so |= starts_ignoring_case(source->text + i, "do not edit") ||
                   starts_ignoring_case(source->text + i, "generated by") ||
                   starts_ignoring_case(source->text + i, "automatically generated");
    }
    return says_so || strstr(name, ".grm.") || strstr(name, ".lex.");
}

static void warn_of_generated(const Merger *merger) {
    Buffer names = {0};
    for (size_t i = 0; i < merger->edits.count; i++) {
        const Source *source = merger->edits.items[i].place.source;
        if ((!i || source != merger->edits.items[i - 1].place.source) && is_generated(source)) {
            buffer_format(&names, "%s%s", names.length ? ", " : "", path_name(source->path));
        }
    }
    if (names.length) {
        client_show(&merger->server->client, IMPORTANCE_WARNING,
                    "The rename edits generated code (%s). Make the same change in what that is "
                    "generated from, or it will be lost.",
                    buffer_text(&names));
    }
    buffer_release(&names);
}

static Reply rename_in_circle(Server *server, const Circle *circle, const KnownFile *asker,
                              const char *new_name) {
    Merger merger = {.server = server, .circle = circle};
    for (size_t i = 0; i < circle->programs.count && !merger.refusal.error; i++) {
        rename_in(&merger, i, new_name);
    }
    if (!merger.refusal.error) {
        refuse_outside(&merger, asker);
    }
    Reply reply = merger.refusal;
    if (!reply.error) {
        warn_of_generated(&merger);
        reply = reply_with(answer_json_edits(server, &merger.edits));
    }
    replacements_release(&merger.edits);
    return reply;
}

Reply rename_answer(Server *server, const json_t *params) {
    const char *new_name = field_name(json_object_get(params, "newName"));
    if (!new_name) {
        return reply_error(RPC_INVALID_PARAMS, "expected a `newName`");
    }
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    Renaming renaming = document_prepare_rename(query.document, query.source, query.span.start);
    Reply reply = refuse(&renaming);
    if (is_allowed(&renaming)) {
        Circle circle;
        reply = circle_gather(&circle, server, query.analysis, (Place){query.source, renaming.span},
                              new_name)
                    ? rename_in_circle(server, &circle, query.file, new_name)
                    : reply_cancelled();
        circle_release(&circle);
    }
    renaming_release(&renaming);
    return reply;
}
