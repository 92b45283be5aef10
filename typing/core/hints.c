#include "typing/core/hints.h"

#include <string.h>

/* The overloading class that a type is sure to be in, or 0. */
static unsigned class_of(Checker *checker, Type *type) {
    type = type_head(&checker->types, type);
    if (type->kind == TYPE_CONSTRUCTED) {
        return type->name->overloading_class;
    }
    return type->classes & (type->classes - 1) ? 0 : type->classes;
}

static bool is_explicit(Type *type) {
    type = type_resolve(type);
    return type->kind == TYPE_VARIABLE && !type_is_open(type) && type->spelling;
}

void hint_at_conflict(Checker *checker, Diagnostic *error, Conflict conflict) {
    Type *found = conflict.found;
    if (conflict.kind == CONFLICT_EQUALITY && class_of(checker, found) == CLASS_REAL) {
        diagnostic_hint(error, "compare reals with `Real.==`, or test that they are close enough");
    } else if (conflict.kind == CONFLICT_EQUALITY && is_explicit(found)) {
        diagnostic_hint(error, "write `'%s` for a type that admits equality",
                        found->spelling->text);
    } else if (conflict.kind == CONFLICT_EQUALITY && found->kind == TYPE_CONSTRUCTED) {
        diagnostic_relate(error, type_name_location(found->name), "%s",
                          found->name->is_datatype
                              ? "a constructor of this datatype holds a type without equality"
                              : "this type is abstract, and not an `eqtype`");
    } else if (conflict.kind == CONFLICT_IMPERATIVE && is_explicit(found)) {
        const char *text = found->spelling->text;
        int quotes = (int)strspn(text, "'");
        diagnostic_hint(error, "write `%.*s_%s` for an imperative type variable", quotes, text,
                        text + quotes);
    } else if (conflict.kind == CONFLICT_DIFFERENT &&
               (is_explicit(found) || is_explicit(conflict.expected))) {
        diagnostic_note(
            error, "note", "`%s` stands for any type that a caller may choose",
            type_resolve(is_explicit(found) ? found : conflict.expected)->spelling->text);
    }
}

/* No search can supply the argument. */
static bool lacks_argument(Checker *checker, const Mismatch *mismatch) {
    Type *expected = type_head(&checker->types, mismatch->expected->type);
    Type *found = type_head(&checker->types, mismatch->found);
    return mismatch->expression && mismatch->conflict.kind == CONFLICT_DIFFERENT &&
           found->kind == TYPE_FUNCTION && expected->kind != TYPE_FUNCTION &&
           unify_would_hold(&checker->types, expected, found->parts[1]);
}

void hint_at_mismatch(Checker *checker, Diagnostic *error, const Mismatch *mismatch) {
    if (lacks_argument(checker, mismatch)) {
        diagnostic_hint(error, "this is a function that still lacks an argument");
    } else {
        hint_at_conflict(checker, error, mismatch->conflict);
    }
}

void hint_at_application(Checker *checker, Diagnostic *error, const Expression *application) {
    const Expression *function = application->apply.function;
    while (function->kind == EXPRESSION_APPLY && !function->is_infix) {
        function = function->apply.function;
    }
    if (application->apply.argument->starts_line) {
        diagnostic_note(error, "note", "the next line is read as its argument");
    } else if (function != application->apply.function) {
        diagnostic_note(error, "note", "`%s` is given too many arguments",
                        checker_quote(checker, function->span));
    }
}

void hint_at_taken_arm(Checker *checker, Diagnostic *diagnostic, const Match *match) {
    const char *keyword = checker_quote(checker, match->keyword);
    diagnostic_relate(diagnostic, checker_locate(checker, match->keyword),
                      "this inner `%s` takes every arm that follows it", keyword);
    diagnostic_hint(diagnostic,
                    "if the arm belongs to the outer match, put parentheses around the inner `%s`",
                    keyword);
}
