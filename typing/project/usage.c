#include "typing/project/usage.h"

typedef struct Need {
    const struct Need *next;
    const Binding *module;
} Need;

void usage_add_member(Usage *usage, Member *member, bool is_needed) {
    member->is_unused = !is_needed;
    if (is_needed) {
        VECTOR_PUSH(&usage->reached, member);
    }
}

void usage_define(Usage *usage, Member *member, const Binding *module) {
    table_put(&usage->definers, module, NULL, member);
}

void usage_need(Usage *usage, const Member *member, const Binding *module) {
    Need need = {table_get(&usage->needs, member, NULL), module};
    table_put(&usage->needs, member, NULL, arena_copy(&usage->arena, &need, sizeof need));
}

static void reach(Usage *usage, const Binding *module) {
    Member *member = table_get(&usage->definers, module, NULL);
    if (member && member->is_unused) {
        usage_add_member(usage, member, true);
    }
}

void usage_settle(Usage *usage, const Environment *exports) {
    for (uint32_t i = 0; i < exports->count; i++) {
        reach(usage, exports->bindings[i]);
    }
    while (usage->reached.count > 0) {
        const Member *member = usage->reached.items[--usage->reached.count];
        for (const Need *need = table_get(&usage->needs, member, NULL); need; need = need->next) {
            reach(usage, need->module);
        }
    }
}

void usage_release(Usage *usage) {
    arena_release(&usage->arena);
    table_release(&usage->definers);
    table_release(&usage->needs);
    VECTOR_RELEASE(&usage->reached);
}
