#include "typing/reuse/open_types.h"

#include "typing/core/scheme.h"

/* Whether any scheme since `mark` still has an open variable. Entries keep their places, since the
 * items being checked hold marks. */
static bool has_open_schemes(Checker *checker, size_t mark) {
    size_t *settled = &checker->state.settled_count;
    for (size_t i = mark > *settled ? mark : *settled; i < checker->open.count; i++) {
        if (scheme_find_open(&checker->types, checker->open.items[i],
                             type_begin_walk(&checker->types))) {
            return true;
        }
        *settled += i == *settled;
    }
    return false;
}

bool open_types_exist(Checker *checker) {
    return checker->pending.count || has_open_schemes(checker, 0);
}

static bool shows_open_variable(Checker *checker, const Binding *binding, uint64_t walk,
                                Table *seen) {
    if (!binding || binding->space == SPACE_VALUE) {
        return binding && scheme_find_open(&checker->types, binding->scheme, walk);
    }
    const Environment *environment = binding_contents(binding);
    if (!environment || table_get(seen, environment, NULL)) {
        return false;
    }
    table_put(seen, environment, NULL, seen);
    for (uint32_t i = 0; i < environment->count; i++) {
        if (shows_open_variable(checker, environment->bindings[i], walk, seen)) {
            return true;
        }
    }
    return false;
}

bool open_types_remain(Checker *checker, const Checkpoint *start) {
    bool is_visible = false;
    if (has_open_schemes(checker, start->heights.open)) {
        Table seen = {0};
        uint64_t walk = type_begin_walk(&checker->types);
        for (size_t i = start->scope_mark; i < scope_mark(&checker->scope) && !is_visible; i++) {
            is_visible =
                shows_open_variable(checker, checker->scope.entries.items[i].binding, walk, &seen);
        }
        table_release(&seen);
    }
    if (!is_visible) {
        checker_forget_open(checker, start->heights.open);
    }
    return is_visible || checker->pending.count > start->heights.pending;
}

bool open_types_need_new_names(Checker *checker, uint32_t type_name_count) {
    return type_name_count && has_open_schemes(checker, 0);
}
