#include "typing/analysis/diagnostics/unused.h"

#include "typing/analysis/checking.h"

#include <string.h>

/* Reuse keeps an old binding in place of an equal new one, so a name is known by where it is. */
static const void *place_of_name(const Binding *binding) {
    return binding->location.anchor->source->text + location_span(binding->location).start;
}

static void note_uses(const Checker *checker, Table *used) {
    for (size_t i = 0; i < checker->results.count; i++) {
        for (const Sighting *each = checker->results.items[i]->sightings; each; each = each->next) {
            if (each->is_use && each->binding->location.anchor) {
                table_put(used, place_of_name(each->binding), NULL, used);
            }
        }
    }
}

static void report(Document *document, const Binding *binding) {
    const char *noun = binding->space != SPACE_VALUE         ? namespace_noun(binding->space)
                       : binding->status == STATUS_EXCEPTION ? "exception"
                                                             : "variable";
    diagnostic_add(&document->own_diagnostics, &document->arena, CODE_UNUSED_NAME,
                   binding->location, "the %s `%s` is never used", noun, binding->name->text);
}

void report_unused(Document *document) {
    const Checker *checker = &document->sml->checking->checker;
    Table used = {0};
    bool has_noted = false;
    /* A mistake may hide a use. */
    for (size_t i = 0; !checker->state.tallies.errors && i < checker->results.count; i++) {
        for (const Sighting *each = checker->results.items[i]->sightings; each; each = each->next) {
            if (!has_noted) {
                note_uses(checker, &used);
                has_noted = true;
            }
            const Binding *binding = each->binding;
            if (!each->is_use && strcmp(binding->name->text, "it") != 0 &&
                !table_get(&used, place_of_name(binding), NULL)) {
                report(document, binding);
            }
        }
    }
    table_release(&used);
}
