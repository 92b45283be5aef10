#include "typing/core/generalize.h"

#include "typing/core/lookup.h"
#include "typing/core/scheme.h"

/* A constructor other than `ref`, perhaps with annotations. */
static bool is_pure_constructor(Checker *checker, const Expression *expression) {
    while (expression->kind == EXPRESSION_TYPED) {
        expression = expression->typed.expression;
    }
    const Binding *binding =
        expression->kind == EXPRESSION_IDENTIFIER
            ? lookup_long_quietly(checker, SPACE_VALUE, &expression->identifier)
            : NULL;
    return binding && binding->status != STATUS_VARIABLE &&
           binding->name != checker->primitives->ref->name;
}

bool generalize_is_value(Checker *checker, const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_LITERAL:
    case EXPRESSION_SELECTOR:
    case EXPRESSION_FN:
    case EXPRESSION_FOREIGN:
    case EXPRESSION_QUOTATION:
        return true;
    case EXPRESSION_IDENTIFIER: {
        const Binding *binding = lookup_long_quietly(checker, SPACE_VALUE, &expression->identifier);
        return !binding || !binding->is_delayed;
    }
    case EXPRESSION_RECORD:
        for (const Field *field = expression->row.fields; field; field = field->next) {
            if (!generalize_is_value(checker, field->expression)) {
                return false;
            }
        }
        return true;
    case EXPRESSION_LIST:
    case EXPRESSION_VECTOR:
        for (const Expression *element = expression->elements; element; element = element->next) {
            if (!generalize_is_value(checker, element)) {
                return false;
            }
        }
        return true;
    case EXPRESSION_TYPED:
        return generalize_is_value(checker, expression->typed.expression);
    case EXPRESSION_APPLY:
        return is_pure_constructor(checker, expression->apply.function) &&
               generalize_is_value(checker, expression->apply.argument);
    default:
        return false;
    }
}

static bool may_be_delayed(const Checker *checker, const Definiens *definiens) {
    Delay delay = checker->options.discipline->delay;
    const Pattern *pattern = definiens->syntax->pattern;
    while (pattern->kind == PATTERN_TYPED) {
        pattern = pattern->typed.pattern;
    }
    return delay != DELAY_NOTHING && !definiens->is_value && pattern->kind == PATTERN_IDENTIFIER &&
           definiens->variable_count == 1 &&
           (checker->state.nesting == IN_LET ||
            (checker->state.nesting == AT_TOP_LEVEL && delay == DELAY_IF_POLYMORPHIC));
}

static void delay_binding(Checker *checker, Binding *variable, uint32_t since) {
    bool is_polymorphic =
        scheme_generalize(&checker->types, variable->scheme, since, GENERALIZE_ALL).has_generics;
    variable->is_delayed = is_polymorphic || checker->options.discipline->delay == DELAY_IN_LET;
    if (is_polymorphic && checker->options.discipline->delay == DELAY_IF_POLYMORPHIC) {
        checker_report_at(checker, CODE_DELAYED_BINDING, variable->location,
                          "`%s` is polymorphic, so its right side runs at each use, and not here",
                          variable->name->text);
    }
}

static Generalization choose_generalization(Checker *checker, const Definiens *definiens) {
    const Discipline *discipline = checker->options.discipline;
    Generalization which = definiens->is_value ? discipline->of_values : discipline->of_non_values;
    /* A mistake may be all that keeps its type from being settled. */
    return definiens->has_errors ? GENERALIZE_ALL : which;
}

/* Rule 15: an explicit type variable is generalised where it is scoped. */
static void report_withheld_explicit(Checker *checker, const Binding *variable, const Type *rigid) {
    checker->types.suspicion = (Suspicion){true, rigid->withholder};
    checker_report_at(checker, CODE_TYPE_VARIABLE_SCOPE, variable->location,
                      "`%s` cannot be generalised in the type of `%s`", rigid->spelling->text,
                      variable->name->text);
}

static void note_withheld(Checker *checker, const Definiens *definiens, Type *scheme,
                          uint32_t since) {
    Withholding binding = {
        .item = checker->state.item->item,
        .binding = definiens->syntax,
        .is_value = definiens->is_value,
        .is_function = type_head(&checker->types, definiens->type)->kind == TYPE_FUNCTION,
        .is_in_let = checker->state.nesting == IN_LET,
    };
    withholding_record(checker, binding, scheme, since);
    if (!binding.is_in_let) {
        VECTOR_PUSH(&checker->open, scheme);
    }
}

void generalize_binding(Checker *checker, const Definiens *definiens, uint32_t since) {
    if (!definiens->variable_count) {
        return;
    }
    Binding **variables = checker->defining.items + definiens->first_variable;
    if (may_be_delayed(checker, definiens)) {
        delay_binding(checker, variables[0], since);
        return;
    }
    Generalization which = choose_generalization(checker, definiens);
    for (size_t i = 0; i < definiens->variable_count; i++) {
        Generalized result = scheme_generalize(&checker->types, variables[i]->scheme, since, which);
        checker->state.tallies.polymorphic_non_values +=
            result.has_generics && !definiens->is_value;
        if (result.has_withheld) {
            note_withheld(checker, definiens, variables[i]->scheme, since);
        }
        if (result.rigid) {
            report_withheld_explicit(checker, variables[i], result.rigid);
            which = GENERALIZE_ALL;
            scheme_generalize(&checker->types, variables[i]->scheme, since, which);
        }
    }
}
