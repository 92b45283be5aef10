#include "server/lsp/sync.h"

#include "server/lsp/diagnostics.h"

Reply sync_open(Server *server, const json_t *params) {
    const char *uri = params_document_uri(params);
    json_int_t version;
    TextChange content;
    if (!uri || !params_document_version(params, &version) ||
        !params_text_change(json_object_get(params, "textDocument"), &content)) {
        return reply_error(RPC_INVALID_PARAMS,
                           "expected a `textDocument` with `uri`, `version` and `text`");
    }
    OpenDocument *document =
        workspace_open(&server->workspace, uri, server->client.capabilities.encoding);
    text_apply(&document->text, &content);
    document->version = version;
    workspace_touch(&server->workspace, document);
    return reply_nothing();
}

static bool are_changes(const json_t *changes) {
    for (size_t i = 0; i < json_array_size(changes); i++) {
        TextChange change;
        if (!params_text_change(json_array_get(changes, i), &change)) {
            return false;
        }
    }
    return json_is_array(changes);
}

static OpenDocument *find_document(const Server *server, const json_t *params) {
    const char *uri = params_document_uri(params);
    return uri ? workspace_find(&server->workspace, uri) : NULL;
}

static Reply not_open(void) {
    return reply_error(RPC_INVALID_PARAMS, "`textDocument.uri` names no open document");
}

Reply sync_change(Server *server, const json_t *params) {
    OpenDocument *document = find_document(server, params);
    if (!document) {
        return not_open();
    }
    const json_t *changes = json_object_get(params, "contentChanges");
    if (!are_changes(changes)) {
        return reply_error(RPC_INVALID_PARAMS, "`contentChanges` is not a list of changes");
    }
    for (size_t i = 0; i < json_array_size(changes); i++) {
        TextChange change;
        (void)params_text_change(json_array_get(changes, i), &change);
        text_apply(&document->text, &change);
    }
    /* Older clients may leave the version null. Losing their edit would be the greater harm. */
    json_int_t version;
    if (params_document_version(params, &version)) {
        document->version = version;
    }
    workspace_touch(&server->workspace, document);
    return reply_nothing();
}

Reply sync_close(Server *server, const json_t *params) {
    OpenDocument *document = find_document(server, params);
    if (!document) {
        return not_open();
    }
    diagnostics_clear(server, document);
    workspace_close(&server->workspace, document);
    return reply_nothing();
}
