#include "typing/analysis/repair/presentation.h"

#include "typing/support/lines.h"
#include "typing/syntax/lexer.h"

#include <string.h>

enum { MOST_LINES = 3, WIDEST_LINE = 76, CONTEXT = 24 };

Location location_of(Place place) {
    return (Location){&file_of(place.source)->anchor, place.span};
}

/* The mended lines */

/* The lines that the edits touch, as they become. */
typedef struct Mended {
    Buffer text;
    VECTOR(Span) changes; /* Without white space. */
} Mended;

static Span trimmed(const char *text, Span span) {
    while (span.start < span.end && is_formatting_character(text[span.start])) {
        span.start++;
    }
    while (span.start < span.end && is_formatting_character(text[span.end - 1])) {
        span.end--;
    }
    return span;
}

static Mended mend(const Replacements *edits) {
    const char *text = edits->items[0].place.source->text;
    Mended mended = {0};
    uint32_t copied = margin_start(text, edits->items[0].place.span.start);
    for (size_t i = 0; i < edits->count; i++) {
        Span old = edits->items[i].place.span;
        buffer_append_bytes(&mended.text, text + copied, old.start - copied);
        Span change = {(uint32_t)mended.text.length, 0};
        buffer_append(&mended.text, edits->items[i].text);
        change.end = (uint32_t)mended.text.length;
        bool removes_line =
            change.start == change.end && old.end > old.start && text[old.end - 1] == '\n';
        if (!removes_line) {
            VECTOR_PUSH(&mended.changes, trimmed(buffer_text(&mended.text), change));
        }
        copied = old.end;
    }
    buffer_append_bytes(&mended.text, text + copied, strcspn(text + copied, "\r\n"));
    return mended;
}

static uint32_t character_start(const char *text, uint32_t at) {
    while (at && (text[at] & 0xC0) == 0x80) {
        at--;
    }
    return at;
}

/* Of a long line, only the part around `focus`. */
static const char *quote_line(Arena *arena, const char *text, Span line, uint32_t focus) {
    Span shown = line;
    if (line.end - line.start > WIDEST_LINE && focus > line.start + CONTEXT) {
        uint32_t start =
            focus - CONTEXT < line.end - WIDEST_LINE ? focus - CONTEXT : line.end - WIDEST_LINE;
        shown.start = character_start(text, start);
    }
    if (shown.end - shown.start > WIDEST_LINE) {
        shown.end = character_start(text, shown.start + WIDEST_LINE);
    }
    return arena_format(arena, "`%s%.*s%s`", shown.start > line.start ? "..." : "",
                        (int)(shown.end - shown.start), text + shown.start,
                        shown.end < line.end ? "..." : "");
}

static const Span *change_on(const Mended *mended, Span line) {
    for (size_t i = 0; i < mended->changes.count; i++) {
        if (spans_touch(mended->changes.items[i], line)) {
            return &mended->changes.items[i];
        }
    }
    return NULL;
}

static void note_mended_lines(Diagnostic *diagnostic, const Remedy *remedy, const char *label) {
    Mended mended = mend(&remedy->edits);
    const char *text = buffer_text(&mended.text);
    const char *lines[MOST_LINES];
    size_t count = 0;
    for (uint32_t at = 0; at < mended.text.length; at++) {
        Span line = {at, at + (uint32_t)strcspn(text + at, "\r\n")};
        const Span *change = change_on(&mended, line);
        at = line.end;
        line = trimmed(text, line);
        if (change && line.start < line.end && count++ < MOST_LINES) {
            lines[count - 1] = quote_line(diagnostic->arena, text, line, change->start);
        }
    }
    for (size_t i = 0; i < count && i < MOST_LINES; i++) {
        diagnostic_note(diagnostic, i ? "and" : label, "%s", lines[i]);
    }
    if (!count) {
        diagnostic_note(diagnostic, label, "remove the line");
    } else if (count > MOST_LINES) {
        diagnostic_note(diagnostic, "and", "%zu more line%s", count - MOST_LINES,
                        count - MOST_LINES > 1 ? "s" : "");
    }
    buffer_release(&mended.text);
    VECTOR_RELEASE(&mended.changes);
}

/* Fixes */

static Fix *offer(Diagnostic *diagnostic, const Remedy *remedy) {
    Fix *fix = diagnostic_fix(diagnostic, "%s", remedy->title);
    fix->is_checked = true;
    for (size_t i = 0; i < remedy->edits.count; i++) {
        diagnostic_edit(diagnostic, location_of(remedy->edits.items[i].place), "%s",
                        remedy->edits.items[i].text);
    }
    return fix;
}

/* Offers the remedies, and then those of its own fixes that the search has not weighed. */
static void offer_all(Diagnostic *diagnostic, const Remedy *remedies, size_t count) {
    Fix *own = diagnostic->fixes;
    diagnostic->fixes = NULL;
    Fix **last = &diagnostic->fixes;
    for (size_t i = 0; i < count; i++) {
        last = &offer(diagnostic, &remedies[i])->next;
    }
    for (; own; own = own->next) {
        *last = own->is_respelling ? NULL : own;
        last = own->is_respelling ? last : &own->next;
    }
}

/* Guesses that the search has made needless. */
static Note *without_hints(Note *notes) {
    for (Note **note = &notes; *note;) {
        if (!strcmp((*note)->label, "hint")) {
            *note = (*note)->next;
        } else {
            note = &(*note)->next;
        }
    }
    return notes;
}

static void append_notes(Diagnostic *diagnostic, Note *notes) {
    Note **last = &diagnostic->notes;
    while (*last) {
        last = &(*last)->next;
    }
    *last = notes;
}

static bool is_on_one_line(Place left, Place right) {
    uint32_t start = left.span.start < right.span.start ? left.span.start : right.span.start;
    uint32_t end = left.span.start < right.span.start ? right.span.start : left.span.start;
    return left.source == right.source && !memchr(left.source->text + start, '\n', end - start);
}

/* An edit that adds a line, or lies far from the subject, is pointed out. */
static void relate_edits(Diagnostic *diagnostic, const Remedy *winner) {
    for (size_t i = 0; i < winner->edits.count && i < MOST_LINES; i++) {
        const Replacement *edit = &winner->edits.items[i];
        Place place = edit->place;
        uint32_t line_break = (uint32_t)strspn(edit->text, "\r\n");
        if (line_break && !strncmp(place.source->text + place.span.start, edit->text, line_break)) {
            place.span.start = place.span.end = place.span.start + line_break;
        }
        bool is_inside = place.span.start >= winner->subject.span.start &&
                         place.span.end <= winner->subject.span.end;
        if (!is_inside && !is_on_one_line(place, winner->subject) &&
            (!i || !is_on_one_line(place, edit[-1].place))) {
            diagnostic_relate(diagnostic, location_of(place), i ? "and here" : "the fix goes here");
        }
    }
}

void present_winner(Diagnostic *diagnostic, const Remedy *winner, bool is_preferred) {
    Diagnostic plain = *diagnostic;
    Place symptom = place_of(plain.location);
    diagnostic->message = arena_format(diagnostic->arena, "%s", winner->message);
    diagnostic->location = location_of(winner->subject);
    diagnostic->notes = NULL;
    diagnostic->related = NULL;
    note_mended_lines(diagnostic, winner, "fix");
    if (symptom.source == winner->subject.source &&
        spans_touch(symptom.span, winner->subject.span)) {
        diagnostic_note(diagnostic, "because", "%s", plain.message);
    } else {
        diagnostic_relate(diagnostic, plain.location, "as it stands: %s", plain.message);
    }
    relate_edits(diagnostic, winner);
    append_notes(diagnostic, without_hints(plain.notes));
    offer_all(diagnostic, winner, 1);
    diagnostic->fixes->is_preferred = is_preferred;
}

void present_rivals(Diagnostic *diagnostic, const Remedy *rivals, size_t count) {
    diagnostic->notes = count ? without_hints(diagnostic->notes) : diagnostic->notes;
    for (size_t i = 0; i < count; i++) {
        note_mended_lines(diagnostic, &rivals[i], i ? "or" : "perhaps");
        if (!is_on_one_line(place_of(diagnostic->location), rivals[i].subject) &&
            (!i || !is_on_one_line(rivals[i - 1].subject, rivals[i].subject))) {
            diagnostic_relate(diagnostic, location_of(rivals[i].subject), "perhaps %s",
                              rivals[i].message);
        }
    }
    offer_all(diagnostic, rivals, count);
}
