/* The expressions that choose, repeat or jump. */
#include "typing/fomega/elaborate/elaborator.h"

FwTerm *fw_elaborate_raise(FwElaborator *elaborator, const Expression *expression) {
    FwTerm *raise = fw_library_term(elaborator, "raise", fw_type_of(elaborator, expression));
    return fw_apply(elaborator->arena, raise,
                    fw_elaborate_expression(elaborator, expression->raised));
}

FwTerm *fw_elaborate_logical(FwElaborator *elaborator, const Expression *expression) {
    bool is_or = expression->kind == EXPRESSION_ORELSE;
    FwTerm *left = fw_elaborate_expression(elaborator, expression->logical.left);
    FwTerm *right = fw_elaborate_expression(elaborator, expression->logical.right);
    FwTerm *settled = fw_constant_term(elaborator, FW_BOOLEAN, is_or);
    return fw_if(elaborator->arena, left, is_or ? settled : right, is_or ? right : settled);
}

FwTerm *fw_elaborate_if(FwElaborator *elaborator, const Expression *expression) {
    FwTerm *condition = fw_elaborate_expression(elaborator, expression->conditional.condition);
    FwTerm *consequent = fw_elaborate_expression(elaborator, expression->conditional.consequent);
    return fw_if(elaborator->arena, condition, consequent,
                 fw_elaborate_expression(elaborator, expression->conditional.alternative));
}

FwTerm *fw_elaborate_while(FwElaborator *elaborator, const Expression *expression) {
    Arena *arena = elaborator->arena;
    const FwType *unit = fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_UNIT);
    FwBinder *loop = fw_fresh(elaborator, "loop");
    FwTerm *again =
        fw_apply(arena, fw_use(elaborator, loop), fw_constant_term(elaborator, FW_UNIT, 0));
    FwTerm *condition = fw_elaborate_expression(elaborator, expression->conditional.condition);
    FwTerm *body = fw_elaborate_expression(elaborator, expression->conditional.consequent);
    FwTerm *round =
        fw_if(arena, condition, fw_let_value(elaborator, fw_fresh(elaborator, "_"), body, again),
              fw_constant_term(elaborator, FW_UNIT, 0));
    FwDeclaration *declaration =
        fw_declaration(arena, FW_DECLARE_RECURSIVE, loop,
                       fw_lambda(arena, fw_fresh(elaborator, "_"), unit, round));
    declaration->definitions->annotation = fw_type_arrow(&elaborator->store, unit, unit);
    return fw_let(arena, declaration, again);
}

/* `A cont` is `forall u:*. A -> u`, so a polymorphic continuation is that already, and one that
 * returns void is its instance. */
FwTerm *fw_elaborate_letcc(FwElaborator *elaborator, const Expression *letcc) {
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
        body =
            fw_let_value(elaborator, named,
                         fw_at_type(elaborator, fw_use(elaborator, parameter), result->type), body);
    }
    const FwType *type = fw_type_of(elaborator, letcc);
    const FwBinder *cont = fw_need(elaborator, fw_library_find(elaborator, "Cont", true));
    return fw_annotated(elaborator->arena, FW_TERM_CALLCC, type,
                        fw_lambda(elaborator->arena, parameter,
                                  fw_type_apply(&elaborator->store, cont->type, type), body));
}

FwTerm *fw_elaborate_prompt_form(FwElaborator *elaborator, const Expression *form) {
    FwTerm *term = fw_term(elaborator->arena, FW_TERM_SET,
                           fw_elaborate_expression(elaborator, form->control.prompt), NULL);
    if (form->kind == EXPRESSION_CUPTO) {
        term->form = FW_TERM_CUPTO;
        term->annotation = fw_type_of(elaborator, form);
        term->binder = fw_simple_pattern(elaborator, form->control.continuation);
    }
    term->body = fw_elaborate_expression(elaborator, form->control.body);
    return term;
}
