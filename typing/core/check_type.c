/* Type expressions: rules 44 to 49. */
#include "typing/core/check.h"
#include "typing/core/lookup.h"

#include <string.h>

unsigned check_variable_attributes(const Checker *checker, const Name *spelling) {
    size_t quotes = strspn(spelling->text, "'");
    char first = spelling->text[quotes];
    bool is_imperative =
        (first == '_' || (first >= '0' && first <= '9')) &&
        (checker->options.discipline->has_imperative_variables || checker->options.is_library);
    return (quotes > 1 ? ATTRIBUTE_EQUALITY : 0) | (is_imperative ? ATTRIBUTE_IMPERATIVE : 0);
}

static Binding *generic_binding(Checker *checker, Identifier name) {
    Binding *binding = checker_new_binding(checker, SPACE_TYPE_VARIABLE, name, NULL);
    binding->scheme = type_generic(&checker->types, check_variable_attributes(checker, name.name));
    binding->scheme->spelling = name.name;
    return binding;
}

Type **check_parameters(Checker *checker, const IdentifierList *parameters, uint32_t *count) {
    *count = 0;
    for (const IdentifierList *at = parameters; at; at = at->next) {
        ++*count;
    }
    Type **variables = ARENA_ARRAY(checker->types.arena, Type *, *count);
    size_t mark = scope_mark(&checker->scope);
    for (uint32_t i = 0; parameters; parameters = parameters->next, i++) {
        Binding *binding = generic_binding(checker, parameters->identifier);
        checker_bind_once(checker, binding, mark, "these parameters");
        variables[i] = binding->scheme;
    }
    return variables;
}

static Type *type_of(Checker *checker, const TypeSyntax *syntax);

/* Rule 44. */
static Type *type_of_variable(Checker *checker, const TypeSyntax *syntax) {
    const Binding *binding = scope_find(&checker->scope, SPACE_TYPE_VARIABLE, syntax->variable);
    if (binding) {
        checker_note_fact(checker, (Fact){NULL, syntax->span, NULL, binding});
    } else if (checker->state.binds_type_variables) {
        binding = generic_binding(checker, (Identifier){syntax->variable, syntax->span});
        scope_push(&checker->scope, binding);
    } else {
        Diagnostic *error =
            checker_report(checker, CODE_UNBOUND_TYPE_VARIABLE, syntax->span,
                           "the type variable `%s` is not bound here", syntax->variable->text);
        diagnostic_hint(error,
                        "a type lists its parameters before its name, as in `%s t`; an "
                        "exception cannot be polymorphic",
                        syntax->variable->text);
        Binding *stand_in = CHECKER_NEW(checker, Binding);
        *stand_in = (Binding){.name = syntax->variable, .space = SPACE_TYPE_VARIABLE};
        stand_in->scheme = checker->types.error;
        scope_push(&checker->scope, binding = stand_in);
    }
    return binding->scheme;
}

/* Rules 45 and 49. */
static Type *type_of_row(Checker *checker, const Row *row) {
    TypeField *fields = ARENA_ARRAY(&checker->scratch, TypeField, row->count);
    uint32_t count = 0;
    for (const Field *field = row->fields; field; field = field->next) {
        fields[count++] = (TypeField){field->label.name, type_of(checker, field->type)};
    }
    return type_record(&checker->types, fields, count, NULL);
}

static void report_arity(Checker *checker, const TypeSyntax *syntax, uint32_t arity,
                         uint32_t given) {
    Diagnostic *error = checker_report(
        checker, CODE_TYPE_ARITY, syntax->span, "`%s` takes %u type argument%s, but is given %u",
        checker_quote(checker, syntax->constructed.name.span), arity, arity == 1 ? "" : "s", given);
    if (!given) {
        diagnostic_hint(error, "arguments come before the name, as in `%s %s`",
                        arity == 1 ? "int" : "(int, string)", syntax->constructed.name.name->text);
    }
}

/* Rule 46. */
static Type *type_of_construction(Checker *checker, const TypeSyntax *syntax) {
    uint32_t count = 0;
    for (const TypeSyntax *at = syntax->constructed.arguments; at; at = at->next) {
        count++;
    }
    Type **arguments = ARENA_ARRAY(&checker->scratch, Type *, count);
    count = 0;
    for (const TypeSyntax *at = syntax->constructed.arguments; at; at = at->next) {
        arguments[count++] = type_of(checker, at);
    }
    const Binding *binding = lookup(checker, SPACE_TYPE, &syntax->constructed.name);
    if (!binding || type_name_is_error(binding->type_name)) {
        return checker->types.error;
    }
    if (binding->type_name->arity != count) {
        report_arity(checker, syntax, binding->type_name->arity, count);
        return checker->types.error;
    }
    return type_apply(&checker->types, binding->type_name, arguments);
}

static Type *type_of(Checker *checker, const TypeSyntax *syntax) {
    switch (syntax->kind) {
    case TYPE_SYNTAX_VARIABLE:
        return type_of_variable(checker, syntax);
    case TYPE_SYNTAX_RECORD:
        return type_of_row(checker, &syntax->row);
    case TYPE_SYNTAX_CONSTRUCTED:
        return type_of_construction(checker, syntax);
    case TYPE_SYNTAX_FUNCTION: /* Rule 47. */ {
        Type *domain = type_of(checker, syntax->function.domain);
        return type_function(&checker->types, domain, type_of(checker, syntax->function.range));
    }
    default:
        return checker->types.error;
    }
}

Type *check_type(Checker *checker, const TypeSyntax *syntax) {
    size_t mark = scope_mark(&checker->scope);
    Type *type = type_of(checker, syntax);
    scope_restore(&checker->scope, mark);
    checker_note_fact(checker, (Fact){syntax, syntax->span, type, NULL});
    return type;
}
