#include "typing/fomega/syntax/tree.h"

const FwKind FW_STAR = {NULL, NULL};

const FwKind *fw_kind_arrow(Arena *arena, const FwKind *from, const FwKind *to) {
    return from && to ? arena_copy(arena, &(FwKind){from, to}, sizeof(FwKind)) : NULL;
}

bool fw_kind_equal(const FwKind *left, const FwKind *right) {
    for (; left && right && left != right; left = left->to, right = right->to) {
        if (!left->from || !right->from || !fw_kind_equal(left->from, right->from)) {
            return false;
        }
    }
    return true;
}

FwBinder *fw_binder(Arena *arena, FwRole role, const Name *name) {
    FwBinder *binder = ARENA_NEW(arena, FwBinder);
    binder->role = role;
    binder->name = name;
    return binder;
}

FwTerm *fw_term(Arena *arena, FwTermForm form, FwTerm *operand, FwTerm *body) {
    FwTerm *term = ARENA_NEW(arena, FwTerm);
    term->form = form;
    term->operand = operand;
    term->body = body;
    return term;
}

FwTerm *fw_variable(Arena *arena, const FwBinder *binder) {
    FwTerm *term = fw_term(arena, FW_TERM_VARIABLE, NULL, NULL);
    term->name = binder->name;
    term->variable = binder;
    return term;
}

FwTerm *fw_literal(Arena *arena, FwLiteral literal) {
    FwTerm *term = fw_term(arena, FW_TERM_LITERAL, NULL, NULL);
    term->literal = arena_copy(arena, &literal, sizeof literal);
    return term;
}

FwTerm *fw_apply(Arena *arena, FwTerm *function, FwTerm *argument) {
    return fw_term(arena, FW_TERM_APPLY, function, argument);
}

FwTerm *fw_lambda(Arena *arena, FwBinder *parameter, const FwType *type, FwTerm *body) {
    FwTerm *term = fw_term(arena, FW_TERM_LAMBDA, NULL, body);
    term->binder = parameter;
    term->annotation = type;
    return term;
}

FwTerm *fw_generalize(Arena *arena, FwBinder *parameter, FwTerm *body) {
    FwTerm *term = fw_term(arena, FW_TERM_GENERALIZE, NULL, body);
    term->binder = parameter;
    return term;
}

FwTerm *fw_if(Arena *arena, FwTerm *condition, FwTerm *consequent, FwTerm *alternative) {
    FwTerm *term = fw_term(arena, FW_TERM_IF, condition, consequent);
    term->alternative = alternative;
    return term;
}

FwTerm *fw_let(Arena *arena, FwDeclaration *declaration, FwTerm *body) {
    FwTerm *term = fw_term(arena, FW_TERM_LET, NULL, body);
    term->declaration = declaration;
    return term;
}

FwTerm *fw_annotated(Arena *arena, FwTermForm form, const FwType *annotation, FwTerm *operand) {
    FwTerm *term = fw_term(arena, form, operand, NULL);
    term->annotation = annotation;
    return term;
}

FwDeclaration *fw_declaration(Arena *arena, FwDeclarationForm form, FwBinder *binder,
                              FwTerm *term) {
    FwDeclaration *declaration = ARENA_NEW(arena, FwDeclaration);
    declaration->form = form;
    declaration->definitions = ARENA_NEW(arena, FwDefinition);
    declaration->definitions->binder = binder;
    declaration->definitions->term = term;
    return declaration;
}

const char *fw_operator_text(FwOperator operation) {
    static const char *const TEXTS[] = {"==", "<", "+", "-", "*"};
    return TEXTS[operation];
}
