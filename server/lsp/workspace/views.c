#include "server/lsp/workspace/views.h"

static uint64_t edition_of(const KnownFile *file) {
    const Document *document = file->analysis->document;
    const Source *source = document ? document_find_source(document, file->path) : NULL;
    return source ? document_edition(document, source) : 0;
}

void views_note_shown(KnownFile *file) {
    file->shown = (Shown){true, file->version, edition_of(file)};
}

static bool is_outdated(const KnownFile *file) {
    return file->shown.is_shown && file->shown.version == file->version &&
           !workspace_has_work_for(file) && file->shown.edition != edition_of(file);
}

void views_attend(Server *server) {
    bool is_due = false;
    for (KnownFile *file = server->workspace.open; file && server->workspace.has_changed;
         file = file->next_open) {
        if (is_outdated(file)) {
            file->shown.is_shown = false;
            is_due = true;
        }
    }
    if (is_due && server->client.capabilities.refreshes_tokens) {
        (void)client_request(&server->client, "workspace/semanticTokens/refresh", NULL);
    }
    if (is_due && server->client.capabilities.refreshes_hints) {
        (void)client_request(&server->client, "workspace/inlayHint/refresh", NULL);
    }
}
