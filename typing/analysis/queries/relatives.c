#include "typing/analysis/queries/relatives.h"

#include "typing/analysis/queries/documentation.h"

Ties ties_named_like(const Document *document, const Binding *binding) {
    Ties ties = {0};
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const CheckedItem *item = facts_item(document, i);
        for (const Link *link = item->links; link; link = link->next) {
            if (link->definition->name == binding->name &&
                link->definition->space == binding->space &&
                binding_identity(link->definition) != binding_identity(link->counterpart)) {
                VECTOR_PUSH(&ties, (Tie){link->definition, link->counterpart, item->item});
            }
        }
    }
    return ties;
}

const Binding *ties_only_member(const Ties *ties, const Binding *specification) {
    const void *wanted = binding_identity(specification);
    const Binding *only = NULL;
    for (size_t i = 0; i < ties->count; i++) {
        Tie tie = ties->items[i];
        if (binding_identity(tie.specification) != wanted) {
            continue;
        }
        if (only && binding_identity(only) != binding_identity(tie.member)) {
            return NULL;
        }
        only = tie.member;
    }
    return only;
}

/* One of the declarations that are tied to another. */
typedef struct Neighbour {
    const struct Neighbour *next;
    const Binding *binding;
} Neighbour;

static void connect(Table *neighbours, Arena *arena, const Binding *from, const Binding *to) {
    Neighbour *neighbour = ARENA_NEW(arena, Neighbour);
    *neighbour = (Neighbour){table_get(neighbours, binding_identity(from), NULL), to};
    table_put(neighbours, binding_identity(from), NULL, neighbour);
}

bool relatives_include(const Relatives *relatives, const Binding *binding) {
    return table_get(&relatives->identities, binding_identity(binding), NULL);
}

static void admit(Relatives *relatives, const Binding *binding) {
    if (!relatives_include(relatives, binding)) {
        table_put(&relatives->identities, binding_identity(binding), NULL, (void *)binding);
        VECTOR_PUSH(&relatives->bindings, binding);
    }
}

Relatives relatives_of(const Document *document, const Binding *binding) {
    Ties ties = ties_named_like(document, binding);
    Table neighbours = {0};
    Arena arena = {0};
    for (size_t i = 0; i < ties.count; i++) {
        connect(&neighbours, &arena, ties.items[i].member, ties.items[i].specification);
        connect(&neighbours, &arena, ties.items[i].specification, ties.items[i].member);
    }
    Relatives relatives = {0};
    admit(&relatives, binding);
    for (size_t i = 0; i < relatives.bindings.count; i++) {
        const Neighbour *neighbour =
            table_get(&neighbours, binding_identity(relatives.bindings.items[i]), NULL);
        for (; neighbour; neighbour = neighbour->next) {
            admit(&relatives, neighbour->binding);
        }
    }
    arena_release(&arena);
    table_release(&neighbours);
    VECTOR_RELEASE(&ties);
    return relatives;
}

void relatives_release(Relatives *relatives) {
    VECTOR_RELEASE(&relatives->bindings);
    table_release(&relatives->identities);
}

char *relatives_documentation(const Document *document, const Binding *binding) {
    char *text = documentation_of(binding);
    if (text || binding_is_built_in(binding)) {
        return text;
    }
    Ties ties = ties_named_like(document, binding);
    for (size_t i = 0; i < ties.count && !text; i++) {
        if (binding_identity(ties.items[i].member) == binding_identity(binding)) {
            text = documentation_of(ties.items[i].specification);
        }
    }
    const Binding *member = text ? NULL : ties_only_member(&ties, binding);
    VECTOR_RELEASE(&ties);
    return member ? documentation_of(member) : text;
}
