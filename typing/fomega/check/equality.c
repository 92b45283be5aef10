/* Equality of constructors (the paper's appendix), decided by comparing weak head normal forms. */
#include "typing/fomega/check/type.h"

#include "typing/support/table.h"

#include <string.h>

/* Types lower than this are compared again sooner than looked up. */
enum { LEAST_HEIGHT_REMEMBERED = 5 };

typedef struct TypeComparison {
    FwStore *store;
    Table equal; /* Pairs that are, so that shared parts are compared once. */
    const FwType *difference[2];
} TypeComparison;

const FwBinder *fw_type_head_name(const FwType *type) {
    while (type->form == FW_TYPE_APPLY) {
        type = type->parts[0];
    }
    return type->form == FW_TYPE_NAMED ? type->binder : NULL;
}

/* One step at the head, or the type itself if there is none. */
static const FwType *reduce(FwStore *store, const FwType *type) {
    if (type->form == FW_TYPE_NAMED && type->binder->expansion) {
        return type->binder->expansion;
    }
    if (type->form != FW_TYPE_APPLY) {
        return type;
    }
    const FwType *function = fw_type_head(store, type->parts[0]);
    if (function->form == FW_TYPE_LAMBDA) {
        return fw_type_instantiate(store, function, type->parts[1]);
    }
    bool is_stuck = function == type->parts[0] && function->form != FW_TYPE_ERROR;
    return is_stuck ? type : fw_type_apply(store, function, type->parts[1]);
}

const FwType *fw_type_head(FwStore *store, const FwType *type) {
    while (fw_store_enter(store)) {
        const FwType *reduct = reduce(store, type);
        fw_store_leave(store);
        if (reduct == type) {
            return type;
        }
        type = reduct;
    }
    return &FW_ERROR_TYPE;
}

static bool compare(TypeComparison *comparison, const FwType *left, const FwType *right);

/* Compares two chains of applications without reducing either. The heads come first, so only
 * arguments of one kind ever meet. */
static bool compare_spines(TypeComparison *comparison, const FwType *left, const FwType *right) {
    if (left->form != right->form) {
        return false;
    }
    if (left->form != FW_TYPE_APPLY) {
        return left->form == FW_TYPE_NAMED ? left->binder == right->binder
                                           : left->index == right->index;
    }
    if (!fw_store_enter(comparison->store)) {
        return true;
    }
    bool is_equal = compare_spines(comparison, left->parts[0], right->parts[0]) &&
                    compare(comparison, left->parts[1], right->parts[1]);
    fw_store_leave(comparison->store);
    return is_equal;
}

static bool compare_parts(TypeComparison *comparison, const FwType *left, const FwType *right) {
    if (left->form != right->form || left->count != right->count ||
        !fw_kind_equal(left->kind, right->kind)) {
        return false;
    }
    if (left->form == FW_TYPE_RECORD &&
        memcmp(left->labels, right->labels, left->count * sizeof *left->labels) != 0) {
        return false;
    }
    for (uint32_t index = 0; index < left->count; index++) {
        if (!compare(comparison, left->parts[index], right->parts[index])) {
            return false;
        }
    }
    return true;
}

static const FwType *body_of(FwStore *store, const FwType *type) {
    return type->form == FW_TYPE_LAMBDA ? type->parts[0] : fw_type_eta_body(store, type);
}

static bool compare_heads(TypeComparison *comparison, const FwType *left, const FwType *right) {
    FwStore *store = comparison->store;
    if (left->form == FW_TYPE_ERROR || right->form == FW_TYPE_ERROR) {
        return true;
    }
    if (left->form == FW_TYPE_LAMBDA || right->form == FW_TYPE_LAMBDA) {
        return compare(comparison, body_of(store, left), body_of(store, right));
    }
    return left->form == FW_TYPE_APPLY || !left->count ? compare_spines(comparison, left, right)
                                                       : compare_parts(comparison, left, right);
}

/* One abbreviation at equal arguments needs no unfolding. At others it may still be equal, since
 * it may ignore them. */
static bool agree_folded(TypeComparison *comparison, const FwType *left, const FwType *right) {
    const FwBinder *name = fw_type_head_name(left);
    if (!name || !name->expansion || name != fw_type_head_name(right)) {
        return false;
    }
    bool agree = compare_spines(comparison, left, right);
    comparison->difference[0] = NULL;
    return agree;
}

static bool compare(TypeComparison *comparison, const FwType *left, const FwType *right) {
    FwStore *store = comparison->store;
    if (left == right || table_get(&comparison->equal, left, right) || !fw_store_enter(store)) {
        return true;
    }
    bool is_equal =
        agree_folded(comparison, left, right) ||
        compare_heads(comparison, fw_type_head(store, left), fw_type_head(store, right));
    fw_store_leave(store);
    bool is_abbreviated = left->form == FW_TYPE_NAMED && left->binder->expansion;
    if (is_equal && (is_abbreviated || left->height >= LEAST_HEIGHT_REMEMBERED)) {
        table_put(&comparison->equal, left, right, comparison);
    }
    if (!is_equal && !comparison->difference[0] && !left->loose && !right->loose) {
        comparison->difference[0] = left;
        comparison->difference[1] = right;
    }
    return is_equal;
}

bool fw_type_equal(FwStore *store, const FwType *left, const FwType *right,
                   const FwType *difference[2]) {
    TypeComparison comparison = {.store = store};
    bool is_equal = compare(&comparison, left, right);
    table_release(&comparison.equal);
    if (difference) {
        memcpy(difference, comparison.difference, sizeof comparison.difference);
    }
    return is_equal || store->fuel < 0;
}
