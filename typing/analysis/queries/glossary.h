/* A line or two on each reserved word, and on each name that is part of the checker and so has no
 * doc comment. The entries are static. */
#pragma once

#include "typing/core/environment.h"

typedef struct GlossaryEntry {
    const char *word;
    const char *form;    /* How it is used, as SML. */
    const char *meaning; /* Plain text, with code in `backquotes`. */
} GlossaryEntry;

/* NULL for a word that has none. */
const GlossaryEntry *glossary_keyword(const char *word);

/* What a binding that has no location is; or NULL. */
const char *glossary_primitive(const Binding *binding);
