/* Diagnostics as workflow commands, which GitHub Actions turns into annotations. */
#include "server/report/display.h"
#include "server/report/report.h"
#include "server/report/wording.h"

#include <string.h>

enum { MOST_RELATED = 10 };

static const char SPECIAL_IN_DATA[] = "%\r\n";
static const char SPECIAL_IN_PROPERTY[] = "%\r\n:,";

/* The runner decodes only the `special` characters. Other controls are spelled out for its log. */
static void append_escaped(Buffer *out, const char *text, const char *special) {
    while (*text) {
        size_t length = strcspn(text, special);
        (void)display_append(out, 0, text, length);
        text += length;
        if (*text) {
            buffer_format(out, "%%%02X", (unsigned)*text++);
        }
    }
}

/* Columns are allowed only within one line, and the last is inclusive. */
static void append_range(Buffer *out, FileRange place) {
    LineColumn start = locator_line_column(place.lines, place.start);
    LineColumn end = locator_line_column(place.lines, place.end);
    buffer_format(out, "line=%zu,endLine=%zu", start.line, end.line);
    if (start.line == end.line) {
        buffer_format(out, ",col=%zu,endColumn=%zu", start.column,
                      end.column > start.column ? end.column - 1 : end.column);
    }
}

static void append_message(Buffer *out, Locator *locator, const Diagnostic *diagnostic) {
    Buffer text = {0};
    diagnostic_write_text(diagnostic, &text);
    const Related *related = diagnostic->related;
    for (size_t i = 0; related && i < MOST_RELATED; i++, related = related->next) {
        FileRange place = locator_place(locator, related->location);
        LineColumn start = locator_line_column(place.lines, place.start);
        buffer_format(&text, "\n%s:%zu:%zu: %s", place.path, start.line, start.column,
                      related->message);
    }
    if (related) {
        char *more = wording_more_places(related);
        buffer_format(&text, "\nnote: %s", more);
        free(more);
    }
    append_escaped(out, buffer_text(&text), SPECIAL_IN_DATA);
    buffer_release(&text);
}

static void write_diagnostic(Page *page, Locator *locator, const Diagnostic *diagnostic) {
    static const char *const COMMANDS[] = {
        [SEVERITY_ERROR] = "error",
        [SEVERITY_WARNING] = "warning",
        [SEVERITY_INFO] = "notice",
    };
    Buffer *out = &page->text;
    FileRange place = locator_place(locator, diagnostic->location);
    buffer_format(out, "::%s file=", COMMANDS[diagnostic->severity]);
    append_escaped(out, locator_plain_path(place), SPECIAL_IN_PROPERTY);
    buffer_append_byte(out, ',');
    append_range(out, place);
    buffer_format(out, ",title=%s::", diagnostic_code_name(diagnostic->code));
    append_message(out, locator, diagnostic);
    buffer_append_byte(out, '\n');
}

static void write_ending(Page *page, const Tally *tally) {
    REPORT_TEXT.write_ending(page, tally);
}

const ReportFormat REPORT_GITHUB = {"", "", false, write_diagnostic, write_ending};
