#include "server/lsp/features/annotation.h"

#include "server/lsp/features/answer_json.h"
#include "typing/analysis/queries/annotation.h"

void annotation_offer(Server *server, const FileQuery *query, json_t *actions) {
    Replacements edits = document_annotate(query->document, query->source, query->span.start);
    if (edits.count) {
        json_array_append_new(actions, json_pack("{ss ss so}", "title", "Insert the inferred type",
                                                 "kind", ANNOTATION_KIND, "edit",
                                                 answer_json_edits(server, &edits)));
    }
    replacements_release(&edits);
}
