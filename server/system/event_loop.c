#include "server/system/event_loop.h"

#include "server/system/transport.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

enum { WATCH_MILLISECONDS = 1000 };

struct EventLoop {
    uv_loop_t events;
    EventListener listener;
    uv_async_t wake;
    uv_timer_t watch; /* Looks whether `process` still runs. */
    int process;
    Transport transport;
};

static void on_wake(uv_async_t *wake) {
    const EventListener *listener = &((EventLoop *)wake->data)->listener;
    listener->on_wake(listener->context);
}

static EventLoop *create(EventListener listener) {
    EventLoop *loop = memory_zeroed(1, sizeof *loop);
    int status = uv_loop_init(&loop->events);
    if (status) {
        (void)fprintf(stderr, "prenex: cannot start the server: %s\n", uv_strerror(status));
        free(loop);
        return NULL;
    }
    loop->listener = listener;
    (void)uv_async_init(&loop->events, &loop->wake, on_wake);
    (void)uv_timer_init(&loop->events, &loop->watch);
    loop->wake.data = loop->watch.data = loop;
    return loop;
}

EventLoop *event_loop_open(EventListener listener) {
    if (!transport_is_available()) {
        (void)fputs("prenex: the server needs standard input and output to be open\n", stderr);
        return NULL;
    }
    /* A reader that has gone shows as a failed write, not as a signal. */
    (void)signal(SIGPIPE, SIG_IGN);
    EventLoop *loop = create(listener);
    int status = loop ? transport_open(&loop->transport, &loop->events, listener) : 0;
    if (status) {
        (void)fprintf(stderr, "prenex: cannot use standard input and output: %s\n",
                      uv_strerror(status));
        event_loop_close(loop);
        event_loop_run(loop);
        return NULL;
    }
    return loop;
}

void event_loop_run(EventLoop *loop) {
    (void)uv_run(&loop->events, UV_RUN_DEFAULT);
    (void)uv_loop_close(&loop->events);
    free(loop);
}

void event_loop_wake(EventLoop *loop) {
    (void)uv_async_send(&loop->wake);
}

void event_loop_write(EventLoop *loop, Buffer bytes) {
    transport_write(&loop->transport, bytes);
}

static bool is_running(int process) {
    return uv_kill(process, 0) != UV_ESRCH;
}

static void check_process(uv_timer_t *timer) {
    const EventLoop *loop = timer->data;
    if (!is_running(loop->process)) {
        loop->listener.on_process_end(loop->listener.context);
    }
}

void event_loop_watch_process(EventLoop *loop, int process) {
    if (!loop->process && process > 0 && is_running(process)) {
        loop->process = process;
        (void)uv_timer_start(&loop->watch, check_process, WATCH_MILLISECONDS, WATCH_MILLISECONDS);
    }
}

void event_loop_close(EventLoop *loop) {
    uv_close((uv_handle_t *)&loop->wake, NULL);
    uv_close((uv_handle_t *)&loop->watch, NULL);
    transport_close(&loop->transport);
}
