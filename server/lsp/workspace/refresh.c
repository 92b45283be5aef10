#include "server/lsp/workspace/refresh.h"

#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/folders.h"
#include "server/lsp/workspace/membership.h"
#include "server/lsp/workspace/progress.h"
#include "server/lsp/workspace/settings.h"
#include "server/lsp/workspace/status_bar.h"

static bool check(Server *server, Analysis *analysis) {
    workspace_renew_session(&server->workspace);
    ProgressBar bar;
    AnalysisOptions options = server->flags;
    options.preferred = settings_discipline(server);
    options.for_queries = options.for_editing = true;
    if (analysis->root->is_local) {
        const char *folder = folders_containing(&server->workspace, analysis->root->path);
        options.neighbours =
            analysis_neighbours(analysis, &server->workspace.neighbourhood, folder);
        options.joins_neighbours = true;
    }
    options.cancelled = &server->inbox->interrupted;
    options.progress = progress_begin(&bar, &server->client, analysis);
    bool is_finished =
        analysis_check(analysis, inventory_reader(&server->workspace.inventory), options);
    progress_end(&bar);
    return is_finished;
}

bool refresh_file(Server *server, KnownFile *file) {
    membership_assign(server, file);
    Analysis *analysis = file->analysis;
    if (analysis->freshness == ANALYSIS_STALE && !check(server, analysis)) {
        return false;
    }
    if (analysis->freshness == ANALYSIS_UNPUBLISHED) {
        diagnostics_publish(server, analysis);
        status_bar_announce(server, analysis);
    }
    return true;
}
