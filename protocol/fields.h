/* Reading JSON that may have any shape. Every function accepts NULL, and lends what it returns. */
#pragma once

#include <jansson.h>
#include <stdbool.h>

/* Follows a path of keys such as "textDocument.uri". NULL if any is missing. */
json_t *field_at(const json_t *object, const char *path);

/* NULL unless the value is a string with no NUL in it, which a C string could not carry. */
const char *field_name(const json_t *value);

/* Whether the value is missing or null, which clients use alike. */
bool field_is_absent(const json_t *value);
