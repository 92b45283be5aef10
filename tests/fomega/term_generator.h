/* Random well-typed `.fw` programs, whose answers are integers. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* The abbreviations that every program starts with. */
extern const char TERM_PRELUDE[];

typedef struct TermOptions {
    bool restricts_to_values; /* Only values are put beneath /\. */
    bool uses_prompts;
} TermOptions;

/* The same seed always gives the same text, which the caller frees. */
char *term_generate(uint64_t seed, TermOptions options);
