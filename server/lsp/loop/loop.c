#include "server/lsp/loop/loop.h"

#include "server/lsp/loop/reply.h"
#include "server/lsp/loop/transport.h"
#include "server/system/thread.h"

#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

enum { WATCH_MILLISECONDS = 1000 };

typedef struct Loop {
    uv_loop_t events;
    uv_async_t wake;
    uv_timer_t watch; /* Looks whether `client_process` still runs. */
    int client_process;
    Transport transport;
    FrameReader frames;
    Inbox inbox;
    Outbox outbox;
    LoopService service;
    uv_thread_t worker_thread;
    bool was_shut_down; /* May be read once the worker has been joined. */
} Loop;

static bool is_running(int process) {
    return uv_kill(process, 0) != UV_ESRCH;
}

static void check_client(uv_timer_t *timer) {
    Loop *loop = timer->data;
    if (!is_running(loop->client_process)) {
        inbox_abandon(&loop->inbox);
    }
}

/* A process that cannot be seen from the start is on another machine or outside our container. */
static void watch_client(Loop *loop, json_int_t process) {
    if (!loop->client_process && process > 0 && process <= INT_MAX && is_running((int)process)) {
        loop->client_process = (int)process;
        (void)uv_timer_start(&loop->watch, check_client, WATCH_MILLISECONDS, WATCH_MILLISECONDS);
    }
}

/* Returns false if the request has reached the worker, which may have postponed it. */
static bool cancel_request(Loop *loop, json_t *id) {
    if (!inbox_cancel(&loop->inbox, id)) {
        return false;
    }
    Reply reply = reply_cancelled();
    outbox_send(&loop->outbox, reply_to_message(&reply, id));
    return true;
}

static void route(Loop *loop, Message message) {
    if (message.kind == MESSAGE_NOTIFICATION && !strcmp(message.method, "$/cancelRequest") &&
        cancel_request(loop, json_object_get(message.params, "id"))) {
        message_release(&message);
        return;
    }
    if (message.kind == MESSAGE_REQUEST && !strcmp(message.method, "initialize")) {
        watch_client(loop, json_integer_value(json_object_get(message.params, "processId")));
    }
    inbox_put(&loop->inbox, message, loop->service.effect_of(&message));
}

static void on_input(void *context, const char *bytes, size_t length) {
    Loop *loop = context;
    if (!frame_reader_feed(&loop->frames, bytes, length)) {
        (void)fputs("prenex: out of memory\n", stderr);
        inbox_abandon(&loop->inbox);
        return;
    }
    for (Frame frame; frame_reader_next(&loop->frames, &frame);) {
        route(loop, message_parse(frame));
    }
}

static void on_input_end(void *context) {
    inbox_close(&((Loop *)context)->inbox);
}

static void on_output_failure(void *context) {
    inbox_abandon(&((Loop *)context)->inbox);
}

static void close_handles(Loop *loop) {
    uv_close((uv_handle_t *)&loop->wake, NULL);
    uv_close((uv_handle_t *)&loop->watch, NULL);
    transport_close(&loop->transport);
}

static void on_wake(uv_async_t *wake) {
    Loop *loop = wake->data;
    Buffer frames;
    bool has_more = outbox_collect(&loop->outbox, &frames);
    if (frames.bytes) {
        transport_write(&loop->transport, frames);
    }
    if (!has_more) {
        (void)uv_thread_join(&loop->worker_thread);
        close_handles(loop);
    }
}

static void work(void *argument) {
    Loop *loop = argument;
    loop->was_shut_down = loop->service.serve(loop->service.context, &loop->inbox, &loop->outbox);
    outbox_finish(&loop->outbox);
}

static bool start(Loop *loop, int client_process) {
    (void)uv_async_init(&loop->events, &loop->wake, on_wake);
    (void)uv_timer_init(&loop->events, &loop->watch);
    loop->wake.data = loop->watch.data = loop;
    watch_client(loop, client_process);
    TransportListener listener = {loop, on_input, on_input_end, on_output_failure};
    int status = transport_open(&loop->transport, &loop->events, listener);
    if (status) {
        (void)fprintf(stderr, "prenex: cannot use standard input and output: %s\n",
                      uv_strerror(status));
    }
    return !status && thread_start_for_analysis(&loop->worker_thread, work, loop);
}

static LoopEnding run(Loop *loop, int client_process) {
    inbox_init(&loop->inbox);
    outbox_init(&loop->outbox, &loop->wake);
    bool has_started = start(loop, client_process);
    if (!has_started) {
        close_handles(loop);
    }
    (void)uv_run(&loop->events, UV_RUN_DEFAULT);
    frame_reader_release(&loop->frames);
    outbox_destroy(&loop->outbox);
    inbox_destroy(&loop->inbox);
    if (!has_started) {
        return LOOP_NEVER_STARTED;
    }
    return loop->was_shut_down ? LOOP_SHUT_DOWN : LOOP_CUT_SHORT;
}

LoopEnding loop_serve(LoopService service, int client_process) {
    if (!transport_is_available()) {
        (void)fputs("prenex: the server needs standard input and output to be open\n", stderr);
        return LOOP_NEVER_STARTED;
    }
    /* A client that has gone shows as a failed write, not as a signal. */
    (void)signal(SIGPIPE, SIG_IGN);
    /* jansson would seed itself on first use, which not every build does safely among threads. */
    json_object_seed(0);
    Loop loop = {.service = service};
    int status = uv_loop_init(&loop.events);
    if (status) {
        (void)fprintf(stderr, "prenex: cannot start the server: %s\n", uv_strerror(status));
        return LOOP_NEVER_STARTED;
    }
    LoopEnding ending = run(&loop, client_process);
    (void)uv_loop_close(&loop.events);
    return ending;
}
