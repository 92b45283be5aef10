/* The syntax errors that people really make, and what to tell them. Private to the parser. */
#pragma once

#include "typing/syntax/parser.h"

/* If the next token, which the parser cannot use, has a better explanation than "expected ...",
 * reports that and returns true. */
bool slip_report(Parser *parser);

/* Adds advice on an unexpected token, or on the absence of `wanted`. */
void slip_hint_at_token(const Parser *parser, Diagnostic *error);
void slip_hint_for_missing(const Parser *parser, Diagnostic *error, TokenKind wanted);

/* Adds advice on the string at these file offsets, which has no closing quote. */
void slip_hint_for_string(const Parser *parser, Diagnostic *error, Span string);

/* Whether `found` is often written where `wanted` belongs. */
bool slip_is_stand_in(TokenKind found, TokenKind wanted);

/* Reports an infix identifier that has no left operand. */
void slip_report_infix(Parser *parser, Identifier name);
