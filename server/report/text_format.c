/* Diagnostics for people. Only the first line of each has the form `file:line:column:`, so an
 * editor that parses compiler output finds each once. */
#include "server/report/display.h"
#include "server/report/excerpt.h"
#include "server/report/prose.h"
#include "server/report/report.h"
#include "server/report/wording.h"

#include <string.h>

/* A headline is never folded, so this bounds it. */
enum { MESSAGE_WIDTH = 240 };

enum { MOST_RELATED = 5 };

typedef VECTOR(ExcerptMark) ExcerptMarks;

static Style severity_style(Severity severity) {
    static const Style STYLES[] = {
        [SEVERITY_ERROR] = STYLE_ERROR,
        [SEVERITY_WARNING] = STYLE_WARNING,
        [SEVERITY_INFO] = STYLE_INFO,
    };
    return STYLES[severity];
}

static void write_headline(Page *page, FileRange place, const Diagnostic *diagnostic) {
    LineColumn start = locator_line_column(place.lines, place.start);
    style_set(page, STYLE_STRONG);
    display_append_text(&page->text, place.path);
    buffer_format(&page->text, ":%zu:%zu: ", start.line, start.column);
    style_set(page, severity_style(diagnostic->severity));
    buffer_format(&page->text, "%s[%s]", severity_name(diagnostic->severity),
                  diagnostic_code_name(diagnostic->code));
    style_set(page, STYLE_STRONG);
    buffer_append(&page->text, ": ");
    prose_append_clipped(&page->text, diagnostic->message, strlen(diagnostic->message),
                         MESSAGE_WIDTH);
    style_set(page, STYLE_PLAIN);
    buffer_append_byte(&page->text, '\n');
}

/* Introduces an excerpt of another file. */
static void write_signpost(Page *page, int margin, FileRange place) {
    style_format(page, STYLE_MARGIN, "%*s-->", margin, "");
    buffer_append_byte(&page->text, ' ');
    display_append_text(&page->text, place.path);
    buffer_format(&page->text, ", line %zu\n", lines_find(place.lines, place.start) + 1);
}

/* Moves the marks that are in the first one's file up behind it, in order. Returns the group's
 * size. */
static size_t gather_file(ExcerptMark *marks, size_t count) {
    size_t gathered = 1;
    for (size_t i = 1; i < count; i++) {
        ExcerptMark mark = marks[i];
        if (mark.place.lines == marks[0].place.lines) {
            memmove(&marks[gathered + 1], &marks[gathered], (i - gathered) * sizeof *marks);
            marks[gathered++] = mark;
        }
    }
    return gathered;
}

static void write_excerpts(Page *page, int margin, ExcerptMark *marks, size_t count) {
    for (size_t done = 0, size; done < count; done += size) {
        size = gather_file(marks + done, count - done);
        if (done) {
            write_signpost(page, margin, marks[done].place);
        }
        excerpt_write(page, margin, marks + done, size);
    }
}

/* Text that is all code needs no backquotes to set it off. */
static void write_note_text(Buffer *out, const char *text, size_t indent) {
    size_t length = strlen(text);
    size_t quotes = length > 2 && text[0] == '`' && strchr(text + 1, '`') == text + length - 1;
    char *bare = memory_copy_text(text + quotes, length - 2 * quotes);
    for (const char *rest = bare; rest;) {
        buffer_append_repeated(out, ' ', rest == bare ? 0 : indent);
        rest = prose_take_line(out, rest, PROSE_WIDTH - indent);
        buffer_append_byte(out, '\n');
    }
    free(bare);
}

static void write_note(Page *page, int margin, size_t width, const char *label, const char *text) {
    style_format(page, STYLE_MARGIN, "%*s =", margin, "");
    style_format(page, STYLE_STRONG, " %*s:", (int)width, label);
    buffer_append_byte(&page->text, ' ');
    write_note_text(&page->text, text, (size_t)margin + width + strlen(" = : "));
}

/* Labels are aligned on the right, so that an expected type stands directly above the one found. */
static void write_notes(Page *page, int margin, const Note *notes, const Related *unshown) {
    size_t width = unshown ? strlen("note") : 0;
    for (const Note *note = notes; note; note = note->next) {
        width = strlen(note->label) > width ? strlen(note->label) : width;
    }
    for (const Note *note = notes; note; note = note->next) {
        write_note(page, margin, width, note->label, note->text);
    }
    if (unshown) {
        char *text = wording_more_places(unshown);
        write_note(page, margin, width, "note", text);
        free(text);
    }
}

static void write_diagnostic(Page *page, Locator *locator, const Diagnostic *diagnostic) {
    FileRange place = locator_place(locator, diagnostic->location);
    ExcerptMarks marks = {0};
    VECTOR_PUSH(&marks, (ExcerptMark){place, NULL, '^', severity_style(diagnostic->severity)});
    const Related *related = diagnostic->related;
    for (size_t i = 0; related && i < MOST_RELATED; i++, related = related->next) {
        FileRange other = locator_place(locator, related->location);
        VECTOR_PUSH(&marks, (ExcerptMark){other, related->message, '-', STYLE_MARGIN});
    }
    int margin = excerpt_margin(marks.items, marks.count);
    write_headline(page, place, diagnostic);
    write_excerpts(page, margin, marks.items, marks.count);
    write_notes(page, margin, diagnostic->notes, related);
    buffer_append_byte(&page->text, '\n');
    VECTOR_RELEASE(&marks);
}

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

/* A clean run prints nothing. */
static void write_ending(Page *page, const Tally *tally) {
    if (!tally->errors && !tally->warnings) {
        return;
    }
    if (tally->errors) {
        style_format(page, STYLE_ERROR, "%zu error%s", tally->errors, plural(tally->errors));
        buffer_append(&page->text, tally->warnings ? " and " : "");
    }
    if (tally->warnings) {
        style_format(page, STYLE_WARNING, "%zu warning%s", tally->warnings,
                     plural(tally->warnings));
    }
    if (tally->programs > 1) {
        buffer_format(&page->text, " (%zu programs checked)", tally->programs);
    }
    buffer_append_byte(&page->text, '\n');
}

const ReportFormat REPORT_TEXT = {"", "", false, write_diagnostic, write_ending};
