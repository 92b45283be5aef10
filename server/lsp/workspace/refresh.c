#include "server/lsp/workspace/refresh.h"

#include "server/lsp/workspace/checks.h"
#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/membership.h"
#include "server/lsp/workspace/status_bar.h"

static bool has_say(const KnownFile *file, const Analysis *analysis) {
    bool has_spoken = false;
    for (size_t i = 0; i < file->published.contributions.count; i++) {
        has_spoken |= file->published.contributions.items[i].analysis == analysis;
    }
    return has_spoken || file_is_checked_in(file, analysis);
}

static bool refresh_analysis(Server *server, Analysis *analysis) {
    if (!checks_make(server, analysis)) {
        return false;
    }
    if (analysis->freshness == ANALYSIS_UNPUBLISHED) {
        diagnostics_collect(server, analysis);
    }
    return true;
}

bool refresh_file(Server *server, KnownFile *file) {
    if (workspace_has_work_for(file)) {
        workspace_renew_session(&server->workspace);
    }
    bool is_fresh = membership_assign(server, file);
    for (Analysis *analysis = server->workspace.analyses; analysis && is_fresh;
         analysis = analysis->next) {
        is_fresh = !has_say(file, analysis) || refresh_analysis(server, analysis);
    }
    diagnostics_send(server);
    if (is_fresh) {
        status_bar_announce(server, file->analysis);
    }
    return is_fresh;
}
