/* Bytes in from standard input and out to standard output, on a libuv loop. Either may be a pipe, a
 * socket, a terminal or a file. Writing never waits for the client to read. It is for event_loop.c
 * alone.
 *
 * The caller owns the Transport, and keeps it in place until the loop has ended. */
#pragma once

#include "server/system/event_listener.h"
#include "typing/support/buffer.h"

#include <stdbool.h>
#include <uv.h>

/* Standard input or standard output. */
typedef struct Channel {
    union {
        uv_handle_t handle;
        uv_stream_t stream;
        uv_pipe_t pipe;
        uv_tcp_t tcp;
        uv_tty_t tty;
    } as;
    bool is_stream;  /* If not it is a file, which cannot be polled, and `as` is unused. */
    int saved_flags; /* Other processes may share the descriptor, so libuv's changes are undone. */
} Channel;

typedef struct Transport {
    uv_loop_t *loop;
    EventListener listener;
    Channel input;
    Channel output;
    uv_idle_t file_reader; /* Reads a piece of a file at each turn, which needs no thread. */
    uv_timer_t patience;   /* While closing: gives up on a client that has stopped reading. */
    size_t unwritten;      /* The bytes that were waiting when `patience` last looked. */
    size_t writes;         /* Started and not finished. */
    bool is_closing;
    char chunk[64 * 1024];
} Transport;

/* Whether both descriptors are open and of a usable kind. Ask before creating the loop, which would
 * take the number of a closed one for itself. */
bool transport_is_available(void);

/* Starts reading. Returns 0 or a libuv error; either way transport_close must follow. */
int transport_open(Transport *transport, uv_loop_t *loop, EventListener listener);

/* Takes over `bytes`. */
void transport_write(Transport *transport, Buffer bytes);

/* Stops reading, and lets go of the loop once everything is written. */
void transport_close(Transport *transport);
