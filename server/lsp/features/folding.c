#include "server/lsp/features/folding.h"

#include "server/lsp/features/query.h"
#include "typing/analysis/queries/folding.h"

static size_t height_of(Fold fold) {
    return fold.last_line - fold.first_line;
}

static size_t count_as_tall(const Folds *folds, size_t height) {
    size_t count = 0;
    for (size_t i = 0; i < folds->count; i++) {
        count += height_of(folds->items[i]) >= height;
    }
    return count;
}

/* A client that wants only so many gets the tall ones. */
static size_t least_height(const Folds *folds, size_t limit) {
    size_t height = 1;
    while (limit && count_as_tall(folds, height) > limit) {
        height += height / 4 + 1;
    }
    return height;
}

Reply folding_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_about_document(server, params, &query)) {
        return query.refusal;
    }
    Folds folds = document_folds(query.document, query.source);
    size_t height = least_height(&folds, server->client.capabilities.fold_limit);
    json_t *list = json_array();
    for (size_t i = 0; i < folds.count; i++) {
        Fold fold = folds.items[i];
        if (height_of(fold) >= height) {
            json_array_append_new(list,
                                  json_pack("{sI sI ss*}", "startLine", (json_int_t)fold.first_line,
                                            "endLine", (json_int_t)fold.last_line, "kind",
                                            fold.is_comment ? "comment" : NULL));
        }
    }
    VECTOR_RELEASE(&folds);
    return reply_with(list);
}
