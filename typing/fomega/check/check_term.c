/* The typing rules of terms. Every term says its own type, so nothing is inferred. */
#include "typing/fomega/check/rules.h"

static Diagnostic *check_against(FwChecker *checker, FwTerm *term, const FwType *expected,
                                 const char *message) {
    return fw_require(checker, term->location.span, fw_check_term(checker, term), expected,
                      message);
}

static const FwType *check_annotation(FwChecker *checker, FwTerm *term) {
    return term->annotation = fw_check_proper_type(checker, term->written);
}

static const FwType *check_variable(FwChecker *checker, FwTerm *term) {
    term->variable = fw_resolve(checker, term->name, FW_ROLE_VARIABLE, term->location.span);
    term->is_value = true;
    if (!term->variable) {
        return &FW_ERROR_TYPE;
    }
    if (term->variable->built_in == FW_BUILT_IN_REF) {
        fw_note_effect(checker, term);
    }
    return term->variable->type;
}

/* Whether the term is a constructor or a constant at some types. */
static bool is_instance_of_constant(const FwTerm *term) {
    return term->form == FW_TERM_VARIABLE
               ? term->variable && term->variable->role != FW_ROLE_VARIABLE
               : term->form == FW_TERM_INSTANTIATE && term->is_value;
}

static bool is_instance_of_constructor(const FwTerm *term) {
    while (term->form == FW_TERM_INSTANTIATE) {
        term = term->operand;
    }
    return term->form == FW_TERM_VARIABLE && fw_is_constructor(term->variable);
}

static bool starts_line(const FwChecker *checker, const FwTerm *term) {
    const char *text = checker->unit->text;
    uint32_t at = term->location.span.start;
    return at && (text[at - 1] == '\n' || text[at - 1] == '\r');
}

static void report_not_function(FwChecker *checker, const FwTerm *term, const FwType *head) {
    Diagnostic *error =
        fw_report_shape(checker, CODE_NOT_A_FUNCTION, term->operand->location.span,
                        term->operand->type, "this is given an argument, but is not a function");
    if (starts_line(checker, term->argument)) {
        diagnostic_hint(error, "the next line is read as its argument; is a `;` missing?");
    } else if (head->form == FW_TYPE_FORALL) {
        diagnostic_hint(error, "first give it a type for `%s`, in braces", head->spelling->text);
    }
}

/* T-APP */
static const FwType *check_application(FwChecker *checker, FwTerm *term) {
    const FwType *function = fw_type_head(&checker->store, fw_check_term(checker, term->operand));
    if (function->form != FW_TYPE_ARROW) {
        report_not_function(checker, term, function);
        fw_check_term(checker, term->argument);
        return &FW_ERROR_TYPE;
    }
    check_against(checker, term->argument, function->parts[0],
                  "this argument does not have the type that the function takes");
    term->is_value = term->argument->is_value && is_instance_of_constructor(term->operand);
    return function->parts[1];
}

/* T-TAPP */
static const FwType *check_instantiation(FwChecker *checker, FwTerm *term) {
    const FwType *general = fw_type_head(&checker->store, fw_check_term(checker, term->operand));
    const FwKind *kind;
    term->annotation = fw_check_type(checker, term->written, &kind);
    term->is_value = is_instance_of_constant(term->operand);
    term->is_instance = term->operand->is_value || term->operand->is_instance;
    if (general->form != FW_TYPE_FORALL) {
        fw_report_shape(checker, CODE_NOT_POLYMORPHIC, term->operand->location.span,
                        term->operand->type, "this is given a type, but is not polymorphic");
        return &FW_ERROR_TYPE;
    }
    fw_require_kind(checker, term->written->span, kind, general->kind,
                    "this type argument does not have the kind that the term takes");
    bool fits = general->kind && fw_kind_equal(kind, general->kind);
    return fw_type_instantiate(&checker->store, general, fits ? term->annotation : &FW_ERROR_TYPE);
}

/* T-ABS */
static const FwType *check_lambda(FwChecker *checker, FwTerm *term) {
    fw_bind_value(checker, term->binder, check_annotation(checker, term));
    term->is_value = term->is_function = true;
    return fw_type_arrow(&checker->store, term->annotation, fw_check_term(checker, term->body));
}

/* T-TABS */
static const FwType *check_generalization(FwChecker *checker, FwTerm *term) {
    fw_bind_type_variable(checker, term->binder);
    const FwType *body = fw_check_term(checker, term->body);
    term->is_value = term->body->is_value;
    term->is_function = term->body->is_function;
    if (!term->is_value) {
        VECTOR_PUSH(&checker->unit->suspects, term);
    }
    return fw_type_bind(&checker->store, FW_TYPE_FORALL, term->binder, body);
}

/* T-CALLCC */
static const FwType *check_callcc(FwChecker *checker, FwTerm *term) {
    fw_note_effect(checker, term);
    const FwType *type = check_annotation(checker, term);
    const FwType *continuation =
        fw_type_continuation(&checker->store, type, names_intern_text(checker->names, "u"));
    check_against(checker, term->operand, fw_type_arrow(&checker->store, continuation, type),
                  "`callcc` needs a function from the continuation to the type in braces");
    return type;
}

/* T-ABORT */
static const FwType *check_abort(FwChecker *checker, FwTerm *term) {
    check_annotation(checker, term);
    check_against(checker, term->operand, fw_use_answer(checker),
                  "`abort` ends the program, so it needs an answer");
    return term->annotation;
}

static const FwType *check_new_prompt(FwChecker *checker, FwTerm *term) {
    fw_note_effect(checker, term);
    return fw_type_apply(&checker->store, fw_built_in_type(checker, FW_BUILT_IN_PROMPT),
                         check_annotation(checker, term));
}

/* The type that the prompt of a `set` or `cupto` delimits. */
static const FwType *check_prompt(FwChecker *checker, FwTerm *term) {
    fw_note_effect(checker, term);
    const FwType *prompt = fw_type_head(&checker->store, fw_check_term(checker, term->operand));
    if (fw_type_head_name(prompt) == checker->built_ins[FW_BUILT_IN_PROMPT]) {
        return prompt->parts[1];
    }
    fw_report_shape(checker, CODE_TYPE_MISMATCH, term->operand->location.span, term->operand->type,
                    "this must be a prompt");
    return &FW_ERROR_TYPE;
}

static const FwType *check_set(FwChecker *checker, FwTerm *term) {
    const FwType *delimited = check_prompt(checker, term);
    check_against(checker, term->body, delimited,
                  "the body of `set` does not have the type that its prompt delimits");
    return delimited;
}

static const FwType *check_cupto(FwChecker *checker, FwTerm *term) {
    const FwType *type = check_annotation(checker, term);
    const FwType *delimited = check_prompt(checker, term);
    fw_bind_value(checker, term->binder, fw_type_arrow(&checker->store, type, delimited));
    check_against(checker, term->body, delimited,
                  "the body of `cupto` does not have the type that its prompt delimits");
    return type;
}

static const FwType *check_let(FwChecker *checker, FwTerm *term) {
    if (term->declaration->form == FW_DECLARE_EXCEPTION) {
        fw_note_effect(checker, term);
    }
    fw_check_declaration(checker, term->declaration);
    return fw_check_term(checker, term->body);
}

/* Checks a branch that must agree with an earlier one, and returns the type of both. */
static const FwType *check_branch(FwChecker *checker, FwTerm *branch, const FwTerm *first) {
    diagnostic_relate(check_against(checker, branch, first->type,
                                    "this branch does not have the type of the first"),
                      first->location, "the first branch");
    return first->type;
}

static const FwType *check_if(FwChecker *checker, FwTerm *term) {
    check_against(checker, term->operand, fw_built_in_type(checker, FW_BUILT_IN_BOOL),
                  "the condition of `if` must be a boolean");
    fw_check_term(checker, term->body);
    return check_branch(checker, term->alternative, term->body);
}

static const FwType *check_equality(FwChecker *checker, FwTerm *term) {
    const FwType *type = fw_check_term(checker, term->operand);
    const FwBinder *name = fw_type_head_name(fw_type_head(&checker->store, type));
    if (!name || name->built_in < FW_BUILT_IN_INT || name->built_in > FW_BUILT_IN_UNIT) {
        fw_report_shape(checker, CODE_EQUALITY_REQUIRED, term->operand->location.span, type,
                        "`==` compares only `Int`, `Bool`, `String` and `Unit`");
        type = &FW_ERROR_TYPE;
    }
    check_against(checker, term->argument, type, "the two sides of `==` must have one type");
    return fw_built_in_type(checker, FW_BUILT_IN_BOOL);
}

static const FwType *check_arithmetic(FwChecker *checker, FwTerm *term) {
    static const char MESSAGE[] = "this operator needs an integer on each side";
    const FwType *integer = fw_built_in_type(checker, FW_BUILT_IN_INT);
    check_against(checker, term->operand, integer, MESSAGE);
    check_against(checker, term->argument, integer, MESSAGE);
    return term->operation == FW_LESS ? fw_built_in_type(checker, FW_BUILT_IN_BOOL) : integer;
}

static const FwType *check_operation(FwChecker *checker, FwTerm *term) {
    return term->operation == FW_EQUAL ? check_equality(checker, term)
                                       : check_arithmetic(checker, term);
}

static const FwType *check_field_term(FwChecker *checker, FwField *field) {
    return fw_check_term(checker, field->term);
}

static const FwType *check_record(FwChecker *checker, FwTerm *term) {
    const FwType *type = fw_check_fields(checker, term->fields, check_field_term);
    term->is_value = true;
    for (const FwField *field = term->fields; field; field = field->next) {
        term->is_value &= field->term->is_value;
    }
    return type;
}

static const FwType *check_selection(FwChecker *checker, FwTerm *term) {
    return fw_check_field(checker, fw_check_term(checker, term->operand), term->name,
                          term->location.span);
}

/* A handler's arms are branches beside the term that it guards. */
static const FwType *check_arms(FwChecker *checker, FwTerm *term) {
    const FwType *matched = fw_check_term(checker, term->operand);
    const FwTerm *first = term->arms->body;
    if (term->form == FW_TERM_HANDLE) {
        matched = fw_built_in_type(checker, FW_BUILT_IN_EXCEPTION);
        first = term->operand;
    }
    for (FwArm *arm = term->arms; arm; arm = arm->next) {
        size_t scope = checker->scope.count;
        fw_check_pattern(checker, arm->pattern, matched);
        if (arm->body == first) {
            fw_check_term(checker, arm->body);
        } else {
            check_branch(checker, arm->body, first);
        }
        fw_unbind(checker, scope);
    }
    return first->type;
}

static const FwType *check_literal(FwChecker *checker, FwTerm *term) {
    term->is_value = true;
    return fw_built_in_type(checker, fw_literal_type(term->literal->form));
}

static const FwType *(*const RULES[])(FwChecker *checker, FwTerm *term) = {
    [FW_TERM_LITERAL] = check_literal,
    [FW_TERM_VARIABLE] = check_variable,
    [FW_TERM_APPLY] = check_application,
    [FW_TERM_INSTANTIATE] = check_instantiation,
    [FW_TERM_LAMBDA] = check_lambda,
    [FW_TERM_GENERALIZE] = check_generalization,
    [FW_TERM_CALLCC] = check_callcc,
    [FW_TERM_ABORT] = check_abort,
    [FW_TERM_NEW_PROMPT] = check_new_prompt,
    [FW_TERM_SET] = check_set,
    [FW_TERM_CUPTO] = check_cupto,
    [FW_TERM_LET] = check_let,
    [FW_TERM_IF] = check_if,
    [FW_TERM_OPERATION] = check_operation,
    [FW_TERM_RECORD] = check_record,
    [FW_TERM_SELECT] = check_selection,
    [FW_TERM_MATCH] = check_arms,
    [FW_TERM_HANDLE] = check_arms,
};

const FwType *fw_check_term(FwChecker *checker, FwTerm *term) {
    size_t scope = checker->scope.count;
    term->type = RULES[term->form] ? RULES[term->form](checker, term) : &FW_ERROR_TYPE;
    fw_unbind(checker, scope);
    if (term->form != FW_TERM_VARIABLE) {
        fw_note(checker, (FwFact){.span = term->location.span, .type = term->type});
    }
    return term->type;
}
