#include "typing/core/scope.h"

#include <string.h>

/* A blind spot is an entry like any other, under a name that no library has: the first ids are
 * those of reserved words. */
static const union {
    Name name;
    char room[sizeof(Name) + 1];
} NAMELESS_0 = {.name.id = 0}, NAMELESS_1 = {.name.id = 1}, NAMELESS_2 = {.name.id = 2};

static const Binding BLIND_SPOTS[BLIND_SPOT_COUNT] = {
    {&NAMELESS_0.name, .space = SPACE_LIBRARY},
    {&NAMELESS_1.name, .space = SPACE_LIBRARY},
    {&NAMELESS_2.name, .space = SPACE_LIBRARY},
};

static unsigned blind_spot_of(const Binding *binding) {
    return binding->space == SPACE_LIBRARY && !binding->name->length ? 1U << binding->name->id : 0;
}

static void make_room(Scope *scope, size_t slot) {
    size_t count = 2 * slot + 1024;
    scope->heights = memory_resize(scope->heights, count, sizeof *scope->heights);
    memset(scope->heights + scope->height_count, 0,
           (count - scope->height_count) * sizeof *scope->heights);
    scope->height_count = count;
}

void scope_release(Scope *scope) {
    VECTOR_RELEASE(&scope->entries);
    free(scope->heights);
    *scope = (Scope){0};
}

const Binding *scope_visible_at(const Scope *scope, size_t position) {
    ScopeEntry entry = scope->entries.items[position];
    return entry.binding && scope->heights[entry.slot] == position + 1 ? entry.binding : NULL;
}

static void push(Scope *scope, const Binding *binding, uint32_t slot) {
    if (!binding) {
        VECTOR_PUSH(&scope->entries, (ScopeEntry){0});
        scope->unknowns++;
        return;
    }
    if (slot >= scope->height_count) {
        make_room(scope, slot);
    }
    VECTOR_PUSH(&scope->entries, (ScopeEntry){binding, scope->heights[slot], slot});
    scope->heights[slot] = (uint32_t)scope->entries.count;
}

void scope_push(Scope *scope, const Binding *binding) {
    push(scope, binding, binding ? scope_slot(binding->space, binding->name) : 0);
}

void scope_push_entries(Scope *scope, const ScopeEntry *entries, size_t count) {
    for (size_t i = 0; i < count; i++) {
        push(scope, entries[i].binding, entries[i].slot);
    }
}

void scope_push_blind_spots(Scope *scope, unsigned blind_spots) {
    for (unsigned i = 0; blind_spots >> i; i++) {
        if (blind_spots & (1U << i)) {
            scope_push(scope, &BLIND_SPOTS[i]);
        }
    }
}

uint32_t scope_blind_spot_slot(BlindSpot blind_spot) {
    return scope_slot(SPACE_LIBRARY, BLIND_SPOTS[__builtin_ctz(blind_spot)].name);
}

size_t scope_blind_spot_height(const Scope *scope, BlindSpot blind_spot) {
    size_t height = scope_height(scope, scope_blind_spot_slot(blind_spot));
    return height > scope->floor ? height : 0;
}

void scope_open(Scope *scope, const Environment *environment) {
    scope_push_blind_spots(scope, environment->blind_spots);
    for (uint32_t i = 0; i < environment->count; i++) {
        scope_push(scope, environment->bindings[i]);
    }
    if (environment->is_incomplete) {
        scope_push(scope, NULL);
    }
}

void scope_restore(Scope *scope, size_t mark) {
    scope->lowest = mark < scope->lowest ? mark : scope->lowest;
    while (scope->entries.count > mark) {
        ScopeEntry entry = scope->entries.items[--scope->entries.count];
        if (entry.binding) {
            scope->heights[entry.slot] = entry.shadowed;
        } else {
            scope->unknowns--;
        }
    }
}

void scope_hide(Scope *scope, size_t from, size_t to) {
    size_t count = scope->entries.count;
    if (from == to) {
        return;
    }
    scope_restore(scope, from);
    /* The removed entries are still in the array, and pushing never overtakes them. */
    scope_push_entries(scope, scope->entries.items + to, count - to);
}

Environment *scope_capture(const Scope *scope, size_t mark, Arena *arena) {
    const Binding **bindings = ARENA_ARRAY(arena, const Binding *, scope->entries.count - mark);
    uint32_t count = 0;
    bool is_incomplete = false;
    unsigned blind_spots = 0;
    for (size_t i = mark; i < scope->entries.count; i++) {
        is_incomplete |= !scope->entries.items[i].binding;
        const Binding *binding = scope_visible_at(scope, i);
        if (binding && blind_spot_of(binding)) {
            blind_spots |= blind_spot_of(binding);
        } else if (binding) {
            bindings[count++] = binding;
        }
    }
    Environment *environment = environment_create(arena, bindings, count);
    environment->is_incomplete = is_incomplete;
    environment->blind_spots = (uint8_t)blind_spots;
    return environment;
}
