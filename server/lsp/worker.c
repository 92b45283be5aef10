#include "server/lsp/worker.h"

#include "server/lsp/diagnostics.h"
#include "server/lsp/lifecycle.h"
#include "server/lsp/methods.h"
#include "server/lsp/settings.h"

static Reply call(Server *server, const Message *message) {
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
        client_log_error(&server->client, "ignored %s: %s", message->method, reply.reason);
    }
    reply_release(&reply);
}

static void handle(Server *server, const Message *message) {
    Outbox *outbox = server->client.outbox;
    switch (message->kind) {
    case MESSAGE_REQUEST: {
        Reply reply = call(server, message);
        outbox_send(outbox, reply_to_message(&reply, message->id));
        break;
    }
    case MESSAGE_NOTIFICATION:
        handle_notification(server, message);
        break;
    case MESSAGE_RESPONSE:
        settings_receive_response(server, message);
        break;
    case MESSAGE_INVALID:
        outbox_send(outbox, message_error(message->id, message->error, message->reason));
        break;
    }
}

void worker_run(void *argument) {
    Worker *worker = argument;
    Server server = {
        .client.outbox = worker->outbox,
        .workspace.session = session_create(),
        .flags = worker->flags,
        .interrupted = &worker->inbox->interrupted,
    };
    while (!server.has_exited) {
        OpenDocument *stale = workspace_most_urgent(&server.workspace);
        Work work = inbox_next(worker->inbox, stale ? stale->uri : NULL);
        if (work.message) {
            handle(&server, work.message);
        } else if (work.is_idle) {
            (void)diagnostics_refresh(&server, stale);
        } else {
            break;
        }
    }
    worker->was_shut_down = server.phase == PHASE_SHUT_DOWN;
    workspace_release(&server.workspace);
    outbox_finish(worker->outbox);
}
