#include "tests/support/editor.h"

#include "protocol/fields.h"

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Only there to turn a hang into a failure. */
enum { PATIENCE_MILLISECONDS = 120 * 1000 };

Editor editor_attach(pid_t server, int to_server, int from_server) {
    return (Editor){
        .server = server,
        .to_server = to_server,
        .from_server = from_server,
        .unclaimed = json_array(),
        .claimed = json_array(),
    };
}

Editor editor_launch(const char *const *command) {
    int input[2];
    int output[2];
    assert_int_equal(pipe2(input, O_CLOEXEC), 0);
    assert_int_equal(pipe2(output, O_CLOEXEC), 0);
    pid_t server = process_start(command, input[0], output[1], STDERR_FILENO);
    close(input[0]);
    close(output[1]);
    return editor_attach(server, input[1], output[0]);
}

Editor editor_start(const char *params) {
    Editor editor = editor_launch(PRENEX("lsp"));
    const json_t *reply = EDITOR_CALL(&editor, "initialize", "%s", params);
    assert_non_null(field_at(reply, "result.capabilities"));
    editor_notify(&editor, "initialized", "{}");
    return editor;
}

static void close_once(int *descriptor) {
    if (*descriptor >= 0) {
        close(*descriptor);
        *descriptor = -1;
    }
}

void editor_close_input(Editor *editor) {
    close_once(&editor->to_server);
}

void editor_close_output(Editor *editor) {
    close_once(&editor->from_server);
}

int editor_wait(Editor *editor) {
    int status = process_wait(editor->server);
    editor_close_input(editor);
    editor_close_output(editor);
    frame_reader_release(&editor->frames);
    json_decref(editor->unclaimed);
    json_decref(editor->claimed);
    return status;
}

Editor editor_start_in(const char *folder_uri, const char *capabilities) {
    Buffer params = {0};
    buffer_format(&params, "{'rootUri': '%s', 'capabilities': %s}", folder_uri, capabilities);
    Editor editor = editor_start(buffer_text(&params));
    buffer_release(&params);
    return editor;
}

void editor_stop(Editor *editor) {
    assert_json(EDITOR_CALL(editor, "shutdown", "null"), "result", "null");
    for (size_t i = 0; i < json_array_size(editor->unclaimed); i++) {
        (void)string_at(json_array_get(editor->unclaimed, i), "method");
    }
    editor_notify(editor, "exit", "null");
    assert_int_equal(editor_wait(editor), 0);
}

static void append_frame(Buffer *out, const char *body) {
    buffer_format(out, "Content-Length: %zu\r\n\r\n%s", strlen(body), body);
}

void editor_send_bytes(Editor *editor, const char *bytes) {
    for (size_t left = strlen(bytes); left;) {
        ssize_t count = write(editor->to_server, bytes, left);
        assert_true(count > 0);
        bytes += count;
        left -= (size_t)count;
    }
}

void editor_send_body(Editor *editor, const char *body) {
    Buffer frame = {0};
    append_frame(&frame, body);
    editor_send_bytes(editor, buffer_text(&frame));
    buffer_release(&frame);
}

/* Takes over `message`. The caller frees the result. */
static char *encode(json_t *message) {
    json_object_set_new(message, "jsonrpc", json_string("2.0"));
    char *body = json_dumps(message, JSON_COMPACT);
    json_decref(message);
    return body;
}

static void send_json(Editor *editor, json_t *message) {
    char *body = encode(message);
    editor_send_body(editor, body);
    free(body);
}

PRINTF_LIKE(1, 0) static json_t *format_json(const char *format, va_list arguments) {
    Buffer text = {0};
    buffer_format_list(&text, format, arguments);
    json_t *json = quoted_json(buffer_text(&text));
    buffer_release(&text);
    return json;
}

void editor_frame(Buffer *out, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *body = encode(format_json(format, arguments));
    va_end(arguments);
    append_frame(out, body);
    free(body);
}

void editor_notify(Editor *editor, const char *method, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    json_t *params = format_json(format, arguments);
    va_end(arguments);
    send_json(editor, json_pack("{ss so}", "method", method, "params", params));
}

int editor_ask(Editor *editor, const char *method, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    json_t *params = format_json(format, arguments);
    va_end(arguments);
    int id = ++editor->last_id;
    send_json(editor, json_pack("{si ss so}", "id", id, "method", method, "params", params));
    return id;
}

void editor_answer(Editor *editor, const json_t *request, const char *result) {
    json_t *id = json_object_get(request, "id");
    send_json(editor, json_pack("{sO so}", "id", id, "result", quoted_json(result)));
}

static void receive(Editor *editor) {
    Frame frame;
    while (!frame_reader_next(&editor->frames, &frame)) {
        struct pollfd source = {.fd = editor->from_server, .events = POLLIN};
        char chunk[4096];
        bool is_ready = poll(&source, 1, PATIENCE_MILLISECONDS) == 1;
        ssize_t count = is_ready ? read(source.fd, chunk, sizeof chunk) : 0;
        if (count <= 0) {
            fail_msg("the server fell silent after %s, leaving %s", json_dumps(editor->claimed, 0),
                     json_dumps(editor->unclaimed, 0));
        }
        assert_true(frame_reader_feed(&editor->frames, chunk, (size_t)count));
    }
    assert_null(frame.fault);
    json_t *message = json_loadb(frame.body, frame.length, 0, NULL);
    assert_json(message, "jsonrpc", "'2.0'");
    json_array_append_new(editor->unclaimed, message);
}

/* With a method, a request or notification, about `uri` unless that is NULL. Otherwise the response
 * with this id. */
typedef struct Wanted {
    const char *method;
    const char *uri;
    int id;
} Wanted;

static bool is_wanted(const json_t *message, Wanted wanted) {
    const char *method = field_name(json_object_get(message, "method"));
    if (!wanted.method) {
        return !method && json_integer_value(json_object_get(message, "id")) == wanted.id;
    }
    return method && !strcmp(method, wanted.method) &&
           (!wanted.uri || !strcmp(string_at(message, "params.uri"), wanted.uri));
}

static const json_t *claim(Editor *editor, Wanted wanted) {
    for (size_t i = 0;; i++) {
        if (i == json_array_size(editor->unclaimed)) {
            receive(editor);
        }
        json_t *message = json_array_get(editor->unclaimed, i);
        if (is_wanted(message, wanted)) {
            json_array_append(editor->claimed, message);
            json_array_remove(editor->unclaimed, i);
            return message;
        }
    }
}

const json_t *editor_await_reply(Editor *editor, int id) {
    return claim(editor, (Wanted){.id = id});
}

const json_t *editor_await(Editor *editor, const char *method) {
    return claim(editor, (Wanted){.method = method});
}

static size_t count_wanted(const Editor *editor, Wanted wanted) {
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(editor->unclaimed); i++) {
        count += is_wanted(json_array_get(editor->unclaimed, i), wanted);
    }
    return count;
}

size_t editor_count_unclaimed(const Editor *editor, const char *method, const char *uri) {
    return count_wanted(editor, (Wanted){method, uri, 0});
}

bool editor_has_reply(const Editor *editor, int id) {
    return count_wanted(editor, (Wanted){.id = id}) > 0;
}

void editor_open(Editor *editor, const char *uri, const char *text) {
    json_t *item =
        json_pack("{ss ss si ss}", "uri", uri, "languageId", "sml", "version", 1, "text", text);
    send_json(editor, json_pack("{ss s{so}}", "method", "textDocument/didOpen", "params",
                                "textDocument", item));
}

void editor_change(Editor *editor, const char *uri, int version, const char *changes) {
    editor_notify(editor, "textDocument/didChange",
                  "{'textDocument': {'uri': '%s', 'version': %d}, 'contentChanges': [%s]}", uri,
                  version, changes);
}

int editor_ask_hover(Editor *editor, const char *uri, int line, int character) {
    return editor_ask(editor, "textDocument/hover",
                      "{'textDocument': {'uri': '%s'}, 'position': {'line': %d, 'character': %d}}",
                      uri, line, character);
}

const json_t *editor_hover(Editor *editor, const char *uri, int line, int character) {
    return editor_await_reply(editor, editor_ask_hover(editor, uri, line, character));
}

const json_t *editor_await_diagnostics(Editor *editor, const char *uri, int version) {
    for (;;) {
        const json_t *message = claim(editor, (Wanted){PUBLISH_DIAGNOSTICS, uri, 0});
        if (json_integer_value(field_at(message, "params.version")) == version) {
            const json_t *list = field_at(message, "params.diagnostics");
            assert_true(json_is_array(list));
            return list;
        }
    }
}

static bool has_codes(const json_t *list, const char *codes) {
    Buffer found = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        buffer_format(&found, "%s%s", i ? " " : "", string_at(json_array_get(list, i), "code"));
    }
    bool is_same = !strcmp(buffer_text(&found), codes);
    buffer_release(&found);
    return is_same;
}

const json_t *editor_await_codes(Editor *editor, const char *uri, const char *codes) {
    for (;;) {
        const json_t *message = claim(editor, (Wanted){PUBLISH_DIAGNOSTICS, uri, 0});
        const json_t *list = field_at(message, "params.diagnostics");
        if (has_codes(list, codes)) {
            return list;
        }
    }
}

void editor_close(Editor *editor, const char *uri) {
    editor_notify(editor, "textDocument/didClose", "{'textDocument': {'uri': '%s'}}", uri);
}

int editor_ask_lenses(Editor *editor, const char *uri) {
    return editor_ask(editor, "textDocument/codeLens", "{'textDocument': {'uri': '%s'}}", uri);
}

const char *editor_await_lenses(Editor *editor, int id) {
    const json_t *lenses = json_object_get(editor_await_reply(editor, id), "result");
    Buffer text = {0};
    for (size_t i = 0; i < json_array_size(lenses); i++) {
        const json_t *lens = json_array_get(lenses, i);
        buffer_format(&text, "%d: %s\n",
                      (int)json_integer_value(field_at(lens, "range.start.line")),
                      string_at(lens, "command.title"));
    }
    json_t *kept = json_string(buffer_text(&text));
    json_array_append_new(editor->claimed, kept);
    buffer_release(&text);
    return json_string_value(kept);
}

const char *editor_lenses(Editor *editor, const char *uri) {
    return editor_await_lenses(editor, editor_ask_lenses(editor, uri));
}

const json_t *editor_command(Editor *editor, const char *name, const char *uri, const char *more) {
    return EDITOR_CALL(editor, "workspace/executeCommand",
                       "{'command': 'prenex.%s', 'arguments': ['%s'%s%s]}", name, uri,
                       more ? ", " : "", more ? more : "");
}

/* The last edit goes first, so that the ranges of the others still hold. */
void editor_apply_edits(Editor *editor, const char *uri, int version, const json_t *edits) {
    json_t *changes = json_array();
    for (size_t i = json_array_size(edits); i-- > 0;) {
        const json_t *edit = json_array_get(edits, i);
        json_array_append_new(changes, json_pack("{sO sO}", "range", json_object_get(edit, "range"),
                                                 "text", json_object_get(edit, "newText")));
    }
    char *text = json_dumps(changes, JSON_EMBED);
    editor_change(editor, uri, version, text);
    free(text);
    json_decref(changes);
}
