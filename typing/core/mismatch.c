#include "typing/core/mismatch.h"

#include "typing/core/hints.h"
#include "typing/core/lookup.h"
#include "typing/core/shapes.h"

#include <string.h>

enum { LONGEST_HEADLINE_TYPES = 56, LONGEST_UNABRIDGED_TYPE = 64 };

static const struct {
    const char *context; /* Follows "expected ..., found ...". */
    const char *origin;  /* Precedes the type of the origin. */
} WORDING[] = {
    [REASON_CONTEXT] = {"", NULL},
    [REASON_ANNOTATION] = {"", "the annotation asks for"},
    [REASON_ARGUMENT] = {"", "this has type"},
    [REASON_CONDITION] = {" as a condition", NULL},
    [REASON_LOGICAL] = {" as an operand of `andalso` or `orelse`", NULL},
    [REASON_RAISED] = {" after `raise`", NULL},
    [REASON_PROMPT] = {"", "the prompt has type"},
    [REASON_FIRST_BRANCH] = {" in the `else` branch", "the `then` branch has type"},
    [REASON_FIRST_ARM] = {" in this arm", "an earlier arm has type"},
    [REASON_FIRST_CLAUSE] = {" in this clause", "an earlier clause returns"},
    [REASON_FIRST_ELEMENT] = {" in this element", "an earlier element has type"},
    [REASON_HANDLED] = {" in this handler", "the handled expression has type"},
    [REASON_BOUND_PATTERN] = {"", "the pattern has type"},
    [REASON_RECURSION] = {"", "from its recursive uses, this has type"},
    [REASON_SUBJECT] = {" in this pattern", "the value matched has type"},
    [REASON_HANDLER_PATTERN] = {" in the pattern of a handler", NULL},
    [REASON_FIRST_PATTERN] = {" in this pattern", "an earlier case takes"},
    [REASON_CONSTRUCTOR] = {" in a constructor's argument", "the constructor has type"},
    [REASON_ALTERNATIVE] = {" in this alternative", "in the first alternative it has type"},
};

static const char *class_phrase(const Type *type) {
    switch (type->kind == TYPE_VARIABLE ? type->classes : 0) {
    case CLASS_INT | CLASS_REAL | CLASS_WORD:
    case CLASS_INT | CLASS_REAL:
        return "a number";
    case CLASS_INT | CLASS_WORD:
        return "an integer or word";
    case CLASS_INT | CLASS_REAL | CLASS_WORD | CLASS_STRING | CLASS_CHAR:
    case CLASS_INT | CLASS_WORD | CLASS_STRING | CLASS_CHAR:
        return "a number, string or character";
    default:
        return NULL;
    }
}

/* A type as it stands in a sentence. */
static const char *phrase_of(Checker *checker, TypePrinter *printer, Type *type) {
    const char *phrase = class_phrase(type_resolve(type));
    return phrase ? phrase : checker_format(checker, "`%s`", checker_show(checker, printer, type));
}

static const char *argument_context(Checker *checker, const Expression *application, Span span) {
    const Expression *function = application->apply.function;
    if (application->is_infix) {
        return checker_format(checker, " in the %s operand of `%s`",
                              span.start < function->span.start ? "left" : "right",
                              function->identifier.name->text);
    }
    unsigned position = 1;
    for (; function->kind == EXPRESSION_APPLY && !function->is_infix; position++) {
        function = function->apply.function;
    }
    if (function->kind != EXPRESSION_IDENTIFIER && function->kind != EXPRESSION_SELECTOR) {
        return " in this argument";
    }
    const char *name = checker_quote(checker, function->span);
    return position == 1 ? checker_format(checker, " in the argument of `%s`", name)
                         : checker_format(checker, " in argument %u of `%s`", position, name);
}

static const char *context_of(Checker *checker, const Mismatch *mismatch) {
    const Expectation *expected = mismatch->expected;
    return expected->reason == REASON_ARGUMENT
               ? argument_context(checker, expected->application, mismatch->span)
               : WORDING[expected->reason].context;
}

static const char *describe_escape(Checker *checker, TypePrinter *printer, Type *escaping) {
    if (escaping->kind == TYPE_VARIABLE) {
        return checker_format(checker,
                              "`%s` must stand for any type, but here it is tied to a type "
                              "from outside its declaration",
                              checker_show(checker, printer, escaping));
    }
    return checker_format(checker, "the type `%s` would be used outside its scope",
                          checker_show(checker, printer, escaping));
}

const char *mismatch_describe_conflict(Checker *checker, TypePrinter *printer, Conflict conflict) {
    if (conflict.kind == CONFLICT_DIFFERENT) {
        return NULL;
    }
    if (conflict.kind == CONFLICT_ESCAPE) {
        return describe_escape(checker, printer, conflict.found);
    }
    const char *expected =
        conflict.expected ? checker_show(checker, printer, conflict.expected) : "";
    const char *found = checker_show(checker, printer, conflict.found);
    switch (conflict.kind) {
    case CONFLICT_CIRCULAR:
        return checker_format(checker, "`%s` would have to be `%s`, which contains it", expected,
                              found);
    case CONFLICT_EQUALITY:
        return checker_format(checker, "`%s` does not admit equality", found);
    case CONFLICT_IMPERATIVE:
        return checker_format(checker, "`%s` is applicative, but an imperative type is needed",
                              found);
    default:
        return checker_format(checker,
                              "a record pattern or selector is used at both `%s` and `%s`, "
                              "which have different fields",
                              expected, found);
    }
}

static const char *show_difference(Checker *checker, TypePrinter *printer, Type *type,
                                   Type *other) {
    Buffer text = {0};
    type_printer_write_difference(printer, &text, type, other);
    return checker_keep_text(checker, &text);
}

static bool is_record(const Type *type) {
    return type->kind == TYPE_FLEXIBLE || (type->kind == TYPE_RECORD && type->labels);
}

/* A label of `record` that `other` lacks and cannot gain, or NULL. */
static const Name *surplus_label(Names *names, const Type *record, const Type *other) {
    for (uint32_t i = 0; other->kind == TYPE_RECORD && i < record->count; i++) {
        if (!type_field(names, other, type_label(names, record, i))) {
            return type_label(names, record, i);
        }
    }
    return NULL;
}

static void note_fields(Checker *checker, Diagnostic *error, const Type *expected,
                        const Type *found) {
    const Name *missing = surplus_label(checker->types.names, expected, found);
    const Name *surplus = surplus_label(checker->types.names, found, expected);
    if (missing && surplus) {
        diagnostic_note(error, "note", "it has a field `%s` where `%s` is expected", surplus->text,
                        missing->text);
    } else if (missing || surplus) {
        diagnostic_note(error, "note", "the field `%s` is %s", (missing ? missing : surplus)->text,
                        missing ? "missing" : "not expected");
    }
}

static void relate_namesake(Checker *checker, Diagnostic *error, TypePrinter *printer,
                            const TypeName *name) {
    Buffer text = {0};
    type_printer_write_name(printer, &text, name);
    diagnostic_relate(error, type_name_location(name), "`%s` is declared here",
                      checker_keep_text(checker, &text));
}

/* Says what is at odds, where the two types as written would leave the reader searching. */
static void note_clash(Checker *checker, Diagnostic *error, TypePrinter *printer, Conflict conflict,
                       const char *expected_text, const char *found_text) {
    if (conflict.kind != CONFLICT_DIFFERENT) {
        return;
    }
    Type *expected = type_head(&checker->types, conflict.expected);
    Type *found = type_head(&checker->types, conflict.found);
    if (is_record(expected) && is_record(found)) {
        note_fields(checker, error, expected, found);
        return;
    }
    if (expected->kind == TYPE_CONSTRUCTED && found->kind == TYPE_CONSTRUCTED &&
        expected->name->name == found->name->name && !expected->name->overloading_class) {
        relate_namesake(checker, error, printer, expected->name);
        relate_namesake(checker, error, printer, found->name);
    }
    if (!class_phrase(expected) && !class_phrase(found) &&
        (!strstr(expected_text, checker_show(checker, printer, expected)) ||
         !strstr(found_text, checker_show(checker, printer, found)))) {
        const char *wanted = phrase_of(checker, printer, expected);
        diagnostic_note(error, "note", "that is, %s is expected where %s is found", wanted,
                        phrase_of(checker, printer, found));
    }
}

void mismatch_note_types(Checker *checker, Diagnostic *error, TypePrinter *printer, Type *expected,
                         Type *found, Conflict conflict) {
    const char *expected_text = checker_show(checker, printer, expected);
    const char *found_text = checker_show(checker, printer, found);
    if (conflict.kind == CONFLICT_DIFFERENT && (strlen(expected_text) > LONGEST_UNABRIDGED_TYPE ||
                                                strlen(found_text) > LONGEST_UNABRIDGED_TYPE)) {
        expected_text = show_difference(checker, printer, expected, found);
        found_text = show_difference(checker, printer, found, expected);
    }
    diagnostic_note(error, "expected", "`%s`", expected_text);
    diagnostic_note(error, "found", "`%s`", found_text);
    note_clash(checker, error, printer, conflict, expected_text, found_text);
}

static Diagnostic *report_difference(Checker *checker, TypePrinter *printer,
                                     const Mismatch *mismatch) {
    const char *expected = phrase_of(checker, printer, mismatch->expected->type);
    const char *found = phrase_of(checker, printer, mismatch->found);
    const char *context = context_of(checker, mismatch);
    if (strlen(expected) + strlen(found) <= LONGEST_HEADLINE_TYPES) {
        Diagnostic *error = checker_report(checker, CODE_TYPE_MISMATCH, mismatch->span,
                                           "expected %s, found %s%s", expected, found, context);
        note_clash(checker, error, printer, mismatch->conflict, expected, found);
        return error;
    }
    Diagnostic *error =
        checker_report(checker, CODE_TYPE_MISMATCH, mismatch->span, "%s has the wrong type%s",
                       mismatch->expression ? "the expression" : "the pattern", context);
    mismatch_note_types(checker, error, printer, mismatch->expected->type, mismatch->found,
                        mismatch->conflict);
    return error;
}

static DiagnosticCode code_of(Conflict conflict) {
    switch (conflict.kind) {
    case CONFLICT_CIRCULAR:
        return CODE_CIRCULAR_TYPE;
    case CONFLICT_EQUALITY:
        return CODE_EQUALITY_REQUIRED;
    case CONFLICT_IMPERATIVE:
        return CODE_IMPERATIVE_REQUIRED;
    case CONFLICT_ESCAPE:
        return conflict.found->kind == TYPE_VARIABLE ? CODE_TYPE_VARIABLE_SCOPE
                                                     : CODE_ESCAPING_TYPE;
    default:
        return CODE_TYPE_MISMATCH;
    }
}

static Diagnostic *report_conflict(Checker *checker, TypePrinter *printer,
                                   const Mismatch *mismatch) {
    Conflict conflict = mismatch->conflict;
    Diagnostic *error = checker_report(checker, code_of(conflict), mismatch->span, "%s",
                                       mismatch_describe_conflict(checker, printer, conflict));
    if (type_resolve(mismatch->found) != conflict.found &&
        type_resolve(mismatch->expected->type) != conflict.found) {
        mismatch_note_types(checker, error, printer, mismatch->expected->type, mismatch->found,
                            conflict);
    }
    if (conflict.kind == CONFLICT_ESCAPE && conflict.found->kind == TYPE_CONSTRUCTED) {
        diagnostic_relate(error, type_name_location(conflict.found->name), "its scope begins here");
    }
    return error;
}

static void relate_origin(Checker *checker, Diagnostic *error, TypePrinter *printer,
                          const Expectation *expected) {
    const char *wording = WORDING[expected->reason].origin;
    if (!wording || expected->origin.start == expected->origin.end ||
        (expected->reason == REASON_ARGUMENT && class_phrase(type_resolve(expected->type)))) {
        return;
    }
    diagnostic_relate(error, checker_locate(checker, expected->origin), "%s `%s`", wording,
                      checker_show(checker, printer, expected->origin_type));
}

/* An overloaded variable counts as its default. */
static Type *head_of(Checker *checker, Type *type) {
    type = type_head(&checker->types, type);
    return type->classes ? checker->primitives->types[primitive_default(type->classes)] : type;
}

static bool are_alike(Checker *checker, Type *left, Type *right) {
    left = head_of(checker, left);
    right = head_of(checker, right);
    return left->kind == right->kind &&
           (left->kind != TYPE_CONSTRUCTED || left->name == right->name);
}

/* One wrong choice, such as the first arm's type or a variable's first use, is reported once. */
static bool is_repetition(Checker *checker, const Mismatch *mismatch) {
    Expectation *whole = mismatch->expected->whole ? mismatch->expected->whole : mismatch->expected;
    if (whole->first_misfit) {
        return whole->reason == REASON_ARGUMENT ||
               are_alike(checker, whole->first_misfit, mismatch->found);
    }
    whole->first_misfit = mismatch->found;
    const Expression *expression = mismatch->expression;
    const Binding *variable =
        expression && expression->kind == EXPRESSION_IDENTIFIER
            ? lookup_long_quietly(checker, SPACE_VALUE, &expression->identifier)
            : NULL;
    if (!variable || !variable->is_inferred) {
        return false;
    }
    Type *earlier = table_get(&checker->misfits, variable, NULL);
    table_put(&checker->misfits, variable, NULL, mismatch->expected->type);
    return earlier && are_alike(checker, earlier, mismatch->expected->type);
}

Diagnostic *mismatch_report(Checker *checker, Mismatch mismatch) {
    Diagnostic *error = NULL;
    shapes_note(checker, mismatch.conflict);
    if (checker->state.is_muted || is_repetition(checker, &mismatch)) {
        checker->state.tallies.errors++;
    } else {
        TypePrinter printer = checker_printer(checker);
        type_printer_reserve(&printer, mismatch.expected->type);
        type_printer_reserve(&printer, mismatch.found);
        error = mismatch.conflict.kind == CONFLICT_DIFFERENT
                    ? report_difference(checker, &printer, &mismatch)
                    : report_conflict(checker, &printer, &mismatch);
        relate_origin(checker, error, &printer, mismatch.expected);
        hint_at_mismatch(checker, error, &mismatch);
        type_printer_release(&printer);
    }
    unify_taint(&checker->types, mismatch.expected->type);
    unify_taint(&checker->types, mismatch.found);
    return error;
}
