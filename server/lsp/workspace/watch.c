#include "server/lsp/workspace/watch.h"

#include "server/lsp/workspace/membership.h"
#include "server/system/clock.h"

enum {
    SHORTEST_INTERVAL_MILLISECONDS = 300,
    LONGEST_INTERVAL_MILLISECONDS = 3000,
    /* Between those, the wait is this many times as long as the last look took. */
    REST_FACTOR = 100,
};

static uint64_t clamp(uint64_t value, uint64_t least, uint64_t most) {
    return value < least ? least : value > most ? most : value;
}

void watch_look(Server *server) {
    Workspace *workspace = &server->workspace;
    uint64_t start = clock_now();
    for (size_t i = 0; i < workspace->inventory.all.count; i++) {
        if (file_has_changed_on_disk(workspace->inventory.all.items[i])) {
            workspace_notice(workspace, workspace->inventory.all.items[i]);
        }
    }
    workspace->has_layout_changed |= listings_update(&workspace->discovery.listings);
    membership_review(server);
    server->watch_time = start + clamp((clock_now() - start) * REST_FACTOR,
                                       SHORTEST_INTERVAL_MILLISECONDS * MILLISECOND,
                                       LONGEST_INTERVAL_MILLISECONDS * MILLISECOND);
}

void watch_attend(Server *server) {
    if (server->workspace.has_layout_changed || clock_now() >= server->watch_time) {
        watch_look(server);
    }
    if (server->workspace.open) {
        inbox_set_alarm(server->inbox, server->watch_time);
    }
}

Reply watch_take_hint(Server *server, const json_t *params) {
    (void)params;
    watch_look(server);
    return reply_nothing();
}
