/* Guesses at what was meant by a phrase that has the wrong type. A hint never changes a verdict. */
#pragma once

#include "typing/core/mismatch.h"

void hint_at_mismatch(Checker *checker, Diagnostic *error, const Mismatch *mismatch);

/* For a conflict that needs no phrase to explain it. */
void hint_at_conflict(Checker *checker, Diagnostic *error, Conflict conflict);

/* For an application whose function part is no function. */
void hint_at_application(Checker *checker, Diagnostic *error, const Expression *application);

/* For an arm of `match` that may have been meant for the match around it. */
void hint_at_taken_arm(Checker *checker, Diagnostic *diagnostic, const Match *match);
