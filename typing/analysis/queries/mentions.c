#include "typing/analysis/queries/mentions.h"

#include <string.h>

/* A fact may be about a name that nobody wrote: the `it` of an expression, or a missing one. */
static Mention mention_of(const CheckedItem *item, uint32_t item_start, const Fact *fact) {
    const Name *name = fact->binding ? fact->binding->name : NULL;
    if (!name || !name->length || fact->span.end < fact->span.start + name->length) {
        return (Mention){0};
    }
    const Source *source = item->item->anchor.source;
    Span span = {item_start + fact->span.end - name->length, item_start + fact->span.end};
    bool is_written = !memcmp(source->text + span.start, name->text, name->length);
    return is_written ? (Mention){{source, span}, fact->binding, fact, item} : (Mention){0};
}

Mentions mentions_in(const Document *document, Place range) {
    Mentions mentions = {0};
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const CheckedItem *item = facts_item(document, i);
        if (item->item->anchor.source != range.source) {
            continue;
        }
        Span extent = item_extent(item->item);
        for (size_t j = 0; spans_touch(extent, range.span) && j < item->fact_count; j++) {
            Mention mention = mention_of(item, extent.start, &item->facts[j]);
            if (mention.binding && spans_touch(mention.place.span, range.span)) {
                VECTOR_PUSH(&mentions, mention);
            }
        }
    }
    PLACES_SORT(&mentions);
    return mentions;
}

Mention mention_at(const Document *document, const Source *source, size_t offset) {
    Mentions near = mentions_in(document, (Place){source, {(uint32_t)offset, (uint32_t)offset}});
    Mention mention = near.count ? near.items[near.count - 1] : (Mention){0};
    VECTOR_RELEASE(&near);
    return mention;
}

Mentions mentions_named(const Document *document, Namespace space, const Name *name) {
    Mentions mentions = {0};
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const CheckedItem *item = facts_item(document, i);
        for (size_t j = 0; j < item->fact_count; j++) {
            const Binding *binding = item->facts[j].binding;
            if (!binding || binding->name != name || binding->space != space) {
                continue;
            }
            Mention mention = mention_of(item, item_extent(item->item).start, &item->facts[j]);
            if (mention.binding) {
                VECTOR_PUSH(&mentions, mention);
            }
        }
    }
    return mentions;
}

bool mention_is_declaration(Mention mention) {
    return !place_compare(mention.place, binding_place(mention.binding));
}

const void *binding_identity(const Binding *binding) {
    Place place = binding_place(binding);
    return place.source ? (const void *)(place.source->text + place.span.start)
                        : binding_original(binding);
}

bool binding_is_built_in(const Binding *binding) {
    return !location_is_in_file(binding_location(binding));
}
