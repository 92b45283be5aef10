/* Shows any bytes on a terminal, safely and with a known width. Tabs become spaces. Control
 * characters and invisible ones are spelled as <U+001B>, and ill-formed bytes as <FF>. */
#pragma once

#include "typing/support/buffer.h"

/* Appends text that starts at `column` of the screen, and returns the column after it. With a NULL
 * `out` it only measures. */
size_t display_append(Buffer *out, size_t column, const char *text, size_t length);

void display_append_text(Buffer *out, const char *text);
