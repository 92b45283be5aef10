#include "server/lsp/features/inlay_hints.h"

#include "server/lsp/features/query.h"
#include "server/lsp/workspace/settings.h"
#include "server/lsp/workspace/views.h"
#include "server/report/json_text.h"
#include "typing/analysis/queries/hints.h"

#include <string.h>

enum { KIND_TYPE = 1, LONGEST_LABEL = 40 };

/* Takes over `label`, and lends the new hint. */
static json_t *add(const FileQuery *query, json_t *list, uint32_t offset, json_t *label) {
    Position position = text_range(&query->file->text, (Span){offset, offset}).start;
    json_t *hint =
        json_pack("{s{sI sI} so si}", "position", "line", (json_int_t)position.line, "character",
                  (json_int_t)position.character, "label", label, "kind", KIND_TYPE);
    json_array_append_new(list, hint);
    return hint;
}

/* With its hints the text reads as SML, which needs brackets around some annotations. */
static void add_hint(const FileQuery *query, json_t *list, const TypeHint *hint) {
    if (hint->needs_brackets) {
        add(query, list, hint->span.start, json_string("("));
    }
    bool is_long = strlen(hint->type) > LONGEST_LABEL;
    json_t *added = add(query, list, hint->span.end,
                        client_text(": %.*s%s%s", LONGEST_LABEL, hint->type, is_long ? "..." : "",
                                    hint->needs_brackets ? ")" : ""));
    json_object_set_new(added, "paddingLeft", json_true());
    if (is_long) {
        json_object_set_new(added, "tooltip", json_text(hint->type));
    }
}

Reply inlay_hints_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_in_range(server, params, &query)) {
        return query.refusal;
    }
    json_t *list = json_array();
    if (!settings_inlay_hints(server)) {
        return reply_with(list);
    }
    views_note_shown(query.file);
    TypeHints hints = document_type_hints(query.document, query.source, query.span);
    for (size_t i = 0; i < hints.count; i++) {
        add_hint(&query, list, &hints.items[i]);
    }
    type_hints_release(&hints);
    return reply_with(list);
}
