#include "typing/analysis/walk.h"

typedef struct Walk {
    const Document *document;
    const Pass *pass;
    void *context;
} Walk;

static void walk_list(const Walk *walk, const Step *step);

static void walk_standalone(const Walk *walk, Unit *unit);

static void walk_member(const Walk *walk, const Member *member) {
    Unit *unit = table_get(&walk->document->sml->units, member, NULL);
    if (member->is_loose && walk->pass->end_phrase) {
        walk_standalone(walk, unit);
    } else if (walk->pass->member) {
        walk->pass->member(walk->context, unit);
    } else {
        walk->pass->items(walk->context, unit, unit->program.items, NULL);
    }
}

static void walk_local(const Walk *walk, const Step *local) {
    Mark outside = walk->pass->mark(walk->context);
    walk_list(walk, local->hidden);
    Mark inside = walk->pass->mark(walk->context);
    walk_list(walk, local->body);
    walk->pass->hide(walk->context, outside, inside);
}

static void walk_list(const Walk *walk, const Step *step) {
    for (; step; step = step->next) {
        if (step->kind == STEP_SOURCE) {
            walk_member(walk, step->member);
        } else if (!walk->pass->mark) {
            walk_list(walk, step->hidden);
            walk_list(walk, step->body);
        } else if (step->kind == STEP_LOCAL) {
            walk_local(walk, step);
        } else if (step->kind == STEP_CAPTURE) {
            Mark mark = walk->pass->begin_capture(walk->context, step);
            walk_list(walk, step->body);
            walk->pass->end_capture(walk->context, step, mark);
        } else {
            walk->pass->bind(walk->context, step);
        }
    }
}

static void walk_use(const Walk *walk, const Use *use) {
    static const Step UNKNOWN_BASIS = {.kind = STEP_UNKNOWN_BASIS};
    static const Step UNKNOWN = {.kind = STEP_UNKNOWN, .next = &UNKNOWN_BASIS};
    if (use->unit) {
        walk_standalone(walk, use->unit);
    } else if (use->project) {
        walk_list(walk, use->steps);
        walk->pass->end_phrase(walk->context, use->item);
    } else {
        walk_list(walk, &UNKNOWN);
    }
}

/* Returns the position of the first use that belongs to a later item. */
static size_t walk_uses(const Walk *walk, Unit *unit, size_t next) {
    const Use *first = &unit->uses.items[next];
    const Item *item = first->item;
    if (!walk->pass->skips_loading || !first->is_all_it_does || !(first->unit || first->project)) {
        walk->pass->items(walk->context, unit, item, item->next);
    }
    walk->pass->end_phrase(walk->context, item);
    for (; next < unit->uses.count && unit->uses.items[next].item == item; next++) {
        walk_use(walk, &unit->uses.items[next]);
    }
    return next;
}

static void walk_standalone(const Walk *walk, Unit *unit) {
    const Item *first = unit->program.items;
    size_t next_use = 0;
    for (const Item *item = first; item; item = item->next) {
        if (next_use < unit->uses.count && unit->uses.items[next_use].item == item) {
            walk->pass->items(walk->context, unit, first, item);
            next_use = walk_uses(walk, unit, next_use);
            first = item->next;
        } else if (item->ends_phrase || !item->next) {
            walk->pass->items(walk->context, unit, first, item->next);
            walk->pass->end_phrase(walk->context, item);
            first = item->next;
        }
    }
}

void walk_steps(const Document *document, const Step *steps, const Pass *pass, void *context) {
    walk_list(&(Walk){document, pass, context}, steps);
}

void walk_program(const Document *document, const Pass *pass, void *context) {
    Walk walk = {document, pass, context};
    walk_list(&walk, document->sml->plan->steps);
    if (document->kind == DOCUMENT_SML) {
        walk_standalone(&walk, document->sml->parsed.items[0]);
    }
}
