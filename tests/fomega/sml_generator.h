/* Random small Core SML programs that mix let-polymorphism, over values and non-values, with cells,
 * callcc, prompts, local exceptions, lists, pairs and functions.
 *
 * Each is well typed under damas-milner, has no type annotation outside `exception`, is a single
 * top-level phrase, and prints what it computes. The stricter disciplines reject many, some go
 * wrong when run, and a few never end. */
#pragma once

#include <stdint.h>

/* The same seed always gives the same text, which the caller frees. */
char *sml_generate(uint64_t seed);
