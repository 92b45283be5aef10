#include "server/report/report.h"

#include <string.h>

const ReportFormat *report_format_named(const char *name) {
    static const ReportFormat *const FORMATS[] = {&REPORT_TEXT, &REPORT_JSON, NULL};
    const ReportFormat *const *format = FORMATS;
    while (*format && strcmp((*format)->name, name) != 0) {
        format++;
    }
    return *format;
}

Report report_start(const ReportFormat *format, FILE *stream) {
    return (Report){.format = format, .stream = stream, .has_colour = style_suits(stream)};
}

/* A failure stays in the stream's error flag, for its owner to find. */
static void emit(const Report *report, Page *page) {
    (void)fwrite(buffer_text(&page->text), 1, page->text.length, report->stream);
    buffer_release(&page->text);
}

void report_document(Report *report, const Document *document) {
    Locator locator = {.root = document_source(document)};
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        Page page = {.has_colour = report->has_colour};
        report->format->write_diagnostic(&page, &locator, diagnostic, &report->tally);
        emit(report, &page);
        report->tally.diagnostics++;
        report->tally.errors += diagnostic->severity == SEVERITY_ERROR;
        report->tally.warnings += diagnostic->severity == SEVERITY_WARNING;
    }
    report->tally.files++;
    locator_release(&locator);
}

void report_finish(const Report *report) {
    Page page = {.has_colour = report->has_colour};
    report->format->write_ending(&page, &report->tally);
    emit(report, &page);
}
