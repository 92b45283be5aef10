#include "typing/core/scheme.h"

typedef struct Copier {
    TypeStore *store;
    uint64_t walk;
    bool is_rigid;
    const InstanceListener *listener;
} Copier;

static uint8_t instance_attributes(const Copier *copier, const Type *generic) {
    unsigned dropped =
        ATTRIBUTE_RIGID | (copier->store->has_imperatives ? 0 : ATTRIBUTE_IMPERATIVE);
    return (uint8_t)((generic->attributes & ~dropped) | (copier->is_rigid ? ATTRIBUTE_RIGID : 0));
}

static Type *copy(const Copier *copier, Type *type);

static Type *copy_node(const Copier *copier, const Type *type) {
    Type *fresh = type_begin(copier->store, type->kind, type->count);
    fresh->withholder = type->withholder;
    if (type->kind == TYPE_VARIABLE || type->kind == TYPE_FLEXIBLE) {
        fresh->attributes = instance_attributes(copier, type);
        fresh->classes = type->classes;
        fresh->level = copier->store->clock;
    }
    if (type->kind != TYPE_VARIABLE || copier->is_rigid) {
        fresh->spelling = type->spelling; /* Or whichever member of the union it has. */
    }
    for (uint32_t i = 0; i < type->count; i++) {
        fresh->parts[i] = copy(copier, type->parts[i]);
    }
    if (copier->listener && (fresh->classes || fresh->kind == TYPE_FLEXIBLE)) {
        copier->listener->notify(copier->listener->context, fresh);
    }
    return type_finish(copier->store, fresh);
}

static Type *copy(const Copier *copier, Type *type) {
    type = type_resolve(type);
    if (type->level != LEVEL_GENERIC) {
        return type;
    }
    if (type->visit != copier->walk) {
        if (!type_enter(copier->store)) {
            return copier->store->error;
        }
        type->image = copy_node(copier, type);
        type->visit = copier->walk;
        type_leave(copier->store);
    }
    return type->image;
}

Type *scheme_instantiate(TypeStore *store, Type *scheme, const InstanceListener *listener) {
    return copy(&(Copier){store, type_begin_walk(store), false, listener}, scheme);
}

Type *scheme_instantiate_rigid(TypeStore *store, Type *scheme) {
    store->clock++;
    return copy(&(Copier){store, type_begin_walk(store), true, NULL}, scheme);
}

Type *scheme_unfold(TypeStore *store, const TypeName *name, Type *const *arguments) {
    if (!name->arity) {
        return name->definition;
    }
    Copier copier = {store, type_begin_walk(store), false, NULL};
    for (uint32_t i = 0; i < name->arity; i++) {
        name->parameters[i]->visit = copier.walk;
        name->parameters[i]->image = arguments[i];
    }
    return copy(&copier, name->definition);
}

typedef struct Generalizer {
    TypeStore *store;
    uint64_t walk;
    uint32_t since;
    Generalization which;
    uint32_t variable_count;
    Generalized result;
} Generalizer;

static void generalize_variable(Generalizer *generalizer, Type *variable) {
    if (variable->classes) {
        return;
    }
    if (generalizer->which == GENERALIZE_ALL || (generalizer->which == GENERALIZE_APPLICATIVE &&
                                                 !(variable->attributes & ATTRIBUTE_IMPERATIVE))) {
        variable->level = LEVEL_GENERIC;
        generalizer->result.has_generics = true;
        if (variable->kind == TYPE_VARIABLE && !variable->ordinal &&
            generalizer->variable_count < LAST_ORDINAL) {
            variable->ordinal = ++generalizer->variable_count;
        }
        return;
    }
    generalizer->result.has_withheld = true;
    if (variable->attributes & ATTRIBUTE_RIGID) {
        generalizer->result.rigid = variable;
    }
}

/* Returns the type's new level. */
static uint32_t generalize(Generalizer *generalizer, Type *type) {
    type = type_resolve(type);
    if (type->level < generalizer->since || type->visit == generalizer->walk ||
        !type_enter(generalizer->store)) {
        return type->level;
    }
    type->visit = generalizer->walk;
    if (type->kind == TYPE_VARIABLE || type->kind == TYPE_FLEXIBLE) {
        generalize_variable(generalizer, type);
    } else {
        type->level = type->kind == TYPE_CONSTRUCTED ? type->name->level : 0;
    }
    for (uint32_t i = 0; i < type->count; i++) {
        uint32_t level = generalize(generalizer, type->parts[i]);
        if (level > type->level) {
            type->level = level;
        }
    }
    type_leave(generalizer->store);
    return type->level;
}

Generalized scheme_generalize(TypeStore *store, Type *type, uint32_t since, Generalization which) {
    Generalizer generalizer = {store, type_begin_walk(store), since, which, 0, {0}};
    generalize(&generalizer, type);
    return generalizer.result;
}

Type *scheme_find_open(TypeStore *store, Type *type, uint64_t walk) {
    type = type_resolve(type);
    if (!type->level || type->visit == walk || !type_enter(store)) {
        return NULL;
    }
    Type *open = type_is_open(type) && type->level != LEVEL_GENERIC ? type : NULL;
    for (uint32_t i = 0; i < type->count && !open; i++) {
        open = scheme_find_open(store, type->parts[i], walk);
    }
    type->visit = open ? 0 : walk;
    type_leave(store);
    return open;
}
