#include "protocol/fields.h"
#include "protocol/message.h"
#include "tests/support/assertions.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>

/* In `text`, ' stands for ". */
static Message parse(const char *text) {
    char *body = memory_copy_text(text, strlen(text));
    for (char *quote = body; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    Message message = message_parse((Frame){.body = body, .length = strlen(body)});
    free(body);
    return message;
}

static void assert_kind(const char *text, MessageKind kind, RpcError error) {
    Message message = parse(text);
    assert_int_equal(message.kind, kind);
    assert_int_equal(message.error, error);
    message_release(&message);
}

static void assert_decodes(const char *escaped, const char *expected, size_t length) {
    Buffer text = {0};
    buffer_format(&text, "{'jsonrpc': '2.0', 'method': 'm', 'params': ['%s']}", escaped);
    Message message = parse(buffer_text(&text));
    const json_t *string = json_array_get(message.params, 0);
    assert_int_equal(json_string_length(string), length);
    assert_memory_equal(json_string_value(string), expected, length);
    message_release(&message);
    buffer_release(&text);
}

static void assert_built(json_t *message, const char *expected) {
    assert_json(message, "", expected);
    json_decref(message);
}

static void tells_the_kinds_apart(void **state) {
    (void)state;
    assert_kind("{'jsonrpc': '2.0', 'id': 0, 'method': 'm'}", MESSAGE_REQUEST, RPC_NO_ERROR);
    assert_kind("{'jsonrpc': '2.0', 'id': 'a', 'method': 'm'}", MESSAGE_REQUEST, RPC_NO_ERROR);
    assert_kind("{'jsonrpc': '2.0', 'method': 'm'}", MESSAGE_NOTIFICATION, RPC_NO_ERROR);
    assert_kind("{'jsonrpc': '2.0', 'id': 1, 'result': null}", MESSAGE_RESPONSE, RPC_NO_ERROR);
    assert_kind("{'jsonrpc': '2.0', 'id': null, 'error': {}}", MESSAGE_RESPONSE, RPC_NO_ERROR);
}

static void rejects_what_is_not_a_message(void **state) {
    (void)state;
    static const char *const BODIES[] = {
        "[]",
        "7",
        "{'id': 1, 'method': 'm'}",
        "{'jsonrpc': '1.0', 'id': 1, 'method': 'm'}",
        "{'jsonrpc': '2.0', 'id': 1}",
        "{'jsonrpc': '2.0', 'id': 1, 'method': 5}",
        "{'jsonrpc': '2.0', 'id': [], 'method': 'm'}",
        "{'jsonrpc': '2.0', 'method': 'exit\\u0000'}",
    };
    for (size_t i = 0; i < COUNT_OF(BODIES); i++) {
        assert_kind(BODIES[i], MESSAGE_INVALID, RPC_INVALID_REQUEST);
    }
}

static void bad_json_gives_an_error_that_can_be_sent(void **state) {
    (void)state;
    static const char *const BODIES[] = {"", "{", "{} x", "'\xFF'", "'é\\é'", "'\\ud8", "\\"};
    for (size_t i = 0; i < COUNT_OF(BODIES); i++) {
        Message message = parse(BODIES[i]);
        json_t *reply = message_error(message.id, message.error, message.reason);
        assert_json(reply, "id", "null");
        assert_json(reply, "error.code", "-32700");
        json_decref(reply);
        message_release(&message);
    }
}

static void keeps_nul_and_replaces_lone_surrogates(void **state) {
    (void)state;
    assert_decodes("a\\u0000b", "a\0b", 3);
    assert_decodes("\\ud83d\\ude00", "😀", 4);
    assert_decodes("\\ud83dx", "\uFFFDx", 4);
    assert_decodes("\\ude00\\ud83d", "\uFFFD\uFFFD", 6);
    assert_decodes("\\uD83D\\uD83D\\uDE00", "\uFFFD😀", 7);
    assert_decodes("\\\\ud83d", "\\ud83d", 6);
}

static void builds_messages(void **state) {
    (void)state;
    json_t *id = json_string("a");
    assert_built(message_result(id, NULL), "{'jsonrpc': '2.0', 'id': 'a', 'result': null}");
    assert_built(message_error(id, RPC_INVALID_PARAMS, "no"),
                 "{'jsonrpc': '2.0', 'id': 'a', 'error': {'code': -32602, 'message': 'no'}}");
    assert_built(message_notification("m", NULL), "{'jsonrpc': '2.0', 'method': 'm'}");
    assert_built(message_request(3, "m", json_array()),
                 "{'jsonrpc': '2.0', 'id': 3, 'method': 'm', 'params': []}");
    json_decref(id);
}

static void reads_fields_of_any_shape(void **state) {
    (void)state;
    json_t *json = quoted_json("{'a': {'b': 'c', 'n': 1}}");
    assert_string_equal(field_name(field_at(json, "a.b")), "c");
    assert_null(field_name(field_at(json, "a.n")));
    assert_null(field_at(json, "a.n.deeper"));
    assert_null(field_at(NULL, "a"));
    json_decref(json);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tells_the_kinds_apart),
        cmocka_unit_test(rejects_what_is_not_a_message),
        cmocka_unit_test(bad_json_gives_an_error_that_can_be_sent),
        cmocka_unit_test(keeps_nul_and_replaces_lone_surrogates),
        cmocka_unit_test(builds_messages),
        cmocka_unit_test(reads_fields_of_any_shape),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
