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

static void add_references(const Document *document, const Binding *binding,
                           References *references) {
    Relatives relatives = relatives_of(document, binding);
    add_mentions(document, &relatives, binding->name, references);
    /* An .mlb file may have given it another name. */
    if (binding_original(binding)->name != binding->name) {
        add_mentions(document, &relatives, binding_original(binding)->name, references);
    }
    relatives_release(&relatives);
    PLACES_SORT(references);
}

References document_references(const Document *document, const Source *source, size_t offset) {
    Place place = {source, {(uint32_t)offset, (uint32_t)offset}};
    return document_references_of(document, &(Places){&place, 1, 1});
}

References document_references_of(const Document *document, const Places *names) {
    References references = {0};
    for (size_t i = 0; i < names->count; i++) {
        Place name = names->items[i];
        const Binding *binding = PLACES_INCLUDE(&references, name)
                                     ? NULL
                                     : mention_at(document, name.source, name.span.start).binding;
        if (binding) {
            add_references(document, binding, &references);
        }
    }
    return references;
}

bool document_name_is_shared(const Document *document, const Source *source, size_t offset) {
    const Binding *binding = mention_at(document, source, offset).binding;
    return binding && !binding->is_local && binding->space != SPACE_TYPE_VARIABLE &&
           !binding_is_built_in(binding);
}
