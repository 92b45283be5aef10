#include "typing/analysis/repair/leads.h"

#include "typing/analysis/queries/facts.h"
#include "typing/support/spelling.h"

/* In pieces. */
enum { REACH = 200, LONGEST_FOCUS = 300, LOOKAHEAD = 2, DECLARATION_HEAD = 24 };

/* In points of remoteness. */
enum { RELATED = 2, NAMESAKE = 3, DECLARED = 4, FURTHEST_USE = 12 };

enum { MOST_DECLARATIONS = 8, DEEPEST_DECLARATION = 2, MOST_NAMESAKES = 12, MOST_RELATED = 8 };

typedef struct Finder {
    Manuscripts *manuscripts;
    const Workshop *workshop;
    Leads leads;
    Table followed; /* Bindings. */
} Finder;

/* Grows by two points each time that the distance doubles. */
static int remoteness_at(ptrdiff_t distance) {
    int points = 0;
    for (; distance > 0; distance /= 2) {
        points += 2;
    }
    return points;
}

static Piece *clamp(Piece *piece, ptrdiff_t step, Piece *limit) {
    return (step < 0 ? limit - piece > step : limit - piece < step) ? limit : piece + step;
}

/* Takes in the pieces of `focus`, and those around it as far as `extent` goes. */
static void follow(Finder *finder, Place focus, Span extent, int remoteness) {
    Manuscript *manuscript =
        focus.source ? manuscripts_get(finder->manuscripts, focus.source) : NULL;
    if (!manuscript) {
        return;
    }
    Piece *first = manuscript_find(manuscript, focus.span.start);
    Piece *last = manuscript_find(manuscript, focus.span.end - (focus.span.end > focus.span.start));
    last = clamp(first, LONGEST_FOCUS, last);
    Piece *from = manuscript_find(manuscript, extent.start);
    Piece *to = manuscript_find(manuscript, extent.end);
    Lead lead = {manuscript, clamp(first, -REACH, from < first ? from : first),
                 clamp(last, REACH, to > last ? to : last + (last < manuscript->end))};
    for (Piece *piece = lead.first; piece <= lead.last; piece++) {
        ptrdiff_t inside = piece - first < last - piece ? piece - first : last - piece;
        int points =
            remoteness + (inside < 0 ? remoteness_at(-inside) : remoteness_at(inside / 4) / 2);
        piece->remoteness = (uint8_t)(points < piece->remoteness ? points : piece->remoteness);
    }
    VECTOR_PUSH(&finder->leads, lead);
}

/* The item at a place, with the start of the next. */
static Span extent_around(Finder *finder, Place place) {
    const Manuscript *manuscript =
        place.source ? manuscripts_get(finder->manuscripts, place.source) : NULL;
    if (!manuscript) {
        return place.span;
    }
    const Piece *piece = manuscript_find(manuscript, place.span.start);
    const Piece *item = piece->item_end ? piece : piece->item;
    return (Span){item->span.start,
                  item->item_end > place.span.end ? item->item_end : place.span.end};
}

/* Syntax errors */

/* The parser stops at the first token that cannot be right, so the slip is there or before. What
 * follows is wanted only for further slips of the same kind. */
static void follow_syntax_error(Finder *finder, const Diagnostic *diagnostic) {
    Place place = finder->workshop->target->place;
    uint32_t last = place.span.end;
    for (const Related *related = diagnostic->related; related; related = related->next) {
        Place other = place_of(related->location);
        last = other.source == place.source && other.span.end > last ? other.span.end : last;
    }
    Manuscript *manuscript = manuscripts_get(finder->manuscripts, place.source);
    Piece *stop = clamp(manuscript_find(manuscript, last), LOOKAHEAD, manuscript->end);
    follow(finder, (Place){place.source, stop->span},
           (Span){stop->span.start, place.source->length}, MOST_POINTS);
    follow(finder, place, (Span){0, stop->span.start}, 0);
    for (const Related *related = diagnostic->related; related; related = related->next) {
        follow(finder, place_of(related->location), (Span){place.span.start, stop->span.start}, 0);
    }
}

/* Other errors */

static const CheckedItem *result_at(const Document *document, Place place) {
    for (size_t i = facts_item_count(document); i--;) {
        const CheckedItem *result = facts_item(document, i);
        if (result->item->anchor.source == place.source && result->item->declaration) {
            Span extent = item_extent(result->item);
            if (extent.start <= place.span.start && place.span.start < extent.end) {
                return result;
            }
        }
    }
    return NULL;
}

typedef struct Mention {
    const Binding *binding;
    int remoteness;
} Mention;

/* Of the names in an item that have not been followed, the one nearest to the error. */
static Mention nearest_mention(Finder *finder, const CheckedItem *result,
                               const Manuscript *manuscript) {
    Mention nearest = {NULL, FURTHEST_USE + 1};
    uint32_t start = item_extent(result->item).start;
    for (size_t i = 0; i < result->fact_count; i++) {
        const Fact *fact = &result->facts[i];
        if (!fact->binding || fact->binding->space > SPACE_TYPE ||
            !location_is_in_file(binding_location(fact->binding)) ||
            table_get(&finder->followed, binding_original(fact->binding), NULL)) {
            continue;
        }
        int remoteness = manuscript_find(manuscript, start + fact->span.start)->remoteness;
        nearest = remoteness < nearest.remoteness ? (Mention){fact->binding, remoteness} : nearest;
    }
    return nearest;
}

static void follow_mentions(Finder *finder, Place place, int depth);

static void follow_declaration(Finder *finder, Mention mention, int depth) {
    Place name = place_of(binding_location(mention.binding));
    Manuscript *manuscript = manuscripts_get(finder->manuscripts, name.source);
    table_put(&finder->followed, binding_original(mention.binding), NULL, finder);
    if (!manuscript) {
        return;
    }
    Span extent = extent_around(finder, name);
    Piece *first = manuscript_find(manuscript, name.span.start);
    Piece *head_end =
        clamp(first, mention.binding->is_parameter ? 0 : DECLARATION_HEAD, manuscript->end);
    Span focus = {first->span.start,
                  head_end->span.end < extent.end ? head_end->span.end : extent.end};
    follow(finder, (Place){name.source, focus}, extent, DECLARED + mention.remoteness / 2);
    if (!mention.binding->is_local && depth < DEEPEST_DECLARATION) {
        follow_mentions(finder, name, depth + 1);
    }
}

static void follow_mentions(Finder *finder, Place place, int depth) {
    const CheckedItem *result = result_at(finder->workshop->document, place);
    const Manuscript *manuscript = manuscripts_get(finder->manuscripts, place.source);
    for (int i = 0; result && i < MOST_DECLARATIONS >> (2 * (depth - 1)); i++) {
        Mention mention = nearest_mention(finder, result, manuscript);
        if (mention.binding) {
            follow_declaration(finder, mention, depth);
        }
    }
}

static const Name *name_at(const Manuscript *manuscript, Span span) {
    return names_intern(manuscript->names, manuscript->source->text + span.start,
                        span.end - span.start);
}

/* A name that is not in scope may be declared too late, or misspelt where it is declared. */
static void follow_namesakes(Finder *finder, Place place) {
    const Manuscript *manuscript = manuscripts_get(finder->manuscripts, place.source);
    const Name *name = name_at(manuscript, place.span);
    size_t count = 0;
    for (const Piece *at = manuscript->first; at < manuscript->end && count < MOST_NAMESAKES;
         at++) {
        bool may_declare = at->kind == TOKEN_IDENTIFIER && !at->is_unbound;
        if (may_declare &&
            (at->name == name
                 ? !piece_ends_atom(at - 1) || at[-1].kind == TOKEN_TYPE_VARIABLE ||
                       at->is_in_pattern
                 : manuscript_count(manuscript, at->name) == 1 &&
                       spelling_distance(name, at->name, SPELLING_EDIT) != SPELLING_FAR)) {
            follow(finder, (Place){place.source, span_join(at[-1].span, at->span)},
                   span_join(at[-3].span, at[1].span), NAMESAKE);
            count++;
        }
    }
}

static void follow_fault(Finder *finder, const Fault *fault, int remoteness) {
    Manuscript *manuscript = manuscripts_get(finder->manuscripts, fault->place.source);
    const Piece *item = manuscript_find(manuscript, fault->item.start);
    /* What starts an item may have been meant to go on from the one before. */
    bool is_early = manuscript_find(manuscript, fault->place.span.start) - item < DECLARATION_HEAD;
    follow(finder, fault->place,
           (Span){(is_early ? item->item : item)->span.start, fault->item.end}, remoteness);
    if (fault_is_unbound_name(fault)) {
        manuscript_find(manuscript, fault->place.span.start)->is_unbound = true;
    }
}

/* The other errors of an item often have the same cause. */
static void follow_faults(Finder *finder) {
    const Fault *target = finder->workshop->target;
    const Faults *faults = &finder->workshop->faults;
    size_t count = 0;
    follow_fault(finder, target, 0);
    for (size_t i = 0; i < faults->count && count < MOST_RELATED; i++) {
        const Fault *fault = &faults->items[i];
        if (fault != target && fault->place.source == target->place.source &&
            spans_touch(fault->item, target->item)) {
            follow_fault(finder, fault, fault->is_error ? 0 : RELATED);
            count++;
        }
    }
}

static void follow_error(Finder *finder, const Diagnostic *diagnostic) {
    const Fault *target = finder->workshop->target;
    follow_faults(finder);
    size_t count = 0;
    for (const Related *related = diagnostic->related; related && count++ < MOST_RELATED;
         related = related->next) {
        Place place = place_of(related->location);
        follow(finder, place, extent_around(finder, place), RELATED);
    }
    if (fault_is_unbound_name(target)) {
        follow_namesakes(finder, target->place);
    } else {
        follow_mentions(finder, target->place, 1);
    }
}

/* The whole */

static int compare_leads(const void *first, const void *second) {
    const Lead *left = first;
    const Lead *right = second;
    return place_compare((Place){left->manuscript->source, left->first->span},
                         (Place){right->manuscript->source, right->first->span});
}

static Leads finish(Finder *finder) {
    Leads leads = finder->leads;
    qsort(leads.items, leads.count, sizeof(Lead), compare_leads);
    size_t kept = 1;
    for (size_t i = 1; i < leads.count; i++) {
        Lead *last = &leads.items[kept - 1];
        if (last->manuscript != leads.items[i].manuscript || last->last < leads.items[i].first) {
            leads.items[kept++] = leads.items[i];
        } else if (last->last < leads.items[i].last) {
            last->last = leads.items[i].last;
        }
    }
    leads.count = kept;
    table_release(&finder->followed);
    return leads;
}

Leads leads_find(Manuscripts *manuscripts, const Workshop *workshop, const Diagnostic *diagnostic) {
    Finder finder = {.manuscripts = manuscripts, .workshop = workshop};
    if (workshop->target->is_of_syntax) {
        follow_syntax_error(&finder, diagnostic);
    } else {
        follow_error(&finder, diagnostic);
    }
    return finish(&finder);
}

Leads leads_nearby(Manuscripts *manuscripts, const Workshop *workshop) {
    Finder finder = {.manuscripts = manuscripts, .workshop = workshop};
    follow_fault(&finder, workshop->target, 0);
    return finish(&finder);
}

void leads_release(Leads *leads) {
    for (size_t i = 0; i < leads->count; i++) {
        for (Piece *piece = leads->items[i].first; piece <= leads->items[i].last; piece++) {
            piece->remoteness = OUT_OF_REACH;
            piece->is_unbound = false;
        }
    }
    VECTOR_RELEASE(leads);
}

Place lead_place(const Lead *lead, const Replacements *edits) {
    const Source *source = lead->manuscript->source;
    return (Place){source,
                   {offset_after_edits(edits, source, lead->first->span.start),
                    offset_after_edits(edits, source, lead->last->span.end)}};
}

Symptoms symptoms_of(Manuscripts *manuscripts, const Workshop *workshop, bool is_rewound) {
    const Fault *target = workshop->target;
    const Manuscript *manuscript = manuscripts_get(manuscripts, target->place.source);
    Symptoms symptoms = {.code = target->code,
                         .is_of_syntax = target->is_of_syntax,
                         .piece = manuscript_find(manuscript, target->place.span.start),
                         .item = manuscript_find(manuscript, target->item.start)};
    const Document *document = workshop->document;
    for (size_t i = 0; is_rewound && i < facts_item_count(document); i++) {
        const CheckedItem *result = facts_item(document, i);
        if (result->clashing_shapes && result->item->anchor.source == target->place.source &&
            spans_touch(item_extent(result->item), target->item)) {
            symptoms.shapes |= result->clashing_shapes;
        }
    }
    if (fault_is_unbound_name(target)) {
        symptoms.unbound = name_at(manuscript, target->place.span);
        for (size_t i = 0; i < workshop->faults.count; i++) {
            const Fault *use = &workshop->faults.items[i];
            if (use->is_target && name_at(manuscript, use->place.span) == symptoms.unbound) {
                VECTOR_PUSH(&symptoms.uses, use->place);
            }
        }
    }
    return symptoms;
}
