#include "typing/project/cm/condition.h"

#include "typing/support/limits.h"
#include "typing/support/words.h"

#include <string.h>

static const struct {
    const char *name;
    int64_t value;
} VARIABLES[] = {
    {"SMLNJ_VERSION", 110}, {"SMLNJ_MINOR_VERSION", 99}, {"NEW_CM", 1},
    {"OPSYS_UNIX", 1},      {"ARCH_AMD64", 1},           {"SIZE_64", 1},
    {"LITTLE_ENDIAN", 1},
};

typedef enum ConditionOperator {
    OR,
    AND,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO,
    OPERATOR_COUNT
} ConditionOperator;

enum { COMPARISON = 3, TIGHTEST = 6 };

static const struct {
    const char *spellings;
    int precedence;
} OPERATORS[] = {
    [OR] = {"orelse ||", 1},
    [AND] = {"andalso &&", 2},
    [EQUAL] = {"= ==", COMPARISON},
    [UNEQUAL] = {"<> !=", COMPARISON},
    [LESS] = {"<", COMPARISON},
    [AT_MOST] = {"<=", COMPARISON},
    [GREATER] = {">", COMPARISON},
    [AT_LEAST] = {">=", COMPARISON},
    [ADD] = {"+", 4},
    [SUBTRACT] = {"-", 4},
    [MULTIPLY] = {"*", 5},
    [DIVIDE] = {"div /", 5},
    [MODULO] = {"mod %", 5},
};

typedef struct Condition {
    Group *group;
    const Anchor *anchor;
    Lexer *lexer; /* Stands before `token`. */
    Token token;  /* TOKEN_END_OF_FILE at the end of the line. */
    const char *text;
    unsigned depth;
    bool has_failed;
} Condition;

/* Tokens */

static void look_ahead(Condition *condition) {
    Lexer ahead = *condition->lexer;
    Token token = lexer_next(&ahead);
    if (token.starts_line || token.kind == TOKEN_END_OF_FILE ||
        token.kind == TOKEN_UNCLOSED_COMMENT) {
        token = (Token){.span = {condition->lexer->position, condition->lexer->position}};
    }
    condition->token = token;
    condition->text =
        arena_copy_text(&condition->group->loader->scratch, ahead.text + token.span.start,
                        token.span.end - token.span.start);
}

static Token advance(Condition *condition) {
    Token passed = condition->token;
    condition->lexer->position = passed.span.end;
    look_ahead(condition);
    return passed;
}

static bool accept(Condition *condition, const char *spellings) {
    bool is_there = is_among(condition->text, spellings);
    if (is_there) {
        advance(condition);
    }
    return is_there;
}

static int64_t fail(Condition *condition, Span span, const char *message) {
    if (!condition->has_failed) {
        loader_report(condition->group->loader, CODE_INVALID_PROJECT,
                      (Location){condition->anchor, span}, "%s", message);
    }
    condition->has_failed = true;
    return 0;
}

static int64_t expected(Condition *condition, const char *what) {
    Loader *loader = condition->group->loader;
    const char *found =
        condition->text[0] ? loader_text(loader, "`%s`", condition->text) : "the end of the line";
    return fail(condition, condition->token.span,
                loader_text(loader, "expected %s, found %s", what, found));
}

static void expect(Condition *condition, const char *text) {
    if (!accept(condition, text)) {
        expected(condition, loader_text(condition->group->loader, "`%s`", text));
    }
}

/* Values */

/* No variable that is defined is 0. */
static int64_t variable_value(const Name *name) {
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++) {
        if (strcmp(VARIABLES[i].name, name->text) == 0) {
            return VARIABLES[i].value;
        }
    }
    return 0;
}

/* Rounds down, as SML does. */
static int64_t quotient(int64_t left, int64_t right) {
    return left / right - (left % right != 0 && (left < 0) != (right < 0));
}

/* Both operands fit in 32 bits, so nothing overflows. */
static int64_t apply(ConditionOperator which, int64_t left, int64_t right) {
    const int64_t divisor = right ? right : 1;
    const int64_t results[] = {
        [OR] = left || right,
        [AND] = left && right,
        [EQUAL] = left == right,
        [UNEQUAL] = left != right,
        [LESS] = (left < right),
        [AT_MOST] = left <= right,
        [GREATER] = (left > right),
        [AT_LEAST] = left >= right,
        [ADD] = left + right,
        [SUBTRACT] = left - right,
        [MULTIPLY] = left * right,
        [DIVIDE] = quotient(left, divisor),
        [MODULO] = left - divisor * quotient(left, divisor),
    };
    return results[which];
}

static int64_t in_range(Condition *condition, Span span, int64_t value) {
    bool fits = value >= -INT32_MAX && value <= INT32_MAX;
    return fits ? value : fail(condition, span, "this number is too large");
}

/* Grammar */

static int64_t parse_binary(Condition *condition, int least_precedence);

/* query = "(" [namespace] name ")", after `defined` */
static int64_t parse_query(Condition *condition) {
    expect(condition, "(");
    Namespace space = accept(condition, "structure")   ? SPACE_STRUCTURE
                      : accept(condition, "signature") ? SPACE_SIGNATURE
                      : accept(condition, "functor")   ? SPACE_FUNCTOR
                      : accept(condition, "funsig")    ? SPACE_SIGNATURE
                                                       : SPACE_VALUE;
    if (condition->token.kind != TOKEN_IDENTIFIER) {
        return expected(condition, "a name");
    }
    const Name *name = advance(condition).name;
    expect(condition, ")");
    return space == SPACE_VALUE ? variable_value(name) != 0
                                : group_find(condition->group, space, name) != NULL;
}

static int64_t parse_number(Condition *condition) {
    bool is_negative = condition->text[0] == '~';
    int64_t magnitude = strtoll(condition->text + is_negative, NULL, 10);
    return in_range(condition, advance(condition).span, is_negative ? -magnitude : magnitude);
}

/* atom = number | name | "defined" query | "(" binary ")" | "not" binary | "~" atom */
static int64_t parse_atom(Condition *condition) {
    if (accept(condition, "defined")) {
        return parse_query(condition);
    }
    if (accept(condition, "not !")) {
        return !parse_binary(condition, COMPARISON);
    }
    if (accept(condition, "~ -")) {
        return -parse_binary(condition, TIGHTEST);
    }
    if (accept(condition, "(")) {
        int64_t value = parse_binary(condition, 0);
        expect(condition, ")");
        return value;
    }
    if (condition->token.kind == TOKEN_INTEGER) {
        return parse_number(condition);
    }
    if (condition->token.kind == TOKEN_IDENTIFIER && !name_is_symbolic(condition->token.name)) {
        return variable_value(advance(condition).name);
    }
    return expected(condition, "a condition");
}

static ConditionOperator next_operator(const Condition *condition) {
    ConditionOperator which = 0;
    while (which < OPERATOR_COUNT && !is_among(condition->text, OPERATORS[which].spellings)) {
        which++;
    }
    return which;
}

/* binary = atom (operator atom)* */
static int64_t parse_binary(Condition *condition, int least_precedence) {
    if (condition->depth == limit_nesting()) {
        return fail(condition, condition->token.span, "this condition is nested too deeply");
    }
    condition->depth++;
    int64_t left = parse_atom(condition);
    for (ConditionOperator which; (which = next_operator(condition)) < OPERATOR_COUNT &&
                                  OPERATORS[which].precedence >= least_precedence;) {
        Span span = advance(condition).span;
        int64_t right = parse_binary(condition, OPERATORS[which].precedence + 1);
        if ((which == DIVIDE || which == MODULO) && right == 0) {
            fail(condition, span, "this divides by zero");
        }
        left = in_range(condition, span, apply(which, left, right));
    }
    condition->depth--;
    return left;
}

bool condition_holds(Group *group, Lexer *lexer, const Anchor *anchor) {
    Condition condition = {.group = group, .anchor = anchor, .lexer = lexer};
    look_ahead(&condition);
    bool holds = parse_binary(&condition, 0) != 0;
    while (condition.token.kind != TOKEN_END_OF_FILE) {
        if (!condition.has_failed) {
            expected(&condition, "an operator or the end of the line");
        }
        advance(&condition);
    }
    group->lacks_sources |= condition.has_failed;
    return holds && !condition.has_failed;
}
