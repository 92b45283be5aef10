#include "typing/modules/imperatives.h"

#include "typing/core/scheme.h"
#include "typing/core/unify.h"

/* The two schemes share their generic variables, so an instance of their pair shares too. */
static Type *inherit_scheme(TypeStore *store, Type *result, Type *view, const Binding *actual) {
    uint32_t since = store->clock + 1;
    Type *pair = scheme_instantiate_rigid(store, type_pair(store, result, view));
    if (pair->kind != TYPE_RECORD) {
        return result;
    }
    if (actual) {
        unify(store, pair->parts[1], scheme_instantiate(store, actual->scheme, NULL));
    } else {
        unify_require_imperative(store, pair->parts[0]);
    }
    scheme_generalize(store, pair->parts[0], since, GENERALIZE_ALL);
    return pair->parts[0];
}

const Environment *imperatives_inherit(Checker *checker, const Environment *result,
                                       const Environment *view, const Environment *actual) {
    if (result->count != view->count || !type_enter(&checker->types)) {
        return result;
    }
    Environment *copy = arena_copy(checker->types.arena, result, sizeof *result);
    copy->bindings = ARENA_ARRAY(checker->types.arena, const Binding *, result->count);
    for (uint32_t i = 0; i < result->count; i++) {
        Binding *binding = binding_copy(checker->types.arena, result->bindings[i]);
        const Binding *member =
            actual ? environment_find(actual, binding->space, binding->name) : NULL;
        if (binding->space == SPACE_STRUCTURE) {
            binding->structure =
                imperatives_inherit(checker, binding->structure, view->bindings[i]->structure,
                                    member ? member->structure : NULL);
        } else if (binding->space == SPACE_VALUE && binding->status == STATUS_VARIABLE) {
            binding->scheme =
                inherit_scheme(&checker->types, binding->scheme, view->bindings[i]->scheme, member);
        }
        copy->bindings[i] = binding;
    }
    type_leave(&checker->types);
    return copy;
}

const Environment *imperatives_assume(Checker *checker, const Environment *parameter) {
    return imperatives_inherit(checker, parameter, parameter, NULL);
}
