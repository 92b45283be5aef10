#include "server/lsp/features/signature_help.h"

#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/query.h"
#include "server/report/json_text.h"
#include "typing/analysis/queries/calls.h"

/* A label is ASCII, so its offsets are the same in every encoding. */
static json_t *encode_parameters(const Call *call, bool has_offsets) {
    json_t *list = json_array();
    for (size_t i = 0; i < call->parameters.count; i++) {
        Span span = call->parameters.items[i];
        json_t *label = has_offsets
                            ? json_pack("[II]", (json_int_t)span.start, (json_int_t)span.end)
                            : json_stringn(call->label + span.start, span.end - span.start);
        json_array_append_new(list, json_pack("{so}", "label", label));
    }
    return list;
}

Reply signature_help_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    Call call = document_call(query.document, query.source, query.span.start);
    if (!call.label) {
        return reply_nothing();
    }
    const ClientCapabilities *client = &server->client.capabilities;
    json_t *help = json_pack(
        "{s[{so so* so}] si sI}", "signatures", "label", json_text(call.label), "documentation",
        answer_json_documentation(call.documentation, client->helps_with_markdown), "parameters",
        encode_parameters(&call, client->takes_label_offsets), "activeSignature", 0,
        "activeParameter", (json_int_t)call.active);
    call_release(&call);
    return reply_with(help);
}
