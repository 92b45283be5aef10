#include "server/lsp/workspace/membership.h"

#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/folders.h"
#include "server/system/source_file.h"

static bool may_be_in_project(const KnownFile *file) {
    return file->is_local && !file->is_marked_fomega &&
           source_file_kind(file->path) != FILE_FOMEGA && !configuration_is_named(file->path);
}

static KnownFile *find_root(Workspace *workspace, KnownFile *file) {
    if (!may_be_in_project(file)) {
        return file;
    }
    const char *folder = folders_containing(workspace, file->path);
    char *path = discovery_find_root(&workspace->discovery, file->path, folder);
    KnownFile *root = path ? inventory_at_path(&workspace->inventory, path) : file;
    free(path);
    return root;
}

static Analysis *analysis_of(Workspace *workspace, KnownFile *root) {
    Analysis **link = &workspace->analyses;
    while (*link && (*link)->root != root) {
        link = &(*link)->next;
    }
    if (!*link) {
        *link = analysis_create(workspace->session, root);
    }
    return *link;
}

static void log_membership(Client *client, const KnownFile *file) {
    const KnownFile *root = file->analysis->root;
    if (root != file) {
        client_log(client, IMPORTANCE_INFO, "%s is checked in the project %s", file->path,
                   root->path);
    } else if (may_be_in_project(file)) {
        client_log(client, IMPORTANCE_INFO, "%s is checked %s: no project contains it", file->path,
                   project_is_project_file(file->path) ? "as a root project" : "standalone");
    }
}

void membership_assign(Server *server, KnownFile *file) {
    if (file->is_assigned) {
        return;
    }
    file->is_assigned = true;
    Analysis *analysis = analysis_of(&server->workspace, find_root(&server->workspace, file));
    if (analysis == file->analysis) {
        return;
    }
    file->analysis = analysis;
    file->announced_mode = NULL;
    file->published.is_owed = server->workspace.has_changed = true;
    if (analysis->freshness == ANALYSIS_CURRENT) {
        analysis->freshness = ANALYSIS_UNPUBLISHED;
    }
    log_membership(&server->client, file);
    membership_drop_unused(server);
}

static bool is_used(const Workspace *workspace, const Analysis *analysis) {
    const KnownFile *file = workspace->open;
    while (file && file->analysis != analysis) {
        file = file->next_open;
    }
    return file != NULL;
}

static void stop_watching(Workspace *workspace) {
    neighbourhood_forget_layout(&workspace->neighbourhood);
    discovery_release(&workspace->discovery);
    for (size_t i = 0; i < workspace->inventory.all.count; i++) {
        workspace->inventory.all.items[i]->disk = (DiskCopy){0};
        file_forget_text(workspace->inventory.all.items[i]);
    }
}

void membership_drop_unused(Server *server) {
    Workspace *workspace = &server->workspace;
    for (Analysis **link = &workspace->analyses; *link;) {
        Analysis *analysis = *link;
        if (is_used(workspace, analysis)) {
            link = &analysis->next;
        } else {
            *link = analysis->next;
            diagnostics_withdraw_all(server, analysis);
            analysis_destroy(analysis);
        }
    }
    if (!workspace->open) {
        stop_watching(workspace);
    }
}

void membership_review(Server *server) {
    Workspace *workspace = &server->workspace;
    if (workspace->has_layout_changed || workspace->discovery.listings.have_sources_changed) {
        workspace->discovery.listings.have_sources_changed = false;
        workspace_forget_neighbours(workspace);
    }
    if (!workspace->has_layout_changed) {
        return;
    }
    workspace->has_layout_changed = false;
    surveyor_release(&workspace->discovery.surveyor);
    for (KnownFile *file = workspace->open; file; file = file->next_open) {
        file->is_assigned = false;
    }
}
