#include "server/lsp/loop/outbox.h"

#include "protocol/frame.h"
#include "server/report/json_text.h"

void outbox_init(Outbox *outbox, EventLoop *events) {
    *outbox = (Outbox){.events = events, .lock = lock_create()};
}

void outbox_destroy(Outbox *outbox) {
    buffer_release(&outbox->frames);
    lock_destroy(outbox->lock);
}

void outbox_send(Outbox *outbox, json_t *message) {
    Buffer body = {0};
    json_text_write(message, &body);
    json_decref(message);
    char header[FRAME_HEADER_ROOM];
    size_t header_length = frame_write_header(header, body.length);

    lock_enter(outbox->lock);
    buffer_append_bytes(&outbox->frames, header, header_length);
    buffer_append_bytes(&outbox->frames, body.bytes, body.length);
    lock_leave(outbox->lock);
    event_loop_wake(outbox->events);
    buffer_release(&body);
}

void outbox_finish(Outbox *outbox) {
    lock_enter(outbox->lock);
    outbox->is_finished = true;
    lock_leave(outbox->lock);
    event_loop_wake(outbox->events);
}

bool outbox_collect(Outbox *outbox, Buffer *frames) {
    lock_enter(outbox->lock);
    *frames = outbox->frames;
    outbox->frames = (Buffer){0};
    bool has_more = !outbox->is_finished;
    lock_leave(outbox->lock);
    return has_more;
}
