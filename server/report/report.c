#include "server/report/report.h"

#include "typing/support/path.h"

#include <string.h>

/* A failure stays in the stream's error flag, for its owner to find. */
static void emit(const Report *report, const char *text) {
    (void)fputs(text, report->stream);
}

Report report_start(const ReportFormat *format, FILE *stream) {
    Report report = {.format = format, .stream = stream, .has_colour = style_suits(stream)};
    emit(&report, format->opening);
    return report;
}

/* One file may have two spellings, such as `a.cm` and `./a.cm`. */
static char *identify(const char *path, const Diagnostic *diagnostic) {
    Arena arena = {0};
    Buffer identity = {0};
    Span span = location_span(diagnostic->location);
    buffer_format(&identity, "%s:%u:%u:%d:", path_beside(&arena, "", path), span.start, span.end,
                  diagnostic->severity);
    diagnostic_write_text(diagnostic, &identity);
    arena_release(&arena);
    return buffer_take(&identity);
}

static void prepare(const Report *report, Locator *locator, const Diagnostic *diagnostic,
                    ReportEntries *entries) {
    Page page = {.has_colour = report->has_colour};
    report->format->write_diagnostic(&page, locator, diagnostic);
    FileRange place = locator_place(locator, diagnostic->location);
    ReportEntry entry = {
        .text = buffer_take(&page.text),
        .identity = identify(place.path, diagnostic),
        .path = memory_copy_text(place.path, strlen(place.path)),
        .line = lines_find(place.lines, place.start) + 1,
        .code = diagnostic->code,
        .severity = diagnostic->severity,
    };
    VECTOR_PUSH(entries, entry);
}

void report_prepare_list(const Report *report, const Source *root, const DiagnosticList *list,
                         ReportEntries *entries) {
    Locator locator = {.root = root};
    for (const Diagnostic *diagnostic = list->first; diagnostic; diagnostic = diagnostic->next) {
        prepare(report, &locator, diagnostic, entries);
    }
    locator_release(&locator);
}

void report_prepare_document(const Report *report, const Document *document,
                             ReportEntries *entries) {
    Locator locator = {.root = document_source(document)};
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        prepare(report, &locator, document_diagnostic(document, i), entries);
    }
    locator_release(&locator);
}

static bool is_new(Report *report, const ReportEntry *entry) {
    uint32_t before = report->written.count;
    (void)names_intern_text(&report->written, entry->identity);
    return report->written.count > before;
}

static void publish(Report *report, const ReportEntry *entry) {
    Tally *tally = &report->tally;
    if (report->most_shown && tally->diagnostics >= report->most_shown) {
        overflow_add(&report->overflow, entry->path, entry->line, entry->severity);
    } else {
        emit(report, tally->diagnostics ? report->format->separator : "");
        emit(report, entry->text);
    }
    tally->diagnostics++;
    tally->errors += entry->severity == SEVERITY_ERROR;
    tally->warnings += entry->severity == SEVERITY_WARNING;
    tally->has_code[entry->code] = true;
}

void report_publish(Report *report, ReportEntries *entries) {
    for (size_t i = 0; i < entries->count; i++) {
        if (is_new(report, &entries->items[i])) {
            publish(report, &entries->items[i]);
        }
        free(entries->items[i].text);
        free(entries->items[i].identity);
        free(entries->items[i].path);
    }
    VECTOR_RELEASE(entries);
}

void report_finish(Report *report) {
    Page page = {.has_colour = report->has_colour};
    overflow_write(&report->overflow, &page);
    report->format->write_ending(&page, &report->tally);
    emit(report, buffer_text(&page.text));
    buffer_release(&page.text);
    names_release(&report->written);
    overflow_release(&report->overflow);
}

void report_alone(FILE *stream, const Source *root, const Diagnostic *diagnostic) {
    if (diagnostic) {
        Page page = {.has_colour = style_suits(stream)};
        Locator locator = {.root = root};
        REPORT_TEXT.write_diagnostic(&page, &locator, diagnostic);
        (void)fputs(buffer_text(&page.text), stream);
        locator_release(&locator);
        buffer_release(&page.text);
    }
}
