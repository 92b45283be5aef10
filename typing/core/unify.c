#include "typing/core/unify.h"

#include "typing/core/identities.h"
#include "typing/core/scheme.h"
#include "typing/support/table.h"

/* Shared graphs could make unification exponential, so a long one remembers the pairs it has met.
 */
enum { STEPS_BEFORE_REMEMBERING = 256 };

typedef struct Unifier {
    TypeStore *store;
    size_t first_write;
    size_t steps;
    Table met;
    Conflict conflict;
    Reliance reliance;
    bool is_trial; /* It will be undone, so it leaves record shapes alone. */
} Unifier;

/* Whether `type` is an early default that had a choice of classes, or one that `other` is in. */
static bool was_too_early(const Type *type, const Type *other) {
    if (!type || type->kind != TYPE_CONSTRUCTED || !(type->attributes & ATTRIBUTE_EARLY)) {
        return false;
    }
    return (type->former_classes & (type->former_classes - 1)) ||
           (other && other->kind == TYPE_CONSTRUCTED &&
            (other->name->overloading_class & type->former_classes));
}

static bool fail(Unifier *unifier, ConflictKind kind, Type *expected, Type *found) {
    unifier->store->early_default_mattered |=
        was_too_early(expected, found) || was_too_early(found, expected);
    unifier->store->suspicion.is_raised |= kind == CONFLICT_IMPERATIVE;
    type_suspect(unifier->store, found);
    type_suspect(unifier->store, expected);
    unifier->conflict = (Conflict){kind, expected, found};
    return false;
}

/* A trial looks for what the user meant, which no compiler's liberty explains. */
static Type *find_identity(Unifier *unifier, const Type *type, Reliance *reliance) {
    return identities_find(unifier->is_trial ? NULL : unifier->store->identities, type, reliance);
}

static void add_attributes(TypeStore *store, Type *variable, unsigned attributes) {
    if (attributes & ~variable->attributes) {
        type_record_write(store, variable);
        variable->attributes |= (uint8_t)attributes;
    }
}

static bool variable_admits_equality(Unifier *unifier, Type *variable) {
    if (variable->level == LEVEL_GENERIC || (variable->attributes & ATTRIBUTE_EQUALITY)) {
        return true;
    }
    if ((variable->attributes & ATTRIBUTE_RIGID) || variable->classes == CLASS_REAL) {
        return fail(unifier, CONFLICT_EQUALITY, NULL, variable);
    }
    add_attributes(unifier->store, variable, ATTRIBUTE_EQUALITY);
    variable->classes &= (uint8_t)~CLASS_REAL;
    return true;
}

static bool admits_equality_as_another(Unifier *unifier, const Type *type) {
    const Type *plain = find_identity(unifier, type, &unifier->reliance);
    return plain && plain->name->equality != EQUALITY_NEVER;
}

/* Section 4.4. */
static bool require_equality(Unifier *unifier, Type *type, uint64_t walk) {
    type = type_resolve(type);
    if (type->visit == walk || !type_enter(unifier->store)) {
        return true;
    }
    type->visit = walk;
    bool holds = true;
    uint32_t count = type->count;
    if (type_is_abbreviation(type)) {
        holds = require_equality(unifier, type_head(unifier->store, type), walk);
        count = 0;
    } else if (type->kind == TYPE_VARIABLE || type->kind == TYPE_FLEXIBLE) {
        holds = variable_admits_equality(unifier, type);
    } else if (type->kind == TYPE_FUNCTION ||
               (type->kind == TYPE_CONSTRUCTED && type->name->equality == EQUALITY_NEVER)) {
        holds = admits_equality_as_another(unifier, type) ||
                fail(unifier, CONFLICT_EQUALITY, NULL, type);
    } else if (type->kind == TYPE_CONSTRUCTED && type->name->equality == EQUALITY_ALWAYS) {
        count = 0;
    }
    for (uint32_t i = 0; i < count && holds; i++) {
        holds = require_equality(unifier, type->parts[i], walk);
    }
    type_leave(unifier->store);
    return holds;
}

/* Gives every variable in `type` the attributes that pass from a variable to all of its type. */
static bool spread(Unifier *unifier, Type *type, unsigned attributes, uint64_t walk) {
    type = type_resolve(type);
    if (!type->level || type->visit == walk || !type_enter(unifier->store)) {
        return true;
    }
    type->visit = walk;
    bool holds = true;
    unifier->store->early_default_mattered |=
        (attributes & ATTRIBUTE_TAINTED) && was_too_early(type, NULL);
    if (type_is_open(type) || (type->kind == TYPE_VARIABLE && unifier->store->infers_imperatives)) {
        add_attributes(unifier->store, type, attributes);
    } else if (type->kind == TYPE_VARIABLE &&
               (attributes & ~type->attributes & ATTRIBUTE_IMPERATIVE)) {
        holds = fail(unifier, CONFLICT_IMPERATIVE, NULL, type);
    }
    for (uint32_t i = 0; i < type->count && holds; i++) {
        holds = spread(unifier, type->parts[i], attributes, walk);
    }
    type_leave(unifier->store);
    return holds;
}

/* The occurs check, which also brings `type` down to the variable's level. */
static bool lower(Unifier *unifier, Type *type, Type *variable, uint64_t walk) {
    type = type_resolve(type);
    if (type->level < variable->level || type->visit == walk) {
        return true;
    }
    if (type == variable) {
        return fail(unifier, CONFLICT_CIRCULAR, variable, NULL);
    }
    uint32_t level = type->kind == TYPE_CONSTRUCTED ? type->name->level : 0;
    if (type->kind == TYPE_VARIABLE || type->kind == TYPE_FLEXIBLE) {
        level = type_is_open(type) ? variable->level : type->level;
    }
    if (level > variable->level) {
        return fail(unifier, CONFLICT_ESCAPE, variable, type);
    }
    if (!type_enter(unifier->store)) {
        return true;
    }
    type->visit = walk;
    bool holds = true;
    for (uint32_t i = 0; i < type->count && holds; i++) {
        holds = lower(unifier, type->parts[i], variable, walk);
        uint32_t part_level = type_resolve(type->parts[i])->level;
        level = part_level > level ? part_level : level;
    }
    if (level < type->level) {
        type_record_write(unifier->store, type);
        type->level = level;
    }
    type_leave(unifier->store);
    return holds;
}

/* Makes `type` meet all that `variable` demands, and links the two. */
static bool settle(Unifier *unifier, Type *variable, Type *type) {
    TypeStore *store = unifier->store;
    unsigned spreading = variable->attributes & (ATTRIBUTE_IMPERATIVE | ATTRIBUTE_TAINTED);
    if (!lower(unifier, type, variable, type_begin_walk(store))) {
        unifier->conflict.found = unifier->conflict.found ? unifier->conflict.found : type;
        return false;
    }
    if (((variable->attributes & ATTRIBUTE_EQUALITY) &&
         !require_equality(unifier, type, type_begin_walk(store))) ||
        (spreading && !spread(unifier, type, spreading, type_begin_walk(store)))) {
        return false;
    }
    /* With the fuel spent the occurs check was cut short, so the link might make a cycle. */
    type = type_weaken_like(store, type, variable);
    type_link(store, variable, store->fuel > 0 ? type : store->error);
    return true;
}

/* Of two bindings that have each withheld a variable, the later is blamed. */
static uint32_t later_withholder(const Type *left, const Type *right) {
    bool is_left = !right->withholder || (left->withholder && left->level > right->level);
    return is_left ? left->withholder : right->withholder;
}

static bool merge_variables(Unifier *unifier, Type *expected, Type *found) {
    unsigned attributes = expected->attributes | found->attributes;
    unsigned classes = expected->classes && found->classes ? expected->classes & found->classes
                                                           : expected->classes | found->classes;
    if (!classes && expected->classes) {
        return fail(unifier, CONFLICT_DIFFERENT, expected, found);
    }
    if (classes == CLASS_REAL && (attributes & ATTRIBUTE_EQUALITY)) {
        return fail(unifier, CONFLICT_EQUALITY, NULL, found->classes == classes ? found : expected);
    }
    Type *kept = found->rank > expected->rank ? found : expected;
    Type *linked = kept == found ? expected : found;
    type_record_write(unifier->store, kept);
    kept->rank += kept->rank == linked->rank;
    kept->withholder = later_withholder(expected, found);
    kept->level = linked->level < kept->level ? linked->level : kept->level;
    kept->attributes = (uint8_t)attributes;
    kept->classes = (uint8_t)(attributes & ATTRIBUTE_EQUALITY ? classes & ~CLASS_REAL : classes);
    type_link(unifier->store, linked, kept);
    return true;
}

static bool unify_types(Unifier *unifier, Type *expected, Type *found);

/* Whether a compiler takes `type` for a plainer one that `other` is, or may come to be. */
static bool unify_as_identical(Unifier *unifier, Type *type, Type *other) {
    Reliance reliance = unifier->reliance;
    Type *plain = find_identity(unifier, type, &reliance);
    if (!plain ||
        !(other->kind == TYPE_CONSTRUCTED ? other->name == plain->name
                                          : other->classes & plain->name->overloading_class)) {
        return false;
    }
    unifier->reliance = reliance;
    Type *character = unifier->store->identities->primitives->types[PRIMITIVE_CHAR];
    return (!type->count || unify_types(unifier, type->parts[0], character)) &&
           unify_types(unifier, plain, other);
}

/* The last resort for two types whose heads differ. */
static bool unify_different(Unifier *unifier, Type *expected, Type *found) {
    Type *left = type_head(unifier->store, expected);
    Type *right = type_head(unifier->store, found);
    if (unify_as_identical(unifier, left, right) || unify_as_identical(unifier, right, left)) {
        return true;
    }
    identities_note_clash(unifier->store->identities, left, right, &unifier->reliance);
    return fail(unifier, CONFLICT_DIFFERENT, expected, found);
}

static bool unify_variable(Unifier *unifier, Type *expected, Type *found, bool expected_is_open) {
    Type *variable = expected_is_open ? expected : found;
    Type *type = expected_is_open ? found : expected;
    if (type->kind == TYPE_VARIABLE && type_is_open(type)) {
        return merge_variables(unifier, expected, found);
    }
    if (variable->classes) {
        const Type *head = type_head(unifier->store, type);
        if (head->kind != TYPE_ERROR && (head->kind != TYPE_CONSTRUCTED ||
                                         !(head->name->overloading_class & variable->classes))) {
            return unify_different(unifier, expected, found);
        }
    }
    return settle(unifier, variable, type);
}

/* Unifies each field of `flexible` with the same field of `other`, where it has one. */
static bool unify_common_fields(Unifier *unifier, const Type *flexible, const Type *other,
                                bool flexible_is_expected) {
    for (uint32_t i = 0; i < flexible->count; i++) {
        Type *part = flexible->parts[i];
        Type *field = type_field(unifier->store->names, other, flexible->row->labels[i]);
        if (field && !(flexible_is_expected ? unify_types(unifier, part, field)
                                            : unify_types(unifier, field, part))) {
            return false;
        }
    }
    return true;
}

static bool unify_flexible_with_record(Unifier *unifier, Type *expected, Type *found) {
    Type *flexible = expected->kind == TYPE_FLEXIBLE ? expected : found;
    Type *other = flexible == expected ? found : expected;
    Type *record = type_head(unifier->store, other);
    if (record->kind != TYPE_RECORD) {
        return record->kind == TYPE_ERROR ? unify_types(unifier, flexible, record)
                                          : fail(unifier, CONFLICT_DIFFERENT, expected, found);
    }
    for (uint32_t i = 0; i < flexible->count; i++) {
        if (!type_field(unifier->store->names, record, flexible->row->labels[i])) {
            return fail(unifier, CONFLICT_DIFFERENT, expected, found);
        }
    }
    RecordShape *shape = shape_resolve(flexible->row->shape);
    if (shape->witness && !type_same_labels(shape->witness, record)) {
        return fail(unifier, CONFLICT_SHAPE, (Type *)shape->witness, record);
    }
    if (!lower(unifier, other, flexible, type_begin_walk(unifier->store))) {
        unifier->conflict.found = unifier->conflict.found ? unifier->conflict.found : other;
        return false;
    }
    if (!unify_common_fields(unifier, flexible, record, flexible == expected) ||
        !settle(unifier, flexible, other)) {
        return false;
    }
    shape->witness = unifier->is_trial ? shape->witness : record;
    return true;
}

/* A flexible record with the fields of both. */
static Type *join_fields(TypeStore *store, const Type *left, const Type *right) {
    TypeField *fields = ARENA_ARRAY(store->arena, TypeField, left->count + right->count);
    uint32_t count = 0;
    store->fuel -= FUEL_PER_PART * ((int64_t)left->count + right->count);
    for (uint32_t i = 0; i < left->count; i++) {
        fields[count++] = (TypeField){left->row->labels[i], left->parts[i]};
    }
    for (uint32_t i = 0; i < right->count; i++) {
        if (!type_field(store->names, left, right->row->labels[i])) {
            fields[count++] = (TypeField){right->row->labels[i], right->parts[i]};
        }
    }
    return type_record(store, fields, count, left->row->shape);
}

static bool occurs_in_fields(Unifier *unifier, Type *variable, Type *record) {
    if (lower(unifier, record, variable, type_begin_walk(unifier->store))) {
        return false;
    }
    unifier->conflict.found = unifier->conflict.found ? unifier->conflict.found : record;
    return true;
}

static bool unify_flexibles(Unifier *unifier, Type *expected, Type *found) {
    RecordShape *kept = shape_resolve(expected->row->shape);
    RecordShape *merged = shape_resolve(found->row->shape);
    if (kept->witness && merged->witness && !type_same_labels(kept->witness, merged->witness)) {
        return fail(unifier, CONFLICT_SHAPE, (Type *)kept->witness, (Type *)merged->witness);
    }
    if (occurs_in_fields(unifier, expected, found) || occurs_in_fields(unifier, found, expected) ||
        !unify_common_fields(unifier, expected, found, true)) {
        return false;
    }
    Type *joined = join_fields(unifier->store, expected, found);
    if (!settle(unifier, expected, joined) || !settle(unifier, found, joined)) {
        return false;
    }
    if (kept != merged && !unifier->is_trial) {
        kept->witness = kept->witness ? kept->witness : merged->witness;
        merged->merged_into = kept;
    }
    return true;
}

static bool same_head(const Type *left, const Type *right) {
    if (left->kind != right->kind || left->kind == TYPE_VARIABLE) {
        return false;
    }
    if (left->kind == TYPE_CONSTRUCTED) {
        return left->name == right->name;
    }
    return left->kind == TYPE_FUNCTION || type_same_labels(left, right);
}

static bool has_met(Unifier *unifier, Type *expected, Type *found) {
    if (++unifier->steps < STEPS_BEFORE_REMEMBERING) {
        return false;
    }
    if (table_get(&unifier->met, expected, found)) {
        return true;
    }
    table_put(&unifier->met, expected, found, expected);
    return false;
}

static bool unify_structures(Unifier *unifier, Type *expected, Type *found) {
    if (!same_head(expected, found)) {
        if (!type_is_abbreviation(expected) && !type_is_abbreviation(found)) {
            return unify_different(unifier, expected, found);
        }
        return unify_types(unifier, type_head(unifier->store, expected),
                           type_head(unifier->store, found));
    }
    if (expected->count && has_met(unifier, expected, found)) {
        return true;
    }
    for (uint32_t i = 0; i < expected->count; i++) {
        if (!unify_types(unifier, expected->parts[i], found->parts[i])) {
            return false;
        }
    }
    return true;
}

static bool unify_resolved(Unifier *unifier, Type *expected, Type *found) {
    /* An overloaded variable already knows something, which an error should not erase. */
    if (expected->kind == TYPE_VARIABLE && type_is_open(expected) &&
        !(expected->classes && found->kind == TYPE_ERROR)) {
        return unify_variable(unifier, expected, found, true);
    }
    if (expected->kind == TYPE_ERROR || found->kind == TYPE_ERROR) {
        return spread(unifier, found->kind == TYPE_ERROR ? expected : found, ATTRIBUTE_TAINTED,
                      type_begin_walk(unifier->store));
    }
    if (found->kind == TYPE_VARIABLE && type_is_open(found)) {
        return unify_variable(unifier, expected, found, false);
    }
    if (expected->kind == TYPE_FLEXIBLE || found->kind == TYPE_FLEXIBLE) {
        return expected->kind == found->kind ? unify_flexibles(unifier, expected, found)
                                             : unify_flexible_with_record(unifier, expected, found);
    }
    return unify_structures(unifier, expected, found);
}

static bool unify_types(Unifier *unifier, Type *expected, Type *found) {
    expected = type_resolve(expected);
    found = type_resolve(found);
    if (expected == found || !type_enter(unifier->store)) {
        return true;
    }
    bool holds = unify_resolved(unifier, expected, found);
    if (!holds) {
        type_suspect(unifier->store, found);
        type_suspect(unifier->store, expected);
    }
    type_leave(unifier->store);
    return holds;
}

static Unifier unifier_start(TypeStore *store) {
    store->suspicion = (Suspicion){0};
    return (Unifier){.store = store, .first_write = store->trail.count};
}

static Conflict unifier_finish(Unifier *unifier, bool holds) {
    TypeStore *store = unifier->store;
    if (unifier->met.slots) {
        table_release(&unifier->met);
    }
    if (store->identities && !unifier->is_trial) {
        store->identities->reliance.taken |= holds ? unifier->reliance.taken : 0;
        store->identities->reliance.wanted |= unifier->reliance.wanted;
    }
    if (!holds && store->trail.count > unifier->first_write) {
        type_undo_writes(store->trail.items + unifier->first_write,
                         store->trail.count - unifier->first_write);
        store->trail.count = unifier->first_write;
    }
    return unifier->conflict;
}

Conflict unify(TypeStore *store, Type *expected, Type *found) {
    Unifier unifier = unifier_start(store);
    return unifier_finish(&unifier, unify_types(&unifier, expected, found));
}

bool unify_would_hold(TypeStore *store, Type *expected, Type *found) {
    Unifier unifier = unifier_start(store);
    unifier.is_trial = true;
    bool holds = unify_types(&unifier, expected, found);
    unifier_finish(&unifier, false);
    store->suspicion = (Suspicion){0};
    return holds;
}

Conflict unify_require_equality(TypeStore *store, Type *type) {
    Unifier unifier = unifier_start(store);
    return unifier_finish(&unifier, require_equality(&unifier, type, type_begin_walk(store)));
}

Conflict unify_require_imperative(TypeStore *store, Type *type) {
    Unifier unifier = unifier_start(store);
    return unifier_finish(&unifier,
                          spread(&unifier, type, ATTRIBUTE_IMPERATIVE, type_begin_walk(store)));
}

void unify_taint(TypeStore *store, Type *type) {
    Unifier unifier = unifier_start(store);
    spread(&unifier, type, ATTRIBUTE_TAINTED, type_begin_walk(store));
}

bool unify_type_functions(TypeStore *store, TypeName *left, TypeName *right) {
    if (left == right || type_name_is_error(left) || type_name_is_error(right)) {
        return true;
    }
    if (left->arity != right->arity) {
        return false;
    }
    Type **arguments = ARENA_ARRAY(store->arena, Type *, left->arity);
    for (uint32_t i = 0; i < left->arity; i++) {
        arguments[i] = type_variable(store, ATTRIBUTE_RIGID);
    }
    return !unify(store, type_apply(store, left, arguments), type_apply(store, right, arguments))
                .kind;
}

bool type_name_admits_equality(TypeStore *store, const TypeName *name) {
    return name->definition ? !unify_require_equality(store, name->definition).kind
                            : name->equality != EQUALITY_NEVER;
}
