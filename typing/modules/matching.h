/* Signature matching (the Definition, sections 5.3 to 5.6). */
#pragma once

#include "typing/core/checker.h"

typedef struct Matching {
    const Environment *structure;
    Signature signature;
    Span span;           /* Where a fault is reported, unless a member is to blame. */
    Span extent;         /* The members declared in here can be blamed. */
    bool is_written_out; /* `extent` is `struct ... end`, or declarations in parentheses. */
    bool wants_view;
    const char *subject; /* Such as "`Queue`" or "the argument". */
    /* What each of the signature's type names stands for. The caller releases it. */
    Table images;
} Matching;

/* Reports whatever does not match, and returns the signature's view of the structure if that is
 * wanted. */
const Environment *matching_check(Checker *checker, Matching *matching);
