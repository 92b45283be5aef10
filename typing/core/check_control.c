/* The binding forms of `syntax=control`, typed as the operators that they stand for. */
#include "typing/core/check.h"
#include "typing/core/lookup.h"

static Type *imperative_variable(Checker *checker) {
    return type_variable(&checker->types,
                         checker->types.has_imperatives ? ATTRIBUTE_IMPERATIVE : 0);
}

static Type *continuation_type(Checker *checker, Type *argument) {
    TypeStore *store = &checker->types;
    switch (checker->options.continuations) {
    case CONTINUATIONS_VOID:
        return type_function(
            store, argument,
            type_apply(store, lookup_built_in_type(checker, "Void", "void"), NULL));
    case CONTINUATIONS_POLYMORPHIC:
        return type_function(store, argument, type_generic(store, 0));
    default:
        return type_apply(store, checker->primitives->names[PRIMITIVE_CONT], &argument);
    }
}

/* Returns what the prompt's context produces. */
static Expectation check_prompt(Checker *checker, const Expression *prompt) {
    Type *answer = type_variable(&checker->types, 0);
    Expectation expected = {
        .type =
            type_apply(&checker->types, lookup_built_in_type(checker, "Prompt", "prompt"), &answer),
    };
    check_expression(checker, prompt, &expected);
    Expectation of_body = expectation_of(answer, REASON_PROMPT, prompt->span);
    of_body.origin_type = expected.type;
    return of_body;
}

Type *check_control(Checker *checker, const Expression *form, Expectation *expected) {
    if (form->kind == EXPRESSION_SET) {
        Expectation of_body = check_prompt(checker, form->control.prompt);
        check_expression(checker, form->control.body, &of_body);
        return check_fit(checker, form, of_body.type, expected);
    }
    Type *hole = imperative_variable(checker);
    Expectation of_body = {.type = hole};
    Expectation of_name = {0};
    if (form->kind == EXPRESSION_CUPTO) {
        of_body = check_prompt(checker, form->control.prompt);
        of_name.type = type_function(&checker->types, hole, of_body.type);
    } else {
        of_name.type = continuation_type(checker, hole);
    }
    PatternContext context = {
        .mark = scope_mark(&checker->scope), .is_recursive = true, .is_parameter = true};
    check_pattern(checker, &context, form->control.continuation, &of_name);
    check_expression(checker, form->control.body, &of_body);
    scope_restore(&checker->scope, context.mark);
    return check_fit(checker, form, hole, expected);
}
