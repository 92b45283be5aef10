#include "server/lsp/worker.h"

#include "server/lsp/features/lenses.h"
#include "server/lsp/features/lifecycle.h"
#include "server/lsp/features/results.h"
#include "server/lsp/methods.h"
#include "server/lsp/workspace/refresh.h"
#include "server/lsp/workspace/scheduling.h"
#include "server/lsp/workspace/settings.h"
#include "server/lsp/workspace/views.h"
#include "server/lsp/workspace/watch.h"
#include "server/system/clock.h"

static Reply call(void *context, const Message *message) {
    Server *server = context;
    Reply refusal = lifecycle_admit(server, message->method);
    if (refusal.error) {
        return refusal;
    }
    const Method *method = methods_find(message);
    if (!method) {
        return reply_error(RPC_METHOD_NOT_FOUND, "unknown method `%s`", message->method);
    }
    return method->handle(server, message->params);
}

/* A notification has no reply, so bad parameters go to the log. The protocol has a server drop
 * those that are unknown or untimely in silence. */
static void handle_notification(Server *server, const Message *message) {
    Reply reply = call(server, message);
    if (reply.error == RPC_INVALID_PARAMS) {
        client_log(&server->client, IMPORTANCE_ERROR, "ignored %s: %s", message->method,
                   reply.reason);
    }
    reply_release(&reply);
}

static void handle(Server *server, const Message *message) {
    switch (message->kind) {
    case MESSAGE_REQUEST:
        requests_conclude(&server->requests, message, call(server, message));
        break;
    case MESSAGE_NOTIFICATION:
        handle_notification(server, message);
        break;
    case MESSAGE_RESPONSE:
        settings_receive_response(server, message);
        break;
    case MESSAGE_INVALID:
        outbox_send(server->client.outbox,
                    message_error(message->id, message->error, message->reason));
        break;
    }
}

/* What costs more than an edit does is kept for a pause in the typing. */
static void do_chores(Server *server) {
    if (clock_now() < server->pause_time) {
        inbox_set_alarm(server->inbox, server->pause_time);
    } else if (server->phase == PHASE_RUNNING) {
        scheduling_attend(server);
        views_attend(server);
        lenses_attend(server);
        server->workspace.has_changed = false;
        requests_retry(&server->requests, call, server);
        watch_attend(server);
    }
}

/* Returns false when there will be no more. */
static bool do_work(Server *server) {
    bool is_running = server->phase == PHASE_RUNNING;
    KnownFile *stale = is_running ? workspace_most_urgent(&server->workspace) : NULL;
    Work work = inbox_next(server->inbox, stale ? stale->uri : NULL);
    if (work.is_due) {
        do_chores(server);
        return true;
    }
    if (work.message) {
        handle(server, work.message);
    } else if (work.is_idle) {
        (void)refresh_file(server, stale);
    }
    inbox_set_alarm(server->inbox, server->pause_time);
    return (work.message || work.is_idle) && !server->has_exited;
}

static bool serve(const void *flags, Inbox *inbox, Outbox *outbox) {
    Server server = {
        .client.outbox = outbox,
        .requests.outbox = outbox,
        .inbox = inbox,
        .flags = *(const AnalysisOptions *)flags,
        .pause_time = clock_now(),
    };
    evaluator_init(&server.evaluator, inbox);
    workspace_init(&server.workspace);
    while (do_work(&server)) {
    }
    requests_cancel_all(&server.requests);
    results_remove(&server);
    workspace_release(&server.workspace);
    evaluator_destroy(&server.evaluator);
    return server.phase == PHASE_SHUT_DOWN;
}

static Effect effect_of(const Message *message) {
    const Method *method = methods_find(message);
    return method ? method->effect : EFFECT_NONE;
}

LoopService worker_service(const AnalysisOptions *flags) {
    return (LoopService){effect_of, serve, flags};
}
