/* Waits on standard input and output, on other threads and on another process, all at once.
 *
 * The caller owns the loop from event_loop_open until event_loop_run returns. */
#pragma once

#include "server/system/event_listener.h"
#include "typing/support/buffer.h"

typedef struct EventLoop EventLoop;

/* On failure, says so on standard error and returns NULL. */
EventLoop *event_loop_open(EventListener listener);

/* Calls the listener until the loop has been closed and its output written, and then destroys it.
 */
void event_loop_run(EventLoop *loop);

/* Has `on_wake` called at least once. Any thread may call this, and no other function here. */
void event_loop_wake(EventLoop *loop);

/* Takes over `bytes`, which go to standard output. Never waits for them to be read. */
void event_loop_write(EventLoop *loop, Buffer bytes);

/* Has `on_process_end` called once that process has gone. Does nothing if one is watched already,
 * or if it cannot be seen: it is then on another machine or outside our container. */
void event_loop_watch_process(EventLoop *loop, int process);

/* No thread may wake the loop after this. */
void event_loop_close(EventLoop *loop);
