#include "server/lsp/loop/outbox.h"

#include "protocol/frame.h"
#include "server/report/json_text.h"

#include <stdlib.h>

void outbox_init(Outbox *outbox, uv_async_t *wake) {
    *outbox = (Outbox){.wake = wake};
    if (uv_mutex_init(&outbox->lock)) {
        abort();
    }
}

void outbox_destroy(Outbox *outbox) {
    buffer_release(&outbox->frames);
    uv_mutex_destroy(&outbox->lock);
}

void outbox_send(Outbox *outbox, json_t *message) {
    Buffer body = {0};
    json_text_write(message, &body);
    json_decref(message);
    char header[FRAME_HEADER_ROOM];
    size_t header_length = frame_write_header(header, body.length);

    uv_mutex_lock(&outbox->lock);
    buffer_append_bytes(&outbox->frames, header, header_length);
    buffer_append_bytes(&outbox->frames, body.bytes, body.length);
    uv_mutex_unlock(&outbox->lock);
    (void)uv_async_send(outbox->wake);
    buffer_release(&body);
}

void outbox_finish(Outbox *outbox) {
    uv_mutex_lock(&outbox->lock);
    outbox->is_finished = true;
    uv_mutex_unlock(&outbox->lock);
    (void)uv_async_send(outbox->wake);
}

bool outbox_collect(Outbox *outbox, Buffer *frames) {
    uv_mutex_lock(&outbox->lock);
    *frames = outbox->frames;
    outbox->frames = (Buffer){0};
    bool has_more = !outbox->is_finished;
    uv_mutex_unlock(&outbox->lock);
    return has_more;
}
