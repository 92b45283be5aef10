#include "typing/analysis/diagnostics/census.h"

#include "typing/analysis/queries/mentions.h"
#include "typing/analysis/queries/traversal.h"

typedef struct Taker {
    const Source *source;
    Census *census;
    VECTOR(const CheckedItem *) results;
    bool may_hide_uses;
    bool uses_additions; /* Those of a compiler, which an `open` brings without their being members.
                          */
    Table names;         /* By the node that names a structure or a type, its Fact. */
    Table hidden;        /* The items that a `local` or a signature hides. */
    Table functions;     /* By the address of a `fun`'s name, its ValueBinding. */
    Table used;          /* By binding_identity, for this file's names. */
    Table self_used;
    Table borrowed;
    Table bare_uses; /* By Binding, the address of its last use without a qualifier. */
} Taker;

static const char *address_of(Location location) {
    return location_source(location)->text + location_span(location).start;
}

/* The tree */

static void hide(Taker *taker, const Item *items) {
    for (; items; items = items->next) {
        table_put(&taker->hidden, items, NULL, taker);
    }
}

/* A member that the signature specifies has a link, which counts as a use. */
static void survey_structure(Visitor *visitor, const StructureSyntax *structure) {
    if (structure->kind == STRUCTURE_LET) {
        hide(visitor->context, structure->items);
    } else if (structure->inner && structure->inner->kind == STRUCTURE_BODY) {
        hide(visitor->context, structure->inner->items);
    }
}

static void note_use(Taker *taker, const Binding *binding, Location place);

static void survey_declaration(Visitor *visitor, const Declaration *declaration) {
    Taker *taker = visitor->context;
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        hide(taker, declaration->module_local.hidden);
        hide(taker, table_get(&taker->hidden, visitor->item, NULL)
                        ? declaration->module_local.visible
                        : NULL);
    } else if (declaration_binds_values(declaration)) {
        for (const ValueBinding *at = declaration->value.bindings; at; at = at->next) {
            table_put(&taker->functions,
                      address_of((Location){&visitor->item->anchor, at->pattern->span}), NULL,
                      (void *)at);
        }
    } else if (declaration->kind == DECLARATION_REPLICATION) {
        const Fact *type = table_get(&taker->names, &declaration->replication->original, NULL);
        for (uint32_t i = 0; type && i < type->binding->constructor_count; i++) {
            note_use(taker, type->binding->constructors[i], (Location){0});
        }
    }
}

/* Uses */

static bool is_inside_own_function(const Taker *taker, const Binding *binding, Location place) {
    const ValueBinding *function = table_get(&taker->functions, binding_identity(binding), NULL);
    return function && binding_location(binding).anchor == place.anchor &&
           function->expression->span.start <= place.span.start &&
           place.span.end <= function->expression->span.end;
}

static void note_use(Taker *taker, const Binding *binding, Location place) {
    const Binding *original = binding_original(binding);
    if (!location_is_in_file(original->location)) {
        return;
    }
    if (location_source(original->location) == taker->source) {
        bool is_own = is_inside_own_function(taker, binding, place);
        table_put(is_own ? &taker->self_used : &taker->used, binding_identity(binding), NULL,
                  taker);
    } else if (!table_get(&taker->borrowed, original, NULL)) {
        table_put(&taker->borrowed, original, NULL, taker);
        VECTOR_PUSH(&taker->census->borrowed, original);
    }
}

static void note_bare_use(Taker *taker, const Binding *binding, const char *address) {
    const char *last = table_get(&taker->bare_uses, binding, NULL);
    table_put(&taker->bare_uses, binding, NULL, (void *)(last && last > address ? last : address));
    taker->uses_additions |= binding->is_addition;
}

static bool is_declaration(const CheckedItem *item, const Fact *fact) {
    Location declared = fact->binding->location;
    return declared.anchor == &item->item->anchor && declared.span.start == fact->span.start;
}

/* The name of a later clause has a fact without a node, as does a qualifier. */
static bool is_clause_name(const Fact *fact) {
    return !fact->node && fact->binding->space == SPACE_VALUE &&
           fact->binding->status == STATUS_VARIABLE;
}

static void note_uses(Taker *taker, const CheckedItem *item) {
    const char *text = address_of((Location){&item->item->anchor, {0, 0}});
    for (const Fact *fact = item->facts; fact && fact < item->facts + item->fact_count; fact++) {
        if (!fact->binding || fact->span.start == fact->span.end || is_declaration(item, fact) ||
            is_clause_name(fact)) {
            continue;
        }
        note_use(taker, fact->binding, (Location){&item->item->anchor, fact->span});
        const char *name = text + fact->span.end - fact->binding->name->length;
        if (!fact->binding->is_local && (name <= text || name[-1] != '.')) {
            note_bare_use(taker, fact->binding, name);
        }
    }
    for (const Link *link = item->links; link; link = link->next) {
        note_use(taker, link->definition, (Location){0});
        note_bare_use(taker, link->definition, text + item->item->length);
        /* The alternatives of an or-pattern must keep the same variables. */
        if (link->counterpart->is_local) {
            note_use(taker, link->counterpart, (Location){0});
        }
    }
}

/* What is left */

static Visibility visibility_in(const Taker *taker, const Item *item) {
    return table_get(&taker->hidden, item, NULL) ? VISIBLE_IN_FILE : VISIBLE_IN_PROGRAM;
}

/* A specification's name is used by being matched. */
static bool may_go_unused(const Item *item, const Fact *fact) {
    const Binding *binding = fact->binding;
    if (item->declaration->kind < DECLARATION_STRUCTURE) {
        bool is_it = item->declaration->kind == DECLARATION_EXPRESSION && !binding->is_local;
        return binding->space == SPACE_VALUE && !is_it;
    }
    return binding->space >= SPACE_STRUCTURE && binding->space <= SPACE_FUNCTOR && fact->node;
}

static void list_names(Taker *taker, const CheckedItem *item) {
    for (const Fact *fact = item->facts; fact && fact < item->facts + item->fact_count; fact++) {
        const Binding *binding = fact->binding;
        if (binding && fact->span.start < fact->span.end && is_declaration(item, fact) &&
            may_go_unused(item->item, fact) && (binding->is_local || !taker->may_hide_uses) &&
            !table_get(&taker->used, binding_identity(binding), NULL)) {
            VECTOR_PUSH(
                &taker->census->unused,
                (Unused){
                    binding->location, binding,
                    binding->is_local ? VISIBLE_IN_DECLARATION : visibility_in(taker, item->item),
                    .uses_itself =
                        table_get(&taker->self_used, binding_identity(binding), NULL) != NULL});
        }
    }
}

static bool is_needless(const Taker *taker, const Environment *opened, const char *address) {
    for (uint32_t i = 0; i < opened->count; i++) {
        const char *last = table_get(&taker->bare_uses, opened->bindings[i], NULL);
        if (last && last > address) {
            return false;
        }
    }
    return !opened->is_incomplete && !opened->blind_spots && !taker->uses_additions;
}

static void list_opens(Visitor *visitor, const Declaration *declaration) {
    Taker *taker = visitor->context;
    const LongIdentifierList *at =
        declaration->kind == DECLARATION_OPEN ? declaration->opened : NULL;
    for (; at; at = at->next) {
        const Fact *fact = table_get(&taker->names, &at->identifier, NULL);
        Location location = {&visitor->item->anchor, at->identifier.span};
        if (fact && is_needless(taker, fact->binding->structure, address_of(location))) {
            bool is_item = declaration == visitor->item->declaration;
            VECTOR_PUSH(
                &taker->census->unused,
                (Unused){location, fact->binding,
                         is_item ? visibility_in(taker, visitor->item) : VISIBLE_IN_DECLARATION,
                         .is_open = true});
        }
    }
}

/* The whole */

static void gather_results(Taker *taker, const Document *document, const Unit *unit) {
    taker->may_hide_uses = unit->program.has_errors;
    for (size_t i = unit->first_result; i < unit->end_result; i++) {
        const CheckedItem *item = facts_item(document, i);
        if (item->item->anchor.source != taker->source) {
            continue;
        }
        VECTOR_PUSH(&taker->results, item);
        taker->may_hide_uses |= item->may_hide_uses;
        for (const Fact *fact = item->facts; fact && fact < item->facts + item->fact_count;
             fact++) {
            if (fact->node && fact->binding && fact->binding->space != SPACE_VALUE) {
                table_put(&taker->names, fact->node, NULL, (void *)fact);
            }
        }
    }
}

static void traverse_unit(const Unit *unit, Visitor visitor) {
    for (const Item *item = unit->program.items; item; item = item->next) {
        traverse_item(item, &visitor);
    }
}

static void take(const Document *document, const Unit *unit, Census *census) {
    Taker taker = {.source = &unit->file->source, .census = census};
    gather_results(&taker, document, unit);
    traverse_unit(
        unit, (Visitor){&taker, .declaration = survey_declaration, .structure = survey_structure});
    for (size_t i = 0; i < taker.results.count; i++) {
        note_uses(&taker, taker.results.items[i]);
    }
    for (size_t i = 0; i < taker.results.count; i++) {
        const CheckedItem *item = taker.results.items[i];
        if (item_is_sound(item->item) && !item->may_hide_uses) {
            list_names(&taker, item);
        }
    }
    if (!taker.may_hide_uses) {
        traverse_unit(unit, (Visitor){&taker, .declaration = list_opens});
    }
    Table *tables[] = {&taker.names,     &taker.hidden,   &taker.functions, &taker.used,
                       &taker.self_used, &taker.borrowed, &taker.bare_uses};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        table_release(tables[i]);
    }
    VECTOR_RELEASE(&taker.results);
}

const Census *census_of(const Document *document, Unit *unit) {
    if (!unit->census || unit->census->edition != unit->edition) {
        census_destroy(unit->census);
        unit->census = memory_zeroed(1, sizeof(Census));
        unit->census->edition = unit->edition;
        take(document, unit, unit->census);
    }
    return unit->census;
}

void census_destroy(Census *census) {
    if (census) {
        VECTOR_RELEASE(&census->unused);
        VECTOR_RELEASE(&census->borrowed);
        free(census);
    }
}
