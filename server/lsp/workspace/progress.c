#include "server/lsp/workspace/progress.h"

#include "server/report/json_text.h"
#include "server/system/clock.h"
#include "typing/support/path.h"

/* A load counts as long if it has this many files, and any analysis once it has taken this long. */
enum { MANY_FILES = 20, LONG_MILLISECONDS = 250 };

static void send_step(const ProgressBar *bar, json_t *value) {
    client_notify(bar->client, "$/progress",
                  json_pack("{sI so}", "token", bar->token, "value", value));
}

static bool is_long(const ProgressBar *bar, size_t total) {
    return (!bar->analysis->has_loaded && total >= MANY_FILES) ||
           clock_now() - bar->start_time > LONG_MILLISECONDS * MILLISECOND;
}

static void ask_for_token(ProgressBar *bar) {
    bar->token = bar->client->last_request + 1;
    (void)client_request(bar->client, "window/workDoneProgress/create",
                         json_pack("{sI}", "token", bar->token));
}

static void show(ProgressBar *bar) {
    bar->is_shown = true;
    json_t *title = client_text("Checking %s", path_name(bar->analysis->root->path));
    send_step(bar, json_pack("{ss so si}", "kind", "begin", "title", title, "percentage", 0));
}

static void report(void *context, const char *path, size_t done, size_t total) {
    ProgressBar *bar = context;
    if (!bar->token && is_long(bar, total)) {
        ask_for_token(bar);
    } else if (bar->token && !bar->is_shown && inbox_has_consent(bar->inbox, bar->token)) {
        show(bar);
    }
    size_t percentage = done < total ? 100 * done / total : 100;
    if (bar->is_shown && percentage > bar->percentage) {
        bar->percentage = percentage;
        send_step(bar, json_pack("{ss so si}", "kind", "report", "message",
                                 json_text(path_name(path)), "percentage", (int)percentage));
    }
}

Progress progress_begin(ProgressBar *bar, Server *server, const Analysis *analysis) {
    *bar = (ProgressBar){.client = &server->client,
                         .inbox = server->inbox,
                         .analysis = analysis,
                         .start_time = clock_now()};
    return (Progress){server->client.capabilities.shows_progress ? report : NULL, bar};
}

void progress_end(ProgressBar *bar) {
    if (bar->is_shown) {
        send_step(bar, json_pack("{ss}", "kind", "end"));
    }
}
