#include "server/lsp/loop/client.h"

#include "protocol/message.h"
#include "server/report/json_text.h"

void client_notify(Client *client, const char *method, json_t *params) {
    outbox_send(client->outbox, message_notification(method, params));
}

json_int_t client_request(Client *client, const char *method, json_t *params) {
    outbox_send(client->outbox, message_request(++client->last_request, method, params));
    return client->last_request;
}

PRINTF_LIKE(1, 0) static json_t *format_text(const char *format, va_list arguments) {
    Buffer text = {0};
    buffer_format_list(&text, format, arguments);
    json_t *json = json_text(buffer_text(&text));
    buffer_release(&text);
    return json;
}

json_t *client_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    json_t *text = format_text(format, arguments);
    va_end(arguments);
    return text;
}

static json_t *message_params(Importance importance, json_t *message) {
    return json_pack("{si so}", "type", (int)importance, "message", message);
}

void client_show(Client *client, Importance importance, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    client_notify(client, "window/showMessage",
                  message_params(importance, format_text(format, arguments)));
    va_end(arguments);
}

void client_log(Client *client, Importance importance, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    client_notify(client, "window/logMessage",
                  message_params(importance, format_text(format, arguments)));
    va_end(arguments);
}
