/* The diagnostics that a report has no room for, counted by file. A zeroed Overflow is an empty
 * one. It owns its counts until overflow_release. */
#pragma once

#include "server/report/style.h"
#include "typing/support/diagnostic.h"
#include "typing/support/names.h"
#include "typing/support/vector.h"

typedef struct FileCounts {
    const Name *path;
    size_t by_severity[SEVERITY_INFO + 1];
    size_t first_error; /* Its line, or 0. */
} FileCounts;

typedef struct Overflow {
    Names paths;
    VECTOR(FileCounts) files; /* Indexed by a path's id. */
} Overflow;

void overflow_add(Overflow *overflow, const char *path, size_t line, Severity severity);

/* Writes a table of bounded length, with the files that have errors first; nothing if it is empty.
 */
void overflow_write(const Overflow *overflow, Page *page);

void overflow_release(Overflow *overflow);
