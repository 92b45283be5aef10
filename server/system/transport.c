#include "server/system/transport.h"

#include "server/system/descriptor.h"

#include <fcntl.h>
#include <stdlib.h>

enum { PATIENCE_MILLISECONDS = 3000 };

typedef struct Write {
    uv_write_t request;
    Transport *transport;
    Buffer bytes;
} Write;

static bool is_usable(int descriptor) {
    uv_handle_type type = uv_guess_handle(descriptor);
    return type == UV_NAMED_PIPE || type == UV_TCP || type == UV_TTY || type == UV_FILE;
}

bool transport_is_available(void) {
    return is_usable(DESCRIPTOR_INPUT) && is_usable(DESCRIPTOR_OUTPUT);
}

static int open_channel(Transport *transport, Channel *channel, int descriptor) {
    uv_handle_type type = uv_guess_handle(descriptor);
    if (type == UV_FILE) {
        return 0;
    }
    int status;
    if (type == UV_TTY) {
        status = uv_tty_init(transport->loop, &channel->as.tty, descriptor, 0);
    } else if (type == UV_TCP) {
        status = uv_tcp_init(transport->loop, &channel->as.tcp);
    } else {
        status = uv_pipe_init(transport->loop, &channel->as.pipe, 0);
    }
    channel->is_stream = !status;
    channel->as.handle.data = transport;
    if (status || type == UV_TTY) {
        return status;
    }
    return type == UV_TCP ? uv_tcp_open(&channel->as.tcp, descriptor)
                          : uv_pipe_open(&channel->as.pipe, descriptor);
}

static void close_channel(Channel *channel, int descriptor) {
    if (channel->is_stream) {
        uv_close(&channel->as.handle, NULL);
        (void)fcntl(descriptor, F_SETFL, channel->saved_flags);
    }
}

static void lend_chunk(uv_handle_t *handle, size_t suggested, uv_buf_t *buffer) {
    (void)suggested;
    Transport *transport = handle->data;
    *buffer = uv_buf_init(transport->chunk, sizeof transport->chunk);
}

static void on_stream_read(uv_stream_t *stream, ssize_t count, const uv_buf_t *buffer) {
    const EventListener *listener = &((Transport *)stream->data)->listener;
    if (count > 0) {
        listener->on_input(listener->context, buffer->base, (size_t)count);
    } else if (count < 0) {
        (void)uv_read_stop(stream);
        listener->on_input_end(listener->context);
    }
}

static void read_file(uv_idle_t *reader) {
    Transport *transport = reader->data;
    const EventListener *listener = &transport->listener;
    size_t count;
    (void)descriptor_read(DESCRIPTOR_INPUT, transport->chunk, sizeof transport->chunk, &count);
    if (count) {
        listener->on_input(listener->context, transport->chunk, count);
    } else {
        (void)uv_idle_stop(reader);
        listener->on_input_end(listener->context);
    }
}

int transport_open(Transport *transport, uv_loop_t *loop, EventListener listener) {
    *transport = (Transport){
        .loop = loop,
        .listener = listener,
        .input.saved_flags = fcntl(DESCRIPTOR_INPUT, F_GETFL),
        .output.saved_flags = fcntl(DESCRIPTOR_OUTPUT, F_GETFL),
    };
    (void)uv_timer_init(loop, &transport->patience);
    (void)uv_idle_init(loop, &transport->file_reader);
    transport->patience.data = transport->file_reader.data = transport;
    int status = open_channel(transport, &transport->input, DESCRIPTOR_INPUT);
    if (!status) {
        status = open_channel(transport, &transport->output, DESCRIPTOR_OUTPUT);
    }
    if (status) {
        return status;
    }
    return transport->input.is_stream
               ? uv_read_start(&transport->input.as.stream, lend_chunk, on_stream_read)
               : uv_idle_start(&transport->file_reader, read_file);
}

static void close_handles(Transport *transport) {
    if (!uv_is_closing((uv_handle_t *)&transport->patience)) {
        uv_close((uv_handle_t *)&transport->patience, NULL);
        close_channel(&transport->input, DESCRIPTOR_INPUT);
        close_channel(&transport->output, DESCRIPTOR_OUTPUT);
    }
}

static void on_written(uv_write_t *request, int status) {
    Write *finished = request->data;
    Transport *transport = finished->transport;
    buffer_release(&finished->bytes);
    free(finished);
    transport->writes--;
    if (!transport->is_closing && status) {
        transport->listener.on_output_failure(transport->listener.context);
    } else if (transport->is_closing && !transport->writes) {
        close_handles(transport);
    }
}

static void write_stream(Transport *transport, Buffer bytes) {
    Write *started = memory_allocate(sizeof *started);
    *started = (Write){.request.data = started, .transport = transport, .bytes = bytes};
    uv_buf_t buffer = {.base = bytes.bytes, .len = bytes.length};
    transport->writes++;
    int status = uv_write(&started->request, &transport->output.as.stream, &buffer, 1, on_written);
    if (status) {
        on_written(&started->request, status);
    }
}

void transport_write(Transport *transport, Buffer bytes) {
    if (transport->output.is_stream) {
        write_stream(transport, bytes);
        return;
    }
    if (descriptor_write_all(DESCRIPTOR_OUTPUT, bytes.bytes, bytes.length)) {
        transport->listener.on_output_failure(transport->listener.context);
    }
    buffer_release(&bytes);
}

static void check_progress(uv_timer_t *timer) {
    Transport *transport = timer->data;
    size_t unwritten = uv_stream_get_write_queue_size(&transport->output.as.stream);
    if (unwritten == transport->unwritten) {
        close_handles(transport);
    }
    transport->unwritten = unwritten;
}

void transport_close(Transport *transport) {
    transport->is_closing = true;
    uv_close((uv_handle_t *)&transport->file_reader, NULL);
    if (!transport->writes) {
        close_handles(transport);
        return;
    }
    if (transport->input.is_stream) {
        (void)uv_read_stop(&transport->input.as.stream);
    }
    transport->unwritten = uv_stream_get_write_queue_size(&transport->output.as.stream);
    (void)uv_timer_start(&transport->patience, check_progress, PATIENCE_MILLISECONDS,
                         PATIENCE_MILLISECONDS);
}
