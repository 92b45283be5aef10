/* prenex.json, as docs/configuration.md describes it. A mistake in it is a diagnostic, and the rest
 * still counts. The caller owns a Configuration and ends with configuration_destroy. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/support/vector.h"

#define CONFIGURATION_NAME "prenex.json"

typedef struct Configuration {
    Arena arena;
    Reader reader; /* Used only while loading. */
    Source source;
    Anchor anchor;
    DiagnosticList diagnostics;   /* In source order. */
    const Discipline *discipline; /* NULL if it names none. */
    /* Paths are spelled from that of the file, so are absolute if it is. */
    VECTOR(const char *) roots;
    VECTOR(PathVariable) variables;
    uint8_t treatments[CODE_COUNT];
} Configuration;

/* The prenex.json beside the file `path` or nearest above it; NULL if there is none. */
Configuration *configuration_find(Reader reader, const char *path);

/* NULL if there is no such file. */
Configuration *configuration_load(Reader reader, const char *path);

/* These accept NULL. */

void configuration_destroy(Configuration *configuration);
bool configuration_has_errors(const Configuration *configuration);

/* Its discipline replaces the preferred one, and so loses to a flag or a pragma. The options borrow
 * from the configuration. */
void configuration_apply(const Configuration *configuration, AnalysisOptions *options);
