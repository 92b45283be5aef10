#include "server/lsp/workspace/status_bar.h"

static void add_choice(json_t *choices, const char *name, const char *summary) {
    json_array_append_new(choices, json_pack("{ss ss}", "name", name, "summary", summary));
}

json_t *status_bar_choices(const Analysis *analysis) {
    json_t *choices = json_array();
    if (analysis_is_fomega(analysis)) {
        for (size_t i = 0; i < strategy_count(); i++) {
            add_choice(choices, strategy_at(i)->name, strategy_at(i)->summary);
        }
    } else {
        for (size_t i = 0; i < discipline_count(); i++) {
            add_choice(choices, discipline_at(i)->name, discipline_at(i)->summary);
        }
    }
    return choices;
}

json_t *status_bar_encode(const KnownFile *file) {
    const Analysis *analysis = file->analysis;
    return json_pack("{ss ss ss so ss?}", "uri", file->uri, "mode",
                     document_mode(analysis->document), "kind",
                     analysis_is_fomega(analysis) ? "strategy" : "discipline", "choices",
                     status_bar_choices(analysis), "project",
                     analysis_is_project(analysis, file) ? analysis->root->uri : NULL);
}

void status_bar_announce(Server *server, const Analysis *analysis) {
    if (!server->client.shows_status || !analysis->document) {
        return;
    }
    const char *mode = document_mode(analysis->document);
    for (KnownFile *file = server->workspace.open; file; file = file->next_open) {
        if (file->analysis == analysis && file->announced_mode != mode) {
            file->announced_mode = mode;
            client_notify(&server->client, "prenex/didChangeStatus", status_bar_encode(file));
        }
    }
}
