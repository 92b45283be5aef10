/* Kinding. A constructor that fails it becomes the error type, so every other one normalises. */
#include "typing/fomega/check/rules.h"

const FwType *fw_check_proper_type(FwChecker *checker, FwTypeSyntax *syntax) {
    const FwKind *kind;
    const FwType *type = fw_check_type(checker, syntax, &kind);
    fw_require_kind(checker, syntax->span, kind, &FW_STAR,
                    "this constructor needs an argument before it is a type");
    return kind == &FW_STAR ? type : &FW_ERROR_TYPE;
}

const FwType *fw_check_fields(FwChecker *checker, FwField *fields,
                              const FwType *(*check_item)(FwChecker *, FwField *)) {
    VECTOR(FwTypeField) checked = {0};
    Table labels = {0};
    for (FwField *field = fields; field; field = field->next) {
        const FwType *type = check_item(checker, field);
        if (fw_require_new(checker, &labels, field->label, field->span)) {
            VECTOR_PUSH(&checked, (FwTypeField){field->label, type});
        }
    }
    const FwType *record = fw_type_record(&checker->store, checked.items, checked.count);
    table_release(&labels);
    VECTOR_RELEASE(&checked);
    return record;
}

static const FwType *check_field_type(FwChecker *checker, FwField *field) {
    return fw_check_proper_type(checker, field->type);
}

static const FwType *check_name(FwChecker *checker, const FwTypeSyntax *syntax,
                                const FwKind **kind) {
    const FwBinder *binder = fw_resolve(checker, syntax->name, FW_ROLE_TYPE, syntax->span);
    *kind = binder ? binder->kind : NULL;
    return *kind ? binder->type : &FW_ERROR_TYPE;
}

static const FwType *check_application(FwChecker *checker, const FwTypeSyntax *syntax,
                                       const FwKind **kind) {
    const FwKind *function_kind;
    const FwKind *argument_kind;
    const FwType *function = fw_check_type(checker, syntax->left, &function_kind);
    const FwType *argument = fw_check_type(checker, syntax->right, &argument_kind);
    *kind = function_kind ? function_kind->to : NULL;
    if (function_kind == &FW_STAR) {
        fw_report(checker, CODE_KIND_MISMATCH, syntax->left->span,
                  "this type has kind `*`, so it takes no argument");
    }
    if (!*kind) {
        return &FW_ERROR_TYPE;
    }
    fw_require_kind(checker, syntax->right->span, argument_kind, function_kind->from,
                    "this argument does not have the kind that the constructor takes");
    bool fits = fw_kind_equal(argument_kind, function_kind->from);
    return fw_type_apply(&checker->store, function, fits ? argument : &FW_ERROR_TYPE);
}

static const FwType *check_binding_form(FwChecker *checker, const FwTypeSyntax *syntax,
                                        const FwKind **kind) {
    size_t scope = checker->scope.count;
    fw_bind_type_variable(checker, syntax->binder);
    const FwType *body;
    if (syntax->form == FW_TYPE_FORALL) {
        body = fw_check_proper_type(checker, syntax->right);
    } else {
        body = fw_check_type(checker, syntax->right, kind);
        *kind = fw_kind_arrow(checker->store.arena, syntax->binder->kind, *kind);
    }
    fw_unbind(checker, scope);
    return *kind ? fw_type_bind(&checker->store, syntax->form, syntax->binder, body)
                 : &FW_ERROR_TYPE;
}

const FwType *fw_check_type(FwChecker *checker, FwTypeSyntax *syntax, const FwKind **kind) {
    const FwType *type;
    *kind = &FW_STAR;
    switch (syntax->form) {
    case FW_TYPE_NAMED:
        return check_name(checker, syntax, kind);
    case FW_TYPE_ARROW:
        type = fw_check_proper_type(checker, syntax->left);
        type = fw_type_arrow(&checker->store, type, fw_check_proper_type(checker, syntax->right));
        break;
    case FW_TYPE_APPLY:
        type = check_application(checker, syntax, kind);
        break;
    case FW_TYPE_FORALL:
    case FW_TYPE_LAMBDA:
        type = check_binding_form(checker, syntax, kind);
        break;
    case FW_TYPE_RECORD:
        type = fw_check_fields(checker, syntax->fields, check_field_type);
        break;
    default:
        *kind = NULL;
        return &FW_ERROR_TYPE;
    }
    if (*kind) {
        fw_note(checker, (FwFact){.span = syntax->span, .type = type, .kind = *kind});
    }
    return type;
}
