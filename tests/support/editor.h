/* A small LSP client that drives the real server. Parameters are printf formats for quoted JSON
 * (see quoted_json). Messages that it returns are lent until editor_stop or editor_wait.
 *
 * Tests wait for messages, never for time. A message that is passed over while waiting for another
 * is kept for a later wait. */
#pragma once

#include "protocol/frame.h"
#include "tests/support/assertions.h"
#include "tests/support/process.h"
#include "typing/support/buffer.h"

#define PUBLISH_DIAGNOSTICS "textDocument/publishDiagnostics"

/* Parameters for editor_start, of a client that takes code actions as literals. */
#define WITH_ACTIONS                                                                               \
    "{'capabilities': {'textDocument': {'codeAction': {'codeActionLiteralSupport': {}}}}}"

#define RANGE(line, character, end_line, end_character)                                            \
    "{'start': {'line': " #line ", 'character': " #character "}, "                                 \
    "'end': {'line': " #end_line ", 'character': " #end_character "}}"
#define EDIT(range, text) "{'range': " range ", 'text': '" text "'}"

typedef struct Editor {
    pid_t server;
    int to_server; /* Each is -1 once closed. */
    int from_server;
    FrameReader frames;
    json_t *unclaimed; /* Received, and not yet returned to the test. */
    json_t *claimed;
    int last_id;
} Editor;

/* Starts the command on pipes. */
Editor editor_launch(const char *const *command);

/* Takes over the descriptors, on which a running server speaks. */
Editor editor_attach(pid_t server, int to_server, int from_server);

/* Launches `prenex lsp` and completes the handshake with these parameters for `initialize`. */
Editor editor_start(const char *params);

/* The same with this folder as the workspace, and these capabilities. */
Editor editor_start_in(const char *folder_uri, const char *capabilities);

/* Shuts the server down, and checks that it exits with 0 and sent no reply that went unclaimed. */
void editor_stop(Editor *editor);

/* Returns the server's exit status once it has ended, and releases everything. */
int editor_wait(Editor *editor);

void editor_close_input(Editor *editor);
void editor_close_output(Editor *editor);

/* Frames a message given as quoted JSON. */
PRINTF_LIKE(2, 3) void editor_frame(Buffer *out, const char *format, ...);

void editor_send_bytes(Editor *editor, const char *bytes);
void editor_send_body(Editor *editor, const char *body);
PRINTF_LIKE(3, 4) void editor_notify(Editor *editor, const char *method, const char *format, ...);

/* Sends a request and returns its id. */
PRINTF_LIKE(3, 4) int editor_ask(Editor *editor, const char *method, const char *format, ...);

/* The response with this id; for 0, the next with a null id. */
const json_t *editor_await_reply(Editor *editor, int id);

/* Sends a request and waits for its response. */
#define EDITOR_CALL(editor, ...) editor_await_reply((editor), editor_ask((editor), __VA_ARGS__))

/* The next request or notification with this method. */
const json_t *editor_await(Editor *editor, const char *method);

/* How many such messages have been passed over. `uri` may be NULL for any. */
size_t editor_count_unclaimed(const Editor *editor, const char *method, const char *uri);

/* Whether the response with this id has been passed over. */
bool editor_has_reply(const Editor *editor, int id);

/* Answers a request from the server. */
void editor_answer(Editor *editor, const json_t *request, const char *result);

/* Opens version 1 of a document. `text` is plain text, not JSON. */
void editor_open(Editor *editor, const char *uri, const char *text);

/* Sends a didChange with this quoted JSON as the list of changes, less its brackets. */
void editor_change(Editor *editor, const char *uri, int version, const char *changes);

int editor_ask_hover(Editor *editor, const char *uri, int line, int character);
const json_t *editor_hover(Editor *editor, const char *uri, int line, int character);

/* The next list of diagnostics for this version of a document, skipping its other lists. */
const json_t *editor_await_diagnostics(Editor *editor, const char *uri, int version);

/* The next list for a file whose codes are these, with a space between them. */
const json_t *editor_await_codes(Editor *editor, const char *uri, const char *codes);

void editor_close(Editor *editor, const char *uri);

/* Lenses are given as text, one "LINE: TITLE" to a line. */
int editor_ask_lenses(Editor *editor, const char *uri);
const char *editor_await_lenses(Editor *editor, int id);
const char *editor_lenses(Editor *editor, const char *uri);

/* The response to prenex.NAME. `more` is quoted JSON for a second argument, or NULL. */
const json_t *editor_command(Editor *editor, const char *name, const char *uri, const char *more);

/* Changes a document as a list of TextEdits says. */
void editor_apply_edits(Editor *editor, const char *uri, int version, const json_t *edits);
