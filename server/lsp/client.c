#include "server/lsp/client.h"

#include "protocol/message.h"
#include "server/report/json_text.h"

enum { MESSAGE_TYPE_ERROR = 1 };

void client_notify(Client *client, const char *method, json_t *params) {
    outbox_send(client->outbox, message_notification(method, params));
}

json_int_t client_request(Client *client, const char *method, json_t *params) {
    outbox_send(client->outbox, message_request(++client->last_request, method, params));
    return client->last_request;
}

PRINTF_LIKE(1, 0) static json_t *error_params(const char *format, va_list arguments) {
    Buffer text = {0};
    buffer_format_list(&text, format, arguments);
    json_t *message = json_text(buffer_text(&text));
    buffer_release(&text);
    return json_pack("{si so}", "type", MESSAGE_TYPE_ERROR, "message", message);
}

void client_show_error(Client *client, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    client_notify(client, "window/showMessage", error_params(format, arguments));
    va_end(arguments);
}

void client_log_error(Client *client, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    client_notify(client, "window/logMessage", error_params(format, arguments));
    va_end(arguments);
}
