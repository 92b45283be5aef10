/* Checked constructors, called types here whatever their kind.
 *
 * A variable that is bound inside a type is a de Bruijn index, and any other points to its binder,
 * so substitution cannot capture. Abbreviations stay folded, for the sake of messages. Nodes never
 * change, share freely, and live in the store's arena. */
#pragma once

#include "typing/fomega/syntax/tree.h"

struct FwType {
    FwTypeForm form;
    uint32_t count;     /* Of parts. */
    uint32_t height;    /* At most limit_type_depth(). */
    uint32_t loose;     /* One more than the greatest index that is not bound inside, or 0. */
    uint32_t youngest;  /* The greatest age of a variable inside, or 0. */
    const FwKind *kind; /* Of the variable that a binding form binds. */
    union {
        const FwBinder *binder;
        uint32_t index;
        const Name *spelling;      /* Of a binding form's variable. It is only a suggestion. */
        const Name *const *labels; /* Sorted. */
    };
    const FwType *parts[]; /* Left and right, a binding form's body, or a record's fields. */
};

extern const FwType FW_ERROR_TYPE;

typedef struct FwStore {
    Arena *arena;
    /* Work left. Once it is negative, new types are errors and all types are equal. */
    int64_t fuel;
    uint32_t depth;
    uint32_t clock; /* The age of the last variable. */
} FwStore;

/* Takes one step's fuel. If there was some, the caller ends the step with fw_store_leave. */
bool fw_store_enter(FwStore *store);
static inline void fw_store_leave(FwStore *store) {
    store->depth--;
}

/* Gives the binder of a declared type, or of a type variable, the node that names it. */
void fw_type_declare(FwStore *store, FwBinder *binder);
void fw_type_declare_variable(FwStore *store, FwBinder *binder);

/* A node like `model`, whose parts the caller fills in before fw_type_finish. */
FwType *fw_type_begin(FwStore *store, const FwType *model);
const FwType *fw_type_finish(FwStore *store, FwType *type);

const FwType *fw_type_arrow(FwStore *store, const FwType *domain, const FwType *range);
const FwType *fw_type_apply(FwStore *store, const FwType *function, const FwType *argument);

/* `forall variable. body` or `\variable. body`. */
const FwType *fw_type_bind(FwStore *store, FwTypeForm form, const FwBinder *variable,
                           const FwType *body);

/* `forall u:*. accepted -> u`, where `u` is the spelling. */
const FwType *fw_type_continuation(FwStore *store, const FwType *accepted, const Name *spelling);

typedef struct FwTypeField {
    const Name *label;
    const FwType *type;
} FwTypeField;

/* Sorts `fields`, of which there is at least one, in place. */
const FwType *fw_type_record(FwStore *store, FwTypeField *fields, size_t count);

/* NULL if the record has no such field. */
const FwType *fw_type_field(const FwType *record, const Name *label);
bool fw_type_is_tuple(const FwType *type);

/* The body of a binding form, with `argument` for its variable. */
const FwType *fw_type_instantiate(FwStore *store, const FwType *binding, const FwType *argument);

/* The type with `replace(context, variable)` for each variable that has an age. */
typedef const FwType *FwReplacement(void *context, const FwBinder *variable);
const FwType *fw_type_replace(FwStore *store, const FwType *type, FwReplacement *replace,
                              void *context);

/* `type` applied to the variable of a binding form that is put around it. */
const FwType *fw_type_eta_body(FwStore *store, const FwType *type);

/* Unfolds and reduces until neither an abbreviation nor a redex is at the head. */
const FwType *fw_type_head(FwStore *store, const FwType *type);

/* The name at the head of a chain of applications, or NULL. */
const FwBinder *fw_type_head_name(const FwType *type);

/* Equality up to beta and eta, of types of one kind. If they differ and `difference` is not NULL,
 * it receives the smallest parts that do and that can be shown alone. */
bool fw_type_equal(FwStore *store, const FwType *left, const FwType *right,
                   const FwType *difference[2]);
