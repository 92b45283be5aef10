/* Applications (rule 8) and record selectors. */
#include "typing/core/check.h"
#include "typing/core/hints.h"
#include "typing/core/lookup.h"
#include "typing/core/pending.h"
#include "typing/core/shapes.h"

#include <string.h>

/* Appendix A: `#l` is `fn {l = x, ...} => x`. */
Type *check_selector(Checker *checker, const Expression *selector) {
    TypeField field = {selector->selector, type_variable(&checker->types, 0)};
    Type *record = type_record(&checker->types, &field, 1, CHECKER_NEW(checker, RecordShape));
    pending_add(checker, record, selector->span);
    return type_function(&checker->types, record, field.type);
}

static void report_missing_field(Checker *checker, const Expression *selector, Type *type,
                                 const Type *record) {
    TypePrinter printer = checker_printer(checker);
    Diagnostic *error =
        checker_report(checker, CODE_TYPE_MISMATCH, selector->span, "`%s` has no field `%s`",
                       checker_show(checker, &printer, type), selector->selector->text);
    Spelling spelling = spelling_start(selector->selector);
    for (uint32_t i = 0; record->labels && lookup_may_suggest(checker) && i < record->count; i++) {
        spelling_consider(&spelling, record->labels[i]);
    }
    if (spelling.best) {
        diagnostic_suggest(error, checker_locate(checker, selector->span),
                           checker_format(checker, "#%s", spelling.best->text));
    }
    type_printer_release(&printer);
}

/* The record comes first, since its type is nearly always known. */
static Type *check_selection(Checker *checker, const Expression *application) {
    const Expression *selector = application->apply.function;
    Type *type = check_expression(checker, application->apply.argument, NULL);
    const Type *record = type_head(&checker->types, type);
    Type *field = checker->types.error;
    checker_look_for_caret(checker, selector->selector, (Wanted){.record = type});
    if (record->kind == TYPE_RECORD) {
        field = type_field(checker->types.names, record, selector->selector);
        if (!field) {
            checker->types.suspicion = (Suspicion){record->withholder != 0, record->withholder};
            report_missing_field(checker, selector, type, record);
            field = checker->types.error;
        }
    } else if (record->kind != TYPE_ERROR) {
        Type *function = check_selector(checker, selector);
        if (function->kind == TYPE_FUNCTION) {
            Expectation expected = {.type = function->parts[0], .reason = REASON_ARGUMENT};
            expected.application = application;
            expected.origin_type = function;
            check_fit(checker, application->apply.argument, type, &expected);
            field = expected.first_misfit ? field : function->parts[1];
        }
    }
    if (checker->options.keeps_facts) {
        Type *function = type_function(&checker->types, type, field);
        checker_note_fact(checker, (Fact){selector, selector->span, function, NULL});
    }
    return field;
}

/* In `a == b` the only mistake is `==`, though it is read as an argument of `a`. */
static bool is_unknown_operator(Checker *checker, const Expression *argument) {
    if (argument->kind != EXPRESSION_IDENTIFIER || argument->identifier.qualifiers) {
        return false;
    }
    const Name *name = argument->identifier.name;
    return (name_is_symbolic(name) || (name->length == 2 && !strcmp(name->text, "or"))) &&
           !lookup_quietly(checker, SPACE_VALUE, name);
}

/* In `1 + 2` and then `fu` on a line of its own, the mistake is `fu`, though `2` is applied to it.
 */
static bool may_start_declaration(const Expression *argument) {
    static const char *const KEYWORDS[] = {
        "abstype", "datatype", "end",       "exception", "functor", "infixr", "local",
        "nonfix",  "open",     "signature", "structure", "type",    "val"};
    if (!argument->starts_line || argument->kind != EXPRESSION_IDENTIFIER ||
        argument->identifier.qualifiers) {
        return false;
    }
    const Name *name = argument->identifier.name;
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
        if (!strncmp(KEYWORDS[i], name->text, name->length)) {
            return true;
        }
    }
    return false;
}

static bool is_unfinished_keyword(Checker *checker, const Expression *argument) {
    return may_start_declaration(argument) &&
           !lookup_quietly(checker, SPACE_VALUE, argument->identifier.name);
}

static void report_non_function(Checker *checker, const Expression *application, const char *type) {
    Span function = application->apply.function->span;
    Span argument = application->apply.argument->span;
    Diagnostic *error;
    if (may_start_declaration(application->apply.argument)) {
        error = checker_report(
            checker, CODE_NOT_A_FUNCTION, argument,
            "this is read as an argument, but what comes before it has type `%s`", type);
        diagnostic_relate(error, checker_locate(checker, function), "this is not a function");
    } else {
        error = checker_report(
            checker, CODE_NOT_A_FUNCTION, function,
            "this has type `%s`, which is not a function, but it is given an argument", type);
        diagnostic_relate(error, checker_locate(checker, argument), "the argument");
    }
    hint_at_application(checker, error, application);
}

/* The type as an arrow; the error type, after a report, if it is none. */
static Type *require_function(Checker *checker, const Expression *application, Type *type) {
    Type *head = type_head(&checker->types, type);
    if (head->kind == TYPE_FUNCTION || head->kind == TYPE_ERROR) {
        return head;
    }
    Type *arrow = check_curried_type(checker, 1);
    Conflict conflict = unify(&checker->types, arrow, type);
    if (!conflict.kind) {
        return arrow;
    }
    shapes_note(checker, conflict);
    TypePrinter printer = checker_printer(checker);
    report_non_function(checker, application, checker_show(checker, &printer, type));
    type_printer_release(&printer);
    return checker->types.error;
}

static Type *check_call(Checker *checker, const Expression *application) {
    const Expression *function = application->apply.function;
    Expectation of_argument = expectation_void(checker);
    Type *arrow = checker->types.error;
    if (is_unknown_operator(checker, application->apply.argument) ||
        is_unfinished_keyword(checker, application->apply.argument)) {
        check_expression(checker, function, &of_argument);
    } else {
        arrow = require_function(checker, application, check_expression(checker, function, NULL));
    }
    if (arrow->kind == TYPE_FUNCTION) {
        of_argument = expectation_of(arrow->parts[0], REASON_ARGUMENT, function->span);
        of_argument.origin_type = arrow;
        of_argument.application = application;
    }
    const Expression *argument = application->apply.argument;
    uint32_t errors = checker->state.tallies.errors;
    check_expression(checker, argument, &of_argument);
    if (arrow->kind != TYPE_FUNCTION) {
        return arrow;
    }
    /* After a wrong argument the result is only a guess, and a further argument may be the cause.
     */
    bool is_wrong = of_argument.first_misfit ||
                    (argument->kind == EXPRESSION_FN && checker->state.tallies.errors > errors);
    if (is_wrong) {
        /* Further arguments can no longer settle its variables. */
        unify_taint(&checker->types, arrow->parts[1]);
    }
    return is_wrong ? checker->types.error : arrow->parts[1];
}

/* Rule 8. */
Type *check_application(Checker *checker, const Expression *application, Expectation *expected) {
    Type *result = application->apply.function->kind == EXPRESSION_SELECTOR
                       ? check_selection(checker, application)
                       : check_call(checker, application);
    return check_fit(checker, application, result, expected);
}
