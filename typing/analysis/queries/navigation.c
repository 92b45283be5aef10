#include "typing/analysis/queries/navigation.h"

#include "typing/analysis/language.h"
#include "typing/analysis/queries/listed.h"
#include "typing/analysis/queries/relatives.h"

enum { MOST_TYPE_PARTS = 1000, MOST_SIGNATURES_DEEP = 100 };

static void add_place(Places *places, Place place) {
    for (size_t i = 0; i < places->count; i++) {
        if (!place_compare(places->items[i], place)) {
            return;
        }
    }
    if (place.source) {
        VECTOR_PUSH(places, place);
    }
}

static Places only(Place place) {
    Places places = {0};
    add_place(&places, place);
    return places;
}

/* Whether the item is `structure S : SIG = struct ... end`. */
static bool is_ascription(const Item *item) {
    const Declaration *declaration = item->declaration;
    if (declaration->kind != DECLARATION_STRUCTURE || !declaration->modules ||
        declaration->modules->next) {
        return false;
    }
    const StructureSyntax *body = declaration->modules->body;
    return body->kind == STRUCTURE_CONSTRAINED && body->inner->kind == STRUCTURE_BODY;
}

/* For `S.x`, the `x` that was matched when `S` was declared. */
static const Binding *member_by_qualifier(const Document *document, const Ties *ties, Mention use) {
    uint32_t start = use.place.span.start;
    if (start < 2 || use.place.source->text[start - 1] != '.') {
        return NULL;
    }
    const Binding *owner = mention_at(document, use.place.source, start - 2).binding;
    for (size_t i = 0; owner && i < ties->count; i++) {
        Tie tie = ties->items[i];
        if (&tie.item->anchor == binding_location(owner).anchor && is_ascription(tie.item) &&
            binding_identity(tie.specification) == binding_identity(use.binding)) {
            return tie.member;
        }
    }
    return NULL;
}

static const Binding *implementation_of(const Document *document, Mention use) {
    Ties ties = ties_named_like(document, use.binding);
    const Binding *binding = member_by_qualifier(document, &ties, use);
    binding = binding ? binding : use.binding;
    /* A built-in signature has implementations that no tie shows. Ties may form a cycle. */
    for (int i = 0; i < MOST_SIGNATURES_DEEP && !binding_is_built_in(binding); i++) {
        const Binding *member = ties_only_member(&ties, binding);
        if (!member || !binding_place(member).source || member->is_parameter) {
            break;
        }
        binding = member;
    }
    VECTOR_RELEASE(&ties);
    return binding;
}

Places document_definition(const Document *document, const Source *source, size_t offset) {
    return document->is_analyzed ? document->language->definition(document, source, offset)
                                 : (Places){0};
}

static Place listed_at(const Document *document, const Source *source, uint32_t offset) {
    ListedFiles files = document_listed_files(document, source);
    Place start = {0};
    for (size_t i = 0; i < files.count; i++) {
        if (spans_touch(files.items[i].place.span, (Span){offset, offset})) {
            start.source = files.items[i].source;
        }
    }
    VECTOR_RELEASE(&files);
    return start;
}

Places definition_in_sml(const Document *document, const Source *source, size_t offset) {
    Mention mention = mention_at(document, source, offset);
    return only(mention.binding ? binding_place(implementation_of(document, mention))
                                : listed_at(document, source, (uint32_t)offset));
}

static Places tied_places(const Document *document, const Binding *binding, bool wants_members) {
    Places places = {0};
    Ties ties = ties_named_like(document, binding);
    for (size_t i = 0; i < ties.count; i++) {
        Tie tie = ties.items[i];
        Place place = binding_place(wants_members ? tie.member : tie.specification);
        if (place.source && binding_identity(wants_members ? tie.specification : tie.member) ==
                                binding_identity(binding)) {
            VECTOR_PUSH(&places, place);
        }
    }
    VECTOR_RELEASE(&ties);
    PLACES_SORT(&places);
    return places;
}

Places document_declaration(const Document *document, const Source *source, size_t offset) {
    const Binding *binding = mention_at(document, source, offset).binding;
    if (!binding) {
        return document_definition(document, source, offset);
    }
    Places places = tied_places(document, binding, false);
    if (!places.count) {
        add_place(&places, binding_place(binding));
    }
    return places;
}

Places document_implementations(const Document *document, const Source *source, size_t offset) {
    const Binding *binding = mention_at(document, source, offset).binding;
    return binding ? tied_places(document, binding, true) : (Places){0};
}

typedef struct TypeSearch {
    Places own;
    Places built_in;
    int parts_left;
} TypeSearch;

static void add_type_name(TypeSearch *search, const TypeName *name) {
    Location location = type_name_location(name);
    add_place(location_is_in_file(location) ? &search->own : &search->built_in, place_of(location));
}

static void search_type(TypeSearch *search, Type *type) {
    type = type_resolve(type);
    if (type->kind == TYPE_CONSTRUCTED) {
        add_type_name(search, type->name);
    }
    for (uint32_t i = 0; i < type->count && --search->parts_left > 0; i++) {
        search_type(search, type->parts[i]);
    }
}

Places document_type_definition(const Document *document, const Source *source, size_t offset) {
    const Fact *fact = facts_at(document, source, offset).fact;
    const Binding *binding = fact ? fact->binding : NULL;
    TypeSearch search = {.parts_left = MOST_TYPE_PARTS};
    if (fact && fact->type) {
        search_type(&search, fact->type);
    } else if (binding && binding->space == SPACE_VALUE) {
        search_type(&search, binding->scheme);
    } else if (binding && binding->space == SPACE_TYPE) {
        add_type_name(&search, binding->type_name);
    }
    if (!search.own.count) {
        return search.built_in;
    }
    VECTOR_RELEASE(&search.built_in);
    return search.own;
}
