#include "server/lsp/features/selection.h"

#include "server/lsp/features/query.h"
#include "typing/analysis/queries/selection.h"

/* JSON parsers limit nesting, so of a longer chain only the innermost and the whole file are sent.
 */
enum { DEEPEST_NESTING = 60 };

static json_t *encode_chain(const FileQuery *query, size_t offset) {
    Places places = document_selections(query->document, query->source, offset);
    json_t *chain = NULL;
    for (size_t i = places.count; i-- > 0;) {
        if (!chain || i < DEEPEST_NESTING) {
            chain = json_pack("{so so*}", "range", query_encode_span(query, places.items[i].span),
                              "parent", chain);
        }
    }
    VECTOR_RELEASE(&places);
    return chain;
}

Reply selection_answer(Server *server, const json_t *params) {
    const json_t *positions = json_object_get(params, "positions");
    bool are_positions = json_is_array(positions);
    Position position;
    for (size_t i = 0; i < json_array_size(positions); i++) {
        are_positions &= position_from_json(json_array_get(positions, i), &position);
    }
    if (!are_positions) {
        return reply_error(RPC_INVALID_PARAMS, "expected a list of `positions`");
    }
    FileQuery query;
    if (!query_about_document(server, params, &query)) {
        return query.refusal;
    }
    json_t *list = json_array();
    for (size_t i = 0; i < json_array_size(positions); i++) {
        (void)position_from_json(json_array_get(positions, i), &position);
        json_array_append_new(list, encode_chain(&query, text_offset(&query.file->text, position)));
    }
    return reply_with(list);
}
