#include "typing/analysis/queries/hints.h"

#include "typing/analysis/queries/sites.h"

TypeHints document_type_hints(const Document *document, const Source *source, Span range) {
    TypeHints hints = {0};
    Sites sites = sites_in(document, (Place){source, range});
    for (size_t i = 0; i < sites.count; i++) {
        Site *site = &sites.items[i];
        Span span = site->place.span;
        if (!site->is_obvious && range.start <= span.end && span.end <= range.end) {
            VECTOR_PUSH(&hints, (TypeHint){span, site->type, site->needs_brackets});
            site->type = NULL;
        }
    }
    sites_release(&sites);
    return hints;
}

void type_hints_release(TypeHints *hints) {
    for (size_t i = 0; i < hints->count; i++) {
        free(hints->items[i].type);
    }
    VECTOR_RELEASE(hints);
}
