#include "typing/modules/realize.h"

Realizer realizer_of_signature(Checker *checker, Signature signature) {
    return (Realizer){checker, 0, signature.first_birth, {0}, type_begin_walk(&checker->types)};
}

Realizer realizer_of_functor(Checker *checker, const Functor *functor) {
    return (Realizer){checker, functor->serial, 0, {0}, type_begin_walk(&checker->types)};
}

void realizer_release(Realizer *realizer) {
    table_release(&realizer->images);
}

static bool realizer_binds(const Realizer *realizer, const TypeName *name) {
    return realizer->functor ? name->functor == realizer->functor
                             : name->birth >= realizer->first_birth;
}

void realizer_adopt(Realizer *realizer, const Table *images) {
    for (size_t i = 0; i < images->capacity; i++) {
        if (images->slots[i].first) {
            table_put(&realizer->images, images->slots[i].first, NULL, images->slots[i].value);
        }
    }
}

/* Paths inside a signature or functor start from it, not from the top level. */
static const ModulePath *realize_path(Realizer *realizer, const ModulePath *path) {
    if (!path || !realizer->checker->state.path) {
        return path ? path : realizer->checker->state.path;
    }
    const ModulePath *image = table_get(&realizer->images, path, NULL);
    if (!image) {
        image =
            checker_extend_path(realizer->checker, realize_path(realizer, path->outer), path->name);
        table_put(&realizer->images, path, NULL, (void *)image);
    }
    return image;
}

static Type *realize_type(Realizer *realizer, Type *type);

static TypeName *realize_name(Realizer *realizer, TypeName *name) {
    if (!realizer_binds(realizer, name)) {
        return name;
    }
    TypeName *image = table_get(&realizer->images, name, NULL);
    if (image) {
        return image;
    }
    TypeStore *store = &realizer->checker->types;
    Type *definition = name->definition ? realize_type(realizer, name->definition) : NULL;
    image = type_name_create(store, name->name, name->arity);
    image->home = realize_path(realizer, name->home);
    image->original = name->original ? name->original : name;
    image->equality = name->equality;
    image->is_datatype = name->is_datatype;
    image->parameters = name->parameters;
    if (definition) {
        type_name_define(store, image, definition);
        if (name->is_alias || store->makes_built_ins) {
            type_name_hide_renaming(image);
        }
    }
    table_put(&realizer->images, name, NULL, image);
    return image;
}

static Type *rebuild(Realizer *realizer, Type *type) {
    enum { FEW = 4 };
    Checker *checker = realizer->checker;
    Type *few[FEW];
    Type **parts = type->count <= FEW ? few : ARENA_ARRAY(&checker->scratch, Type *, type->count);
    TypeName *name = type->kind == TYPE_CONSTRUCTED ? realize_name(realizer, type->name) : NULL;
    bool has_changed = name && name != type->name;
    for (uint32_t i = 0; i < type->count; i++) {
        parts[i] = realize_type(realizer, type->parts[i]);
        has_changed |= parts[i] != type_resolve(type->parts[i]);
    }
    if (!has_changed) {
        return type;
    }
    if (name) {
        return type_weaken_like(&checker->types, type_apply(&checker->types, name, parts), type);
    }
    Type *copy = type_begin(&checker->types, type->kind, type->count);
    copy->labels = type->labels;
    copy->attributes = type->attributes;
    copy->withholder = type->withholder;
    for (uint32_t i = 0; i < type->count; i++) {
        copy->parts[i] = parts[i];
    }
    return type_finish(&checker->types, copy);
}

static Type *realize_type(Realizer *realizer, Type *type) {
    TypeStore *store = &realizer->checker->types;
    type = type_resolve(type);
    if (type->kind < TYPE_RECORD) {
        return type;
    }
    if (type->visit != realizer->walk) {
        if (!type_enter(store)) {
            return store->error;
        }
        type->image = rebuild(realizer, type);
        type->visit = realizer->walk;
        type_leave(store);
    }
    return type->image;
}

static const Binding *realize_binding(Realizer *realizer, const Binding *binding) {
    Checker *checker = realizer->checker;
    Binding copy = *binding;
    checker->types.fuel -= FUEL_PER_PART;
    if (binding->space == SPACE_VALUE) {
        copy.scheme = realize_type(realizer, binding->scheme);
        /* Each application of a functor makes its exceptions anew. */
        if (copy.scheme == binding->scheme && binding->status != STATUS_EXCEPTION) {
            return binding;
        }
    } else if (binding->space == SPACE_STRUCTURE) {
        copy.structure = realize_environment(realizer, binding->structure);
    } else if (binding->space == SPACE_TYPE) {
        copy.type_name = realize_name(realizer, binding->type_name);
        copy.constructors =
            ARENA_ARRAY(checker->types.arena, const Binding *, copy.constructor_count);
        for (uint32_t i = 0; i < copy.constructor_count; i++) {
            copy.constructors[i] = realize_binding(realizer, binding->constructors[i]);
        }
    }
    copy.original = binding_original(binding);
    return binding_copy(checker->types.arena, &copy);
}

const Environment *realize_environment(Realizer *realizer, const Environment *environment) {
    Checker *checker = realizer->checker;
    if (realizer->functor && environment->functor != realizer->functor) {
        return environment;
    }
    environment = environment_twin(environment);
    Environment *copy = table_get(&realizer->images, environment, NULL);
    if (copy) {
        return copy;
    }
    if (!type_enter(&checker->types)) {
        return checker->primitives->unknown;
    }
    /* The names keep their positions, so the index is shared. */
    copy = arena_copy(checker->types.arena, environment, sizeof *environment);
    copy->functor = checker->types.functor;
    copy->bindings = ARENA_ARRAY(checker->types.arena, const Binding *, environment->count);
    for (uint32_t i = 0; i < environment->count; i++) {
        copy->bindings[i] = realize_binding(realizer, environment->bindings[i]);
    }
    table_put(&realizer->images, environment, NULL, copy);
    type_leave(&checker->types);
    return copy;
}

const Environment *realize_afresh(Checker *checker, Signature signature) {
    Realizer realizer = realizer_of_signature(checker, signature);
    const Environment *environment = realize_environment(&realizer, signature.environment);
    realizer_release(&realizer);
    return environment;
}
