/* `val` and `fun`: rules 15, 25 and 26. */
#include "typing/core/check.h"
#include "typing/core/generalize.h"
#include "typing/core/match_warnings.h"

static void bind_explicit_variable(Checker *checker, Identifier name, size_t mark) {
    Binding *binding = CHECKER_NEW(checker, Binding);
    *binding =
        (Binding){name.name, checker_locate(checker, name.span), .space = SPACE_TYPE_VARIABLE};
    binding->scheme = type_variable(
        &checker->types, ATTRIBUTE_RIGID | check_variable_attributes(checker, name.name));
    binding->scheme->spelling = name.name;
    checker_bind_once(checker, binding, mark, "this list of type variables");
}

/* Sections 2.9 and 4.6. */
static void scope_type_variables(Checker *checker, const Declaration *declaration) {
    size_t mark = scope_mark(&checker->scope);
    for (const IdentifierList *at = declaration->value.explicit_variables; at; at = at->next) {
        const Name *name = at->identifier.name;
        const Binding *outer = scope_find(&checker->scope, SPACE_TYPE_VARIABLE, name);
        if (outer && !scope_find_since(&checker->scope, mark, SPACE_TYPE_VARIABLE, name)) {
            Diagnostic *error =
                checker_report(checker, CODE_TYPE_VARIABLE_SCOPE, at->identifier.span,
                               "`%s` is already bound by an enclosing declaration", name->text);
            diagnostic_relate(error, outer->location, "because of this");
        }
        bind_explicit_variable(checker, at->identifier, mark);
        checker_note_fact(checker, (Fact){NULL, at->identifier.span, NULL,
                                          scope_find(&checker->scope, SPACE_TYPE_VARIABLE, name)});
    }
    for (const IdentifierList *at = declaration->value.unguarded_variables; at; at = at->next) {
        if (!scope_find(&checker->scope, SPACE_TYPE_VARIABLE, at->identifier.name)) {
            bind_explicit_variable(checker, at->identifier, mark);
        }
    }
}

/* Checks a binding's pattern, and lists its variables in the checker's `defining`. */
static Definiens check_left_side(Checker *checker, const ValueBinding *binding, size_t mark) {
    const Expression *right = binding->expression;
    uint32_t arity =
        binding->is_recursive && right->kind == EXPRESSION_FN ? right->matching.match->arity : 0;
    bool is_named = binding->pattern->kind == PATTERN_IDENTIFIER;
    Expectation expected = {.type = check_curried_type(checker, is_named ? arity : 0)};
    PatternContext context = {mark, "this declaration", binding->is_recursive, false, NULL};
    size_t first = scope_mark(&checker->scope);
    uint32_t errors = checker->state.tallies.errors;
    const Cover *cover = check_pattern(checker, &context, binding->pattern, &expected);
    warn_of_binding(checker, binding->pattern, cover);
    Definiens definiens = {binding,
                           expected.type,
                           checker->defining.count,
                           scope_mark(&checker->scope) - first,
                           true,
                           checker->state.tallies.errors > errors};
    for (size_t i = first; i < scope_mark(&checker->scope); i++) {
        /* They were made just now, and are not yet shared. */
        VECTOR_PUSH(&checker->defining, (Binding *)checker->scope.entries.items[i].binding);
    }
    return definiens;
}

static void require_function(Checker *checker, const Expression *expression) {
    const Expression *bare = expression;
    while (bare->kind == EXPRESSION_TYPED) {
        bare = bare->typed.expression;
    }
    if (bare->kind != EXPRESSION_FN && bare->kind != EXPRESSION_ERROR) {
        checker_report(checker, CODE_RECURSIVE_VALUE, expression->span,
                       "the right side of `val rec` must be a `fn` expression");
    }
}

/* Rule 25. */
static void check_right_side(Checker *checker, Definiens *definiens) {
    const ValueBinding *binding = definiens->syntax;
    const Pattern *pattern = binding->pattern;
    Expectation expected = expectation_of(
        definiens->type, binding->is_recursive ? REASON_RECURSION : REASON_BOUND_PATTERN,
        pattern->span);
    if (pattern->kind == PATTERN_TYPED) {
        expected = expectation_of(definiens->type, REASON_ANNOTATION, pattern->typed.type->span);
    } else if (pattern->kind == PATTERN_IDENTIFIER && !binding->is_recursive &&
               definiens->variable_count) {
        expected.reason = REASON_CONTEXT;
    }
    uint32_t errors = checker->state.tallies.errors;
    check_expression(checker, binding->expression, &expected);
    if (binding->is_recursive) {
        require_function(checker, binding->expression);
    } else {
        definiens->is_value = generalize_is_value(checker, binding->expression);
    }
    definiens->has_errors |= checker->state.tallies.errors > errors || checker->state.is_muted;
}

static void bring_into_scope(Checker *checker, const Definiens *definiens) {
    for (size_t i = 0; i < definiens->variable_count; i++) {
        scope_push(&checker->scope, checker->defining.items[definiens->first_variable + i]);
    }
}

static void note_clause_names(Checker *checker, const Definiens *definiens) {
    const Expression *function = definiens->syntax->expression;
    if (!checker->options.keeps_facts || function->kind != EXPRESSION_FN ||
        !definiens->variable_count) {
        return;
    }
    const Binding *binding = checker->defining.items[definiens->first_variable];
    const Rule *first = function->matching.match->rules;
    for (const Rule *rule = first ? first->next : NULL; rule && rule->name.end; rule = rule->next) {
        checker_note_fact(checker, (Fact){NULL, rule->name, binding->scheme, binding});
    }
}

/* Rule 26. The recursive bindings come last, and only they see their own variables. */
static void check_right_sides(Checker *checker, Definiens *all, size_t count) {
    size_t plain = 0;
    for (; plain < count && !all[plain].syntax->is_recursive; plain++) {
        check_right_side(checker, &all[plain]);
    }
    for (size_t i = plain; i < count; i++) {
        bring_into_scope(checker, &all[i]);
    }
    for (size_t i = plain; i < count; i++) {
        check_right_side(checker, &all[i]);
        note_clause_names(checker, &all[i]);
    }
}

/* Rule 15. */
void check_value_declaration(Checker *checker, const Declaration *declaration) {
    uint32_t since = ++checker->types.clock;
    size_t outside = scope_mark(&checker->scope);
    size_t defining = checker->defining.count;
    scope_type_variables(checker, declaration);

    size_t count = 0;
    for (const ValueBinding *at = declaration->value.bindings; at; at = at->next) {
        count++;
    }
    Definiens *all = ARENA_ARRAY(&checker->scratch, Definiens, count);
    size_t mark = scope_mark(&checker->scope);
    count = 0;
    for (const ValueBinding *at = declaration->value.bindings; at; at = at->next) {
        all[count++] = check_left_side(checker, at, mark);
    }
    scope_restore(&checker->scope, mark);
    check_right_sides(checker, all, count);
    scope_restore(&checker->scope, outside);

    /* Non-values first, so that they notice an explicit variable that they share with a value. */
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < count; i++) {
            if (all[i].is_value == pass) {
                generalize_binding(checker, &all[i], since);
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        bring_into_scope(checker, &all[i]);
    }
    checker->defining.count = defining;
}
