/* prenex.json, as docs/configuration.md describes it. A mistake in it is a diagnostic, and the rest
 * still counts. The caller owns a Configuration and ends with configuration_destroy. */
#pragma once

#include "server/project/path_patterns.h"
#include "typing/analysis/document.h"
#include "typing/support/vector.h"

#define CONFIGURATION_NAME "prenex.json"

/* An element of `roots`: either a path, relative to the file's directory, or a pattern. */
typedef struct RootEntry {
    const char *path;
    const PathPattern *pattern;
    Span span;
} RootEntry;

typedef struct Configuration {
    Arena arena;
    Reader reader; /* Used only while loading. */
    Source source;
    Anchor anchor;
    const char *directory;        /* The one that holds the file, as an absolute path. */
    DiagnosticList diagnostics;   /* In source order. */
    const Discipline *discipline; /* NULL if it names none. */
    const Compiler *compiler;     /* Likewise. */
    DefaultTypes defaults;
    /* Paths are spelled from that of the file, so are absolute if it is. */
    VECTOR(const char *) roots;
    VECTOR(PathVariable) variables;
    uint8_t treatments[CODE_COUNT];
    const PathPattern *exclusions;
    VECTOR(RootEntry) root_entries; /* Those that have yet to be turned into `roots`. */
    bool has_root_patterns;
} Configuration;

/* Whether the directory has one on disk. */
bool configuration_is_in(const char *directory);

/* Whether the file is called prenex.json, in any letter case. */
bool configuration_is_named(const char *path);

/* Where a path that is written in the file leads. The result lives in the configuration. */
const char *configuration_resolve(Configuration *configuration, const char *path);

/* These accept NULL. */

void configuration_destroy(Configuration *configuration);
bool configuration_has_errors(const Configuration *configuration);

/* Whether `exclude` covers the path or a directory above it, either as it is written or with its
 * links followed. The path may be relative or absolute, and need not exist. */
bool configuration_excludes(const Configuration *configuration, const char *path);

/* Its discipline replaces the preferred one, and so loses to a flag or a pragma, and its
 * compiler loses to a flag. The options borrow
 * from the configuration. */
void configuration_apply(const Configuration *configuration, AnalysisOptions *options);
