/* Pattern variables that their rule never uses. One may have been meant as something else: a
 * misspelt constructor is a variable, and so is a name that was to be compared with. Either matches
 * everything. The list lives in the checker's scratch memory. */
#pragma once

#include "typing/core/checker.h"

typedef struct IdleVariable {
    struct IdleVariable *next;
    const Binding *variable;
    const Binding *hidden; /* The variable of the same name outside the rule, or NULL. */
    size_t rule;           /* Counted from 0. */
    bool is_reported;
} IdleVariable;

/* Those of one match, in order. A zeroed list is an empty one. */
typedef struct IdleVariables {
    IdleVariable *first;
    IdleVariable *last;
} IdleVariables;

/* Call after a rule's body, while its variables are in scope from `mark` on. */
void idle_variables_note(Checker *checker, IdleVariables *idle, size_t rule, size_t mark);

/* Puts the warning that a rule is never reached down to a variable before it, if one fits. */
bool idle_variables_blame(Checker *checker, IdleVariables *idle, size_t rule, Diagnostic *warning);

/* Warns of the others that are likely to be mistakes. */
void idle_variables_warn(Checker *checker, const IdleVariables *idle, const Match *match);
