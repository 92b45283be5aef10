/* The files that the client has open, the programs that they belong to, and what a change to one
 * means for the others. The Workspace owns all of it until workspace_release, and must not move. */
#pragma once

#include "server/lsp/workspace/analysis.h"
#include "server/lsp/workspace/twins.h"

typedef struct Workspace {
    Inventory inventory;
    KnownFile *open; /* The most recently changed first. */
    Twins twins;
    Session *session;
    Analysis *analyses;
    Discovery discovery;
    Neighbourhood neighbourhood;
    VECTOR(char *) folders;  /* The paths of the client's workspace folders. */
    bool has_layout_changed; /* A file may now belong to another project. */
    bool has_changed;        /* In a way that could change a lens, a token or a hint. */
} Workspace;

void workspace_init(Workspace *workspace);
void workspace_release(Workspace *workspace);

/* The open file of exactly this URI. If there is none, one is opened with no text; and if the file
 * was open under another URI, that buffer becomes a twin. */
KnownFile *workspace_open(Workspace *workspace, const char *uri);

/* The file's analysis stays, even if nothing else needs it, and owes the client the diagnostics of
 * the file as it is on disk. */
void workspace_close(Workspace *workspace, KnownFile *file);

/* Prefers the same spelling of the URI, but accepts another. NULL if it is not open, or only as a
 * twin whose text is not the file's. */
KnownFile *workspace_find(const Workspace *workspace, const char *uri);

/* Makes one, which is stale, if there is none. */
Analysis *workspace_analysis(Workspace *workspace, KnownFile *root);

/* Outdates the programs that depend on a file whose text has changed. */
void workspace_notice(Workspace *workspace, KnownFile *file);

/* The same for an edit to an open file, which also becomes the first to analyse. */
void workspace_touch(Workspace *workspace, KnownFile *file);

/* Has a program, or for NULL every one, checked and published again under new settings. */
void workspace_reconsider(Workspace *workspace, const Analysis *only);

/* Starts again with a new session if the present one is worn. */
void workspace_renew_session(Workspace *workspace);

bool workspace_has_work_for(const KnownFile *file);

/* The open file that the user is most likely looking at, of those that have work waiting. */
KnownFile *workspace_most_urgent(const Workspace *workspace);

/* Call when files have come or gone, or a project has changed. */
void workspace_forget_neighbours(Workspace *workspace);
