#include "typing/reuse/early_defaults.h"

#include "typing/core/pending.h"

static Type *early_default(Checker *checker, const Type *variable) {
    Type *usual = pending_default(checker, variable);
    if (usual->kind == TYPE_ERROR) {
        checker->types.early_default_mattered = true;
        return usual;
    }
    Type *early = arena_copy(checker->types.arena, usual, sizeof *usual);
    early->attributes = ATTRIBUTE_EARLY;
    early->former_classes = variable->classes;
    early->level = 1; /* So that walks do not pass it by. */
    return early;
}

void early_defaults_give(Checker *checker, size_t mark) {
    for (size_t i = mark; i < checker->pending.count; i++) {
        if (type_resolve(checker->pending.items[i].type)->kind == TYPE_FLEXIBLE) {
            return;
        }
    }
    pending_resolve_with(checker, mark, early_default);
}
