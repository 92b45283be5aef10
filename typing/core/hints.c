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

static bool is_primitive(Checker *checker, Type *type, PrimitiveType which) {
    type = type_head(&checker->types, type);
    return type->kind == TYPE_CONSTRUCTED && type->name == checker->primitives->names[which];
}

static bool is_operand_of(const Mismatch *mismatch, const char *name) {
    const Expression *application = mismatch->expected->application;
    return application && application->is_infix &&
           !strcmp(application->apply.function->identifier.name->text, name);
}

/* `f -1` is read as `f - 1`. */
static bool is_negation(Checker *checker, const Mismatch *mismatch) {
    if (!is_operand_of(mismatch, "-") ||
        type_head(&checker->types, mismatch->found)->kind != TYPE_FUNCTION) {
        return false;
    }
    const Expression *application = mismatch->expected->application;
    Span minus = application->apply.function->span;
    const Expression *right = application->apply.argument->row.fields->next->expression;
    return mismatch->span.end <= minus.start && right->span.start == minus.end;
}

static const char *operator_hint(Checker *checker, const Mismatch *mismatch) {
    unsigned found = class_of(checker, mismatch->found);
    bool is_list = is_primitive(checker, mismatch->found, PRIMITIVE_LIST);
    if (is_negation(checker, mismatch)) {
        return "`-` subtracts; a negative number is written with `~`, as in `~1`";
    }
    if (is_operand_of(mismatch, "+") && found == CLASS_STRING &&
        !class_of(checker, mismatch->expected->type)) {
        return "`^` joins strings";
    }
    if ((is_operand_of(mismatch, "+") || is_operand_of(mismatch, "^")) && is_list) {
        return "`@` joins lists";
    }
    if (is_operand_of(mismatch, "/") && found == CLASS_INT) {
        return "`/` divides reals; `div` divides integers, and `real` converts one";
    }
    if (is_operand_of(mismatch, "div") && found == CLASS_REAL) {
        return "`div` divides integers; `/` divides reals";
    }
    if ((is_operand_of(mismatch, "@") || is_operand_of(mismatch, "::")) && !is_list &&
        is_primitive(checker, mismatch->expected->type, PRIMITIVE_LIST)) {
        return "`::` puts one element before a list and `@` joins two lists; `[x]` is a list of "
               "one";
    }
    return NULL;
}

static const char *conversion_hint(Checker *checker, const Mismatch *mismatch) {
    static const struct {
        unsigned expected;
        unsigned found;
        const char *for_literal;
        const char *otherwise;
    } CONVERSIONS[] = {
        {CLASS_REAL, CLASS_INT, "a real constant has a point, as in `1.0`",
         "`real` converts an integer"},
        {CLASS_INT, CLASS_REAL, NULL, "`floor`, `ceil`, `round` and `trunc` convert a real"},
        {CLASS_WORD, CLASS_INT, "a word constant starts with `0w`",
         "`Word.fromInt` converts an integer"},
        {CLASS_CHAR, CLASS_STRING, "a character is written `#\"a\"`", NULL},
        {CLASS_STRING, CLASS_CHAR, "a string is written without `#`", "`str` converts a character"},
        {CLASS_STRING, CLASS_INT, NULL, "`Int.toString` converts an integer"},
        {CLASS_STRING, CLASS_REAL, NULL, "`Real.toString` converts a real"},
    };
    unsigned expected = class_of(checker, mismatch->expected->type);
    unsigned found = class_of(checker, mismatch->found);
    for (size_t i = 0; i < COUNT_OF(CONVERSIONS); i++) {
        if (CONVERSIONS[i].expected == expected && CONVERSIONS[i].found == found) {
            return mismatch->expression->kind == EXPRESSION_LITERAL ? CONVERSIONS[i].for_literal
                                                                    : CONVERSIONS[i].otherwise;
        }
    }
    return NULL;
}

/* Whether a function of several curried arguments has been given a tuple of them. */
static bool is_tupled_by_mistake(Checker *checker, const Mismatch *mismatch) {
    const Expectation *expected = mismatch->expected;
    const Expression *argument = mismatch->expression;
    if (!expected->application || expected->application->apply.argument != argument ||
        argument->kind != EXPRESSION_RECORD || !argument->row.is_tuple || !argument->row.count) {
        return false;
    }
    const Type *function = type_head(&checker->types, expected->origin_type);
    return type_head(&checker->types, function->parts[1])->kind == TYPE_FUNCTION &&
           unify_would_hold(&checker->types, expected->type,
                            type_head(&checker->types, mismatch->found)->parts[0]);
}

static const char *shape_hint(Checker *checker, const Mismatch *mismatch) {
    Type *expected = type_head(&checker->types, mismatch->expected->type);
    Type *found = type_head(&checker->types, mismatch->found);
    const Expression *application = mismatch->expected->application;
    bool is_argument = application && application->apply.argument == mismatch->expression;
    if (found->kind == TYPE_FUNCTION && expected->kind != TYPE_FUNCTION &&
        unify_would_hold(&checker->types, expected, found->parts[1])) {
        return is_argument ? "this function lacks its argument; an application that is itself an "
                             "argument needs parentheses"
                           : "this is a function that still lacks an argument";
    }
    if (is_primitive(checker, found, PRIMITIVE_REF) &&
        unify_would_hold(&checker->types, expected, found->parts[0])) {
        return "`!` gives the contents of a cell";
    }
    if (is_argument && expected->kind == TYPE_RECORD && !expected->labels && expected->count &&
        found->kind != TYPE_RECORD &&
        unify_would_hold(&checker->types, expected->parts[0], found)) {
        return "the function takes its arguments as a tuple, as in `f (x, y)`";
    }
    if (found->kind == TYPE_RECORD && is_tupled_by_mistake(checker, mismatch)) {
        return "the function takes its arguments one at a time, as in `f x y`";
    }
    return NULL;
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

void hint_at_mismatch(Checker *checker, Diagnostic *error, const Mismatch *mismatch) {
    const char *hint = NULL;
    if (mismatch->expression && mismatch->conflict.kind == CONFLICT_DIFFERENT) {
        hint = operator_hint(checker, mismatch);
        hint = hint ? hint : conversion_hint(checker, mismatch);
        hint = hint ? hint : shape_hint(checker, mismatch);
    }
    if (hint) {
        diagnostic_hint(error, "%s", hint);
    } else {
        hint_at_conflict(checker, error, mismatch->conflict);
    }
}

void hint_at_application(Checker *checker, Diagnostic *error, const Expression *application) {
    const Expression *function = application->apply.function;
    const Expression *argument = application->apply.argument;
    if (argument->starts_line) {
        diagnostic_hint(error, "the next line is read as its argument; is a `;` missing?");
    } else if (argument->kind == EXPRESSION_IDENTIFIER &&
               !strcmp(argument->identifier.name->text, "~")) {
        diagnostic_hint(error, "`~` negates; `-` subtracts");
    } else if (function->kind == EXPRESSION_APPLY && !function->is_infix) {
        while (function->kind == EXPRESSION_APPLY && !function->is_infix) {
            function = function->apply.function;
        }
        diagnostic_hint(error, "`%s` is given too many arguments; are parentheses missing?",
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
