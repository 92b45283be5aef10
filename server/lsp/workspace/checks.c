#include "server/lsp/workspace/checks.h"

#include "server/lsp/workspace/folders.h"
#include "server/lsp/workspace/progress.h"
#include "server/lsp/workspace/settings.h"

/* Nobody sees a file's hints unless it is open. */
static bool is_open(const void *inventory, const char *path) {
    const KnownFile *file = inventory_find(inventory, path);
    return file && file->is_open;
}

bool checks_make(Server *server, Analysis *analysis) {
    if (analysis->freshness != ANALYSIS_STALE) {
        return true;
    }
    Workspace *workspace = &server->workspace;
    ProgressBar bar;
    AnalysisOptions options = server->flags;
    options.preferred = settings_discipline(server);
    options.for_queries = options.for_editing = options.defers_experiments = true;
    if (server->client.capabilities.tags_diagnostics) {
        options.dimmed = (PathFilter){is_open, &workspace->inventory};
    }
    if (analysis->root->is_local) {
        const char *folder = folders_containing(workspace, analysis->root->path);
        options.neighbours = analysis_neighbours(analysis, &workspace->neighbourhood, folder);
        options.joins_neighbours = true;
    }
    options.cancelled = &server->inbox->interrupted;
    options.progress = progress_begin(&bar, server, analysis);
    bool is_finished = analysis_check(analysis, inventory_reader(&workspace->inventory), options);
    progress_end(&bar);
    return is_finished;
}
