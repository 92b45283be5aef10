#include "typing/analysis/queries/annotation.h"

#include "typing/analysis/queries/sites.h"
#include "typing/analysis/queries/trial.h"

#include <string.h>

static bool holds(Span span, size_t offset) {
    return span.start < span.end && span.start <= offset && offset <= span.end;
}

/* A bracket must open before the `op` of `op +`. */
static uint32_t start_with_op(Place place) {
    const char *text = place.source->text;
    uint32_t at = place.span.start;
    while (at && is_formatting_character(text[at - 1])) {
        at--;
    }
    bool has_op = at >= 3 && !strncmp(text + at - 2, "op", 2) &&
                  (is_formatting_character(text[at - 3]) || text[at - 3] == '(');
    return has_op ? at - 2 : place.span.start;
}

/* Joins an insertion to one at the same place, since their order would otherwise be in doubt. */
static void insert(Replacements *edits, const Source *source, uint32_t offset, const char *text) {
    Buffer joined = {0};
    if (edits->count && edits->items[edits->count - 1].place.span.start == offset) {
        edits->count--;
        buffer_append(&joined, edits->items[edits->count].text);
        free(edits->items[edits->count].text);
    }
    buffer_append(&joined, text);
    replacements_add(edits, (Place){source, {offset, offset}}, buffer_text(&joined));
    buffer_release(&joined);
}

static void annotate(const Site *site, Replacements *edits) {
    const Source *source = site->place.source;
    Buffer text = {0};
    buffer_format(&text, " : %s%s", site->type, site->needs_brackets ? ")" : "");
    if (site->needs_brackets) {
        insert(edits, source, start_with_op(site->place), "(");
    }
    insert(edits, source, site->place.span.end, buffer_text(&text));
    buffer_release(&text);
}

/* The type may name something that is not in scope there, or a type variable that SML would bind
 * in the wrong place. Either is an error, which only a declaration that is sound reports. */
static bool is_accepted(Document *document, const Replacements *edits) {
    size_t errors = trial_error_count(document);
    Trial trial = trial_begin(document, edits, (Caret){0});
    bool is_accepted = trial_error_count(document) <= errors;
    trial_end(&trial);
    return is_accepted;
}

Replacements document_annotate(Document *document, const Source *source, size_t offset) {
    Replacements edits = {0};
    Sites sites = sites_in(document, (Place){source, {(uint32_t)offset, (uint32_t)offset}});
    for (size_t i = 0; i < sites.count; i++) {
        const Site *site = &sites.items[i];
        if ((holds(site->name, offset) || holds(site->function, offset)) &&
            item_is_sound(site->item)) {
            annotate(site, &edits);
        }
    }
    sites_release(&sites);
    if (edits.count && !is_accepted(document, &edits)) {
        replacements_release(&edits);
    }
    return edits;
}
