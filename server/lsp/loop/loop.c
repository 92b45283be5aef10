#include "server/lsp/loop/loop.h"

#include "server/lsp/loop/reply.h"
#include "server/system/thread.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

typedef struct Loop {
    EventLoop *events;
    FrameReader frames;
    Inbox inbox;
    Outbox outbox;
    LoopService service;
    Thread *worker;
    LoopEnding ending; /* The worker's to write until it has been joined. */
} Loop;

static void watch_client(Loop *loop, json_int_t process) {
    if (process > 0 && process <= INT_MAX) {
        event_loop_watch_process(loop->events, (int)process);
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

static void on_client_gone(void *context) {
    inbox_abandon(&((Loop *)context)->inbox);
}

static void on_wake(void *context) {
    Loop *loop = context;
    Buffer frames;
    bool has_more = outbox_collect(&loop->outbox, &frames);
    if (frames.bytes) {
        event_loop_write(loop->events, frames);
    }
    if (!has_more) {
        thread_join(loop->worker);
        event_loop_close(loop->events);
    }
}

static void work(void *argument) {
    Loop *loop = argument;
    bool was_shut_down = loop->service.serve(loop->service.context, &loop->inbox, &loop->outbox);
    loop->ending = was_shut_down ? LOOP_SHUT_DOWN : LOOP_CUT_SHORT;
    outbox_finish(&loop->outbox);
}

static void run(Loop *loop) {
    inbox_init(&loop->inbox);
    outbox_init(&loop->outbox, loop->events);
    loop->worker = thread_start_for_analysis(work, loop);
    if (!loop->worker) {
        event_loop_close(loop->events);
    }
    event_loop_run(loop->events);
    frame_reader_release(&loop->frames);
    outbox_destroy(&loop->outbox);
    inbox_destroy(&loop->inbox);
}

LoopEnding loop_serve(LoopService service, int client_process) {
    /* jansson would seed itself on first use, which not every build does safely among threads. */
    json_object_seed(0);
    Loop loop = {.service = service, .ending = LOOP_NEVER_STARTED};
    loop.events = event_loop_open((EventListener){
        .context = &loop,
        .on_input = on_input,
        .on_input_end = on_input_end,
        .on_output_failure = on_client_gone,
        .on_wake = on_wake,
        .on_process_end = on_client_gone,
    });
    if (loop.events) {
        watch_client(&loop, client_process);
        run(&loop);
    }
    return loop.ending;
}
