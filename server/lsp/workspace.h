/* The documents that the client has open. The Workspace owns them and their session until
 * workspace_release. */
#pragma once

#include "server/lsp/text.h"
#include "typing/analysis/document.h"

typedef struct OpenDocument {
    struct OpenDocument *next;
    char *uri; /* As the client spelled it. */
    json_int_t version;
    Text text;
    const Discipline *chosen; /* By prenex.setDiscipline, or NULL. */
    Document *analysis;
    bool is_stale; /* `analysis` does not reflect the text or the settings. */
} OpenDocument;

typedef struct Workspace {
    Session *session;
    OpenDocument *documents; /* The most recently changed first. */
} Workspace;

void workspace_release(Workspace *workspace);

/* The document of exactly this URI, which is added with no text if it is not yet open. */
OpenDocument *workspace_open(Workspace *workspace, const char *uri, PositionEncoding encoding);
void workspace_close(Workspace *workspace, OpenDocument *document);

/* Prefers the same spelling of the URI, but accepts another. NULL if it is not open. */
OpenDocument *workspace_find(const Workspace *workspace, const char *uri);

/* Marks one document as stale, and as the first to analyse. */
void workspace_touch(Workspace *workspace, OpenDocument *document);
void workspace_touch_all(Workspace *workspace);

/* The stale document that the user is most likely looking at, or NULL if none is stale. */
OpenDocument *workspace_most_urgent(const Workspace *workspace);
