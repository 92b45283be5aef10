#include "protocol/fields.h"

#include <string.h>

json_t *field_at(const json_t *object, const char *path) {
    size_t length = strcspn(path, ".");
    json_t *value = json_object_getn(object, path, length);
    return path[length] ? field_at(value, path + length + 1) : value;
}

const char *field_name(const json_t *value) {
    const char *text = json_string_value(value);
    return text && strlen(text) == json_string_length(value) ? text : NULL;
}

bool field_is_absent(const json_t *value) {
    return !value || json_is_null(value);
}
