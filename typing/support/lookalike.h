/* Characters that come with text pasted from a paper or a web page, and pass for ASCII. */
#pragma once

#include <stdint.h>

typedef struct Lookalike {
    uint32_t code_point;
    const char *name;        /* With its article: "a no-break space". */
    const char *replacement; /* Ends the sentence "replace it with". */
    const char *ascii;       /* The replacement itself. */
} Lookalike;

/* Lent for ever. NULL for any other character. */
const Lookalike *lookalike_find(uint32_t code_point);
