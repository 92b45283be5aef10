/* Colour on terminals. */
#pragma once

#include "typing/support/buffer.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum Style {
    STYLE_PLAIN,
    STYLE_STRONG,
    STYLE_ERROR,
    STYLE_WARNING,
    STYLE_INFO,
    STYLE_SUCCESS,
    STYLE_MARGIN,
} Style;

/* Text under construction that may have colour. Its holder releases the buffer. */
typedef struct Page {
    Buffer text;
    bool has_colour;
} Page;

/* True for a terminal, unless NO_COLOR is set or TERM is "dumb". */
bool style_suits(FILE *stream);

/* Sets the style of what follows. */
void style_set(Page *page, Style style);

/* Appends text in a style, and returns to plain. */
PRINTF_LIKE(3, 4) void style_format(Page *page, Style style, const char *format, ...);
