/* Between Prenex's text and jansson's. JSON must be well-formed UTF-8; paths and quoted source need
 * not be. */
#pragma once

#include "typing/support/diagnostic.h"

#include <jansson.h>

/* A new JSON string, with U+FFFD for each ill-formed byte. */
json_t *json_text(const char *text);
json_t *json_text_of_bytes(const char *bytes, size_t length);

/* A new JSON string that holds a diagnostic's message and notes. */
json_t *json_text_of_diagnostic(const Diagnostic *diagnostic);

/* Appends `json` on one line. */
void json_text_write(const json_t *json, Buffer *out);
