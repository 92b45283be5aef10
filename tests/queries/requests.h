/* Requests about a document, whose method is given without "textDocument/". Each lends the
 * response, as editor.h says. */
#pragma once

#include "protocol/fields.h"
#include "tests/support/editor.h"

/* `more` is quoted JSON for further parameters, each after a comma. */
const json_t *ask_about(Editor *editor, const char *method, const char *uri, const char *more);
const json_t *ask_at(Editor *editor, const char *method, const char *uri, int line, int character,
                     const char *more);

const json_t *result_item(const json_t *response, const char *path, size_t index);
