#include "protocol/params.h"

#include "protocol/fields.h"

const char *params_document_uri(const json_t *params) {
    return field_name(field_at(params, "textDocument.uri"));
}

bool params_document_version(const json_t *params, json_int_t *version) {
    const json_t *json = field_at(params, "textDocument.version");
    *version = json_integer_value(json);
    return json_is_integer(json);
}

bool params_text_change(const json_t *json, TextChange *change) {
    const json_t *text = json_object_get(json, "text");
    const json_t *range = json_object_get(json, "range");
    *change = (TextChange){
        .has_range = !field_is_absent(range),
        .text = json_string_value(text),
        .length = json_string_length(text),
    };
    return change->text && (!change->has_range || range_from_json(range, &change->range));
}
