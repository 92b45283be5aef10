/* Turns a failed unification into a message. */
#pragma once

#include "typing/core/expectation.h"

typedef struct Mismatch {
    Expectation *expected;
    Type *found;
    Span span;
    Conflict conflict;
    const Expression *expression; /* NULL for a pattern. */
} Mismatch;

/* Returns NULL if the checker is muted or the mismatch only repeats an earlier one. */
Diagnostic *mismatch_report(Checker *checker, Mismatch mismatch);

/* Why two types that look compatible are not, as a clause; NULL if they plainly differ. */
const char *mismatch_describe_conflict(Checker *checker, TypePrinter *printer, Conflict conflict);

/* Adds a note for each type, aligned, and says where they differ if that is hard to see. */
void mismatch_note_types(Checker *checker, Diagnostic *error, TypePrinter *printer, Type *expected,
                         Type *found, Conflict conflict);
