#include "server/lsp/features/rename.h"

#include "protocol/fields.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/query.h"
#include "typing/analysis/queries/rename.h"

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

Reply rename_answer(Server *server, const json_t *params) {
    const char *new_name = field_name(json_object_get(params, "newName"));
    if (!new_name) {
        return reply_error(RPC_INVALID_PARAMS, "expected a `newName`");
    }
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    Renaming renaming = document_rename(query.document, query.source, query.span.start, new_name);
    Reply reply = is_allowed(&renaming) ? reply_with(answer_json_edits(server, &renaming.edits))
                                        : refuse(&renaming);
    renaming_release(&renaming);
    return reply;
}
