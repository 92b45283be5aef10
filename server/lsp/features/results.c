#include "server/lsp/features/results.h"

#include "protocol/uri.h"
#include "server/system/temporary.h"

enum { LONGEST_MESSAGE = 4000 };

static bool show_as_file(Server *server, const char *title, const char *text) {
    if (!server->results_directory) {
        server->results_directory = temporary_create();
    }
    char *directory = server->results_directory;
    char *path = directory ? temporary_write(directory, title, text) : NULL;
    char *uri = path ? uri_from_path(path) : NULL;
    bool is_shown = uri != NULL;
    if (is_shown) {
        (void)client_request(&server->client, "window/showDocument",
                             json_pack("{ss sb}", "uri", uri, "takeFocus", true));
    }
    free(uri);
    free(path);
    return is_shown;
}

void results_show(Server *server, const json_t *result) {
    Client *client = &server->client;
    const char *title = json_string_value(json_object_get(result, "title"));
    const json_t *text = json_object_get(result, "text");
    if (client->shows_results || (client->capabilities.shows_documents &&
                                  show_as_file(server, title, json_string_value(text)))) {
        return;
    }
    client_show(client, IMPORTANCE_INFO, "%.*s%s", LONGEST_MESSAGE, json_string_value(text),
                json_string_length(text) > LONGEST_MESSAGE ? "\n[the rest is left out]" : "");
}

void results_remove(Server *server) {
    if (server->results_directory) {
        temporary_destroy(server->results_directory);
    }
}
