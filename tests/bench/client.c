#include "tests/bench/client.h"

#include "protocol/uri.h"
#include "typing/support/memory.h"

#include <jansson.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <uv.h>

extern char **environ;

static void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "bench: cannot %s the server\n", what);
        exit(2);
    }
}

/* A request if `id` is not 0. Takes over `params`. */
static void send_message(const Client *client, int id, const char *method, json_t *params) {
    json_t *message =
        json_pack("{ss ss so*}", "jsonrpc", "2.0", "method", method, "params", params);
    if (id) {
        json_object_set_new(message, "id", json_integer(id));
    }
    char *body = json_dumps(message, JSON_COMPACT);
    require(body &&
                dprintf(client->to_server, "Content-Length: %zu\r\n\r\n%s", strlen(body), body) > 0,
            "write to");
    free(body);
    json_decref(message);
}

static json_t *receive(Client *client) {
    Frame frame;
    while (!frame_reader_next(&client->frames, &frame)) {
        char bytes[65536];
        ssize_t length = read(client->from_server, bytes, sizeof bytes);
        require(length > 0 && frame_reader_feed(&client->frames, bytes, (size_t)length),
                "read from");
    }
    return json_loadb(frame.body, frame.length, 0, NULL);
}

/* Waits for the reply to a request, or for 0, the diagnostics of the latest version. */
static double await(Client *client, int id, uint64_t start) {
    for (bool has_come = false; !has_come;) {
        json_t *message = receive(client);
        const json_t *params = json_object_get(message, "params");
        has_come =
            id ? !params && json_integer_value(json_object_get(message, "id")) == id
               : json_object_get(params, "diagnostics") &&
                     json_integer_value(json_object_get(params, "version")) == client->version;
        json_decref(message);
    }
    return (double)(uv_hrtime() - start) / 1e9;
}

static double call(Client *client, const char *method, json_t *params) {
    uint64_t start = uv_hrtime();
    send_message(client, ++client->last_id, method, params);
    return await(client, client->last_id, start);
}

static Client launch(const char *prenex) {
    int input[2];
    int output[2];
    require(!pipe(input) && !pipe(output), "connect to");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, input[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output[1], STDOUT_FILENO);
    posix_spawn_file_actions_addclose(&actions, input[1]);
    Client client = {.to_server = input[1], .from_server = output[0], .version = 1};
    const char *const command[] = {prenex, "lsp", NULL};
    require(!posix_spawnp(&client.server, prenex, &actions, NULL, (char *const *)command, environ),
            "start");
    posix_spawn_file_actions_destroy(&actions);
    (void)close(input[0]);
    (void)close(output[1]);
    return client;
}

Client client_start(const char *prenex, const char *root, const char *path, const char *text) {
    Client client = launch(prenex);
    char *workspace = uri_from_path(root);
    *strrchr(workspace, '/') = '\0';
    client.uri = uri_from_path(path);
    call(&client, "initialize", json_pack("{ss s{}}", "rootUri", workspace, "capabilities"));
    send_message(&client, 0, "initialized", json_object());
    send_message(&client, 0, "textDocument/didOpen",
                 json_pack("{s{ss ss si ss}}", "textDocument", "uri", client.uri, "languageId",
                           "sml", "version", client.version, "text", text));
    await(&client, 0, uv_hrtime());
    free(workspace);
    return client;
}

void client_stop(Client *client) {
    call(client, "shutdown", NULL);
    send_message(client, 0, "exit", NULL);
    (void)close(client->to_server);
    (void)waitpid(client->server, NULL, 0);
    (void)close(client->from_server);
    frame_reader_release(&client->frames);
    free(client->uri);
}

static json_t *position_of(Spot spot, int further) {
    return json_pack("{si si}", "line", spot.line, "character", spot.column + further);
}

double client_edit(Client *client, Spot spot, int removed, const char *inserted) {
    json_t *params =
        json_pack("{s{ss si} s[{s{so so} ss}]}", "textDocument", "uri", client->uri, "version",
                  ++client->version, "contentChanges", "range", "start", position_of(spot, 0),
                  "end", position_of(spot, removed), "text", inserted);
    uint64_t start = uv_hrtime();
    send_message(client, 0, "textDocument/didChange", params);
    return await(client, 0, start);
}

double client_hover(Client *client, Spot spot) {
    return call(client, "textDocument/hover",
                json_pack("{s{ss} so}", "textDocument", "uri", client->uri, "position",
                          position_of(spot, 0)));
}

double client_megabytes(const Client *client) {
    char text[128];
    (void)snprintf(text, sizeof text, "/proc/%ld/statm", (long)client->server);
    FILE *file = fopen(text, "r");
    require(file && fgets(text, sizeof text, file), "measure");
    (void)fclose(file);
    return strtod(strchr(text, ' '), NULL) * (double)sysconf(_SC_PAGESIZE) / (1024 * 1024);
}
