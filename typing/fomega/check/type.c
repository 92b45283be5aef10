#include "typing/fomega/check/type.h"

#include "typing/support/limits.h"

#include <stdlib.h>

const FwType FW_ERROR_TYPE = {.form = FW_TYPE_ERROR};

static uint32_t larger(uint32_t left, uint32_t right) {
    return left > right ? left : right;
}

static bool is_binding_form(const FwType *type) {
    return type->form == FW_TYPE_FORALL || type->form == FW_TYPE_LAMBDA;
}

bool fw_store_enter(FwStore *store) {
    if (--store->fuel < 0 || store->depth > limit_type_depth()) {
        store->fuel = -1;
        return false;
    }
    store->depth++;
    return true;
}

FwType *fw_type_begin(FwStore *store, const FwType *model) {
    FwType *type = arena_allocate(store->arena, sizeof(FwType) + model->count * sizeof(FwType *));
    *type = *model;
    store->fuel -= 1 + model->count;
    return type;
}

const FwType *fw_type_finish(FwStore *store, FwType *type) {
    type->height = type->loose = type->youngest = 0;
    for (uint32_t index = 0; index < type->count; index++) {
        const FwType *part = type->parts[index];
        type->height = larger(type->height, part->height + 1);
        type->loose = larger(type->loose, part->loose);
        type->youngest = larger(type->youngest, part->youngest);
    }
    type->loose -= type->loose && is_binding_form(type);
    if (type->height > limit_type_depth()) {
        store->fuel = -1;
    }
    return store->fuel < 0 ? &FW_ERROR_TYPE : type;
}

void fw_type_declare(FwStore *store, FwBinder *binder) {
    binder->type = fw_type_begin(
        store, &(FwType){.form = FW_TYPE_NAMED, .youngest = binder->age, .binder = binder});
}

void fw_type_declare_variable(FwStore *store, FwBinder *binder) {
    binder->age = ++store->clock;
    fw_type_declare(store, binder);
}

static const FwType *bound_variable(FwStore *store, uint32_t index) {
    return fw_type_begin(store,
                         &(FwType){.form = FW_TYPE_BOUND, .loose = index + 1, .index = index});
}

static const FwType *pair(FwStore *store, FwTypeForm form, const FwType *left,
                          const FwType *right) {
    FwType *type = fw_type_begin(store, &(FwType){.form = form, .count = 2});
    type->parts[0] = left;
    type->parts[1] = right;
    return fw_type_finish(store, type);
}

const FwType *fw_type_arrow(FwStore *store, const FwType *domain, const FwType *range) {
    return pair(store, FW_TYPE_ARROW, domain, range);
}

const FwType *fw_type_apply(FwStore *store, const FwType *function, const FwType *argument) {
    return function->form == FW_TYPE_ERROR ? function
                                           : pair(store, FW_TYPE_APPLY, function, argument);
}

static const FwType *binding_form(FwStore *store, FwTypeForm form, const Name *spelling,
                                  const FwKind *kind, const FwType *body) {
    FwType *type = fw_type_begin(
        store, &(FwType){.form = form, .count = 1, .kind = kind, .spelling = spelling});
    type->parts[0] = body;
    return fw_type_finish(store, type);
}

const FwType *fw_type_continuation(FwStore *store, const FwType *accepted, const Name *spelling) {
    return binding_form(store, FW_TYPE_FORALL, spelling, &FW_STAR,
                        fw_type_arrow(store, accepted, bound_variable(store, 0)));
}

static int compare_fields(const void *left, const void *right) {
    return name_compare(((const FwTypeField *)left)->label, ((const FwTypeField *)right)->label);
}

const FwType *fw_type_record(FwStore *store, FwTypeField *fields, size_t count) {
    qsort(fields, count, sizeof *fields, compare_fields);
    const Name **labels = ARENA_ARRAY(store->arena, const Name *, count);
    FwType *type = fw_type_begin(
        store, &(FwType){.form = FW_TYPE_RECORD, .count = (uint32_t)count, .labels = labels});
    for (size_t index = 0; index < count; index++) {
        labels[index] = fields[index].label;
        type->parts[index] = fields[index].type;
    }
    return fw_type_finish(store, type);
}

const FwType *fw_type_field(const FwType *record, const Name *label) {
    uint32_t low = 0;
    for (uint32_t high = record->count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (name_compare(record->labels[middle], label) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < record->count && record->labels[low] == label ? record->parts[low] : NULL;
}

bool fw_type_is_tuple(const FwType *type) {
    return type->form == FW_TYPE_RECORD && type->count > 1 &&
           type->labels[type->count - 1]->number == type->count;
}

/* Substitution */

/* A change to some of a type's variables. Each use sets one group of fields. */
typedef struct Rewrite {
    FwStore *store;
    const FwType *argument; /* Replaces the first loose index, and the later ones move down. */
    uint32_t shift;         /* Is added to every loose index. */
    const FwBinder *closed; /* Becomes a loose index. */
    FwReplacement *replace;
    void *context;
} Rewrite;

static const FwType *rewrite(const Rewrite *change, const FwType *type, uint32_t depth);

static const FwType *shifted(FwStore *store, const FwType *type, uint32_t shift) {
    return shift ? rewrite(&(Rewrite){.store = store, .shift = shift}, type, 0) : type;
}

static bool is_affected(const Rewrite *change, const FwType *type, uint32_t depth) {
    if (change->closed) {
        return type->youngest >= change->closed->age;
    }
    return change->replace ? type->youngest > 0 : type->loose > depth;
}

static const FwType *rewrite_variable(const Rewrite *change, const FwType *type, uint32_t depth) {
    if (change->replace) {
        return change->replace(change->context, type->binder);
    }
    if (change->closed) {
        return type->binder == change->closed ? bound_variable(change->store, depth) : type;
    }
    if (!change->argument) {
        return bound_variable(change->store, type->index + change->shift);
    }
    return type->index == depth ? shifted(change->store, change->argument, depth)
                                : bound_variable(change->store, type->index - 1);
}

/* `depth` counts the binding forms passed. A redex that the change makes is reduced at once, so
 * that messages show none that the user did not write. */
static const FwType *rewrite(const Rewrite *change, const FwType *type, uint32_t depth) {
    FwStore *store = change->store;
    if (!is_affected(change, type, depth)) {
        return type;
    }
    if (!type->count) {
        return rewrite_variable(change, type, depth);
    }
    if (!fw_store_enter(store)) {
        return &FW_ERROR_TYPE;
    }
    FwType *copy = fw_type_begin(store, type);
    for (uint32_t index = 0; index < type->count; index++) {
        copy->parts[index] = rewrite(change, type->parts[index], depth + is_binding_form(type));
    }
    bool is_new_redex = type->form == FW_TYPE_APPLY && copy->parts[0]->form == FW_TYPE_LAMBDA &&
                        type->parts[0]->form != FW_TYPE_LAMBDA;
    const FwType *result = is_new_redex ? fw_type_instantiate(store, copy->parts[0], copy->parts[1])
                                        : fw_type_finish(store, copy);
    fw_store_leave(store);
    return result;
}

const FwType *fw_type_bind(FwStore *store, FwTypeForm form, const FwBinder *variable,
                           const FwType *body) {
    return binding_form(store, form, variable->name, variable->kind,
                        rewrite(&(Rewrite){.store = store, .closed = variable}, body, 0));
}

const FwType *fw_type_instantiate(FwStore *store, const FwType *binding, const FwType *argument) {
    return rewrite(&(Rewrite){.store = store, .argument = argument}, binding->parts[0], 0);
}

const FwType *fw_type_replace(FwStore *store, const FwType *type, FwReplacement *replace,
                              void *context) {
    return rewrite(&(Rewrite){.store = store, .replace = replace, .context = context}, type, 0);
}

const FwType *fw_type_eta_body(FwStore *store, const FwType *type) {
    return fw_type_apply(store, shifted(store, type, 1), bound_variable(store, 0));
}
