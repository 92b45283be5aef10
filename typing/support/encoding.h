/* Turns the bytes of a file, as an editor saved it, into UTF-8. */
#pragma once

#include "typing/support/buffer.h"

#include <stdbool.h>

typedef enum Charset {
    CHARSET_UTF8,
    CHARSET_UTF16_LITTLE,
    CHARSET_UTF16_BIG,
    CHARSET_WINDOWS_1252
} Charset;

typedef struct Encoding {
    Charset charset;
    bool has_mark;
} Encoding;

/* Rewrites `text` in place, and tells what it was; it stays the caller's. A byte-order mark selects
 * UTF-8 or UTF-16 and is dropped. Without one, text that starts with two Latin-1 characters in
 * UTF-16 is UTF-16, and other text that is not well-formed UTF-8 is read as Windows-1252, of which
 * the printable part of Latin-1 is a subset. Half a UTF-16 character becomes U+FFFD. */
Encoding encoding_decode(Buffer *text);

/* Appends UTF-8 `text` to `out`. Returns false if the encoding lacks one of its characters. */
bool encoding_encode(Encoding encoding, const char *text, size_t length, Buffer *out);

/* The size of the UTF-8 byte-order mark that starts `text`, or 0 if none does. */
size_t encoding_mark_size(const char *text, size_t length);

/* How many bytes at the start of `text` are ASCII. Much quicker than decoding them. */
size_t encoding_ascii_prefix(const char *text, size_t length);
