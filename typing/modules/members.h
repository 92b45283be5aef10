/* The members that matching compares, and the messages about them. Private to matching.c, whose
 * Matcher owns its tables and its vector. */
#pragma once

#include "typing/modules/matching.h"

/* A specification, with the member that it describes. */
typedef struct MatchedMember {
    const Binding *original; /* As the signature has it. */
    const Binding *wanted;   /* With the structure's types. */
    const Binding *actual;
    const ModulePath *path;
    const Environment *specifier; /* What holds `original`. */
    const Environment *owner;     /* What holds `actual`, or should. */
} MatchedMember;

typedef struct Missing {
    MatchedMember member; /* Its path is gone. */
    const char *name;
} Missing;

typedef struct Matcher {
    Checker *checker;
    Matching *matching;
    VECTOR(Missing) missing;
    bool has_distrusted;
    Table visited; /* Pairs of environments, in this step. */
    Table faulty;  /* The types that are missing or do not match, and their families. */
} Matcher;

/* With the structures around it. The text lasts to the end of the item. */
const char *member_name(Checker *checker, MatchedMember member);

/* `fault` follows the member's name. */
Diagnostic *member_report(Matcher *matcher, MatchedMember member, const char *fault);

/* Says how a scheme fails to be as general as the one wanted. */
void member_note_schemes(Checker *checker, Diagnostic *error, Type *wanted, Type *actual);

void members_report_missing(Matcher *matcher);
