#include "tests/support/assertions.h"

#include "protocol/fields.h"
#include "typing/support/memory.h"

#include <stdlib.h>
#include <string.h>

void assert_contains(const char *text, const char *part) {
    if (!strstr(text, part)) {
        fail_msg("expected to find\n%s\nin\n%s", part, text);
    }
}

void assert_starts_with(const char *text, const char *prefix) {
    if (strncmp(text, prefix, strlen(prefix)) != 0) {
        fail_msg("expected\n%s\nat the start of\n%s", prefix, text);
    }
}

json_t *quoted_json(const char *text) {
    char *copy = memory_copy_text(text, strlen(text));
    for (char *quote = copy; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    json_error_t error;
    json_t *json = json_loads(copy, JSON_DECODE_ANY | JSON_ALLOW_NUL, &error);
    free(copy);
    if (!json) {
        fail_msg("%s in %s", error.text, text);
    }
    return json;
}

void assert_json(const json_t *json, const char *path, const char *expected) {
    json_t *wanted = quoted_json(expected);
    if (!json_equal(*path ? field_at(json, path) : json, wanted)) {
        fail_msg("expected %s at `%s` of %s", expected, path, json_dumps(json, JSON_ENCODE_ANY));
    }
    json_decref(wanted);
}

const char *string_at(const json_t *json, const char *path) {
    const char *text = json_string_value(field_at(json, path));
    if (!text) {
        fail_msg("expected a string at `%s` of %s", path, json_dumps(json, JSON_ENCODE_ANY));
    }
    return text ? text : "";
}
