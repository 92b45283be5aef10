/* The kinds of edit that the search tries. Each function adds to the pool the candidates of its
 * kind that start at one piece of the pool's manuscript. None checks anything: a candidate need
 * only be something that people write by mistake. */
#pragma once

#include "typing/analysis/repair/pool.h"

typedef void Proposer(Pool *pool, const Piece *piece);

/* insertions.c: a token that is missing before the piece. */
void propose_insertions(Pool *pool, const Piece *piece);

/* Adds a candidate that puts an operand, or the like, before the piece. */
void propose_operand(Pool *pool, Slip slip, const Piece *piece);

/* rewrites.c: a token that is wrong, and one that is too many. */
void propose_rewrites(Pool *pool, const Piece *piece);
void propose_removals(Pool *pool, const Piece *piece);

/* respellings.c: a name or keyword that is misspelt, or that lacks a space or has one. */
void propose_respellings(Pool *pool, const Piece *piece);

/* Adds a candidate that writes `meant` for all the uses of the unbound name. */
void propose_for_all_uses(Pool *pool, const char *meant, int cost);

/* What that costs beyond the misspelling: a name that the file repeats or declares was written on
 * purpose. */
int respelling_doubt(const Pool *pool);

/* bindings.c: a name that is declared too late or never, and one that is never used. */
void propose_bindings(Pool *pool, const Piece *piece);

/* Whether the piece starts a `fun` that was meant as another clause of the one before. */
void propose_further_clause(Pool *pool, const Piece *piece);

/* brackets.c: parentheses that are missing, needless or misplaced. */
void propose_parentheses(Pool *pool, const Piece *piece);
void propose_rebracketing(Pool *pool, const Piece *piece);

/* arguments.c: arguments in the wrong order, or with or without a tuple. */
void propose_arguments(Pool *pool, const Piece *piece);

/* conversions.c: a value of a neighbouring type. */
void propose_conversions(Pool *pool, const Piece *piece);

/* literals.c: a constant of the wrong kind. */
void propose_literals(Pool *pool, const Piece *piece);

/* overloading.c: a parameter that needs an annotation, and `=` at a type without equality. */
void propose_overloading(Pool *pool, const Piece *piece);

/* habits.c: the forms of other languages that are more than a token. */
void propose_habits(Pool *pool, const Piece *piece);

/* lexical.c: a string or comment that is left open, and malformed constants. */
void propose_lexical(Pool *pool, const Piece *piece);

/* "`$1` should be `$2`". */
extern const Wording WORDING_CHANGE;

/* The same for a habit, whose detail is its language. */
extern const Wording WORDING_HABIT;

/* Slips that go together, as `+` for `^` does with a number that was not converted. */
extern const char KIN_OF_STRINGS;
extern const char KIN_OF_REALS;
