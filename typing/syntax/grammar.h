/* The nonterminals that the parse_*.c files need from one another. Private to the parser.
 * Each consumes its phrase, and gives an error node if the next token cannot start one. */
#pragma once

#include "typing/syntax/blocks.h"
#include "typing/syntax/recovery.h"

/* SML/NJ lets `=` be bound like any other name. */
static inline bool parser_at_rebindable_equals(const Parser *parser) {
    return parser_at(parser, TOKEN_EQUALS) && (parser->dialect.allowed & EXTENSION_RESERVED_NAMES);
}

/* parse_type.c */
TypeSyntax *parse_type(Parser *parser);
IdentifierList *parse_type_parameters(Parser *parser);
Identifier parse_type_name(Parser *parser);

/* parse_pattern.c */
Pattern *parse_pattern(Parser *parser);
Pattern *parse_atomic_pattern(Parser *parser);
bool token_starts_atomic_pattern(TokenKind kind);
Pattern *pattern_of_identifier(Parser *parser, Identifier identifier);
Pattern *pattern_of_pair(Parser *parser, Pattern *left, Pattern *right, Span span);

/* parse_expression.c */
Expression *parse_expression(Parser *parser);
bool token_starts_expression(TokenKind kind);
Expression *expression_new(Parser *parser, ExpressionKind kind, uint32_t start);

/* parse_foreign.c */
Expression *parse_underscore(Parser *parser);
Expression *parse_quotation(Parser *parser);

/* parse_match.c */
Match *parse_match(Parser *parser, Span keyword);
/* The clauses of one function, as the binding of its name. NULL if they have none. */
ValueBinding *parse_clauses(Parser *parser);

/* parse_type_declaration.c. Each starts after the keyword. */
typedef enum Definitions {
    DEFINITIONS_REQUIRED,
    DEFINITIONS_OPTIONAL,
    DEFINITIONS_NONE
} Definitions;
TypeBinding *parse_type_bindings(Parser *parser, Definitions definitions);
/* Returns the replication if that is what follows; else fills in `group` and returns NULL. */
Replication *parse_datatypes(Parser *parser, DatatypeGroup *group);
ConstructorBinding *parse_exception_bindings(Parser *parser, bool allows_aliases);

/* parse_declaration.c */
bool parser_at_declaration(const Parser *parser);
Declaration *parse_declarations(Parser *parser);
/* Fills in a Core declaration, or a top-level expression, from its first token on. */
void parse_core_declaration(Parser *parser, Declaration *declaration);
void parse_top_level_expression(Parser *parser, Declaration *declaration);
/* Whether a sequence of declarations or specifications that began at `first` goes on. */
bool parser_continues_sequence(Parser *parser, uint32_t first);
/* Reports and skips text that is no `what`, blaming the phrase whose flag is `previous`. */
void parse_stray_text(Parser *parser, const char *what, bool *previous);

/* parse_signature.c */
SignatureSyntax *parse_signature(Parser *parser);
Specification *parse_specification(Parser *parser);
/* The specifications in a functor's parentheses, as a signature. */
SignatureSyntax *parse_parameter_specifications(Parser *parser);
Identifier parse_module_name(Parser *parser, const char *what);

/* parse_module.c */
bool parser_at_functor_signature(const Parser *parser);
void parse_functor_signature(Parser *parser, Declaration *declaration);
void parse_functor_specification(Parser *parser);
void parser_report_higher_order(Parser *parser, Span span);
void parse_module_declaration(Parser *parser, Declaration *declaration);
void parse_interface_declaration(Parser *parser, Declaration *declaration);

/* parse_item.c */
Item *item_create(Program *program, const Source *source);
Item *parse_phrases(Parser *parser);
Item *parse_interface_items(Parser *parser);
/* Gives an item a new tree in place, and returns true, if its text is a sound Core item of
 * `length`. */
bool parse_again(Parser *parser, Item *item, uint32_t length);
/* Structure-level declarations, each as an item inside the current one. */
Item *parse_items(Parser *parser);
