/* Expressions: rules 1 to 12, and the derived forms of appendix A. */
#include "typing/core/check.h"
#include "typing/core/lookup.h"
#include "typing/core/mismatch.h"
#include "typing/core/pending.h"
#include "typing/core/scheme.h"

Type *check_fit(Checker *checker, const Expression *expression, Type *found,
                Expectation *expected) {
    if (!expected || expected->type == found) {
        return found;
    }
    Conflict conflict = unify(&checker->types, expected->type, found);
    if (!conflict.kind) {
        checker_note_identities(checker, expression->span);
        return found;
    }
    mismatch_report(checker, (Mismatch){expected, found, expression->span, conflict, expression});
    return expected->type;
}

typedef struct InstanceSite {
    Checker *checker;
    Span span;
} InstanceSite;

static void note_unsettled(void *context, Type *unsettled) {
    const InstanceSite *use = context;
    pending_add(use->checker, unsettled, use->span);
}

Type *check_instance(Checker *checker, const Binding *binding, Span span) {
    Type *scheme = type_resolve(binding->scheme);
    if (scheme->level != LEVEL_GENERIC) {
        return scheme;
    }
    return scheme_instantiate(&checker->types, scheme,
                              &(InstanceListener){note_unsettled, &(InstanceSite){checker, span}});
}

/* The caret stands for any value, and so learns what its surroundings ask of one. */
static Type *type_of_unbound(Checker *checker, const Expression *name,
                             const Expectation *expected) {
    const Caret *caret = &checker->options.caret;
    if (name->identifier.name != caret->name) {
        return checker->types.error;
    }
    Type *type = type_variable(&checker->types, 0);
    caret->expect(caret->context, type,
                  expected && expected->application &&
                      expected->application->apply.argument == name && !name->is_parenthesized);
    return type;
}

/* Rule 2. */
static Type *check_identifier(Checker *checker, const Expression *expression,
                              Expectation *expected) {
    const Binding *binding = lookup(checker, SPACE_VALUE, &expression->identifier);
    Type *type = binding ? check_instance(checker, binding, expression->span)
                         : type_of_unbound(checker, expression, expected);
    if (binding && binding->is_parameter) {
        ((Binding *)binding)->is_used = true; /* Only the item that made it can see it. */
    }
    checker_note_fact(checker, (Fact){expression, expression->span, type, binding});
    return check_fit(checker, expression, type, expected);
}

static bool has_labels_of(Checker *checker, const Type *record, const Row *row) {
    if (record->kind != TYPE_RECORD || record->count != row->count) {
        return false;
    }
    if (row->is_tuple) {
        return !record->labels;
    }
    for (const Field *field = row->fields; field; field = field->next) {
        if (!type_field(checker->types.names, record, field->label.name)) {
            return false;
        }
    }
    return true;
}

/* Rules 3 and 6. */
static Type *check_record(Checker *checker, const Expression *expression, Expectation *expected) {
    const Row *row = &expression->row;
    Type *record = expected ? type_head(&checker->types, expected->type) : NULL;
    uint32_t i = 0;
    if (record && has_labels_of(checker, record, row)) {
        for (const Field *field = row->fields; field; field = field->next, i++) {
            Expectation part =
                expectation_part(expected, row->is_tuple ? record->parts[i]
                                                         : type_field(checker->types.names, record,
                                                                      field->label.name));
            check_expression(checker, field->expression, &part);
        }
        return expected->type;
    }
    TypeField *fields = ARENA_ARRAY(&checker->scratch, TypeField, row->count);
    for (const Field *field = row->fields; field; field = field->next, i++) {
        if (record) {
            checker_look_for_caret(checker, field->label.name, (Wanted){.record = record});
        }
        fields[i] =
            (TypeField){field->label.name, check_expression(checker, field->expression, NULL)};
    }
    return check_fit(checker, expression, type_record(&checker->types, fields, i, NULL), expected);
}

/* Appendix A: a list is made of `::` and `nil`. A vector is typed alike. */
static Type *check_elements(Checker *checker, const Expression *expression, Expectation *expected) {
    TypeName *name =
        checker->primitives
            ->names[expression->kind == EXPRESSION_LIST ? PRIMITIVE_LIST : PRIMITIVE_VECTOR];
    const Type *head = expected ? type_head(&checker->types, expected->type) : NULL;
    bool is_expected = head && head->kind == TYPE_CONSTRUCTED && head->name == name;
    Expectation of_element =
        is_expected ? expectation_part(expected, head->parts[0]) : expectation_open(checker);
    bool is_informed = expectation_is_informative(&of_element);
    for (const Expression *element = expression->elements; element; element = element->next) {
        uint32_t errors = checker->state.tallies.errors;
        check_expression(checker, element, &of_element);
        if (is_informed && element == expression->elements &&
            checker->state.tallies.errors != errors) {
            /* The list as a whole may be what is wrong, so the context says nothing of the rest. */
            of_element = expectation_of(checker->types.error, REASON_FIRST_ELEMENT, element->span);
        } else if (!is_informed && expectation_is_informative(&of_element)) {
            of_element = expectation_of(of_element.type, REASON_FIRST_ELEMENT, element->span);
            is_informed = true;
        }
    }
    return is_expected ? expected->type
                       : check_fit(checker, expression,
                                   type_apply(&checker->types, name, &of_element.type), expected);
}

/* Appendix A: `case first of _ => rest`. */
static Type *check_sequence(Checker *checker, const Expression *sequence, Expectation *expected) {
    const Expression *step = sequence->elements;
    for (; step->next; step = step->next) {
        Type *type = check_expression(checker, step, NULL);
        if (checker->dialect.reactions[CONCERN_NON_UNIT_SEQUENCE] >= REACT_WARN) {
            pending_discard(checker, type, step->span);
        }
    }
    return check_expression(checker, step, expected);
}

/* Rule 4. The expected type is older than the types declared inside, so none of them can escape. */
static Type *check_let(Checker *checker, const Expression *let, Expectation *expected) {
    Expectation anything;
    if (!expected) {
        anything = expectation_open(checker);
        expected = &anything;
    }
    size_t mark = scope_mark(&checker->scope);
    Nesting nesting = checker->state.nesting;
    checker->state.nesting = IN_LET;
    check_declarations(checker, let->let.declarations);
    checker->state.nesting = nesting;
    Type *type = check_expression(checker, let->let.body, expected);
    scope_restore(&checker->scope, mark);
    return type;
}

/* Rule 9. */
static Type *check_typed(Checker *checker, const Expression *typed, Expectation *expected) {
    Type *type = check_type(checker, typed->typed.type);
    Expectation annotated = expectation_of(type, REASON_ANNOTATION, typed->typed.type->span);
    check_expression(checker, typed->typed.expression, &annotated);
    return check_fit(checker, typed, type, expected);
}

static Type *check_primitive(Checker *checker, const Expression *expression, PrimitiveType which,
                             Reason reason) {
    Expectation expected = {.type = checker->primitives->types[which], .reason = reason};
    check_expression(checker, expression, &expected);
    return expected.type;
}

/* Appendix A: a form of `if`. */
static Type *check_logical(Checker *checker, const Expression *logical, Expectation *expected) {
    check_primitive(checker, logical->logical.left, PRIMITIVE_BOOL, REASON_LOGICAL);
    Type *type = check_primitive(checker, logical->logical.right, PRIMITIVE_BOOL, REASON_LOGICAL);
    return check_fit(checker, logical, type, expected);
}

/* Appendix A: a `case` on `true` and `false`. */
static Type *check_if(Checker *checker, const Expression *form, Expectation *expected) {
    const Expression *consequent = form->conditional.consequent;
    check_primitive(checker, form->conditional.condition, PRIMITIVE_BOOL, REASON_CONDITION);
    bool is_informed = expectation_is_informative(expected);
    Type *type = check_expression(checker, consequent, expected);
    Expectation like_first = expectation_of(type, REASON_FIRST_BRANCH, consequent->span);
    Type *other = check_expression(checker, form->conditional.alternative,
                                   is_informed ? expected : &like_first);
    return type->kind == TYPE_ERROR ? other : type;
}

/* Appendix A: a recursive function from `unit` to `unit`. */
static Type *check_while(Checker *checker, const Expression *form, Expectation *expected) {
    check_primitive(checker, form->conditional.condition, PRIMITIVE_BOOL, REASON_CONDITION);
    check_expression(checker, form->conditional.consequent, NULL);
    return check_fit(checker, form, checker->primitives->unit, expected);
}

static Type *check_unnamed(Checker *checker, const Expression *expression, Expectation *expected) {
    switch (expression->kind) {
    case EXPRESSION_LITERAL: /* Rule 1. */
        return check_fit(checker, expression,
                         pending_literal(checker, expression->literal, expression->span,
                                         expected ? expected->type : NULL),
                         expected);
    case EXPRESSION_SELECTOR:
        return check_fit(checker, expression, check_selector(checker, expression), expected);
    case EXPRESSION_RECORD:
        return check_record(checker, expression, expected);
    case EXPRESSION_LIST:
    case EXPRESSION_VECTOR:
        return check_elements(checker, expression, expected);
    case EXPRESSION_SEQUENCE:
        return check_sequence(checker, expression, expected);
    case EXPRESSION_LET:
        return check_let(checker, expression, expected);
    case EXPRESSION_APPLY:
        return check_application(checker, expression, expected);
    case EXPRESSION_TYPED:
        return check_typed(checker, expression, expected);
    case EXPRESSION_ANDALSO:
    case EXPRESSION_ORELSE:
        return check_logical(checker, expression, expected);
    case EXPRESSION_HANDLE:
        return check_handle(checker, expression, expected);
    case EXPRESSION_RAISE: /* Rule 11. */
        check_primitive(checker, expression->raised, PRIMITIVE_EXN, REASON_RAISED);
        return expected ? expected->type : type_variable(&checker->types, 0);
    case EXPRESSION_IF:
        return check_if(checker, expression, expected);
    case EXPRESSION_WHILE:
        return check_while(checker, expression, expected);
    case EXPRESSION_CASE:
        return check_case(checker, expression, expected);
    case EXPRESSION_FN:
        return check_function(checker, expression, expected);
    case EXPRESSION_LETCC:
    case EXPRESSION_SET:
    case EXPRESSION_CUPTO:
        return check_control(checker, expression, expected);
    case EXPRESSION_HOLE:
        return pending_hole(checker, expression->span, expected ? expected->type : NULL);
    case EXPRESSION_FOREIGN:
        return expected ? expected->type : checker->types.error;
    case EXPRESSION_QUOTATION:
        return check_fit(checker, expression, checker->types.error, expected);
    default:
        checker->state.tallies.errors++;
        return check_fit(checker, expression, checker->types.error, expected);
    }
}

Type *check_expression(Checker *checker, const Expression *expression, Expectation *expected) {
    if (expression->kind == EXPRESSION_IDENTIFIER) {
        return check_identifier(checker, expression, expected);
    }
    Type *type = check_unnamed(checker, expression, expected);
    checker_note_fact(checker, (Fact){expression, expression->span, type, NULL});
    return type;
}
