/* Declarations of types: rules 16 to 19 and 27 to 29. */
#include "typing/core/check.h"
#include "typing/core/lookup.h"

/* Rules 27 and 80. */
Binding *check_type_binding(Checker *checker, const TypeBinding *syntax) {
    size_t mark = scope_mark(&checker->scope);
    uint32_t arity;
    Type **parameters = check_parameters(checker, syntax->parameters, &arity);
    Binding *binding = checker_new_binding(checker, SPACE_TYPE, syntax->name, syntax);
    TypeName *name = binding->type_name = type_name_create(&checker->types, binding->name, arity);
    name->parameters = parameters;
    name->home = checker->state.path;
    name->location = binding->location;
    if (syntax->definition) {
        type_name_define(&checker->types, name, check_type(checker, syntax->definition));
        if (checker->options.is_library) {
            type_name_hide_renaming(name);
        }
    }
    scope_restore(&checker->scope, mark);
    return binding;
}

static size_t count_bindings(const TypeBinding *bindings) {
    size_t count = 0;
    for (; bindings; bindings = bindings->next) {
        count++;
    }
    return count;
}

/* Makes all of the bindings before any of them is in scope. */
static Binding **bind_together(Checker *checker, const TypeBinding *syntax, size_t mark,
                               const char *where) {
    size_t count = count_bindings(syntax);
    Binding **bindings = ARENA_ARRAY(&checker->scratch, Binding *, count);
    for (size_t i = 0; i < count; i++, syntax = syntax->next) {
        bindings[i] = check_type_binding(checker, syntax);
    }
    for (size_t i = 0; i < count; i++) {
        checker_bind_once(checker, bindings[i], mark, where);
    }
    return bindings;
}

/* Rule 16. */
void check_abbreviations(Checker *checker, const TypeBinding *bindings, size_t mark,
                         const char *where) {
    bind_together(checker, bindings, mark, where);
}

static void bring_parameters_into_scope(Checker *checker, const TypeBinding *syntax,
                                        const TypeName *name) {
    Type **parameter = name->parameters;
    for (const IdentifierList *at = syntax->parameters; at; at = at->next) {
        Binding *binding = CHECKER_NEW(checker, Binding);
        *binding = (Binding){at->identifier.name, checker_locate(checker, at->identifier.span),
                             .space = SPACE_TYPE_VARIABLE, .scheme = *parameter++};
        scope_push(&checker->scope, binding);
    }
}

/* Rules 29 and 82. */
static void check_constructors(Checker *checker, const TypeBinding *syntax, Binding *datatype) {
    TypeStore *store = &checker->types;
    uint32_t count = 0;
    for (const ConstructorBinding *at = syntax->constructors; at; at = at->next) {
        count++;
    }
    Family *family = arena_allocate(store->arena, sizeof(Family) + count * sizeof(FamilyMember));
    datatype->constructors = ARENA_ARRAY(store->arena, const Binding *, count);
    datatype->constructor_count = count;
    datatype->type_name->family = family;
    size_t mark = scope_mark(&checker->scope);
    bring_parameters_into_scope(checker, syntax, datatype->type_name);
    Type *result = type_apply(store, datatype->type_name, datatype->type_name->parameters);
    for (const ConstructorBinding *at = syntax->constructors; at; at = at->next) {
        checker_reject_reserved(checker, at->name, STATUS_CONSTRUCTOR);
        Binding *constructor = checker_new_binding(checker, SPACE_VALUE, at->name, at);
        constructor->status = STATUS_CONSTRUCTOR;
        constructor->family = family;
        constructor->scheme =
            at->type ? type_function(store, check_type(checker, at->type), result) : result;
        datatype->constructors[family->count] = constructor;
        family->members[family->count++] = (FamilyMember){constructor->name, at->type != NULL};
    }
    scope_restore(&checker->scope, mark);
}

static bool respects_equality(Checker *checker, const Binding *datatype) {
    for (uint32_t i = 0; i < datatype->constructor_count; i++) {
        Type *scheme = datatype->constructors[i]->scheme;
        if (scheme->kind == TYPE_FUNCTION &&
            unify_require_equality(&checker->types, scheme->parts[0]).kind) {
            return false;
        }
    }
    return true;
}

/* Section 4.9: as many of the datatypes as possible admit equality. Passes go each way in turn,
 * since a datatype may depend on the next as well as on the one before. */
static void maximize_equality(Checker *checker, Binding **datatypes, size_t count) {
    for (bool has_changed = true, is_forward = true; has_changed; is_forward = !is_forward) {
        has_changed = false;
        for (size_t step = 0; step < count; step++) {
            size_t i = is_forward ? step : count - 1 - step;
            TypeName *name = datatypes[i]->type_name;
            if (name->equality != EQUALITY_NEVER && !respects_equality(checker, datatypes[i])) {
                name->equality = EQUALITY_NEVER;
                has_changed = true;
            }
        }
    }
}

/* Whether a type mentions a name that only an earlier abbreviation of the `withtype` binds. */
static bool needs_earlier(Checker *checker, const TypeSyntax *type, const Table *earlier) {
    bool needs = false;
    if (type->kind == TYPE_SYNTAX_FUNCTION) {
        needs = needs_earlier(checker, type->function.domain, earlier) ||
                needs_earlier(checker, type->function.range, earlier);
    } else if (type->kind == TYPE_SYNTAX_RECORD) {
        for (const Field *field = type->row.fields; field && !needs; field = field->next) {
            needs = needs_earlier(checker, field->type, earlier);
        }
    } else if (type->kind == TYPE_SYNTAX_CONSTRUCTED) {
        const LongIdentifier *name = &type->constructed.name;
        needs = !name->qualifiers && table_get(earlier, name->name, NULL) &&
                !lookup_quietly(checker, SPACE_TYPE, name->name);
        for (const TypeSyntax *at = type->constructed.arguments; at && !needs; at = at->next) {
            needs = needs_earlier(checker, at, earlier);
        }
    }
    return needs;
}

/* The abbreviations are simultaneous (appendix A), but SML/NJ lets each see those before it. */
static void check_withtype(Checker *checker, const TypeBinding *abbreviations, size_t mark,
                           const char *where) {
    Table earlier = {0};
    const TypeBinding *dependent = abbreviations && abbreviations->next ? abbreviations : NULL;
    for (; dependent && !needs_earlier(checker, dependent->definition, &earlier);
         dependent = dependent->next) {
        table_put(&earlier, dependent->name.name, NULL, &earlier);
    }
    table_release(&earlier);
    if (!dependent) {
        bind_together(checker, abbreviations, mark, where);
        return;
    }
    checker_report_extension(checker, EXTENSION_LIBERTIES, dependent->name.span,
                             "using one abbreviation of a `withtype` in the next");
    for (; abbreviations; abbreviations = abbreviations->next) {
        checker_bind_once(checker, check_type_binding(checker, abbreviations), mark, where);
    }
}

/* Rules 28 and 81. Brings the datatypes into scope, then the abbreviations, then the constructors.
 */
static Binding **check_group(Checker *checker, const DatatypeGroup *group, size_t mark,
                             const char *where) {
    size_t count = count_bindings(group->datatypes);
    Binding **datatypes = bind_together(checker, group->datatypes, mark, where);
    for (size_t i = 0; i < count; i++) {
        datatypes[i]->type_name->is_datatype = true;
        datatypes[i]->type_name->equality = EQUALITY_OF_ARGUMENTS;
    }
    check_withtype(checker, group->abbreviations, mark, where);
    const TypeBinding *syntax = group->datatypes;
    for (size_t i = 0; i < count; i++, syntax = syntax->next) {
        check_constructors(checker, syntax, datatypes[i]);
    }
    maximize_equality(checker, datatypes, count);
    for (size_t i = 0; i < count; i++) {
        for (uint32_t j = 0; j < datatypes[i]->constructor_count; j++) {
            checker_bind_once(checker, datatypes[i]->constructors[j], mark, where);
        }
    }
    return datatypes;
}

/* Rules 17 and 71. */
void check_datatypes(Checker *checker, const DatatypeGroup *group, size_t mark, const char *where) {
    check_group(checker, group, mark, where);
}

/* Rules 18 and 72. */
void check_replication(Checker *checker, const Replication *replication, size_t mark,
                       const char *where) {
    const Binding *original = lookup(checker, SPACE_TYPE, &replication->original);
    Binding *binding = checker_new_binding(checker, SPACE_TYPE, replication->name, NULL);
    binding->type_name = original ? original->type_name : checker->primitives->error_name;
    bool has_constructors = original && checker_afford_names(checker, original->constructor_count);
    binding->constructors = has_constructors ? original->constructors : NULL;
    binding->constructor_count = has_constructors ? original->constructor_count : 0;
    checker_bind_once(checker, binding, mark, where);
    denote_declaration(checker, replication, binding);
    size_t constructors = scope_mark(&checker->scope);
    for (uint32_t i = 0; i < binding->constructor_count; i++) {
        const Binding *constructor = binding->constructors[i];
        if (scope_find_since(&checker->scope, mark, SPACE_VALUE, constructor->name)) {
            checker_report(checker, CODE_DUPLICATE_NAME, replication->name.span,
                           "`%s` is bound twice in %s", constructor->name->text, where);
        }
        scope_push(&checker->scope, constructor);
    }
    denote_opening(checker, replication, constructors);
    if (type_name_is_error(binding->type_name)) {
        scope_push(&checker->scope, NULL);
    }
}

/* Rule 19: outside, the datatypes have neither constructors nor equality. */
void check_abstype(Checker *checker, const Declaration *declaration) {
    const DatatypeGroup *group = &declaration->datatype.group;
    size_t count = count_bindings(group->datatypes);
    size_t mark = scope_mark(&checker->scope);
    Binding **datatypes = check_group(checker, group, mark, "this declaration");
    size_t constructors = mark + count + count_bindings(group->abbreviations);
    size_t body = scope_mark(&checker->scope);
    check_declarations(checker, declaration->datatype.body);
    scope_hide(&checker->scope, constructors, body);
    for (size_t i = 0; i < count; i++) {
        Binding *abstract = binding_copy(checker->types.arena, datatypes[i]);
        abstract->constructor_count = 0;
        abstract->type_name->equality = EQUALITY_NEVER;
        abstract->type_name->is_datatype = false;
        checker->scope.entries.items[mark + i].binding = abstract;
    }
}
