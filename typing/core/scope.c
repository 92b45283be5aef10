#include "typing/core/scope.h"

#include <string.h>

static size_t slot_of(const Binding *binding) {
    return scope_slot(binding->space, binding->name);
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
    const Binding *binding = scope->entries.items[position].binding;
    return binding && scope->heights[slot_of(binding)] == position + 1 ? binding : NULL;
}

void scope_push(Scope *scope, const Binding *binding) {
    if (!binding) {
        VECTOR_PUSH(&scope->entries, (ScopeEntry){0});
        scope->unknowns++;
        return;
    }
    size_t slot = slot_of(binding);
    if (slot >= scope->height_count) {
        make_room(scope, slot);
    }
    VECTOR_PUSH(&scope->entries, (ScopeEntry){binding, scope->heights[slot]});
    scope->heights[slot] = (uint32_t)scope->entries.count;
}

void scope_open(Scope *scope, const Environment *environment) {
    for (uint32_t i = 0; i < environment->count; i++) {
        scope_push(scope, environment->bindings[i]);
    }
    if (environment->is_incomplete) {
        scope_push(scope, NULL);
    }
}

void scope_restore(Scope *scope, size_t mark) {
    while (scope->entries.count > mark) {
        ScopeEntry entry = scope->entries.items[--scope->entries.count];
        if (entry.binding) {
            scope->heights[slot_of(entry.binding)] = entry.shadowed;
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
    for (size_t i = to; i < count; i++) {
        scope_push(scope, scope->entries.items[i].binding);
    }
}

Environment *scope_capture(const Scope *scope, size_t mark, Arena *arena) {
    const Binding **bindings = ARENA_ARRAY(arena, const Binding *, scope->entries.count - mark);
    uint32_t count = 0;
    bool is_incomplete = false;
    for (size_t i = mark; i < scope->entries.count; i++) {
        is_incomplete |= !scope->entries.items[i].binding;
        const Binding *binding = scope_visible_at(scope, i);
        if (binding) {
            bindings[count++] = binding;
        }
    }
    Environment *environment = environment_create(arena, bindings, count);
    environment->is_incomplete = is_incomplete;
    return environment;
}
