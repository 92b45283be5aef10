#include "typing/core/withholding.h"

#include "typing/core/checker.h"

static void *as_pointer(uintptr_t number) {
    return (void *)number; // NOLINT(performance-no-int-to-ptr): a table holds pointers.
}

static uint32_t new_number(Withholdings *withholdings) {
    if (withholdings->all.count < LAST_WITHHOLDER) {
        VECTOR_PUSH(&withholdings->all, (Withholding){0});
    }
    return (uint32_t)withholdings->all.count;
}

static uint32_t next_number(Checker *checker) {
    Withholdings *withholdings = &checker->withholdings;
    if (!checker->keeper) {
        return new_number(withholdings);
    }
    const void *serial = as_pointer(checker->keeper->serial(checker));
    const void *last = as_pointer(checker->state.item->last_withholder);
    uintptr_t number = (uintptr_t)table_get(&withholdings->successors, serial, last);
    if (!number) {
        number = new_number(withholdings);
        table_put(&withholdings->successors, serial, last, as_pointer(number));
    }
    return (uint32_t)number;
}

/* A variable that an inner binding withheld now counts against the outer one. */
static void mark(TypeStore *store, Type *type, uint32_t since, uint32_t number, uint64_t walk) {
    type = type_resolve(type);
    if (type->level < since || type->visit == walk || !type_enter(store)) {
        return;
    }
    type->visit = walk;
    if ((type->kind == TYPE_VARIABLE || type->kind == TYPE_FLEXIBLE) && !type->classes &&
        type->level != LEVEL_GENERIC) {
        type->withholder = number;
    }
    for (uint32_t i = 0; i < type->count; i++) {
        mark(store, type->parts[i], since, number, walk);
    }
    type_leave(store);
}

void withholding_record(Checker *checker, Withholding binding, Type *scheme, uint32_t since) {
    uint32_t *number = &checker->state.item->last_withholder;
    if (!*number || checker->withholdings.all.items[*number - 1].binding != binding.binding) {
        *number = next_number(checker);
        checker->withholdings.all.items[*number - 1] = binding;
    }
    mark(&checker->types, scheme, since, *number, type_begin_walk(&checker->types));
}

const Withholding *withholding_numbered(const Withholdings *withholdings, uint32_t number) {
    return number && number < LAST_WITHHOLDER ? &withholdings->all.items[number - 1] : NULL;
}

Location withholding_name(const Withholding *withholding) {
    const Pattern *pattern = withholding->binding->pattern;
    while (pattern->kind == PATTERN_TYPED) {
        pattern = pattern->typed.pattern;
    }
    return withholding_locate(withholding, pattern->span);
}

void withholdings_release(Withholdings *withholdings) {
    VECTOR_RELEASE(&withholdings->all);
    table_release(&withholdings->successors);
}
