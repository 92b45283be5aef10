#include "server/lsp/workspace/workspace.h"

#include "protocol/uri.h"
#include "server/lsp/workspace/fingerprint.h"
#include "server/system/source_file.h"
#include "typing/analysis/queries/matching.h"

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
    twins_release(&workspace->twins);
    neighbourhood_release(&workspace->neighbourhood);
    discovery_release(&workspace->discovery);
    session_destroy(workspace->session);
    inventory_release(&workspace->inventory);
}

KnownFile *workspace_open(Workspace *workspace, const char *uri) {
    char *path = uri_to_path(uri);
    KnownFile *file = path ? inventory_at_path(&workspace->inventory, path)
                           : inventory_at_uri(&workspace->inventory, uri);
    free(path);
    if (file->is_open && strcmp(file->uri, uri) != 0) {
        Twin *twin = twins_find(&workspace->twins, uri);
        twin_swap(twin ? twin : twins_add(&workspace->twins, file, uri));
    }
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
    file->published.is_owed = true;
    workspace_notice(workspace, file);
    file->analysis = NULL;
    file->others.count = 0;
    file->shown = (Shown){0};
}

KnownFile *workspace_find(const Workspace *workspace, const char *uri) {
    const Twin *twin = twins_find(&workspace->twins, uri);
    if (twin) {
        return twin_agrees(twin) ? twin->file : NULL;
    }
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

Analysis *workspace_analysis(Workspace *workspace, KnownFile *root) {
    Analysis **link = &workspace->analyses;
    while (*link && (*link)->root != root) {
        link = &(*link)->next;
    }
    if (!*link) {
        *link = analysis_create(workspace->session, root);
    }
    return *link;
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

static bool is_in_open_project(const Workspace *workspace, const KnownFile *file) {
    for (const Analysis *analysis = workspace->analyses; analysis; analysis = analysis->next) {
        if (project_is_project_file(analysis->root->path) &&
            document_find_source(analysis->document, file->path)) {
            return true;
        }
    }
    return false;
}

/* Of its strings, if it has the word `use`. */
static uint64_t fingerprint_loads(const char *text) {
    uint64_t fingerprint = 0;
    bool has_use = false;
    for (const char *at = text; !has_use && (at = strstr(at, "use")); at++) {
        has_use = (at == text || !is_word_part(at[-1])) && !is_word_part(at[strlen("use")]);
    }
    for (const char *at = text; has_use && (at = strchr(at, '"'));) {
        size_t length = strcspn(++at, "\"\n");
        fingerprint = fingerprint_bytes(fingerprint, at, length);
        at += length + (at[length] != '\0');
    }
    return fingerprint;
}

/* Any loose file may be a script. One that is being typed in matters only when its strings change.
 */
static bool may_load_others(Workspace *workspace, KnownFile *file) {
    if (source_file_kind(file->path) != FILE_SML || file_is_in_project(file)) {
        return false;
    }
    if (!file->is_open) {
        return !is_in_open_project(workspace, file);
    }
    uint64_t former = file->loads;
    file->loads = fingerprint_loads(buffer_text(&file->text.buffer));
    return file->analysis && file->loads != former;
}

void workspace_notice(Workspace *workspace, KnownFile *file) {
    bool is_configuration = configuration_is_named(file->path);
    workspace->has_layout_changed |=
        may_load_others(workspace, file) || surveyor_depends_on(file->path);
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
        file->published.is_owed |= file->analysis && (!only || file->analysis == only);
    }
    for (Analysis *analysis = workspace->analyses; analysis; analysis = analysis->next) {
        if (!only || analysis == only) {
            outdate(workspace, analysis);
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

bool workspace_has_work_for(const KnownFile *file) {
    bool has_work = !file->is_assigned || file->analysis->freshness != ANALYSIS_CURRENT;
    for (size_t i = 0; i < file->others.count; i++) {
        has_work |= file->others.items[i]->freshness != ANALYSIS_CURRENT;
    }
    return has_work;
}

KnownFile *workspace_most_urgent(const Workspace *workspace) {
    KnownFile *file = workspace->open;
    while (file && !workspace_has_work_for(file)) {
        file = file->next_open;
    }
    return file;
}
