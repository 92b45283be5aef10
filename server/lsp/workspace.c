#include "server/lsp/workspace.h"

#include "protocol/uri.h"

#include <string.h>

void workspace_release(Workspace *workspace) {
    while (workspace->documents) {
        workspace_close(workspace, workspace->documents);
    }
    session_destroy(workspace->session);
}

OpenDocument *workspace_open(Workspace *workspace, const char *uri, PositionEncoding encoding) {
    OpenDocument *document = workspace_find(workspace, uri);
    if (document && !strcmp(document->uri, uri)) {
        return document;
    }
    char *path = uri_to_path(uri);
    document = memory_allocate(sizeof *document);
    *document = (OpenDocument){
        .next = workspace->documents,
        .uri = memory_copy_text(uri, strlen(uri)),
        .text = text_empty(encoding),
        .analysis = document_create(workspace->session, path ? path : uri),
        .is_stale = true,
    };
    free(path);
    workspace->documents = document;
    return document;
}

static void unlink_document(Workspace *workspace, const OpenDocument *document) {
    OpenDocument **link = &workspace->documents;
    while (*link != document) {
        link = &(*link)->next;
    }
    *link = document->next;
}

void workspace_close(Workspace *workspace, OpenDocument *document) {
    unlink_document(workspace, document);
    document_destroy(document->analysis);
    text_release(&document->text);
    free(document->uri);
    free(document);
}

OpenDocument *workspace_find(const Workspace *workspace, const char *uri) {
    OpenDocument *equivalent = NULL;
    for (OpenDocument *document = workspace->documents; document; document = document->next) {
        if (!strcmp(document->uri, uri)) {
            return document;
        }
        if (!equivalent && uri_equivalent(document->uri, uri)) {
            equivalent = document;
        }
    }
    return equivalent;
}

void workspace_touch(Workspace *workspace, OpenDocument *document) {
    unlink_document(workspace, document);
    document->next = workspace->documents;
    workspace->documents = document;
    document->is_stale = true;
}

void workspace_touch_all(Workspace *workspace) {
    for (OpenDocument *document = workspace->documents; document; document = document->next) {
        document->is_stale = true;
    }
}

OpenDocument *workspace_most_urgent(const Workspace *workspace) {
    OpenDocument *document = workspace->documents;
    while (document && !document->is_stale) {
        document = document->next;
    }
    return document;
}
