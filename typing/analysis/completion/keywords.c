#include "typing/analysis/completion/keywords.h"

/* What a word can do, and what a place allows, as bits. */
enum {
    CONTINUES = 1, /* After something that could be complete. */
    STARTS_EXPRESSION = 2,
    STARTS_DECLARATION = 4,
    STARTS_RIGHT_SIDE = 8,
};

static unsigned uses_of(TokenKind keyword) {
    switch (keyword) {
    case TOKEN_CASE:
    case TOKEN_FN:
    case TOKEN_IF:
    case TOKEN_RAISE:
    case TOKEN_WHILE:
    case TOKEN_LETCC:
    case TOKEN_SET:
    case TOKEN_CUPTO:
        return STARTS_EXPRESSION;
    case TOKEN_LET:
    case TOKEN_OP:
        return STARTS_EXPRESSION | CONTINUES;
    case TOKEN_AS:
    case TOKEN_REC: /* These stand where a new name could. */
        return 0;
    case TOKEN_SIG:
    case TOKEN_STRUCT:
        return STARTS_RIGHT_SIDE;
    case TOKEN_ANDALSO:
    case TOKEN_DO:
    case TOKEN_ELSE:
    case TOKEN_HANDLE:
    case TOKEN_OF:
    case TOKEN_ORELSE:
    case TOKEN_THEN:
    case TOKEN_WHERE:
    case TOKEN_WITH:
    case TOKEN_WITHTYPE:
        return CONTINUES;
    default:
        return STARTS_DECLARATION;
    }
}

static unsigned allowed_after(TokenKind previous) {
    switch (previous) {
    case TOKEN_END:
    case TOKEN_RIGHT_PARENTHESIS:
    case TOKEN_RIGHT_BRACKET:
    case TOKEN_RIGHT_BRACE:
    case TOKEN_UNDERSCORE:
        return CONTINUES | STARTS_DECLARATION;
    case TOKEN_END_OF_FILE:
    case TOKEN_SEMICOLON:
    case TOKEN_IN:
        return STARTS_DECLARATION | STARTS_EXPRESSION;
    case TOKEN_LET:
    case TOKEN_LOCAL:
    case TOKEN_SIG:
    case TOKEN_STRUCT:
    case TOKEN_WITH:
    case TOKEN_WHERE:
    case TOKEN_SHARING:
        return STARTS_DECLARATION;
    case TOKEN_LEFT_PARENTHESIS:
        return STARTS_EXPRESSION | STARTS_RIGHT_SIDE | STARTS_DECLARATION;
    case TOKEN_EQUALS:
        return STARTS_EXPRESSION | STARTS_RIGHT_SIDE;
    case TOKEN_COLON:
    case TOKEN_SEAL:
    case TOKEN_INCLUDE:
        return STARTS_RIGHT_SIDE;
    case TOKEN_COMMA:
    case TOKEN_LEFT_BRACKET:
    case TOKEN_LEFT_VECTOR:
    case TOKEN_DOUBLE_ARROW:
    case TOKEN_THEN:
    case TOKEN_ELSE:
    case TOKEN_DO:
    case TOKEN_ANDALSO:
    case TOKEN_ORELSE:
    case TOKEN_CASE:
    case TOKEN_IF:
    case TOKEN_RAISE:
    case TOKEN_WHILE:
        return STARTS_EXPRESSION;
    default:
        return token_is_reserved(previous) ? 0 : CONTINUES | STARTS_DECLARATION;
    }
}

static bool suits_expectancy(TokenKind keyword, const Cursor *cursor, Expectancy expectancy) {
    if (keyword < TOKEN_OF || keyword == TOKEN_DO) {
        return keyword == expectancy.awaited;
    }
    /* Inside an expression, `=` is an operator. */
    return expectancy.holds_declarations ||
           (keyword_declares(keyword)
                ? cursor->starts_line || cursor->previous == TOKEN_LEFT_PARENTHESIS
                : cursor->previous != TOKEN_EQUALS || expectancy.awaited == TOKEN_RIGHT_BRACE ||
                      keyword == TOKEN_STRUCT);
}

/* Going by what the checker took the cursor's word for. */
static bool suits_space(TokenKind keyword, const Candidates *candidates, const Cursor *cursor) {
    if (!candidates->has_scope) {
        return cursor->previous != TOKEN_TYPE_VARIABLE;
    }
    Namespace space = candidates->space;
    return keyword == TOKEN_SIG ? space == SPACE_SIGNATURE
           : keyword == TOKEN_STRUCT
               ? space == SPACE_STRUCTURE
               : !(uses_of(keyword) & STARTS_EXPRESSION) || space == SPACE_VALUE ||
                     (keyword == TOKEN_LET && space == SPACE_STRUCTURE);
}

Prospect keyword_prospect(TokenKind keyword, const Candidates *candidates, const Cursor *cursor,
                          Expectancy expectancy) {
    if (cursor->is_qualified || candidates->is_pattern ||
        !(uses_of(keyword) & allowed_after(cursor->previous)) ||
        !suits_expectancy(keyword, cursor, expectancy) ||
        !suits_space(keyword, candidates, cursor)) {
        return PROSPECT_NONE;
    }
    if (keyword == expectancy.awaited) {
        return PROSPECT_FAIR;
    }
    if (uses_of(keyword) != STARTS_DECLARATION) {
        return cursor->starts_line ? PROSPECT_POOR : PROSPECT_FAIR;
    }
    return expectancy.is_at_margin ? PROSPECT_GOOD
           : cursor->starts_line   ? PROSPECT_FAIR
                                   : PROSPECT_MISPLACED;
}
