#include "typing/analysis/walk.h"

typedef struct Walk {
    const Document *document;
    const Pass *pass;
    void *context;
} Walk;

static void walk_steps(const Walk *walk, const Step *step);

static void walk_member(const Walk *walk, const Member *member) {
    Unit *unit = table_get(&walk->document->units, member, NULL);
    if (walk->pass->member) {
        walk->pass->member(walk->context, unit, member);
    } else {
        walk->pass->items(walk->context, unit, unit->program.items, NULL);
    }
}

static void walk_local(const Walk *walk, const Step *local) {
    Mark outside = walk->pass->mark(walk->context);
    walk_steps(walk, local->hidden);
    Mark inside = walk->pass->mark(walk->context);
    walk_steps(walk, local->body);
    walk->pass->hide(walk->context, outside, inside);
}

static void walk_steps(const Walk *walk, const Step *step) {
    for (; step; step = step->next) {
        if (step->kind == STEP_SOURCE) {
            walk_member(walk, step->member);
        } else if (step->kind == STEP_LOCAL) {
            walk_local(walk, step);
        } else if (step->kind == STEP_CAPTURE) {
            Mark mark = walk->pass->begin_capture(walk->context, step);
            walk_steps(walk, step->body);
            walk->pass->end_capture(walk->context, step, mark);
        } else {
            walk->pass->bind(walk->context, step);
        }
    }
}

static void walk_standalone(const Walk *walk, Unit *unit);

/* Returns the position of the first use that belongs to a later item. */
static size_t walk_uses(const Walk *walk, Unit *unit, size_t next) {
    static const Step UNKNOWN = {.kind = STEP_UNKNOWN};
    const Item *item = unit->uses.items[next].item;
    if (walk->pass->use) {
        walk->pass->use(walk->context, unit, item);
    }
    walk->pass->end_phrase(walk->context, item);
    for (; next < unit->uses.count && unit->uses.items[next].item == item; next++) {
        if (unit->uses.items[next].unit) {
            walk_standalone(walk, unit->uses.items[next].unit);
        } else {
            walk->pass->bind(walk->context, &UNKNOWN);
        }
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

void walk_program(const Document *document, const Pass *pass, void *context) {
    Walk walk = {document, pass, context};
    if (document->plan) {
        walk_steps(&walk, document->plan->steps);
    } else {
        walk_standalone(&walk, document->root->units.items[0]);
    }
}
