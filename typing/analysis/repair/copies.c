/* Diagnostics that depend on no tree. */
#include "typing/analysis/files.h"
#include "typing/analysis/repair/repair.h"

#include <string.h>

static const char *copy_text(Arena *arena, const char *text) {
    return text ? arena_copy_text(arena, text, strlen(text)) : NULL;
}

static Location copy_location(const Document *document, Location location) {
    File *file = location_is_in_file(location)
                     ? files_find(document, location_source(location)->path)
                     : NULL;
    return file ? (Location){&file->anchor, location_span(location)} : (Location){0};
}

static void copy_fix(const Document *document, Diagnostic *copy, const Fix *fix) {
    Fix *added = diagnostic_fix(copy, "%s", fix->title);
    added->is_respelling = fix->is_respelling;
    added->is_checked = fix->is_checked;
    added->is_preferred = fix->is_preferred;
    for (const Edit *edit = fix->edits; edit; edit = edit->next) {
        diagnostic_edit(copy, copy_location(document, edit->location), "%s", edit->text);
    }
}

Diagnostic *repair_copy_diagnostic(const Document *document, const Diagnostic *diagnostic,
                                   Arena *arena) {
    Diagnostic *copy = ARENA_NEW(arena, Diagnostic);
    *copy = (Diagnostic){.arena = arena,
                         .code = diagnostic->code,
                         .severity = diagnostic->severity,
                         .is_of_discipline = diagnostic->is_of_discipline,
                         .location = copy_location(document, diagnostic->location),
                         .message = copy_text(arena, diagnostic->message),
                         .gist = copy_text(arena, diagnostic->gist),
                         .subject = copy_text(arena, diagnostic->subject)};
    for (const Note *note = diagnostic->notes; note; note = note->next) {
        diagnostic_note(copy, note->label, "%s", note->text);
    }
    Related **last = &copy->related;
    for (const Related *related = diagnostic->related; related; related = related->next) {
        Related kept = {NULL, copy_location(document, related->location),
                        copy_text(arena, related->message)};
        *last = arena_copy(arena, &kept, sizeof kept);
        last = &(*last)->next;
    }
    for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
        copy_fix(document, copy, fix);
    }
    return copy;
}
