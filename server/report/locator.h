/* Turns the locations of diagnostics into lines and columns. A Locator indexes each source when it
 * first meets it, so a file with nothing to report costs nothing. It owns the indexes until
 * locator_release, and must not outlive the sources. */
#pragma once

#include "typing/support/lines.h"
#include "typing/support/location.h"

typedef struct IndexedSource {
    struct IndexedSource *next;
    const Source *source;
    Lines lines;
} IndexedSource;

typedef struct Locator {
    const Source *root; /* Its start stands in for a location that is in no file. */
    IndexedSource *indexed;
} Locator;

/* A range of bytes that lies within its file. */
typedef struct FileRange {
    const char *path;
    const Lines *lines; /* The same for all places in one file. */
    size_t start;
    size_t end;
} FileRange;

/* As people count them: from 1, with columns in code points. */
typedef struct LineColumn {
    size_t line;
    size_t column;
} LineColumn;

FileRange locator_place(Locator *locator, Location location);
void locator_release(Locator *locator);

/* The path without a leading `./`, as a service that hosts the repository knows the file. */
const char *locator_plain_path(FileRange place);

LineColumn locator_line_column(const Lines *lines, size_t offset);
