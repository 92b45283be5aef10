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

/* The last edit goes first, so that the ranges of the others still hold. */
void apply_edits(Editor *editor, const char *uri, int version, const json_t *edits) {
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
