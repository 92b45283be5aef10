/* SML expressions as terms. Derived forms go as in appendix A of the Definition. */
#include "typing/fomega/elaborate/elaborator.h"

#include <string.h>

static const FwType *type_of(FwElaborator *elaborator, const Expression *expression) {
    return fw_elaborate_type(elaborator, fw_fact(elaborator, expression)->type);
}

/* A part of the expression's type: a function's domain, or the type of a list's elements. */
static const FwType *first_part_of(FwElaborator *elaborator, const Expression *expression) {
    return fw_elaborate_type(
        elaborator, fw_sml_head(elaborator, fw_fact(elaborator, expression)->type)->parts[0]);
}

static FwTerm *constant(FwElaborator *elaborator, FwLiteralForm form, int64_t number) {
    return fw_literal(elaborator->arena, (FwLiteral){.form = form, .number = number});
}

static FwTerm *use(FwElaborator *elaborator, const FwBinder *binder) {
    return fw_variable(elaborator->arena, fw_need(elaborator, binder));
}

static FwTerm *instantiate(FwElaborator *elaborator, FwTerm *term, const FwType *type) {
    return fw_annotated(elaborator->arena, FW_TERM_INSTANTIATE, type, term);
}

static FwTerm *let_value(FwElaborator *elaborator, FwBinder *binder, FwTerm *value, FwTerm *body) {
    Arena *arena = elaborator->arena;
    return fw_let(arena, fw_declaration(arena, FW_DECLARE_VALUE, binder, value), body);
}

FwTerm *fw_library_term(FwElaborator *elaborator, const char *name, const FwType *type) {
    FwTerm *term = use(elaborator, fw_library_find(elaborator, name, false));
    return type ? instantiate(elaborator, term, type) : term;
}

FwTerm *fw_tuple(FwElaborator *elaborator, FwTerm *const *terms, size_t count) {
    if (count < 2) {
        return count ? terms[0] : constant(elaborator, FW_UNIT, 0);
    }
    FwField *fields = ARENA_ARRAY(elaborator->arena, FwField, count);
    for (size_t index = 0; index < count; index++) {
        fields[index].next = index + 1 < count ? &fields[index + 1] : NULL;
        fields[index].label = names_number(elaborator->names, (uint32_t)index + 1);
        fields[index].term = terms[index];
    }
    FwTerm *tuple = fw_term(elaborator->arena, FW_TERM_RECORD, NULL, NULL);
    tuple->fields = fields;
    return tuple;
}

FwTerm *fw_select(FwElaborator *elaborator, FwTerm *record, const Name *label) {
    FwTerm *selection = fw_term(elaborator->arena, FW_TERM_SELECT, record, NULL);
    selection->name = label;
    return selection;
}

static FwTerm *elaborate_literal(FwElaborator *elaborator, const Expression *expression) {
    FwLiteral literal;
    const FwBinder *constructor = fw_elaborate_literal(
        elaborator, expression->literal, fw_fact(elaborator, expression)->type, &literal);
    FwTerm *term = fw_literal(elaborator->arena, literal);
    return constructor ? fw_apply(elaborator->arena, use(elaborator, constructor), term) : term;
}

/* Gives a constructor the arguments of the datatype that it builds. */
static FwTerm *at_arguments(FwElaborator *elaborator, FwTerm *term, const FwType *datatype) {
    return datatype->form != FW_TYPE_APPLY
               ? term
               : instantiate(elaborator, at_arguments(elaborator, term, datatype->parts[0]),
                             datatype->parts[1]);
}

static FwTerm *elaborate_identifier(FwElaborator *elaborator, const Expression *expression) {
    const Fact *fact = fw_fact(elaborator, expression);
    FwLiteral boolean;
    if (fw_is_boolean(elaborator, fact->binding, &boolean)) {
        return fw_literal(elaborator->arena, boolean);
    }
    if (fact->binding->status == STATUS_CONSTRUCTOR) {
        FwTerm *constructor = use(elaborator, fw_find_constructor(elaborator, fact->binding));
        Type *datatype = fw_constructed_type(elaborator, fact->type);
        return at_arguments(elaborator, constructor, fw_elaborate_type(elaborator, datatype));
    }
    const FwValue *value =
        fw_find_value(elaborator, fact->binding, &expression->identifier, fact->type);
    FwTerm *term = fw_instance(elaborator, use(elaborator, value->binder), value,
                               fact->binding->scheme, fact->type);
    return value->is_thunk ? fw_apply(elaborator->arena, term, constant(elaborator, FW_UNIT, 0))
                           : term;
}

static FwTerm *elaborate_selector(FwElaborator *elaborator, const Expression *selector) {
    FwBinder *record = fw_fresh(elaborator, "record");
    return fw_lambda(
        elaborator->arena, record, first_part_of(elaborator, selector),
        fw_select(elaborator, use(elaborator, record), fw_label(elaborator, selector->selector)));
}

static FwTerm *elaborate_record(FwElaborator *elaborator, const Expression *expression) {
    if (!expression->row.fields) {
        return constant(elaborator, FW_UNIT, 0);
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
        *rest = let_value(elaborator, fw_fresh(elaborator, "_"),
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
        return fw_annotated(elaborator->arena, FW_TERM_CALLCC, type_of(elaborator, call), argument);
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
        arguments[index] = use(elaborator, parameter);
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

/* Control */

static FwTerm *elaborate_raise(FwElaborator *elaborator, const Expression *expression) {
    FwTerm *raise = fw_library_term(elaborator, "raise", type_of(elaborator, expression));
    return fw_apply(elaborator->arena, raise,
                    fw_elaborate_expression(elaborator, expression->raised));
}

static FwTerm *elaborate_logical(FwElaborator *elaborator, const Expression *expression) {
    bool is_or = expression->kind == EXPRESSION_ORELSE;
    FwTerm *left = fw_elaborate_expression(elaborator, expression->logical.left);
    FwTerm *right = fw_elaborate_expression(elaborator, expression->logical.right);
    FwTerm *settled = constant(elaborator, FW_BOOLEAN, is_or);
    return fw_if(elaborator->arena, left, is_or ? settled : right, is_or ? right : settled);
}

static FwTerm *elaborate_if(FwElaborator *elaborator, const Expression *expression) {
    FwTerm *condition = fw_elaborate_expression(elaborator, expression->conditional.condition);
    FwTerm *consequent = fw_elaborate_expression(elaborator, expression->conditional.consequent);
    return fw_if(elaborator->arena, condition, consequent,
                 fw_elaborate_expression(elaborator, expression->conditional.alternative));
}

static FwTerm *elaborate_while(FwElaborator *elaborator, const Expression *expression) {
    Arena *arena = elaborator->arena;
    const FwType *unit = fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_UNIT);
    FwBinder *loop = fw_fresh(elaborator, "loop");
    FwTerm *again = fw_apply(arena, use(elaborator, loop), constant(elaborator, FW_UNIT, 0));
    FwTerm *condition = fw_elaborate_expression(elaborator, expression->conditional.condition);
    FwTerm *body = fw_elaborate_expression(elaborator, expression->conditional.consequent);
    FwTerm *round =
        fw_if(arena, condition, let_value(elaborator, fw_fresh(elaborator, "_"), body, again),
              constant(elaborator, FW_UNIT, 0));
    FwDeclaration *declaration =
        fw_declaration(arena, FW_DECLARE_RECURSIVE, loop,
                       fw_lambda(arena, fw_fresh(elaborator, "_"), unit, round));
    declaration->definitions->annotation = fw_type_arrow(&elaborator->store, unit, unit);
    return fw_let(arena, declaration, again);
}

/* `A cont` is `forall u:*. A -> u`, so a polymorphic continuation is that already, and one that
 * returns void is its instance. */
static FwTerm *elaborate_letcc(FwElaborator *elaborator, const Expression *letcc) {
    const Fact *fact = fw_fact(elaborator, letcc->control.continuation);
    ContinuationStyle style = elaborator->program->continuations;
    FwBinder *named = fw_simple_pattern(elaborator, letcc->control.continuation);
    if (style == CONTINUATIONS_POLYMORPHIC && fact->binding) {
        FwValue *value = fw_bind_variable(elaborator, fact->binding, named);
        value->quantified = &type_resolve(fact->binding->scheme)->parts[1];
        value->count = 1;
    }
    FwBinder *parameter = named;
    FwTerm *body = fw_elaborate_expression(elaborator, letcc->control.body);
    if (style == CONTINUATIONS_VOID) {
        const FwBinder *result = fw_need(elaborator, fw_library_find(elaborator, "Void", true));
        parameter = fw_fresh(elaborator, "current");
        body = let_value(elaborator, named,
                         instantiate(elaborator, use(elaborator, parameter), result->type), body);
    }
    const FwType *type = type_of(elaborator, letcc);
    const FwBinder *cont = fw_need(elaborator, fw_library_find(elaborator, "Cont", true));
    return fw_annotated(elaborator->arena, FW_TERM_CALLCC, type,
                        fw_lambda(elaborator->arena, parameter,
                                  fw_type_apply(&elaborator->store, cont->type, type), body));
}

static FwTerm *elaborate_prompt_form(FwElaborator *elaborator, const Expression *form) {
    FwTerm *term = fw_term(elaborator->arena, FW_TERM_SET,
                           fw_elaborate_expression(elaborator, form->control.prompt), NULL);
    if (form->kind == EXPRESSION_CUPTO) {
        term->form = FW_TERM_CUPTO;
        term->annotation = type_of(elaborator, form);
        term->binder = fw_simple_pattern(elaborator, form->control.continuation);
    }
    term->body = fw_elaborate_expression(elaborator, form->control.body);
    return term;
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
    [EXPRESSION_ANDALSO] = elaborate_logical,
    [EXPRESSION_ORELSE] = elaborate_logical,
    [EXPRESSION_HANDLE] = elaborate_case,
    [EXPRESSION_RAISE] = elaborate_raise,
    [EXPRESSION_IF] = elaborate_if,
    [EXPRESSION_WHILE] = elaborate_while,
    [EXPRESSION_CASE] = elaborate_case,
    [EXPRESSION_FN] = elaborate_function,
    [EXPRESSION_LETCC] = elaborate_letcc,
    [EXPRESSION_SET] = elaborate_prompt_form,
    [EXPRESSION_CUPTO] = elaborate_prompt_form,
};

FwTerm *fw_elaborate_expression(FwElaborator *elaborator, const Expression *expression) {
    return FORMS[expression->kind](elaborator, expression);
}
