#include "typing/support/diagnostic.h"

#include <string.h>

static const struct {
    const char *name;
    Severity severity;
} CODES[] = {
#define CODE(constant, text, severity) {text, SEVERITY_##severity},
#include "typing/support/codes.def"
#undef CODE
};

Diagnostic *diagnostic_add_list(DiagnosticList *list, Arena *arena, DiagnosticCode code,
                                Location location, const char *format, va_list arguments) {
    Diagnostic *diagnostic = ARENA_NEW(arena, Diagnostic);
    diagnostic->arena = arena;
    diagnostic->code = code;
    diagnostic->severity = CODES[code].severity;
    diagnostic->location = location;
    diagnostic->message = arena_format_list(arena, format, arguments);
    *(list->last ? &list->last->next : &list->first) = diagnostic;
    list->last = diagnostic;
    return diagnostic;
}

Diagnostic *diagnostic_add(DiagnosticList *list, Arena *arena, DiagnosticCode code,
                           Location location, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = diagnostic_add_list(list, arena, code, location, format, arguments);
    va_end(arguments);
    return diagnostic;
}

PRINTF_LIKE(3, 0)
static void add_note(Diagnostic *diagnostic, const char *label, const char *format,
                     va_list arguments) {
    if (!diagnostic) {
        return;
    }
    Note **last = &diagnostic->notes;
    while (*last) {
        last = &(*last)->next;
    }
    *last = ARENA_NEW(diagnostic->arena, Note);
    **last =
        (Note){.label = label, .text = arena_format_list(diagnostic->arena, format, arguments)};
}

void diagnostic_note(Diagnostic *diagnostic, const char *label, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_note(diagnostic, label, format, arguments);
    va_end(arguments);
}

void diagnostic_hint(Diagnostic *diagnostic, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_note(diagnostic, "hint", format, arguments);
    va_end(arguments);
}

void diagnostic_summarize(Diagnostic *diagnostic, const char *format, ...) {
    if (diagnostic) {
        va_list arguments;
        va_start(arguments, format);
        diagnostic->gist = arena_format_list(diagnostic->arena, format, arguments);
        va_end(arguments);
    }
}

void diagnostic_set_subject(Diagnostic *diagnostic, const char *format, ...) {
    if (diagnostic) {
        va_list arguments;
        va_start(arguments, format);
        diagnostic->subject = arena_format_list(diagnostic->arena, format, arguments);
        va_end(arguments);
    }
}

void diagnostic_relate(Diagnostic *diagnostic, Location location, const char *format, ...) {
    if (!diagnostic || !location_is_in_file(location)) {
        return;
    }
    Related **last = &diagnostic->related;
    while (*last) {
        last = &(*last)->next;
    }
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(diagnostic->arena, format, arguments);
    va_end(arguments);
    *last = ARENA_NEW(diagnostic->arena, Related);
    **last = (Related){.location = location, .message = message};
}

Fix *diagnostic_fix(Diagnostic *diagnostic, const char *format, ...) {
    if (!diagnostic) {
        return NULL;
    }
    Fix **last = &diagnostic->fixes;
    while (*last) {
        last = &(*last)->next;
    }
    *last = ARENA_NEW(diagnostic->arena, Fix);
    va_list arguments;
    va_start(arguments, format);
    (*last)->title = arena_format_list(diagnostic->arena, format, arguments);
    va_end(arguments);
    return *last;
}

void diagnostic_edit(Diagnostic *diagnostic, Location location, const char *format, ...) {
    if (!diagnostic) {
        return;
    }
    Fix *fix = diagnostic->fixes;
    while (fix->next) {
        fix = fix->next;
    }
    Edit **last = &fix->edits;
    while (*last) {
        last = &(*last)->next;
    }
    *last = ARENA_NEW(diagnostic->arena, Edit);
    (*last)->location = location;
    va_list arguments;
    va_start(arguments, format);
    (*last)->text = arena_format_list(diagnostic->arena, format, arguments);
    va_end(arguments);
}

void diagnostic_respell(Diagnostic *diagnostic, Location location, const char *text) {
    if (diagnostic && location_is_in_file(location)) {
        diagnostic_fix(diagnostic, "Change to `%s`", text)->is_respelling = true;
        diagnostic_edit(diagnostic, location, "%s", text);
    }
}

void diagnostic_suggest(Diagnostic *diagnostic, Location location, const char *text) {
    diagnostic_hint(diagnostic, "did you mean `%s`?", text);
    diagnostic_respell(diagnostic, location, text);
}

void diagnostic_write_text(const Diagnostic *diagnostic, Buffer *out) {
    buffer_append(out, diagnostic->message);
    for (const Note *note = diagnostic->notes; note; note = note->next) {
        buffer_format(out, "\n%s: %s", note->label, note->text);
    }
}

const char *location_quote(Location location, Arena *arena) {
    enum { LONGEST_QUOTATION = 48 };
    Span span = location_span(location);
    const char *text = location_source(location)->text + span.start;
    size_t length = 0;
    while (length < span.end - span.start && length < LONGEST_QUOTATION && text[length] >= ' ' &&
           text[length] < 0x7F) {
        length++;
    }
    char *quoted = arena_allocate(arena, length + sizeof "...");
    memcpy(quoted, text, length);
    memset(quoted + length, '.', length < span.end - span.start ? strlen("...") : 0);
    return quoted;
}

const char *diagnostic_code_name(DiagnosticCode code) {
    return CODES[code].name;
}

Severity diagnostic_usual_severity(DiagnosticCode code) {
    return CODES[code].severity;
}

const char *severity_name(Severity severity) {
    static const char *const NAMES[] = {"error", "warning", "info", "hint"};
    return NAMES[severity];
}

void diagnostic_detach(Diagnostic *copy, Arena *arena) {
    copy->arena = arena;
    for (Note **note = &copy->notes; *note; note = &(*note)->next) {
        *note = arena_copy(arena, *note, sizeof **note);
    }
}
