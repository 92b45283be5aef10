#include "typing/core/types.h"

#include "typing/core/scheme.h"
#include "typing/support/limits.h"

bool type_enter(TypeStore *store) {
    if (store->depth >= limit_type_depth()) {
        store->fuel = 0;
    }
    if (store->fuel <= 0) {
        return false;
    }
    store->fuel--;
    store->depth++;
    return true;
}

Type *type_begin(TypeStore *store, TypeKind kind, uint32_t count) {
    Type *type = arena_allocate(store->arena, sizeof(Type) + count * sizeof(Type *));
    store->fuel -= FUEL_PER_PART + 4 * (int64_t)count;
    type->kind = (uint8_t)kind;
    type->count = count;
    return type;
}

Type *type_finish(TypeStore *store, Type *type) {
    if (store->fuel <= 0) {
        return store->error;
    }
    if (type->kind == TYPE_CONSTRUCTED) {
        if (type->name->is_eager) {
            return scheme_unfold(store, type->name, type->parts);
        }
        type->level = type->name->level;
    }
    for (uint32_t i = 0; i < type->count; i++) {
        type->parts[i] = type_resolve(type->parts[i]);
        if (type->parts[i]->level > type->level) {
            type->level = type->parts[i]->level;
        }
    }
    return type;
}

Type *type_variable(TypeStore *store, unsigned attributes) {
    Type *variable = type_begin(store, TYPE_VARIABLE, 0);
    variable->attributes = (uint8_t)attributes;
    variable->level = store->clock;
    return variable;
}

Type *type_generic(TypeStore *store, unsigned attributes) {
    Type *variable = type_variable(store, attributes);
    variable->level = LEVEL_GENERIC;
    return variable;
}

static Type *type_of_two(TypeStore *store, TypeKind kind, Type *first, Type *second) {
    Type *type = type_begin(store, kind, 2);
    type->parts[0] = first;
    type->parts[1] = second;
    return type_finish(store, type);
}

Type *type_function(TypeStore *store, Type *domain, Type *range) {
    return type_of_two(store, TYPE_FUNCTION, domain, range);
}

Type *type_pair(TypeStore *store, Type *first, Type *second) {
    return type_of_two(store, TYPE_RECORD, first, second);
}

Type *type_apply(TypeStore *store, TypeName *name, Type *const *arguments) {
    Type *type = type_begin(store, TYPE_CONSTRUCTED, name->arity);
    type->name = name;
    for (uint32_t i = 0; i < name->arity; i++) {
        type->parts[i] = arguments[i];
    }
    return type_finish(store, type);
}

static int compare_fields(const void *left, const void *right) {
    return name_compare(((const TypeField *)left)->label, ((const TypeField *)right)->label);
}

static bool has_tuple_labels(const TypeField *fields, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (fields[i].label->number != i + 1) {
            return false;
        }
    }
    return count != 1;
}

Type *type_record(TypeStore *store, TypeField *fields, uint32_t count, RecordShape *shape) {
    const Name **labels = NULL;
    if (shape || !has_tuple_labels(fields, count)) {
        qsort(fields, count, sizeof *fields, compare_fields);
        labels = !shape && has_tuple_labels(fields, count)
                     ? NULL
                     : ARENA_ARRAY(store->arena, const Name *, count);
    }
    Type *type = type_begin(store, shape ? TYPE_FLEXIBLE : TYPE_RECORD, count);
    for (uint32_t i = 0; i < count; i++) {
        type->parts[i] = fields[i].type;
        if (labels) {
            labels[i] = fields[i].label;
        }
    }
    if (shape) {
        type->row = arena_copy(store->arena, &(FlexibleRow){labels, shape}, sizeof(FlexibleRow));
        type->level = store->clock;
    } else {
        type->labels = labels;
    }
    return type_finish(store, type);
}

const Name *type_label(Names *names, const Type *record, uint32_t index) {
    const Name *const *labels =
        record->kind == TYPE_FLEXIBLE ? record->row->labels : record->labels;
    return labels ? labels[index] : names_number(names, index + 1);
}

Type *type_field(Names *names, const Type *record, const Name *label) {
    uint32_t low = 0;
    uint32_t high = record->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        int order = name_compare(label, type_label(names, record, middle));
        if (order == 0) {
            return record->parts[middle];
        }
        if (order < 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return NULL;
}

bool type_same_labels(const Type *left, const Type *right) {
    if (left->count != right->count || !left->labels != !right->labels) {
        return false;
    }
    for (uint32_t i = 0; left->labels != right->labels && i < left->count; i++) {
        if (left->labels[i] != right->labels[i]) {
            return false;
        }
    }
    return true;
}

RecordShape *shape_resolve(RecordShape *shape) {
    for (; shape->merged_into; shape = shape->merged_into) {
        if (shape->merged_into->merged_into) {
            shape->merged_into = shape->merged_into->merged_into;
        }
    }
    return shape;
}

Type *type_head(TypeStore *store, Type *type) {
    type = type_resolve(type);
    while (type_is_abbreviation(type)) {
        type = type_resolve(
            type_weaken_like(store, scheme_unfold(store, type->name, type->parts), type));
    }
    return type;
}

static Type *weaken(TypeStore *store, Type *type, uint32_t withholder, uint64_t walk) {
    type = type_resolve(type);
    if (type->kind == TYPE_ERROR || type->withholder) {
        return type;
    }
    if (type->kind == TYPE_VARIABLE || type->kind == TYPE_FLEXIBLE) {
        type_record_write(store, type);
        type->withholder = withholder;
        return type;
    }
    if (type->visit != walk && type_enter(store)) {
        Type *copy = type_begin(store, type->kind, type->count);
        *copy = *type;
        copy->withholder = withholder;
        for (uint32_t i = 0; i < type->count; i++) {
            copy->parts[i] = weaken(store, type->parts[i], withholder, walk);
        }
        type->image = copy;
        type->visit = walk;
        type_leave(store);
    }
    return type->visit == walk ? type->image : type;
}

Type *type_weaken_like(TypeStore *store, Type *type, const Type *origin) {
    return origin->withholder ? weaken(store, type, origin->withholder, type_begin_walk(store))
                              : type;
}

void type_record_write(TypeStore *store, Type *type) {
    VECTOR_PUSH(&store->trail,
                (TypeWrite){type, type->spelling, type->level, type->withholder, type->kind,
                            type->attributes, type->classes, type->rank});
}

void type_link(TypeStore *store, Type *variable, Type *target) {
    type_record_write(store, variable);
    variable->kind = TYPE_LINK;
    variable->link = target;
}

void type_undo_writes(const TypeWrite *writes, size_t count) {
    while (count--) {
        const TypeWrite *write = &writes[count];
        write->type->spelling = write->payload;
        write->type->level = write->level;
        write->type->withholder = write->withholder;
        write->type->kind = write->kind;
        write->type->attributes = write->attributes;
        write->type->classes = write->classes;
        write->type->rank = write->rank;
    }
}

TypeName *type_name_create(TypeStore *store, const Name *name, uint32_t arity) {
    TypeName *created = ARENA_NEW(store->arena, TypeName);
    store->fuel -= FUEL_PER_PART;
    created->functor = store->functor;
    store->name_count++;
    created->name = name;
    created->arity = arity;
    created->birth = created->level = store->makes_built_ins ? 0 : ++store->clock;
    return created;
}

/* Marks the nodes of a definition, and finds its latest type name and any free variable. */
static void survey(TypeStore *store, TypeName *name, Type *type, uint64_t walk) {
    type = type_resolve(type);
    if (type->visit == walk || !type_enter(store)) {
        return;
    }
    type->visit = walk;
    if (type->kind == TYPE_VARIABLE && type->level != LEVEL_GENERIC) {
        name->is_eager = true;
    } else if (type->kind == TYPE_CONSTRUCTED && type->name->level > name->level) {
        name->level = type->name->level;
    }
    for (uint32_t i = 0; i < type->count; i++) {
        survey(store, name, type->parts[i], walk);
    }
    type_leave(store);
}

void type_name_define(TypeStore *store, TypeName *name, Type *definition) {
    uint64_t walk = type_begin_walk(store);
    name->definition = type_resolve(definition);
    name->level = 0;
    name->is_eager =
        name->definition->kind == TYPE_VARIABLE || name->definition->kind == TYPE_ERROR;
    survey(store, name, definition, walk);
    for (uint32_t i = 0; i < name->arity; i++) {
        name->is_eager |= name->parameters[i]->visit != walk;
    }
}

TypeName *type_name_renamed(const TypeName *name) {
    const Type *definition = name->definition;
    if (!definition || definition->kind != TYPE_CONSTRUCTED || definition->count != name->arity) {
        return NULL;
    }
    for (uint32_t i = 0; i < name->arity; i++) {
        if (definition->parts[i] != name->parameters[i]) {
            return NULL;
        }
    }
    return definition->name;
}

void type_name_hide_renaming(TypeName *name) {
    name->is_alias = type_name_renamed(name) != NULL;
    name->is_eager |= name->is_alias;
}

TypeName *type_name_original(TypeName *name) {
    for (TypeName *renamed; (renamed = type_name_renamed(name));) {
        name = renamed;
    }
    return name;
}
