/* The server's start and end, its channels, and its answers to bad messages. */
#include "tests/support/editor.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <termios.h>
#include <unistd.h>

static const char URI[] = "file:///a.sml";

static void assert_refused(const json_t *reply, const char *code) {
    assert_json(reply, "error.code", code);
    assert_null(json_object_get(reply, "result"));
}

static void assert_serves(Editor *editor) {
    editor_open(editor, URI, "val x = 1");
    assert_json(editor_hover(editor, URI, 0, 4), "result.contents.value", "'val x : int'");
    editor_stop(editor);
}

static void announces_its_capabilities(void **state) {
    (void)state;
    Editor editor = editor_launch(PRENEX("lsp", "--stdio"));
    const json_t *reply = EDITOR_CALL(&editor, "initialize", "{'capabilities': {}}");
    assert_json(reply, "result.serverInfo.name", "'prenex'");
    assert_json(
        reply, "result.capabilities",
        "{'positionEncoding': 'utf-16', 'hoverProvider': true,"
        " 'textDocumentSync': {'openClose': true, 'change': 2, 'save': true},"
        " 'workspace': {'workspaceFolders': {'supported': true, 'changeNotifications': true},"
        " 'fileOperations': {'willRename': {'filters': [{'scheme': 'file', 'pattern': {'glob': "
        "'**'}}]}}},"
        " 'definitionProvider': true, 'declarationProvider': true, 'implementationProvider': true,"
        " 'typeDefinitionProvider': true, 'referencesProvider': true, 'renameProvider': true,"
        " 'documentHighlightProvider': true, 'documentSymbolProvider': true,"
        " 'workspaceSymbolProvider': true, 'inlayHintProvider': true, 'foldingRangeProvider': true,"
        " 'completionProvider': {'triggerCharacters': ['.', '#', '/'], 'resolveProvider': true},"
        " 'signatureHelpProvider': {'triggerCharacters': ['(', ',', ' ']}, "
        "'selectionRangeProvider': true,"
        " 'semanticTokensProvider': {'full': true, 'range': true, 'legend': {'tokenTypes':"
        " ['variable', 'parameter', 'function', 'enumMember', 'event', 'property', 'type', 'enum',"
        " 'typeParameter', 'namespace', 'interface', 'class'],"
        " 'tokenModifiers': ['declaration', 'defaultLibrary']}},"
        " 'codeLensProvider': {'resolveProvider': false},"
        " 'codeActionProvider': true,"
        " 'executeCommandProvider': {'commands': ['prenex.setDiscipline', 'prenex.compare',"
        " 'prenex.run', 'prenex.trace', 'prenex.elaborate', 'prenex.cps', 'prenex.applyEdit']}}");
    editor_stop(&editor);
    editor = editor_launch(PRENEX("lsp"));
    assert_json(EDITOR_CALL(&editor, "initialize", WITH_ACTIONS),
                "result.capabilities.codeActionProvider",
                "{'codeActionKinds': ['quickfix', 'refactor.rewrite', 'source']}");
    editor_stop(&editor);
}

static void admits_messages_only_in_their_phase(void **state) {
    (void)state;
    Editor editor = editor_launch(PRENEX("lsp"));
    editor_open(&editor, URI, "val x = 1");
    assert_refused(editor_hover(&editor, URI, 0, 4), "-32002");
    assert_refused(EDITOR_CALL(&editor, "shutdown", "null"), "-32002");
    assert_refused(EDITOR_CALL(&editor, "initialize", "[]"), "-32602");
    assert_non_null(json_object_get(EDITOR_CALL(&editor, "initialize", "{}"), "result"));
    assert_json(editor_hover(&editor, URI, 0, 4), "result", "null");
    assert_refused(EDITOR_CALL(&editor, "initialize", "{}"), "-32600");
    assert_json(EDITOR_CALL(&editor, "shutdown", "null"), "result", "null");
    assert_refused(editor_hover(&editor, URI, 0, 4), "-32600");
    editor_notify(&editor, "exit", "null");
    assert_int_equal(editor_wait(&editor), 0);
}

static void exit_without_shutdown_gives_one(void **state) {
    (void)state;
    Editor editor = editor_launch(PRENEX("lsp"));
    editor_notify(&editor, "exit", "null");
    assert_int_equal(editor_wait(&editor), 1);
}

static void unknown_methods_are_refused_or_ignored(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_notify(&editor, "$/unknown", "{}");
    editor_notify(&editor, "shutdown", "{}");
    assert_refused(EDITOR_CALL(&editor, "textDocument/unknown", "{}"), "-32601");
    assert_refused(EDITOR_CALL(&editor, "$/cancelRequest", "{}"), "-32601");
    assert_refused(EDITOR_CALL(&editor, "exit", "{}"), "-32601");
    assert_serves(&editor);
}

static void carries_on_after_bad_frames_and_json(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_send_bytes(&editor, "Content-Length: many\r\n\r\n{}");
    assert_refused(editor_await_reply(&editor, 0), "-32700");
    editor_send_body(&editor, "{\"jsonrpc\": \"2.0\", \xFF");
    assert_refused(editor_await_reply(&editor, 0), "-32700");
    editor_send_body(&editor, "[]");
    assert_refused(editor_await_reply(&editor, 0), "-32600");
    editor_send_body(&editor, "{\"jsonrpc\": \"2.0\", \"id\": 77}");
    assert_refused(editor_await_reply(&editor, 77), "-32600");
    editor_send_body(&editor, "{\"jsonrpc\": \"2.0\", \"id\": 78, \"result\": [1]}");
    assert_serves(&editor);
}

static void survives_parameters_of_any_shape(void **state) {
    (void)state;
    static const char *const SHAPES[] = {
        "null",
        "7",
        "[]",
        "{}",
        "{'textDocument': 1, 'command': 2, 'settings': 3, 'id': []}",
        "{'textDocument': {'uri': 1, 'text': 2}, 'position': {'line': -1, 'character': 0}}",
        "{'event': {'added': [1, {'uri': 2}], 'removed': 3}, 'range': [], 'arguments': {}}",
    };
    static const char *const NOTIFICATIONS[] = {
        "textDocument/didOpen",
        "textDocument/didChange",
        "textDocument/didClose",
        "workspace/didChangeConfiguration",
        "$/cancelRequest",
        "textDocument/didSave",
        "workspace/didChangeWatchedFiles",
        "workspace/didChangeWorkspaceFolders",
    };
    static const char *const REQUESTS[] = {"textDocument/hover", "textDocument/codeLens",
                                           "textDocument/codeAction", "workspace/executeCommand",
                                           "prenex/status"};
    Editor editor = editor_start("{'capabilities': 1, 'initializationOptions': 2, 'processId': '',"
                                 " 'rootUri': 3, 'workspaceFolders': [4]}");
    for (size_t i = 0; i < COUNT_OF(SHAPES); i++) {
        for (size_t j = 0; j < COUNT_OF(NOTIFICATIONS); j++) {
            editor_notify(&editor, NOTIFICATIONS[j], "%s", SHAPES[i]);
        }
        for (size_t j = 0; j < COUNT_OF(REQUESTS); j++) {
            assert_refused(EDITOR_CALL(&editor, REQUESTS[j], "%s", SHAPES[i]), "-32602");
        }
    }
    assert_contains(string_at(editor_await(&editor, "window/logMessage"), "params.message"),
                    "didOpen");
    assert_serves(&editor);
}

static void ends_when_its_input_does(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_send_bytes(&editor, "Content-Length: 100\r\n\r\n{");
    editor_close_input(&editor);
    assert_int_equal(editor_wait(&editor), 1);
}

static void ends_when_nobody_reads(void **state) {
    (void)state;
    Editor editor = editor_launch(PRENEX("lsp"));
    editor_close_output(&editor);
    (void)editor_ask(&editor, "initialize", "{}");
    assert_int_equal(editor_wait(&editor), 1);
}

static void exits_although_the_client_has_stopped_reading(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    Buffer method = {0};
    buffer_append_repeated(&method, 'm', (size_t)2 * 1024 * 1024);
    (void)editor_ask(&editor, buffer_text(&method), "{}");
    buffer_release(&method);
    editor_notify(&editor, "exit", "null");
    assert_int_equal(editor_wait(&editor), 1);
}

static void ends_when_the_client_process_does(void **state) {
    (void)state;
    Editor stand_in = editor_start("{}");
    Editor editor = editor_launch(PRENEX("lsp"));
    (void)EDITOR_CALL(&editor, "initialize", "{'processId': %d}", (int)stand_in.server);
    editor_stop(&stand_in);
    assert_int_equal(editor_wait(&editor), 1);
}

/* Takes over both descriptors, the two ends of a two-way channel. */
static void assert_serves_on(int ours, int theirs) {
    pid_t server = process_start(PRENEX("lsp"), theirs, theirs, STDERR_FILENO);
    close(theirs);
    Editor editor = editor_attach(server, ours, dup(ours));
    (void)EDITOR_CALL(&editor, "initialize", "{}");
    assert_serves(&editor);
}

static void serves_on_a_socket(void **state) {
    (void)state;
    int ends[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends), 0);
    assert_serves_on(ends[0], ends[1]);
}

static void serves_on_a_terminal(void **state) {
    (void)state;
    int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_int_equal(grantpt(master) | unlockpt(master), 0);
    int terminal = open(ptsname(master), O_RDWR | O_NOCTTY);
    struct termios mode;
    assert_int_equal(tcgetattr(terminal, &mode), 0);
    cfmakeraw(&mode);
    assert_int_equal(tcsetattr(terminal, TCSANOW, &mode), 0);
    assert_serves_on(master, terminal);
}

static void serves_a_whole_session_from_a_file(void **state) {
    (void)state;
    Buffer script = {0};
    editor_frame(&script, "{'id': 'first', 'method': 'initialize', 'params': {}}");
    editor_frame(&script,
                 "{'method': 'textDocument/didOpen', 'params': {'textDocument':"
                 " {'uri': '%s', 'version': 1, 'text': '%100000s'}}}",
                 URI, "val x = missing");
    editor_frame(&script, "{'id': 'last', 'method': 'shutdown'}");
    editor_frame(&script, "{'method': 'exit'}");
    Run run = process_run(PRENEX("lsp"), buffer_text(&script));
    assert_int_equal(run.status, 0);
    assert_contains(run.output, "\"id\":\"first\"");
    assert_contains(run.output, "unbound-value");
    assert_contains(run.output, "\"id\":\"last\",\"result\":null");
    run_release(&run);
    buffer_release(&script);
}

static void frames_may_arrive_a_byte_at_a_time(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    Buffer frames = {0};
    editor_frame(&frames, "{'id': 100, 'method': 'caf\xC3\xA9'}");
    editor_frame(&frames, "{'id': 101, 'method': 'tea'}");
    for (size_t i = 0; i < frames.length; i++) {
        editor_send_bytes(&editor, (const char[]){frames.bytes[i], '\0'});
    }
    buffer_release(&frames);
    assert_contains(string_at(editor_await_reply(&editor, 100), "error.message"), "caf\xC3\xA9");
    assert_refused(editor_await_reply(&editor, 101), "-32601");
    assert_serves(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(announces_its_capabilities),
        cmocka_unit_test(admits_messages_only_in_their_phase),
        cmocka_unit_test(exit_without_shutdown_gives_one),
        cmocka_unit_test(unknown_methods_are_refused_or_ignored),
        cmocka_unit_test(carries_on_after_bad_frames_and_json),
        cmocka_unit_test(survives_parameters_of_any_shape),
        cmocka_unit_test(ends_when_its_input_does),
        cmocka_unit_test(ends_when_nobody_reads),
        cmocka_unit_test(exits_although_the_client_has_stopped_reading),
        cmocka_unit_test(ends_when_the_client_process_does),
        cmocka_unit_test(serves_on_a_socket),
        cmocka_unit_test(serves_on_a_terminal),
        cmocka_unit_test(serves_a_whole_session_from_a_file),
        cmocka_unit_test(frames_may_arrive_a_byte_at_a_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
