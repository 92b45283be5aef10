#include "server/lsp/features/completion.h"

#include "protocol/fields.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/path_completion.h"
#include "server/lsp/features/query.h"
#include "server/report/json_text.h"
#include "typing/analysis/completion/completion.h"

/* Only those of CompletionItemKind that every client knows. */
enum {
    KIND_FUNCTION = 3,
    KIND_CONSTRUCTOR = 4,
    KIND_FIELD = 5,
    KIND_VARIABLE = 6,
    KIND_CLASS = 7,
    KIND_INTERFACE = 8,
    KIND_MODULE = 9,
    KIND_ENUM = 13,
    KIND_KEYWORD = 14,
};

enum { TRIGGERED_BY_USER = 1 };

static const int KINDS[ROLE_COUNT] = {
    [ROLE_VARIABLE] = KIND_VARIABLE,
    [ROLE_PARAMETER] = KIND_VARIABLE,
    [ROLE_FUNCTION] = KIND_FUNCTION,
    [ROLE_CONSTRUCTOR] = KIND_CONSTRUCTOR,
    [ROLE_EXCEPTION] = KIND_CONSTRUCTOR,
    [ROLE_FIELD] = KIND_FIELD,
    [ROLE_TYPE] = KIND_CLASS,
    [ROLE_DATATYPE] = KIND_ENUM,
    [ROLE_TYPE_VARIABLE] = KIND_CLASS,
    [ROLE_STRUCTURE] = KIND_MODULE,
    [ROLE_SIGNATURE] = KIND_INTERFACE,
    [ROLE_FUNCTOR] = KIND_MODULE,
    [ROLE_KEYWORD] = KIND_KEYWORD,
};

static json_t *encode_documentation(const Server *server, const char *text) {
    return answer_json_documentation(text, server->client.capabilities.completes_with_markdown);
}

static json_t *encode_data(const FileQuery *query, const Completion *completion) {
    return completion->source
               ? json_pack("[s o I]", query->file->uri, json_text(completion->source->path),
                           (json_int_t)completion->offset)
               : NULL;
}

/* The edit is explicit, since editors differ on what a word is. */
static json_t *encode_item(const Server *server, const FileQuery *query,
                           const Completion *completion, size_t rank, json_t *range) {
    return json_pack("{ss si ss* so* so* so s{sO ss}}", "label", completion->name, "kind",
                     KINDS[completion->role], "detail", completion->detail, "documentation",
                     encode_documentation(server, completion->documentation), "data",
                     encode_data(query, completion), "sortText", client_text("%04zu", rank),
                     "textEdit", "range", range, "newText", completion->name);
}

Reply completion_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    bool is_asked =
        json_integer_value(field_at(params, "context.triggerKind")) <= TRIGGERED_BY_USER;
    if (project_is_project_file(query.file->path)) {
        return reply_with(path_completion_list(&query, is_asked));
    }
    Completions completions =
        document_complete(query.document, query.source, query.span.start, is_asked);
    json_t *range = query_encode_span(&query, completions.span);
    json_t *items = json_array();
    for (size_t i = 0; i < completions.list.count; i++) {
        json_array_append_new(items,
                              encode_item(server, &query, &completions.list.items[i], i, range));
    }
    json_t *list = json_pack("{sb so}", "isIncomplete", completions.is_partial, "items", items);
    json_decref(range);
    completions_release(&completions);
    return reply_with(list);
}

/* An item that leads nowhere any more is returned as it came. */
Reply completion_resolve(Server *server, const json_t *params) {
    const char *label = field_name(json_object_get(params, "label"));
    if (!label) {
        return reply_error(RPC_INVALID_PARAMS, "expected a completion item");
    }
    const json_t *data = json_object_get(params, "data");
    const char *uri = field_name(json_array_get(data, 0));
    const char *path = field_name(json_array_get(data, 1));
    FileQuery query;
    if (!query_about_file(server, uri && path ? workspace_find(&server->workspace, uri) : NULL,
                          &query) &&
        query.refusal.error) {
        return query.refusal;
    }
    const Source *source = query.source ? document_find_source(query.document, path) : NULL;
    size_t offset = (size_t)json_integer_value(json_array_get(data, 2));
    char *text = source && offset < source->length
                     ? document_find_documentation(query.document, source, offset, label)
                     : NULL;
    json_t *item = json_deep_copy(params);
    if (text) {
        json_object_set_new(item, "documentation", encode_documentation(server, text));
    }
    free(text);
    return reply_with(item);
}
