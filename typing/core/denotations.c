#include "typing/core/checker.h"

void denotations_release(Denotations *denotations) {
    table_release(&denotations->used);
    table_release(&denotations->declared);
    table_release(&denotations->members);
    table_release(&denotations->constants);
    table_release(&denotations->sources);
}

static void note(const Checker *checker, Table *table, const void *key, const void *value) {
    if (checker->options.keeps_denotations && key) {
        table_put(table, key, NULL, (void *)value);
    }
}

void denote_use(Checker *checker, const LongIdentifier *name, const Binding *first_part) {
    note(checker, &checker->denotations.used, name, first_part);
}

void denote_declaration(Checker *checker, const void *node, const Binding *binding) {
    note(checker, &checker->denotations.declared, node, binding);
}

void denote_members(Checker *checker, const void *node, const Environment *members) {
    note(checker, &checker->denotations.members, node, members);
}

void denote_constant(Checker *checker, const Literal *literal, Type *type) {
    note(checker, &checker->denotations.constants, literal, type);
}

void denote_stand_in(Checker *checker, const Binding *stand_in, const Binding *source) {
    note(checker, &checker->denotations.sources, stand_in, source);
}

void denote_opening(Checker *checker, const void *node, size_t mark) {
    if (!checker->options.keeps_denotations) {
        return;
    }
    for (size_t i = mark; i < scope_mark(&checker->scope); i++) {
        const Binding **entry = &checker->scope.entries.items[i].binding;
        if (*entry && (*entry)->space <= SPACE_STRUCTURE) {
            *entry = binding_copy(checker->types.arena, *entry);
        }
    }
    denote_members(checker, node, scope_capture(&checker->scope, mark, checker->types.arena));
}
