#include "server/lsp/workspace/workspace.h"

#include "protocol/uri.h"

#include <string.h>

static void start_session(Workspace *workspace) {
    workspace->session = session_create();
    session_set_reader(workspace->session, inventory_reader(&workspace->inventory));
}

void workspace_init(Workspace *workspace) {
    *workspace = (Workspace){.discovery.surveyor.reader = inventory_reader(&workspace->inventory)};
    neighbourhood_init(&workspace->neighbourhood, &workspace->discovery);
    start_session(workspace);
}

void workspace_release(Workspace *workspace) {
    while (workspace->analyses) {
        Analysis *analysis = workspace->analyses;
        workspace->analyses = analysis->next;
        analysis_destroy(analysis);
    }
    for (size_t i = 0; i < workspace->folders.count; i++) {
        free(workspace->folders.items[i]);
    }
    VECTOR_RELEASE(&workspace->folders);
    neighbourhood_release(&workspace->neighbourhood);
    discovery_release(&workspace->discovery);
    session_destroy(workspace->session);
    inventory_release(&workspace->inventory);
}

/* A second buffer on one file, as through a link, is treated as belonging to no file. */
static KnownFile *find_unopened(Inventory *inventory, const char *uri) {
    char *path = uri_to_path(uri);
    KnownFile *file = path ? inventory_at_path(inventory, path) : NULL;
    free(path);
    return file && !file->is_open ? file : inventory_at_uri(inventory, uri);
}

KnownFile *workspace_open(Workspace *workspace, const char *uri) {
    KnownFile *file = workspace_find(workspace, uri);
    if (file && !strcmp(file->uri, uri)) {
        return file;
    }
    file = find_unopened(&workspace->inventory, uri);
    if (!file->is_open) {
        file->next_open = workspace->open;
        workspace->open = file;
    }
    file->is_open = file->has_text = true;
    file->disk = (DiskCopy){0};
    return file;
}

static void unlink_open(Workspace *workspace, const KnownFile *file) {
    KnownFile **link = &workspace->open;
    while (*link != file) {
        link = &(*link)->next_open;
    }
    *link = file->next_open;
}

void workspace_close(Workspace *workspace, KnownFile *file) {
    unlink_open(workspace, file);
    file->is_open = file->is_assigned = false;
    file->published.publisher = file->analysis;
    file->published.is_owed = true;
    workspace_notice(workspace, file);
    file->analysis = NULL;
}

KnownFile *workspace_find(const Workspace *workspace, const char *uri) {
    KnownFile *equivalent = NULL;
    for (KnownFile *file = workspace->open; file; file = file->next_open) {
        if (!strcmp(file->uri, uri)) {
            return file;
        }
        if (!equivalent && uri_equivalent(file->uri, uri)) {
            equivalent = file;
        }
    }
    return equivalent;
}

static void outdate(Workspace *workspace, Analysis *analysis) {
    analysis_outdate(analysis);
    workspace->has_changed = true;
}

static void outdate_seekers(Workspace *workspace) {
    for (Analysis *analysis = workspace->analyses; analysis; analysis = analysis->next) {
        if (analysis->document && document_depends_on_neighbours(analysis->document)) {
            outdate(workspace, analysis);
        }
    }
}

void workspace_forget_neighbours(Workspace *workspace) {
    if (neighbourhood_forget_layout(&workspace->neighbourhood)) {
        outdate_seekers(workspace);
    }
}

void workspace_notice(Workspace *workspace, KnownFile *file) {
    bool is_configuration = configuration_is_named(file->path);
    workspace->has_layout_changed |=
        is_configuration || surveyor_depends_on(&workspace->discovery.surveyor, file->path);
    if (!file->is_open) {
        file_forget_text(file);
    }
    if (neighbourhood_forget_file(&workspace->neighbourhood, file->path)) {
        outdate_seekers(workspace);
    }
    for (Analysis *analysis = workspace->analyses; analysis; analysis = analysis->next) {
        bool depends = analysis->document && document_invalidate(analysis->document, file->path);
        /* A change on disk may be the arrival of a root that prenex.json was missing. */
        bool reconfigures = is_configuration ||
                            (!file->is_open && configuration_has_errors(analysis->configuration));
        analysis->is_configured &= !reconfigures;
        if (depends || reconfigures || analysis == file->analysis) {
            outdate(workspace, analysis);
        }
    }
}

void workspace_touch(Workspace *workspace, KnownFile *file) {
    unlink_open(workspace, file);
    file->next_open = workspace->open;
    workspace->open = file;
    file->published.is_owed = true;
    workspace_notice(workspace, file);
}

void workspace_reconsider(Workspace *workspace, const Analysis *only) {
    for (KnownFile *file = workspace->open; file; file = file->next_open) {
        if (file->analysis && (!only || file->analysis == only)) {
            file->published.is_owed = true;
            outdate(workspace, file->analysis);
        }
    }
}

void workspace_renew_session(Workspace *workspace) {
    if (!session_is_worn(workspace->session)) {
        return;
    }
    for (Analysis *analysis = workspace->analyses; analysis; analysis = analysis->next) {
        analysis_leave_session(analysis);
    }
    session_destroy(workspace->session);
    start_session(workspace);
    for (Analysis *analysis = workspace->analyses; analysis; analysis = analysis->next) {
        analysis_join_session(analysis, workspace->session);
    }
}

KnownFile *workspace_most_urgent(const Workspace *workspace) {
    KnownFile *file = workspace->open;
    while (file && file->is_assigned && file->analysis->freshness == ANALYSIS_CURRENT) {
        file = file->next_open;
    }
    return file;
}
