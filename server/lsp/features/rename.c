#include "server/lsp/features/rename.h"

#include "protocol/fields.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/query.h"
#include "server/lsp/features/rename_warnings.h"
#include "server/lsp/workspace/fingerprint.h"
#include "server/lsp/workspace/folders.h"
#include "typing/analysis/queries/rename.h"
#include "typing/support/path.h"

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
    bool keeps_fixities;
    bool has_disagreement;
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
        merger->has_disagreement = true;
        merger->refusal = reply_error(
            RPC_REQUEST_FAILED, "%s would need other edits than %s in the files that they share.",
            path_name(program->root->path),
            path_name(merger->circle->programs.items[0]->root->path));
    }
}

static void rename_in(Merger *merger, size_t index, const char *new_name) {
    const Analysis *program = merger->circle->programs.items[index];
    Places names = circle_places_in(merger->circle, program);
    Renaming renaming =
        document_rename_all(program->document, &names, new_name, merger->keeps_fixities);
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

static Merger rename_in_each(Server *server, const Circle *circle, const char *new_name,
                             bool keeps_fixities) {
    Merger merger = {.server = server, .circle = circle, .keeps_fixities = keeps_fixities};
    for (size_t i = 0; i < circle->programs.count && !merger.refusal.error; i++) {
        rename_in(&merger, i, new_name);
    }
    if (merger.has_disagreement && !keeps_fixities) {
        reply_release(&merger.refusal);
        replacements_release(&merger.edits);
        return rename_in_each(server, circle, new_name, true);
    }
    return merger;
}

static Reply rename_in_circle(Server *server, const Circle *circle, const KnownFile *asker,
                              const char *new_name) {
    Merger merger = rename_in_each(server, circle, new_name, false);
    if (!merger.refusal.error) {
        refuse_outside(&merger, asker);
    }
    Reply reply = merger.refusal;
    if (!reply.error) {
        rename_warn(server, circle, &merger.edits);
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
