/* What a client says it can do. A zeroed value describes a client that claims nothing. */
#pragma once

#include "protocol/position.h"

typedef struct ClientCapabilities {
    PositionEncoding encoding;
    bool prefers_markdown;        /* In hovers. */
    bool answers_configuration;   /* Supports workspace/configuration. */
    bool registers_configuration; /* May keep changes of settings to itself until asked. */
    bool shows_progress;          /* Supports window/workDoneProgress/create. */
    bool shows_documents;         /* Supports window/showDocument. */
    bool refreshes_lenses;        /* Supports workspace/codeLens/refresh. */
    bool refreshes_hints;         /* Supports workspace/inlayHint/refresh. */
    bool refreshes_tokens;        /* Supports workspace/semanticTokens/refresh. */
    bool applies_edits;           /* Supports workspace/applyEdit. */
    bool takes_action_literals;   /* If not, a code action must be a Command. */
    bool tags_diagnostics;
    bool completes_with_markdown;
    bool helps_with_markdown; /* In signature help. */
    bool takes_label_offsets; /* Likewise. */
    bool nests_symbols;
    bool prepares_renames;
    bool takes_versioned_edits; /* Supports `documentChanges` in a WorkspaceEdit. */
    size_t fold_limit;          /* 0 if there is none. */
} ClientCapabilities;

/* Reads the `capabilities` of an initialize request. Whatever is malformed counts as absent. */
ClientCapabilities capabilities_from_json(const json_t *json);
