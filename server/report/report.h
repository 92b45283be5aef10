/* Writes the diagnostics of any number of documents to a stream, as they come, and counts them.
 * A Report borrows its stream and holds no memory between calls. */
#pragma once

#include "server/report/locator.h"
#include "server/report/style.h"
#include "typing/analysis/document.h"

typedef struct Tally {
    size_t files;
    size_t diagnostics;
    size_t errors;
    size_t warnings;
} Tally;

typedef struct ReportFormat {
    const char *name;
    /* `before` counts what has been written already. */
    void (*write_diagnostic)(Page *page, Locator *locator, const Diagnostic *diagnostic,
                             const Tally *before);
    void (*write_ending)(Page *page, const Tally *tally);
} ReportFormat;

extern const ReportFormat REPORT_TEXT;
extern const ReportFormat REPORT_JSON;

typedef struct Report {
    const ReportFormat *format;
    FILE *stream;
    bool has_colour;
    Tally tally;
} Report;

/* NULL for an unknown name. */
const ReportFormat *report_format_named(const char *name);

Report report_start(const ReportFormat *format, FILE *stream);
void report_document(Report *report, const Document *document);
void report_finish(const Report *report);
