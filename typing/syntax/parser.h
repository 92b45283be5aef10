/* The parser's state and its handling of tokens, shared by the parse_*.c files and private to them.
 * The parser owns its vectors; nodes go into the arena of the current item. */
#pragma once

#include "typing/syntax/salvage.h"

/* A set of the token kinds up to TOKEN_DOUBLE_ARROW. */
typedef uint32_t TokenSet;
#define TOKEN_BIT(kind) ((TokenSet)1 << (kind))

/* A construct that `end` closes. */
typedef struct OpenBlock {
    struct OpenBlock *outer;
    Token opener;
    TokenSet outer_awaited;
} OpenBlock;

/* An operator whose right operand is not yet complete. */
typedef struct PendingOperator {
    void *left;
    uint32_t start; /* Where the left operand starts. */
    Identifier name;
    Fixity fixity;
} PendingOperator;

typedef struct Parser {
    Lexer lexer;
    Token token;           /* The next one to be consumed. */
    uint32_t previous_end; /* Where the last consumed token ends. */
    uint32_t item_start;
    Names *names;
    Dialect dialect;
    Fixities *fixities;
    ItemListener listener;
    Program *program;
    Salvage *salvage;
    ItemIndex index; /* Of the items begun so far. */
    Item *item;

    VECTOR(PendingOperator) operators;
    VECTOR(Identifier) type_variables; /* Those met in the enclosing value declarations. */
    Match *last_match;                 /* The match finished last, and where it ended. */
    uint32_t last_match_end;
    const Name *function_name; /* Of the `fun` whose clause is being parsed, or NULL. */
    uint32_t nesting;
    bool is_in_structure;
    uint32_t chain_height; /* The longest run of chain links below the current phrase. */

    /* Recovery. */
    bool *is_broken;      /* The flag of the innermost declaration or specification. */
    size_t error_count;   /* Silent ones included. */
    TokenSet awaited;     /* Tokens that an enclosing construct can resume at. */
    OpenBlock *block;     /* The innermost one. */
    int32_t missing_ends; /* Blocks opened less `end`s; when not 0, indentation is consulted. */
    bool is_recovering;   /* After an error, and silent until a fresh start. */
    bool has_given_up;    /* A limit was reached, and the rest of the file is left out. */
    bool consults_layout; /* `missing_ends` was not 0 at the start. */
    Halt *halt;           /* If not NULL, the first mistake goes here and ends the parse. */
    Span doubtful_and;    /* An `and` that may have been meant as `andalso`; else empty. */
} Parser;

#define PARSER_NEW(parser, Type) ARENA_NEW(&(parser)->item->arena, Type)

static inline bool parser_at(const Parser *parser, TokenKind kind) {
    return parser->token.kind == kind;
}

static inline void parser_advance(Parser *parser) {
    parser->previous_end = parser->token.span.end;
    parser->token = lexer_next(&parser->lexer);
}

static inline bool parser_accept(Parser *parser, TokenKind kind) {
    if (!parser_at(parser, kind)) {
        return false;
    }
    parser_advance(parser);
    return true;
}

static inline Token parser_peek(const Parser *parser) {
    Lexer ahead = parser->lexer;
    return lexer_next(&ahead);
}

/* Positions and spans in the tree count from the start of the current item. */
static inline Span parser_relative(const Parser *parser, Span in_file) {
    return (Span){in_file.start - parser->item_start, in_file.end - parser->item_start};
}

static inline Span parser_token_span(const Parser *parser) {
    return parser_relative(parser, parser->token.span);
}

static inline uint32_t parser_position(const Parser *parser) {
    return parser_token_span(parser).start;
}

/* From `start` to the last consumed token; empty if nothing was consumed since. */
static inline Span parser_span_from(const Parser *parser, uint32_t start) {
    bool is_empty = parser->previous_end < start + parser->item_start;
    return (Span){start, is_empty ? start : parser->previous_end - parser->item_start};
}

static inline Location parser_locate(const Parser *parser, Span span) {
    return (Location){&parser->item->anchor, span};
}

/* The fixity of the next token, which is NONFIX for all but infix identifiers. */
static inline Fixity parser_fixity(const Parser *parser) {
    return parser_at(parser, TOKEN_IDENTIFIER) ? fixity_of(parser->fixities, parser->token.name)
                                               : (Fixity){0};
}

/* Bracket each recursive descent. Past the limit, the parser sees the end of the file. */
void parser_descend(Parser *parser);
static inline void parser_ascend(Parser *parser) {
    parser->nesting--;
}

/* Bracket a loop that deepens the tree without recursion, calling parser_link for each turn. */
uint32_t parser_begin_chain(Parser *parser);
void parser_link(Parser *parser);
void parser_end_chain(Parser *parser, uint32_t begun);

/* Consumes the next token as a name. */
Identifier parser_take_identifier(Parser *parser);
LongIdentifier parser_take_long_identifier(Parser *parser);

/* `what` completes "expected ...". */
Identifier parse_identifier(Parser *parser, const char *what);
LongIdentifier parse_long_identifier(Parser *parser, const char *what);
Identifier parse_label(Parser *parser);
const Literal *parse_literal(Parser *parser);

void parser_prepend_identifier(Parser *parser, IdentifierList **list, Identifier identifier);

/* Parses `{ field, ... }`. `parse_field` fills in one field, or returns false after `...`. */
Row parse_row(Parser *parser, bool (*parse_field)(Parser *, Field *));

/* Adds a component to the tuple whose last field is `*last`, and returns it to be filled in. */
Field *parser_extend_tuple(Parser *parser, Row *row, Field **last);

/* What differs between infix expressions and infix patterns. */
typedef struct InfixGrammar {
    void *(*parse_operand)(Parser *parser);
    void *(*combine)(Parser *parser, void *left, Identifier name, void *right, Span span);
    bool allows_equals;
} InfixGrammar;

void *parse_infix(Parser *parser, const InfixGrammar *grammar);
