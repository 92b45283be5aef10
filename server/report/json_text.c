#include "server/report/json_text.h"

#include "typing/support/utf8.h"

#include <string.h>

json_t *json_text(const char *text) {
    return json_text_of_bytes(text, strlen(text));
}

json_t *json_text_of_bytes(const char *bytes, size_t length) {
    json_t *json = json_stringn(bytes, length);
    if (json) {
        return json;
    }
    Buffer repaired = {0};
    for (size_t at = 0; at < length;) {
        uint32_t code_point;
        at += utf8_decode(bytes + at, length - at, &code_point);
        utf8_append(&repaired, code_point);
    }
    json = json_stringn(buffer_text(&repaired), repaired.length);
    buffer_release(&repaired);
    return json;
}

json_t *json_text_of_diagnostic(const Diagnostic *diagnostic) {
    Buffer text = {0};
    diagnostic_write_text(diagnostic, &text);
    json_t *json = json_text(buffer_text(&text));
    buffer_release(&text);
    return json;
}

static int append_piece(const char *bytes, size_t length, void *out) {
    buffer_append_bytes(out, bytes, length);
    return 0;
}

void json_text_write(const json_t *json, Buffer *out) {
    (void)json_dump_callback(json, append_piece, out, JSON_COMPACT);
}
