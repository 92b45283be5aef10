/* One rule of a match while it is being compiled: what it has still to check, and what it has
 * bound. All of it lives in the translator's arena. */
#pragma once

#include "typing/eval/translate/patterns.h"

typedef struct Check {
    struct Check *next;
    Variable *subject;
    const Form *form; /* Never a wildcard or a variable. */
} Check;

typedef struct Clause {
    struct Clause *next;
    Check *checks; /* Leftmost first. */
    Block bindings;
    Term *body; /* NULL if what follows has not been translated yet. */
} Clause;

/* Puts a check before all the others. */
void clause_add(Translator *translator, Clause *clause, Variable *subject, const Form *form);

/* The check of this subject, or NULL. */
const Form *clause_find(const Clause *clause, const Variable *subject);

/* Each of the next two removes the clauses' checks of `subject`, and adds checks of its parts,
 * which it loads in `block`. Clauses without such a check are left alone. */

/* The subject must be a record like `form`, or else the program goes wrong. */
void expand_records(Translator *translator, Block *block, Clause *clauses, Variable *subject,
                    const Form *form);

/* The subject is known to have this constructor. */
void expand_arguments(Translator *translator, Block *block, Clause *clauses, Variable *subject,
                      uint32_t constructor);

/* Makes the first check of one clause, whatever its kind. */
void expand_first_check(Translator *translator, Block *block, Clause *clause, Term *failure);

const Form *clause_take(Clause *clause, const Variable *subject);

/* Without any arms yet. */
Term *term_switch(Translator *translator, Variable *subject, const Form *form, Term *otherwise);
Term *term_test(Translator *translator, Opcode opcode, Variable *subject, Value constant);
