#include "typing/analysis/completion/fitness.h"

#include "typing/analysis/checking.h"
#include "typing/core/scheme.h"
#include "typing/core/unify.h"

enum { MOST_ARGUMENTS = 6 };

static bool says_nothing(const Type *head) {
    return head->kind == TYPE_ERROR || (head->kind == TYPE_VARIABLE && !head->classes);
}

static Fitness fitness_of_value(TypeStore *store, const Candidates *candidates,
                                const Binding *value) {
    if (type_resolve(value->scheme) == type_resolve(candidates->expected)) {
        return FITNESS_EXACT;
    }
    Type *type = scheme_instantiate(store, value->scheme, NULL);
    int most = candidates->is_argument ? 0 : MOST_ARGUMENTS;
    for (int count = 0; count <= most; count++) {
        Type *head = type_head(store, type);
        if (says_nothing(head)) {
            return FITNESS_UNKNOWN;
        }
        if (unify_would_hold(store, candidates->expected, type)) {
            return count && !candidates->is_pattern ? FITNESS_WHEN_APPLIED : FITNESS_EXACT;
        }
        if (head->kind != TYPE_FUNCTION) {
            break;
        }
        type = head->parts[1];
    }
    return FITNESS_NONE;
}

static bool declares(const Environment *structure, const Type *type) {
    const Binding *member = type->kind == TYPE_CONSTRUCTED
                                ? environment_find(structure, SPACE_TYPE, type->name->name)
                                : NULL;
    return member && type_name_original(member->type_name) == type_name_original(type->name);
}

Fitness fitness_of(const Candidates *candidates, const Binding *binding) {
    TypeStore *store = &candidates->document->sml->checking->checker.types;
    Type *head = candidates->expected ? type_head(store, candidates->expected) : NULL;
    if (!head || says_nothing(head)) {
        return FITNESS_UNKNOWN;
    }
    if (binding->space == SPACE_VALUE) {
        return fitness_of_value(store, candidates, binding);
    }
    bool owns = declares(binding->structure, head) ||
                declares(binding->structure, type_resolve(candidates->expected));
    return owns ? FITNESS_OWNS_TYPE : FITNESS_UNKNOWN;
}
