#include "typing/modules/phrases.h"

#include "typing/core/scheme.h"

typedef struct Freezer {
    Checker *checker;
    uint64_t walk;
    Table seen; /* Environments. */
} Freezer;

static Type *frozen_type(Checker *checker, const Type *variable, Location location) {
    TypeStore *store = &checker->types;
    const char *text = checker_format(checker, "?X%u", ++checker->state.frozen_count);
    TypeName *name = type_name_create(store, names_intern_text(store->names, text), 0);
    name->equality =
        variable->attributes & ATTRIBUTE_EQUALITY ? EQUALITY_OF_ARGUMENTS : EQUALITY_NEVER;
    name->location = location;
    /* The types that hold the variable have bounds on their levels, which must stay true. */
    name->level = 0;
    return type_weaken_like(store, type_apply(store, name, NULL), variable);
}

static void freeze_value(Freezer *freezer, const Binding *value) {
    Checker *checker = freezer->checker;
    bool is_reportable = false;
    for (Type *open; (open = scheme_find_open(&checker->types, value->scheme, freezer->walk));) {
        bool is_tainted = open->attributes & ATTRIBUTE_TAINTED;
        is_reportable |= !is_tainted;
        type_link(&checker->types, open,
                  is_tainted ? checker->types.error
                             : frozen_type(checker, open, binding_location(value)));
    }
    if (is_reportable && location_is_in_file(binding_location(value))) {
        TypePrinter printer = checker_printer(checker);
        Diagnostic *warning = checker_report_at(
            checker, CODE_NOT_GENERALIZED, binding_location(value),
            "`%s` is not polymorphic, and nothing settles its type, so it gets the type `%s`",
            value->name->text, checker_show(checker, &printer, value->scheme));
        diagnostic_hint(warning, "annotate it with the type that it is for%s",
                        type_resolve(value->scheme)->kind == TYPE_FUNCTION
                            ? ", or declare it with `fun` and an argument, to make it polymorphic"
                            : "");
        type_printer_release(&printer);
    }
}

static void freeze_binding(Freezer *freezer, const Binding *binding) {
    if (binding->space == SPACE_VALUE) {
        freeze_value(freezer, binding);
        return;
    }
    const Environment *environment = binding_contents(binding);
    if (!environment || table_get(&freezer->seen, environment, NULL) ||
        !type_enter(&freezer->checker->types)) {
        return;
    }
    table_put(&freezer->seen, environment, NULL, freezer);
    for (uint32_t i = 0; i < environment->count; i++) {
        freeze_binding(freezer, environment->bindings[i]);
    }
    type_leave(&freezer->checker->types);
}

/* Rules 87 to 89 allow no free type variable in the basis. */
void phrase_finish(Checker *checker, size_t mark) {
    if (!checker->open.count || checker_has_stopped(checker)) {
        return;
    }
    checker_forget_open(checker, 0);
    Freezer freezer = {checker, type_begin_walk(&checker->types), {0}};
    for (size_t i = mark; i < scope_mark(&checker->scope); i++) {
        const Binding *binding = scope_visible_at(&checker->scope, i);
        if (binding) {
            freeze_binding(&freezer, binding);
        }
    }
    table_release(&freezer.seen);
}
