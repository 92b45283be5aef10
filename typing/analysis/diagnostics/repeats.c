#include "typing/analysis/diagnostics/repeats.h"

#include <string.h>

enum { MOST_RELATED = 500 };

/* The first diagnostic about a subject. Its lists are its own once a second has come. */
typedef struct First {
    Diagnostic *diagnostic;
    Related **last_related;
    size_t count; /* Of the others. */
} First;

static void own_lists(Arena *arena, First *first) {
    Diagnostic *diagnostic = first->diagnostic;
    diagnostic->arena = arena;
    for (first->last_related = &diagnostic->related; *first->last_related;
         first->last_related = &(*first->last_related)->next) {
        *first->last_related = arena_copy(arena, *first->last_related, sizeof(Related));
    }
    for (Fix **fix = &diagnostic->fixes; *fix; fix = &(*fix)->next) {
        *fix = arena_copy(arena, *fix, sizeof(Fix));
    }
}

static bool is_same_place(Location left, Location right) {
    return location_span(left).start == location_span(right).start;
}

/* A fix that mends one use by one edit mends the others in the same way. */
static void extend_fixes(Arena *arena, Diagnostic *first, const Diagnostic *repeat) {
    for (Fix *fix = first->fixes; fix; fix = fix->next) {
        const Fix *like = repeat->fixes;
        while (like && strcmp(like->title, fix->title) != 0) {
            like = like->next;
        }
        if (like && like->edits && !like->edits->next &&
            is_same_place(like->edits->location, repeat->location) &&
            !is_same_place(like->edits->location, fix->edits->location)) {
            Edit *edit = arena_copy(arena, like->edits, sizeof(Edit));
            edit->next = fix->edits;
            fix->edits = edit;
        }
    }
}

static void absorb(Arena *arena, First *first, const Diagnostic *repeat) {
    if (!first->count) {
        own_lists(arena, first);
    }
    if (++first->count > MOST_RELATED) {
        return;
    }
    bool is_alike = !strcmp(repeat->message, first->diagnostic->message);
    Related related = {NULL, repeat->location, is_alike ? "also here" : repeat->message};
    *first->last_related = arena_copy(arena, &related, sizeof related);
    first->last_related = &(*first->last_related)->next;
    extend_fixes(arena, first->diagnostic, repeat);
}

void repeats_merge(Document *document) {
    Names subjects = {0};
    Table firsts = {0};
    size_t kept = 0;
    for (size_t i = 0; i < document->diagnostics.count; i++) {
        Diagnostic *diagnostic = document->diagnostics.items[i];
        const Name *subject =
            diagnostic->subject ? names_intern_text(&subjects, diagnostic->subject) : NULL;
        const Source *within = diagnostic_usual_severity(diagnostic->code) == SEVERITY_ERROR
                                   ? location_source(diagnostic->location)
                                   : NULL;
        First *first = subject ? table_get(&firsts, subject, within) : NULL;
        if (first) {
            absorb(&document->arena, first, diagnostic);
            continue;
        }
        if (subject) {
            table_put(
                &firsts, subject, within,
                arena_copy(&document->arena, &(First){.diagnostic = diagnostic}, sizeof(First)));
        }
        document->diagnostics.items[kept++] = diagnostic;
    }
    document->diagnostics.count = kept;
    table_release(&firsts);
    names_release(&subjects);
}
