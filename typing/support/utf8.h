/* Reading and writing UTF-8. Owns no memory. */
#pragma once

#include "typing/support/buffer.h"

#include <stdint.h>

enum { UTF8_REPLACEMENT = 0xFFFD };

/* Decodes the code point that starts `text`, which has `length` > 0 bytes, and returns its size.
 * An ill-formed sequence gives UTF8_REPLACEMENT with a size of 1. */
size_t utf8_decode(const char *text, size_t length, uint32_t *code_point);

void utf8_append(Buffer *buffer, uint32_t code_point);
