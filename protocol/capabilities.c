#include "protocol/capabilities.h"

#include "protocol/fields.h"

#include <string.h>

static bool prefers_markdown(const json_t *formats) {
    for (size_t i = 0; i < json_array_size(formats); i++) {
        const char *format = field_name(json_array_get(formats, i));
        if (format && !strcmp(format, "markdown")) {
            return true;
        }
        if (format && !strcmp(format, "plaintext")) {
            return false;
        }
    }
    return false;
}

static bool claims(const json_t *capabilities, const char *path) {
    const json_t *value = field_at(capabilities, path);
    return json_is_true(value);
}

ClientCapabilities capabilities_from_json(const json_t *json) {
    json_int_t folds = json_integer_value(field_at(json, "textDocument.foldingRange.rangeLimit"));
    return (ClientCapabilities){
        .encoding = position_encoding_choose(field_at(json, "general.positionEncodings")),
        .prefers_markdown = prefers_markdown(field_at(json, "textDocument.hover.contentFormat")),
        .answers_configuration = claims(json, "workspace.configuration"),
        .registers_configuration =
            claims(json, "workspace.didChangeConfiguration.dynamicRegistration"),
        .shows_progress = claims(json, "window.workDoneProgress"),
        .shows_documents = claims(json, "window.showDocument.support"),
        .refreshes_lenses = claims(json, "workspace.codeLens.refreshSupport"),
        .refreshes_hints = claims(json, "workspace.inlayHint.refreshSupport"),
        .refreshes_tokens = claims(json, "workspace.semanticTokens.refreshSupport"),
        .applies_edits = claims(json, "workspace.applyEdit"),
        .takes_action_literals =
            json_is_object(field_at(json, "textDocument.codeAction.codeActionLiteralSupport")),
        .tags_diagnostics =
            !field_is_absent(field_at(json, "textDocument.publishDiagnostics.tagSupport")),
        .helps_with_markdown = prefers_markdown(
            field_at(json, "textDocument.signatureHelp.signatureInformation.documentationFormat")),
        .takes_label_offsets = claims(json, "textDocument.signatureHelp.signatureInformation."
                                            "parameterInformation.labelOffsetSupport"),
        .completes_with_markdown = prefers_markdown(
            field_at(json, "textDocument.completion.completionItem.documentationFormat")),
        .nests_symbols =
            claims(json, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
        .prepares_renames = claims(json, "textDocument.rename.prepareSupport"),
        .takes_versioned_edits = claims(json, "workspace.workspaceEdit.documentChanges"),
        .fold_limit = folds > 0 ? (size_t)folds : 0,
    };
}
