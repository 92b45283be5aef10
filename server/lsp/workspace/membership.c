#include "server/lsp/workspace/membership.h"

#include "server/lsp/workspace/choice.h"
#include "server/lsp/workspace/diagnostics.h"

static void log_membership(Client *client, const KnownFile *file) {
    const KnownFile *root = file->analysis->root;
    if (root != file) {
        client_log(client, IMPORTANCE_INFO, "%s is checked in the project %s", file->path,
                   root->path);
    } else if (choice_applies_to(file)) {
        client_log(client, IMPORTANCE_INFO, "%s is checked %s: no project contains it", file->path,
                   project_is_project_file(file->path) ? "as a root project" : "standalone");
    }
}

static void move(Server *server, KnownFile *file, Analysis *analysis) {
    file->analysis = analysis;
    file->announced_mode = NULL;
    file->shown.edition = 0;
    file->published.is_owed = server->workspace.has_changed = true;
    log_membership(&server->client, file);
}

bool membership_assign(Server *server, KnownFile *file) {
    if (file->is_assigned) {
        return true;
    }
    Choice choice = choice_make(server, file);
    file->is_assigned = choice.count > 0;
    if (file->is_assigned && choice.items[0] != file->analysis) {
        move(server, file, choice.items[0]);
    }
    file->others.count = file->is_assigned ? 0 : file->others.count;
    for (size_t i = 1; i < choice.count; i++) {
        VECTOR_PUSH(&file->others, choice.items[i]);
    }
    VECTOR_RELEASE(&choice);
    file->published.has_changed = true; /* Its hints depend on its programs. */
    membership_drop_unused(server);
    return file->is_assigned;
}

static bool is_used(const Workspace *workspace, const Analysis *analysis) {
    const KnownFile *file = workspace->open;
    while (file && !file_is_checked_in(file, analysis)) {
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
            /* Which files it speaks of may have changed. */
            analysis->freshness =
                analysis->freshness == ANALYSIS_STALE ? ANALYSIS_STALE : ANALYSIS_UNPUBLISHED;
            link = &analysis->next;
        } else {
            *link = analysis->next;
            diagnostics_forget(server, analysis);
            analysis_destroy(analysis);
        }
    }
    if (!workspace->open) {
        stop_watching(workspace);
    }
}

void membership_review(Server *server) {
    Workspace *workspace = &server->workspace;
    bool has_layout_changed = workspace->has_layout_changed;
    if (!has_layout_changed && !workspace->discovery.listings.have_sources_changed) {
        return;
    }
    workspace->has_layout_changed = workspace->discovery.listings.have_sources_changed = false;
    workspace_forget_neighbours(workspace);
    if (has_layout_changed) {
        surveyor_release(&workspace->discovery.surveyor);
    }
    /* A new source file may be a script that loads a loose one. */
    for (KnownFile *file = workspace->open; file; file = file->next_open) {
        file->is_assigned &= !has_layout_changed && file_is_in_project(file);
    }
}
