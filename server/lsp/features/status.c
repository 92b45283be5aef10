#include "server/lsp/features/status.h"

#include "server/lsp/features/query.h"
#include "server/lsp/workspace/status_bar.h"

Reply status_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_about_document(server, params, &query)) {
        return query.refusal;
    }
    return reply_with(status_bar_encode(query.file));
}
