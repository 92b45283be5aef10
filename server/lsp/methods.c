#include "server/lsp/methods.h"

#include "server/lsp/features/actions.h"
#include "server/lsp/features/cancel.h"
#include "server/lsp/features/commands.h"
#include "server/lsp/features/completion.h"
#include "server/lsp/features/folding.h"
#include "server/lsp/features/hover.h"
#include "server/lsp/features/inlay_hints.h"
#include "server/lsp/features/lenses.h"
#include "server/lsp/features/lifecycle.h"
#include "server/lsp/features/moves.h"
#include "server/lsp/features/navigation.h"
#include "server/lsp/features/rename.h"
#include "server/lsp/features/selection.h"
#include "server/lsp/features/semantic_tokens.h"
#include "server/lsp/features/signature_help.h"
#include "server/lsp/features/status.h"
#include "server/lsp/features/symbols.h"
#include "server/lsp/workspace/folders.h"
#include "server/lsp/workspace/settings.h"
#include "server/lsp/workspace/sync.h"
#include "server/lsp/workspace/watch.h"

#include <string.h>

static const Method METHODS[] = {
    {"initialize", MESSAGE_REQUEST, EFFECT_NONE, lifecycle_initialize},
    {"initialized", MESSAGE_NOTIFICATION, EFFECT_NONE, lifecycle_initialized},
    {"shutdown", MESSAGE_REQUEST, EFFECT_NONE, lifecycle_shutdown},
    {"exit", MESSAGE_NOTIFICATION, EFFECT_EXIT, lifecycle_exit},
    {"textDocument/didOpen", MESSAGE_NOTIFICATION, EFFECT_EDIT, sync_open},
    {"textDocument/didChange", MESSAGE_NOTIFICATION, EFFECT_EDIT, sync_change},
    {"textDocument/didClose", MESSAGE_NOTIFICATION, EFFECT_EDIT, sync_close},
    {"textDocument/didSave", MESSAGE_NOTIFICATION, EFFECT_NONE, watch_take_hint},
    {"textDocument/hover", MESSAGE_REQUEST, EFFECT_QUERY, hover_answer},
    {"textDocument/definition", MESSAGE_REQUEST, EFFECT_QUERY, navigation_definition},
    {"textDocument/declaration", MESSAGE_REQUEST, EFFECT_QUERY, navigation_declaration},
    {"textDocument/implementation", MESSAGE_REQUEST, EFFECT_QUERY, navigation_implementation},
    {"textDocument/typeDefinition", MESSAGE_REQUEST, EFFECT_QUERY, navigation_type_definition},
    {"textDocument/references", MESSAGE_REQUEST, EFFECT_QUERY, navigation_references},
    {"textDocument/documentHighlight", MESSAGE_REQUEST, EFFECT_QUERY, navigation_highlights},
    {"textDocument/prepareRename", MESSAGE_REQUEST, EFFECT_QUERY, rename_prepare},
    {"textDocument/rename", MESSAGE_REQUEST, EFFECT_QUERY, rename_answer},
    {"textDocument/completion", MESSAGE_REQUEST, EFFECT_QUERY, completion_answer},
    {"completionItem/resolve", MESSAGE_REQUEST, EFFECT_QUERY, completion_resolve},
    {"textDocument/signatureHelp", MESSAGE_REQUEST, EFFECT_QUERY, signature_help_answer},
    {"textDocument/selectionRange", MESSAGE_REQUEST, EFFECT_QUERY, selection_answer},
    {"textDocument/documentSymbol", MESSAGE_REQUEST, EFFECT_QUERY, symbols_in_document},
    {"textDocument/inlayHint", MESSAGE_REQUEST, EFFECT_QUERY, inlay_hints_answer},
    {"textDocument/semanticTokens/full", MESSAGE_REQUEST, EFFECT_QUERY,
     semantic_tokens_in_document},
    {"textDocument/semanticTokens/range", MESSAGE_REQUEST, EFFECT_QUERY, semantic_tokens_in_range},
    {"textDocument/foldingRange", MESSAGE_REQUEST, EFFECT_QUERY, folding_answer},
    {"textDocument/codeLens", MESSAGE_REQUEST, EFFECT_QUERY, lenses_answer},
    {"textDocument/codeAction", MESSAGE_REQUEST, EFFECT_QUERY, actions_answer},
    {"workspace/didChangeWatchedFiles", MESSAGE_NOTIFICATION, EFFECT_NONE, watch_take_hint},
    {"workspace/didChangeWorkspaceFolders", MESSAGE_NOTIFICATION, EFFECT_NONE, folders_change},
    {"workspace/didChangeConfiguration", MESSAGE_NOTIFICATION, EFFECT_NONE, settings_change},
    {"workspace/willRenameFiles", MESSAGE_REQUEST, EFFECT_QUERY, moves_answer},
    {"workspace/symbol", MESSAGE_REQUEST, EFFECT_QUERY, symbols_in_workspace},
    {"workspace/executeCommand", MESSAGE_REQUEST, EFFECT_QUERY, commands_execute},
    {"prenex/status", MESSAGE_REQUEST, EFFECT_QUERY, status_answer},
    {"$/cancelRequest", MESSAGE_NOTIFICATION, EFFECT_NONE, cancel_postponed},
};

const Method *methods_find(const Message *message) {
    for (const Method *method = METHODS; method < METHODS + COUNT_OF(METHODS); method++) {
        if (method->kind == message->kind && !strcmp(method->name, message->method)) {
            return method;
        }
    }
    return NULL;
}
