#include "server/lsp/features/lifecycle.h"

#include "server/lsp/features/annotation.h"
#include "server/lsp/features/commands.h"
#include "server/lsp/features/semantic_tokens.h"
#include "server/lsp/workspace/folders.h"
#include "server/lsp/workspace/refresh.h"
#include "server/lsp/workspace/settings.h"

#include <string.h>

enum { SYNC_INCREMENTAL = 2 };

Reply lifecycle_admit(const Server *server, const char *method) {
    if (!strcmp(method, "exit")) {
        return reply_nothing();
    }
    if (server->phase == PHASE_SHUT_DOWN) {
        return reply_error(RPC_INVALID_REQUEST, "the server has been shut down");
    }
    bool is_initialize = !strcmp(method, "initialize");
    if (server->phase == PHASE_UNINITIALIZED && !is_initialize) {
        return reply_error(RPC_SERVER_NOT_INITIALIZED, "the first request must be `initialize`");
    }
    if (server->phase == PHASE_RUNNING && is_initialize) {
        return reply_error(RPC_INVALID_REQUEST, "`initialize` may be sent only once");
    }
    return reply_nothing();
}

static void offer_queries(const ClientCapabilities *client, json_t *json) {
    static const char *const PLAIN[] = {
        "hoverProvider",
        "definitionProvider",
        "declarationProvider",
        "implementationProvider",
        "typeDefinitionProvider",
        "referencesProvider",
        "documentHighlightProvider",
        "documentSymbolProvider",
        "workspaceSymbolProvider",
        "inlayHintProvider",
        "foldingRangeProvider",
        "selectionRangeProvider",
    };
    for (size_t i = 0; i < COUNT_OF(PLAIN); i++) {
        json_object_set_new(json, PLAIN[i], json_true());
    }
    json_object_set_new(json, "renameProvider",
                        client->prepares_renames ? json_pack("{sb}", "prepareProvider", true)
                                                 : json_true());
    json_object_set_new(
        json, "completionProvider",
        json_pack("{s[sss] sb}", "triggerCharacters", ".", "#", "/", "resolveProvider", true));
    json_object_set_new(json, "signatureHelpProvider",
                        json_pack("{s[sss]}", "triggerCharacters", "(", ",", " "));
    json_object_set_new(
        json, "semanticTokensProvider",
        json_pack("{so sb sb}", "legend", semantic_tokens_legend(), "full", true, "range", true));
}

static json_t *server_capabilities(const ClientCapabilities *client) {
    json_t *json = json_object();
    json_object_set_new(json, "positionEncoding",
                        json_string(position_encoding_name(client->encoding)));
    json_object_set_new(
        json, "textDocumentSync",
        json_pack("{sb si sb}", "openClose", true, "change", SYNC_INCREMENTAL, "save", true));
    json_object_set_new(json, "workspace",
                        json_pack("{s{sb sb} s{s{s[{ss s{ss}}]}}}", "workspaceFolders", "supported",
                                  true, "changeNotifications", true, "fileOperations", "willRename",
                                  "filters", "scheme", "file", "pattern", "glob", "**"));
    offer_queries(client, json);
    json_object_set_new(json, "codeLensProvider", json_pack("{sb}", "resolveProvider", false));
    json_object_set_new(
        json, "codeActionProvider",
        client->takes_action_literals
            ? json_pack("{s[sss]}", "codeActionKinds", "quickfix", ANNOTATION_KIND, "source")
            : json_true());
    json_object_set_new(json, "executeCommandProvider",
                        json_pack("{so}", "commands", commands_names()));
    return json;
}

Reply lifecycle_initialize(Server *server, const json_t *params) {
    if (!json_is_object(params)) {
        return reply_error(RPC_INVALID_PARAMS, "expected an object with `capabilities`");
    }
    server->phase = PHASE_RUNNING;
    server->client.capabilities = capabilities_from_json(json_object_get(params, "capabilities"));
    server->workspace.inventory.encoding = server->client.capabilities.encoding;
    folders_initialize(server, params);
    settings_initialize(server, json_object_get(params, "initializationOptions"));
    return reply_with(json_pack("{so s{ss ss}}", "capabilities",
                                server_capabilities(&server->client.capabilities), "serverInfo",
                                "name", "prenex", "version", PRENEX_VERSION));
}

Reply lifecycle_initialized(Server *server, const json_t *params) {
    (void)params;
    settings_subscribe(server);
    return reply_nothing();
}

/* Diagnostics that are owed go out first, so a script that sends everything at once gets them. */
Reply lifecycle_shutdown(Server *server, const json_t *params) {
    (void)params;
    for (KnownFile *open = server->workspace.open; open; open = open->next_open) {
        (void)refresh_file(server, open);
    }
    requests_cancel_all(&server->requests);
    server->phase = PHASE_SHUT_DOWN;
    return reply_nothing();
}

Reply lifecycle_exit(Server *server, const json_t *params) {
    (void)params;
    server->has_exited = true;
    return reply_nothing();
}
