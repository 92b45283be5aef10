/* Puts a user's text into Markdown so that it reads as written and can add no markup, link or HTML.
 * Both functions expect to start on a new line. */
#pragma once

#include "typing/support/buffer.h"

/* Appends a fenced block of SML, with no newline after it. */
void markdown_append_sml(Buffer *out, const char *code);

/* Appends text with its line breaks. A `code span` within one line stays a code span. */
void markdown_append_prose(Buffer *out, const char *text);
