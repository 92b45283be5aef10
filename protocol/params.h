/* The parameters of LSP's messages about text documents. Results borrow from the JSON. */
#pragma once

#include "protocol/position.h"

/* New text for a range of a document, or for all of it. */
typedef struct TextChange {
    bool has_range;
    Range range;
    const char *text; /* `length` bytes of UTF-8, which may include NUL. */
    size_t length;
} TextChange;

/* The URI of the document that the parameters are about, or NULL. */
const char *params_document_uri(const json_t *params);

/* These return false if the JSON has the wrong shape. */
bool params_document_version(const json_t *params, json_int_t *version);
bool params_text_change(const json_t *json, TextChange *change);
