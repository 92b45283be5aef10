#include "typing/reuse/equivalence.h"

#include "typing/support/limits.h"
#include "typing/support/table.h"

#include <string.h>

typedef struct Move {
    Location *place;
    Location location;
} Move;

typedef struct Equivalence {
    const Arena *old_arena;
    const Arena *fresh_arena;
    Table counterparts; /* Of type names and variables, both ways. */
    Table met;          /* Pairs of types and of environments. */
    VECTOR(Move) moves;
    uint32_t depth;
} Equivalence;

static bool are_own(const Equivalence *equivalence, const void *old, const void *fresh) {
    return arena_holds(equivalence->old_arena, old) && arena_holds(equivalence->fresh_arena, fresh);
}

typedef enum Pairing { PAIRING_NEW, PAIRING_KNOWN, PAIRING_CONFLICTS } Pairing;

static Pairing pair_up(Equivalence *equivalence, const void *old, const void *fresh) {
    const void *known = table_get(&equivalence->counterparts, old, NULL);
    if (known || table_get(&equivalence->counterparts, fresh, NULL)) {
        return known == fresh ? PAIRING_KNOWN : PAIRING_CONFLICTS;
    }
    table_put(&equivalence->counterparts, old, NULL, (void *)fresh);
    table_put(&equivalence->counterparts, fresh, NULL, (void *)old);
    return PAIRING_NEW;
}

static bool have_met(Equivalence *equivalence, const void *old, const void *fresh) {
    bool is_known = table_get(&equivalence->met, old, fresh);
    table_put(&equivalence->met, old, fresh, equivalence);
    return is_known;
}

static void plan_move(Equivalence *equivalence, const Location *place, Location location) {
    VECTOR_PUSH(&equivalence->moves, (Move){(Location *)place, location});
}

static bool same_types(Equivalence *equivalence, Type *old, Type *fresh);

static bool same_parts(Equivalence *equivalence, Type *const *old, Type *const *fresh,
                       uint32_t count) {
    bool are_same = ++equivalence->depth < limit_type_depth();
    for (uint32_t i = 0; i < count && are_same; i++) {
        are_same = same_types(equivalence, old[i], fresh[i]);
    }
    equivalence->depth--;
    return are_same;
}

static bool same_names(Equivalence *equivalence, const TypeName *old, const TypeName *fresh) {
    if (old == fresh || !are_own(equivalence, old, fresh)) {
        return old == fresh;
    }
    Pairing pairing = pair_up(equivalence, old, fresh);
    if (pairing != PAIRING_NEW) {
        return pairing == PAIRING_KNOWN;
    }
    plan_move(equivalence, &old->location, fresh->location);
    return old->name == fresh->name && old->home == fresh->home && old->arity == fresh->arity &&
           old->equality == fresh->equality && old->is_datatype == fresh->is_datatype &&
           old->is_eager == fresh->is_eager && old->is_alias == fresh->is_alias &&
           old->functor == fresh->functor && !old->definition == !fresh->definition &&
           !old->original == !fresh->original &&
           (!old->original || same_names(equivalence, old->original, fresh->original)) &&
           same_parts(equivalence, old->parameters, fresh->parameters, old->arity) &&
           (!old->definition || same_parts(equivalence, &old->definition, &fresh->definition, 1));
}

static bool same_variables(Equivalence *equivalence, const Type *old, const Type *fresh) {
    return old->level == LEVEL_GENERIC && fresh->level == LEVEL_GENERIC &&
           old->spelling == fresh->spelling &&
           pair_up(equivalence, old, fresh) != PAIRING_CONFLICTS;
}

static bool same_likenesses(Equivalence *equivalence, const Type *old, const Type *fresh) {
    if (!old || !fresh) {
        return old == fresh;
    }
    if (old->kind != TYPE_FLEXIBLE || fresh->kind != TYPE_FLEXIBLE) {
        return old->kind == fresh->kind && old->name == fresh->name;
    }
    return old->count == fresh->count &&
           (!old->count ||
            !memcmp(old->row->labels, fresh->row->labels, old->count * sizeof(Name *))) &&
           same_parts(equivalence, old->parts, fresh->parts, old->count);
}

static bool same_types(Equivalence *equivalence, Type *old, Type *fresh) {
    old = type_resolve(old);
    fresh = type_resolve(fresh);
    if (old == fresh) {
        return true;
    }
    if (old->kind != fresh->kind || old->count != fresh->count || old->kind == TYPE_FLEXIBLE ||
        old->attributes != fresh->attributes || old->ordinal != fresh->ordinal ||
        old->withholder != fresh->withholder ||
        ((old->attributes & ATTRIBUTE_EARLY) && old->former_classes != fresh->former_classes)) {
        return false;
    }
    if (old->kind == TYPE_VARIABLE) {
        return same_variables(equivalence, old, fresh);
    }
    if (old->kind == TYPE_ERROR) {
        return same_likenesses(equivalence, old->likeness, fresh->likeness);
    }
    if (old->count && have_met(equivalence, old, fresh)) {
        return true;
    }
    return (old->kind != TYPE_CONSTRUCTED || same_names(equivalence, old->name, fresh->name)) &&
           (old->kind != TYPE_RECORD || type_same_labels(old, fresh)) &&
           same_parts(equivalence, old->parts, fresh->parts, old->count);
}

static bool same_families(Equivalence *equivalence, const Family *old, const Family *fresh) {
    if (old == fresh || !old || !fresh || old->count != fresh->count) {
        return old == fresh;
    }
    bool is_known = have_met(equivalence, old, fresh);
    for (uint32_t i = 0; i < old->count && !is_known; i++) {
        if (old->members[i].name != fresh->members[i].name ||
            old->members[i].has_argument != fresh->members[i].has_argument) {
            return false;
        }
    }
    return true;
}

static bool same_bindings(Equivalence *equivalence, const Binding *old, const Binding *fresh);

static bool same_lists(Equivalence *equivalence, const Binding *const *old,
                       const Binding *const *fresh, size_t count) {
    bool are_same = ++equivalence->depth < limit_type_depth();
    for (size_t i = 0; i < count && are_same; i++) {
        are_same = old[i] == fresh[i] ||
                   (old[i] && fresh[i] && same_bindings(equivalence, old[i], fresh[i]));
    }
    equivalence->depth--;
    return are_same;
}

static bool same_templates(const Environment *old, const Environment *fresh) {
    return old->template == fresh->template || (old->template == old && fresh->template == fresh);
}

static bool same_environments(Equivalence *equivalence, const Environment *old,
                              const Environment *fresh) {
    if (old == fresh || !are_own(equivalence, old, fresh)) {
        return old == fresh;
    }
    return have_met(equivalence, old, fresh) ||
           (old->count == fresh->count && old->is_incomplete == fresh->is_incomplete &&
            old->blind_spots == fresh->blind_spots &&
            old->signature_name == fresh->signature_name && same_templates(old, fresh) &&
            old->functor == fresh->functor &&
            same_lists(equivalence, old->bindings, fresh->bindings, old->count));
}

static bool same_meanings(Equivalence *equivalence, const Binding *old, const Binding *fresh) {
    switch (old->space) {
    case SPACE_VALUE:
        return same_types(equivalence, old->scheme, fresh->scheme) &&
               same_families(equivalence, old->family, fresh->family);
    case SPACE_TYPE:
        return old->constructor_count == fresh->constructor_count &&
               same_names(equivalence, old->type_name, fresh->type_name) &&
               same_lists(equivalence, old->constructors, fresh->constructors,
                          old->constructor_count);
    case SPACE_STRUCTURE:
        return same_environments(equivalence, old->structure, fresh->structure);
    case SPACE_SIGNATURE:
        return same_environments(equivalence, old->signature.environment,
                                 fresh->signature.environment);
    default:
        return old->functor->serial == fresh->functor->serial &&
               old->functor->parameter_name == fresh->functor->parameter_name &&
               old->functor->parameter.environment == fresh->functor->parameter.environment &&
               same_environments(equivalence, old->functor->result, fresh->functor->result);
    }
}

static bool same_location(Location left, Location right) {
    return left.anchor == right.anchor && left.span.start == right.span.start &&
           left.span.end == right.span.end;
}

static bool same_origins(Equivalence *equivalence, const Binding *old, const Binding *fresh) {
    if (!are_own(equivalence, old, fresh)) {
        /* A member whose type was open is made anew by every run, in the same place. */
        return old->space == SPACE_VALUE && old->status == STATUS_VARIABLE && !old->original &&
               !fresh->original && same_location(old->location, fresh->location);
    }
    if (!old->original || !fresh->original) {
        plan_move(equivalence, &old->location, fresh->location);
        return old->original == fresh->original;
    }
    return old->original == fresh->original ||
           (are_own(equivalence, old->original, fresh->original) &&
            same_origins(equivalence, old->original, fresh->original));
}

static bool same_bindings(Equivalence *equivalence, const Binding *old, const Binding *fresh) {
    return old->name == fresh->name && old->space == fresh->space && old->status == fresh->status &&
           old->is_delayed == fresh->is_delayed && old->is_addition == fresh->is_addition &&
           same_origins(equivalence, old, fresh) && same_meanings(equivalence, old, fresh);
}

bool equivalence_adopt(Exports old, Exports fresh) {
    Equivalence equivalence = {.old_arena = old.arena, .fresh_arena = fresh.arena};
    bool are_same = old.count == fresh.count &&
                    same_lists(&equivalence, old.bindings, fresh.bindings, old.count);
    for (size_t i = 0; are_same && i < equivalence.moves.count; i++) {
        *equivalence.moves.items[i].place = equivalence.moves.items[i].location;
    }
    table_release(&equivalence.counterparts);
    table_release(&equivalence.met);
    VECTOR_RELEASE(&equivalence.moves);
    return are_same;
}
