/* The bindings visible at a point: a stack, with each name's topmost entry at hand, so a look-up
 * takes constant time. A mark is a height of the stack. A zeroed Scope is an empty one; it owns its
 * arrays until scope_release, but not the bindings. */
#pragma once

#include "typing/core/environment.h"

typedef struct ScopeEntry {
    const Binding *binding; /* NULL stands for any number of bindings that a mistake has hidden. */
    uint32_t shadowed;      /* The height of the entry that this one hides, or 0. */
    uint32_t slot;
} ScopeEntry;

typedef struct Scope {
    VECTOR(ScopeEntry) entries;
    uint32_t *heights; /* By name and namespace: the topmost entry's position from 1, or 0. */
    size_t height_count;
    size_t floor;    /* Entries beneath this mark are out of sight. */
    size_t unknowns; /* The number of NULL entries. */
    size_t lowest;   /* The least height that it has had since its holder last set this. */
} Scope;

void scope_release(Scope *scope);

static inline size_t scope_mark(const Scope *scope) {
    return scope->entries.count;
}

static inline uint32_t scope_slot(Namespace space, const Name *name) {
    return name->id * SPACE_COUNT + space;
}

static inline size_t scope_height(const Scope *scope, uint32_t slot) {
    return slot < scope->height_count ? scope->heights[slot] : 0;
}

/* The visible binding of a name if it was made since `mark`, else NULL. */
static inline const Binding *scope_find_since(const Scope *scope, size_t mark, Namespace space,
                                              const Name *name) {
    size_t height = scope_height(scope, scope_slot(space, name));
    return height > mark ? scope->entries.items[height - 1].binding : NULL;
}

static inline const Binding *scope_find(const Scope *scope, Namespace space, const Name *name) {
    return scope_find_since(scope, scope->floor, space, name);
}

/* The binding at a position unless it is shadowed or unknown; else NULL. */
const Binding *scope_visible_at(const Scope *scope, size_t position);

/* `binding` may be NULL: see ScopeEntry. */
void scope_push(Scope *scope, const Binding *binding);

void scope_push_blind_spots(Scope *scope, unsigned blind_spots);

uint32_t scope_blind_spot_slot(BlindSpot blind_spot);

/* The position from 1 of the last entry for this blind spot, or 0 if none is in sight. */
size_t scope_blind_spot_height(const Scope *scope, BlindSpot blind_spot);

/* Binds again what these entries bound, without looking at the bindings. */
void scope_push_entries(Scope *scope, const ScopeEntry *entries, size_t count);
void scope_open(Scope *scope, const Environment *environment);

/* Removes what was bound since `mark`. */
void scope_restore(Scope *scope, size_t mark);

/* Removes what was bound between the marks and keeps the rest, as `local` does. */
void scope_hide(Scope *scope, size_t from, size_t to);

/* What was bound since `mark`, as an environment in `arena`. The scope is unchanged. */
Environment *scope_capture(const Scope *scope, size_t mark, Arena *arena);
