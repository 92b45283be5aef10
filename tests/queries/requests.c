#include "tests/queries/requests.h"

#include <stdlib.h>

const json_t *ask_about(Editor *editor, const char *method, const char *uri, const char *more) {
    Buffer name = {0};
    buffer_format(&name, "textDocument/%s", method);
    const json_t *response =
        EDITOR_CALL(editor, buffer_text(&name), "{'textDocument': {'uri': '%s'}%s}", uri, more);
    buffer_release(&name);
    return response;
}

const json_t *ask_at(Editor *editor, const char *method, const char *uri, int line, int character,
                     const char *more) {
    Buffer params = {0};
    buffer_format(&params, ", 'position': {'line': %d, 'character': %d}%s", line, character, more);
    const json_t *response = ask_about(editor, method, uri, buffer_text(&params));
    buffer_release(&params);
    return response;
}

const json_t *result_item(const json_t *response, const char *path, size_t index) {
    const json_t *item = json_array_get(field_at(response, path), index);
    assert_non_null(item);
    return item;
}
