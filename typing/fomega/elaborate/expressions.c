/* SML expressions as terms. Derived forms go as in appendix A of the Definition. */
#include "typing/fomega/elaborate/elaborator.h"

const FwType *fw_type_of(FwElaborator *elaborator, const Expression *expression) {
    return fw_elaborate_type(elaborator, fw_fact(elaborator, expression)->type);
}

/* A part of the expression's type: a function's domain, or the type of a list's elements. */
static const FwType *first_part_of(FwElaborator *elaborator, const Expression *expression) {
    return fw_elaborate_type(
        elaborator, fw_sml_head(elaborator, fw_fact(elaborator, expression)->type)->parts[0]);
}

static FwTerm *elaborate_literal(FwElaborator *elaborator, const Expression *expression) {
    FwLiteral literal;
    const FwBinder *constructor = fw_elaborate_literal(
        elaborator, expression->literal, fw_fact(elaborator, expression)->type, &literal);
    FwTerm *term = fw_literal(elaborator->arena, literal);
    return constructor ? fw_apply(elaborator->arena, fw_use(elaborator, constructor), term) : term;
}

/* Gives a constructor the arguments of the datatype that it builds. */
static FwTerm *at_arguments(FwElaborator *elaborator, FwTerm *term, const FwType *datatype) {
    return datatype->form != FW_TYPE_APPLY
               ? term
               : fw_at_type(elaborator, at_arguments(elaborator, term, datatype->parts[0]),
                            datatype->parts[1]);
}

static FwTerm *elaborate_identifier(FwElaborator *elaborator, const Expression *expression) {
    const Fact *fact = fw_fact(elaborator, expression);
    FwLiteral boolean;
    if (fw_is_boolean(elaborator, fact->binding, &boolean)) {
        return fw_literal(elaborator->arena, boolean);
    }
    if (fact->binding->status == STATUS_CONSTRUCTOR) {
        FwTerm *constructor = fw_use(elaborator, fw_find_constructor(elaborator, fact->binding));
        Type *datatype = fw_constructed_type(elaborator, fact->type);
        return at_arguments(elaborator, constructor, fw_elaborate_type(elaborator, datatype));
    }
    const FwValue *value =
        fw_find_value(elaborator, fact->binding, &expression->identifier, fact->type);
    FwTerm *term = fw_instance(elaborator, fw_use(elaborator, value->binder), value,
                               fact->binding->scheme, fact->type);
    return value->is_thunk
               ? fw_apply(elaborator->arena, term, fw_constant_term(elaborator, FW_UNIT, 0))
               : term;
}

static FwTerm *elaborate_selector(FwElaborator *elaborator, const Expression *selector) {
    FwBinder *record = fw_fresh(elaborator, "record");
    return fw_lambda(elaborator->arena, record, first_part_of(elaborator, selector),
                     fw_select(elaborator, fw_use(elaborator, record),
                               fw_label(elaborator, selector->selector)));
}

static FwTerm *elaborate_record(FwElaborator *elaborator, const Expression *expression) {
    if (!expression->row.fields) {
        return fw_constant_term(elaborator, FW_UNIT, 0);
    }
    FwTerm *record = fw_term(elaborator->arena, FW_TERM_RECORD, NULL, NULL);
    FwField **last = &record->fields;
    for (const Field *field = expression->row.fields; field; field = field->next) {
        *last = ARENA_NEW(elaborator->arena, FwField);
        (*last)->label = fw_label(elaborator, field->label.name);
        (*last)->term = fw_elaborate_expression(elaborator, field->expression);
        last = &(*last)->next;
    }
    return record;
}

static FwTerm *elaborate_list(FwElaborator *elaborator, const Expression *expression) {
    const FwType *type = first_part_of(elaborator, expression);
    FwTerm *list = NULL;
    FwTerm **rest = &list;
    for (const Expression *element = expression->elements; element; element = element->next) {
        FwTerm *pair = fw_tuple(
            elaborator, (FwTerm *[]){fw_elaborate_expression(elaborator, element), NULL}, 2);
        *rest = fw_apply(elaborator->arena, fw_library_term(elaborator, "Cons", type), pair);
        rest = &pair->fields->next->term;
    }
    *rest = fw_library_term(elaborator, "Nil", type);
    return expression->kind == EXPRESSION_LIST
               ? list
               : fw_apply(elaborator->arena, fw_library_term(elaborator, "Vector", type), list);
}

static FwTerm *elaborate_sequence(FwElaborator *elaborator, const Expression *sequence) {
    FwTerm *whole = NULL;
    FwTerm **rest = &whole;
    const Expression *step = sequence->elements;
    for (; step->next; step = step->next, rest = &(*rest)->body) {
        *rest = fw_let_value(elaborator, fw_fresh(elaborator, "_"),
                             fw_elaborate_expression(elaborator, step), NULL);
    }
    *rest = fw_elaborate_expression(elaborator, step);
    return whole;
}

static FwTerm *elaborate_let(FwElaborator *elaborator, const Expression *let) {
    FwDeclarations declarations = {0};
    fw_elaborate_declarations(elaborator, let->let.declarations, &declarations);
    FwTerm *term = fw_elaborate_expression(elaborator, let->let.body);
    while (declarations.count) {
        term = fw_let(elaborator->arena, declarations.items[--declarations.count], term);
    }
    VECTOR_RELEASE(&declarations);
    return term;
}

/* Applications. Where `.fw` has syntax for a library function, a call of it uses that. */

static bool is_call_of(FwElaborator *elaborator, const Expression *function, const char *name) {
    const Fact *fact =
        function->kind == EXPRESSION_IDENTIFIER ? fw_fact(elaborator, function) : NULL;
    return fact && fact->binding->status == STATUS_VARIABLE &&
           fw_find_value(elaborator, fact->binding, &function->identifier, fact->type)->binder ==
               fw_library_find(elaborator, name, false);
}

static bool compares_base_values(FwElaborator *elaborator, const Expression *function) {
    const FwType *pair = first_part_of(elaborator, function);
    const FwBinder *name = pair->form == FW_TYPE_RECORD ? fw_type_head_name(pair->parts[0]) : NULL;
    return name && name->built_in >= FW_BUILT_IN_INT && name->built_in <= FW_BUILT_IN_UNIT;
}

static FwTerm *elaborate_operation(FwElaborator *elaborator, const Expression *call) {
    static const char *const FUNCTIONS[] = {"equal", "Int_less", "Int_add", "Int_subtract",
                                            "Int_multiply"};
    const Expression *function = call->apply.function;
    for (FwOperator operation = FW_EQUAL; call->is_infix && operation <= FW_TIMES; operation++) {
        if (is_call_of(elaborator, function, FUNCTIONS[operation]) &&
            (operation != FW_EQUAL || compares_base_values(elaborator, function))) {
            const FwField *pair = elaborate_record(elaborator, call->apply.argument)->fields;
            FwTerm *term =
                fw_term(elaborator->arena, FW_TERM_OPERATION, pair->term, pair->next->term);
            term->operation = operation;
            return term;
        }
    }
    return NULL;
}

static FwTerm *elaborate_application(FwElaborator *elaborator, const Expression *call) {
    const Expression *function = call->apply.function;
    FwTerm *operation = elaborate_operation(elaborator, call);
    if (operation) {
        return operation;
    }
    FwTerm *argument = fw_elaborate_expression(elaborator, call->apply.argument);
    if (function->kind == EXPRESSION_SELECTOR) {
        return fw_select(elaborator, argument, fw_label(elaborator, function->selector));
    }
    if (is_call_of(elaborator, function, "callcc'")) {
        return fw_annotated(elaborator->arena, FW_TERM_CALLCC, fw_type_of(elaborator, call),
                            argument);
    }
    return fw_apply(elaborator->arena, fw_elaborate_expression(elaborator, function), argument);
}

/* Matches */

static FwTerm *elaborate_rules(FwElaborator *elaborator, FwTermForm form, FwTerm *subject,
                               const Match *match) {
    FwTerm *term = fw_term(elaborator->arena, form, subject, NULL);
    FwArm **last = &term->arms;
    for (const Rule *rule = match->rules; rule; rule = rule->next) {
        *last = fw_elaborate_patterns(elaborator, rule->patterns, match->arity);
        last = fw_give_body(last, fw_elaborate_expression(elaborator, rule->body));
    }
    return term;
}

static FwTerm *elaborate_case(FwElaborator *elaborator, const Expression *expression) {
    return elaborate_rules(elaborator,
                           expression->kind == EXPRESSION_CASE ? FW_TERM_MATCH : FW_TERM_HANDLE,
                           fw_elaborate_expression(elaborator, expression->matching.subject),
                           expression->matching.match);
}

static bool needs_no_match(const FwElaborator *elaborator, const Match *match) {
    const Pattern *pattern = match->rules->patterns;
    while (pattern && fw_is_simple_pattern(elaborator, pattern)) {
        pattern = pattern->next;
    }
    return !pattern && !match->rules->next;
}

static FwTerm *elaborate_function(FwElaborator *elaborator, const Expression *expression) {
    const Match *match = expression->matching.match;
    bool is_simple = needs_no_match(elaborator, match);
    FwTerm **arguments = ARENA_ARRAY(elaborator->arena, FwTerm *, match->arity);
    FwTerm *function = NULL;
    FwTerm **body = &function;
    Type *type = fw_fact(elaborator, expression)->type;
    const Pattern *pattern = match->rules->patterns;
    for (uint32_t index = 0; index < match->arity; index++, pattern = pattern->next) {
        const Type *arrow = fw_sml_head(elaborator, type);
        FwBinder *parameter =
            is_simple ? fw_simple_pattern(elaborator, pattern) : fw_fresh(elaborator, "arg");
        arguments[index] = fw_use(elaborator, parameter);
        *body = fw_lambda(elaborator->arena, parameter,
                          fw_elaborate_type(elaborator, arrow->parts[0]), NULL);
        body = &(*body)->body;
        type = arrow->parts[1];
    }
    *body = is_simple ? fw_elaborate_expression(elaborator, match->rules->body)
                      : elaborate_rules(elaborator, FW_TERM_MATCH,
                                        fw_tuple(elaborator, arguments, match->arity), match);
    return function;
}

static FwTerm *elaborate_typed(FwElaborator *elaborator, const Expression *expression) {
    return fw_elaborate_expression(elaborator, expression->typed.expression);
}

static FwTerm *(*const FORMS[])(FwElaborator *elaborator, const Expression *expression) = {
    [EXPRESSION_LITERAL] = elaborate_literal,
    [EXPRESSION_IDENTIFIER] = elaborate_identifier,
    [EXPRESSION_SELECTOR] = elaborate_selector,
    [EXPRESSION_RECORD] = elaborate_record,
    [EXPRESSION_LIST] = elaborate_list,
    [EXPRESSION_VECTOR] = elaborate_list,
    [EXPRESSION_SEQUENCE] = elaborate_sequence,
    [EXPRESSION_LET] = elaborate_let,
    [EXPRESSION_APPLY] = elaborate_application,
    [EXPRESSION_TYPED] = elaborate_typed,
    [EXPRESSION_ANDALSO] = fw_elaborate_logical,
    [EXPRESSION_ORELSE] = fw_elaborate_logical,
    [EXPRESSION_HANDLE] = elaborate_case,
    [EXPRESSION_RAISE] = fw_elaborate_raise,
    [EXPRESSION_IF] = fw_elaborate_if,
    [EXPRESSION_WHILE] = fw_elaborate_while,
    [EXPRESSION_CASE] = elaborate_case,
    [EXPRESSION_FN] = elaborate_function,
    [EXPRESSION_LETCC] = fw_elaborate_letcc,
    [EXPRESSION_SET] = fw_elaborate_prompt_form,
    [EXPRESSION_CUPTO] = fw_elaborate_prompt_form,
};

FwTerm *fw_elaborate_expression(FwElaborator *elaborator, const Expression *expression) {
    return FORMS[expression->kind](elaborator, expression);
}
