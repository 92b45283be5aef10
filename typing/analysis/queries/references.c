#include "typing/analysis/queries/references.h"

#include "typing/analysis/queries/relatives.h"

static void add_mentions(const Document *document, const Relatives *relatives, const Name *name,
                         References *references) {
    Mentions mentions = mentions_named(document, relatives->bindings.items[0]->space, name);
    for (size_t i = 0; i < mentions.count; i++) {
        Mention mention = mentions.items[i];
        if (relatives_include(relatives, mention.binding)) {
            VECTOR_PUSH(references, (Reference){mention.place, mention_is_declaration(mention)});
        }
    }
    VECTOR_RELEASE(&mentions);
}

References document_references(const Document *document, const Source *source, size_t offset) {
    References references = {0};
    const Binding *binding = mention_at(document, source, offset).binding;
    if (!binding) {
        return references;
    }
    Relatives relatives = relatives_of(document, binding);
    add_mentions(document, &relatives, binding->name, &references);
    /* An .mlb file may have given it another name. */
    if (binding_original(binding)->name != binding->name) {
        add_mentions(document, &relatives, binding_original(binding)->name, &references);
    }
    relatives_release(&relatives);
    PLACES_SORT(&references);
    return references;
}
