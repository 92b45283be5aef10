/* Patterns, which take their types from the value that they match. */
#include "typing/fomega/check/rules.h"

static const char WRONG_TYPE[] = "this pattern does not have the type of the value that it matches";

static void check(FwChecker *checker, FwPattern *pattern, const FwType *type, Table *variables);

const FwType *fw_check_field(FwChecker *checker, const FwType *record, const Name *label,
                             Span span) {
    const FwType *head = fw_type_head(&checker->store, record);
    const FwType *field = head->form == FW_TYPE_RECORD ? fw_type_field(head, label) : NULL;
    if (field) {
        return field;
    }
    Buffer message = {0};
    buffer_format(&message, "this needs a record with the field `%s`", label->text);
    fw_report_shape(checker, CODE_TYPE_MISMATCH, span, record, buffer_text(&message));
    buffer_release(&message);
    return &FW_ERROR_TYPE;
}

static void check_record(FwChecker *checker, FwPattern *pattern, const FwType *type,
                         Table *variables) {
    const FwType *head = fw_type_head(&checker->store, type);
    uint32_t count = 0;
    for (const FwField *field = pattern->fields; field; field = field->next) {
        count++;
    }
    if (pattern->is_tuple ? !fw_type_is_tuple(head) || head->count != count
                          : head->form != FW_TYPE_RECORD) {
        fw_report_shape(checker, CODE_TYPE_MISMATCH, pattern->span, type, WRONG_TYPE);
        type = &FW_ERROR_TYPE;
    }
    Table labels = {0};
    for (FwField *field = pattern->fields; field; field = field->next) {
        fw_require_new(checker, &labels, field->label, field->span);
        check(checker, field->pattern, fw_check_field(checker, type, field->label, field->span),
              variables);
    }
    table_release(&labels);
}

/* The constructor's type at the arguments of `type`, which applies its datatype. */
static const FwType *instance(FwChecker *checker, const FwBinder *constructor, const FwType *type) {
    if (type->form != FW_TYPE_APPLY) {
        return constructor->type;
    }
    const FwType *general = instance(checker, constructor, type->parts[0]);
    return general->form == FW_TYPE_FORALL
               ? fw_type_instantiate(&checker->store, general, type->parts[1])
               : &FW_ERROR_TYPE;
}

/* The type of the constructor's argument, where it builds a `type`. */
static const FwType *check_constructor(FwChecker *checker, const FwPattern *pattern,
                                       const FwType *type) {
    const FwBinder *constructor = pattern->constructor;
    const FwType *head = fw_type_head(&checker->store, type);
    if (fw_type_head_name(head) != constructor->datatype) {
        diagnostic_hint(
            fw_report_shape(checker, CODE_TYPE_MISMATCH, pattern->span, type, WRONG_TYPE),
            "`%s` is a constructor of `%s`", constructor->name->text,
            constructor->datatype->name->text);
        return &FW_ERROR_TYPE;
    }
    if (constructor->has_argument != (pattern->inner != NULL)) {
        fw_report(checker, CODE_CONSTRUCTOR_ARITY, pattern->span, "`%s` takes %s argument",
                  constructor->name->text, constructor->has_argument ? "an" : "no");
    }
    const FwType *function = fw_type_head(&checker->store, instance(checker, constructor, head));
    return function->form == FW_TYPE_ARROW ? function->parts[0] : &FW_ERROR_TYPE;
}

static void resolve_name(FwChecker *checker, FwPattern *pattern) {
    const Name *name = pattern->binder->name;
    Span span = pattern->binder->location.span;
    if (pattern->form == FW_PATTERN_CONSTRUCTOR) {
        pattern->constructor = fw_resolve(checker, name, FW_ROLE_CONSTRUCTOR, span);
    } else if (!pattern->inner) {
        pattern->constructor = fw_resolve_in_pattern(checker, name, span);
        pattern->form = pattern->constructor ? FW_PATTERN_CONSTRUCTOR : FW_PATTERN_VARIABLE;
    }
}

static void check(FwChecker *checker, FwPattern *pattern, const FwType *type, Table *variables) {
    const FwType *inner = type;
    if (pattern->form == FW_PATTERN_VARIABLE || pattern->form == FW_PATTERN_CONSTRUCTOR) {
        resolve_name(checker, pattern);
    }
    switch (pattern->form) {
    case FW_PATTERN_WILDCARD:
        break;
    case FW_PATTERN_LITERAL:
        fw_require(checker, pattern->span,
                   fw_built_in_type(checker, fw_literal_type(pattern->literal.form)), type,
                   WRONG_TYPE);
        break;
    case FW_PATTERN_VARIABLE:
        fw_require_new(checker, variables, pattern->binder->name, pattern->binder->location.span);
        fw_bind_value(checker, pattern->binder, type);
        break;
    case FW_PATTERN_CONSTRUCTOR:
        inner = pattern->constructor ? check_constructor(checker, pattern, type) : &FW_ERROR_TYPE;
        break;
    case FW_PATTERN_RECORD:
        check_record(checker, pattern, type, variables);
        break;
    }
    if (pattern->inner) {
        check(checker, pattern->inner, inner, variables);
    }
    fw_note(checker, (FwFact){.span = pattern->span, .type = type});
}

void fw_check_pattern(FwChecker *checker, FwPattern *pattern, const FwType *type) {
    Table variables = {0};
    check(checker, pattern, type, &variables);
    table_release(&variables);
}
