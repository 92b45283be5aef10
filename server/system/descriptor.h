/* Open files, by number. Every call waits until it is done. Owns no memory. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

enum { DESCRIPTOR_INPUT, DESCRIPTOR_OUTPUT };

/* These return 0 or an errno value. A `count` of 0 means the end of the file. */
int descriptor_read(int descriptor, char *bytes, size_t capacity, size_t *count);
int descriptor_write_all(int descriptor, const char *bytes, size_t length);
int descriptor_close(int descriptor);

bool stream_is_terminal(FILE *stream);
