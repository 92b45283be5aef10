/* Writes the diagnostics of any number of programs to a stream, as they come, and counts them. What
 * several programs have in common, such as a mistake in a library, is written once.
 *
 * A Report borrows its stream. It holds memory until report_finish. */
#pragma once

#include "server/report/locator.h"
#include "server/report/overflow.h"
#include "server/report/style.h"
#include "typing/analysis/document.h"
#include "typing/support/names.h"

typedef struct Tally {
    size_t programs; /* The caller counts these, and the paths that could not be checked. */
    size_t failures;
    size_t diagnostics;
    size_t errors;
    size_t warnings;
    bool has_code[CODE_COUNT];
} Tally;

typedef struct ReportFormat {
    const char *opening;
    const char *separator; /* Between two diagnostics. */
    bool shows_fixes;
    void (*write_diagnostic)(Page *page, Locator *locator, const Diagnostic *diagnostic);
    void (*write_ending)(Page *page, const Tally *tally);
} ReportFormat;

extern const ReportFormat REPORT_TEXT;
extern const ReportFormat REPORT_JSON;
extern const ReportFormat REPORT_SARIF;
extern const ReportFormat REPORT_GITHUB;

typedef struct Report {
    const ReportFormat *format;
    FILE *stream;
    bool has_colour;
    Tally tally;
    Names written;     /* The identity of each diagnostic so far. */
    size_t most_shown; /* For text: those after this many are only counted. 0 is no limit. */
    Overflow overflow;
} Report;

/* A diagnostic in the report's format, which can outlive its document and change threads. */
typedef struct ReportEntry {
    char *text;
    char *identity; /* The same in every program that has it. */
    char *path;
    size_t line;
    DiagnosticCode code;
    Severity severity;
} ReportEntry;

typedef VECTOR(ReportEntry) ReportEntries;

Report report_start(const ReportFormat *format, FILE *stream);

/* These add to `entries`. Any thread may call them, even while another publishes. `root` stands in
 * for a location that is in no file. */
void report_prepare_list(const Report *report, const Source *root, const DiagnosticList *list,
                         ReportEntries *entries);
void report_prepare_document(const Report *report, const Document *document,
                             ReportEntries *entries);

/* Writes the entries and releases them. */
void report_publish(Report *report, ReportEntries *entries);

/* Leaves only the tally. */
void report_finish(Report *report);

/* Writes one diagnostic as text, outside any report. Does nothing for NULL. */
void report_alone(FILE *stream, const Source *root, const Diagnostic *diagnostic);
