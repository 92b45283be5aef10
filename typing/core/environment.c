#include "typing/core/environment.h"

enum { LARGEST_WITHOUT_INDEX = 8 };

const Environment *binding_contents(const Binding *binding) {
    if (binding->space == SPACE_FUNCTOR) {
        return binding->functor->result;
    }
    return binding->space == SPACE_STRUCTURE ? binding->structure : NULL;
}

Binding *binding_copy(Arena *arena, const Binding *binding) {
    Binding *copy = arena_copy(arena, binding, sizeof *binding);
    copy->original = binding_original(binding);
    copy->location = (Location){0};
    return copy;
}

Environment *environment_create(Arena *arena, const Binding **bindings, uint32_t count) {
    Environment *environment = ARENA_NEW(arena, Environment);
    environment->bindings = bindings;
    environment->count = count;
    if (count <= LARGEST_WITHOUT_INDEX) {
        return environment;
    }
    uint32_t size = 32;
    while (size < 2 * count) {
        size *= 2;
    }
    uint32_t *index = ARENA_ARRAY(arena, uint32_t, size);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t slot = bindings[i]->name->hash & (size - 1);
        while (index[slot]) {
            slot = (slot + 1) & (size - 1);
        }
        index[slot] = i + 1;
    }
    environment->index = index;
    environment->index_mask = size - 1;
    return environment;
}

const Environment *environment_as_incomplete(Arena *arena, const Environment *environment) {
    Environment *copy = arena_copy(arena, environment, sizeof *environment);
    copy->is_incomplete = true;
    return copy;
}

static bool binds(const Binding *binding, Namespace space, const Name *name) {
    return binding->name == name && binding->space == space;
}

const Binding *environment_find(const Environment *environment, Namespace space, const Name *name) {
    if (!environment->index) {
        for (uint32_t i = 0; i < environment->count; i++) {
            if (binds(environment->bindings[i], space, name)) {
                return environment->bindings[i];
            }
        }
        return NULL;
    }
    uint32_t mask = environment->index_mask;
    for (uint32_t slot = name->hash & mask; environment->index[slot]; slot = (slot + 1) & mask) {
        const Binding *binding = environment->bindings[environment->index[slot] - 1];
        if (binds(binding, space, name)) {
            return binding;
        }
    }
    return NULL;
}

const char *namespace_noun(Namespace space) {
    static const char *const NOUNS[] = {"value",   "type",          "structure", "signature",
                                        "functor", "type variable", "library"};
    return NOUNS[space];
}
