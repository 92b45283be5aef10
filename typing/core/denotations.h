/* What the checker decided that each name denotes, in the form that translation needs. Only a run
 * with the option `keeps_denotations` notes any. In such a run each declaration makes bindings of
 * its own, even an `open`, so a binding stands for one thing at run time and no scope is needed.
 *
 * The checker owns the table, and the items own what it points to. */
#pragma once

#include "typing/core/environment.h"
#include "typing/support/table.h"
#include "typing/syntax/tree.h"

typedef struct Checker Checker;

typedef struct Denotations {
    Table used;      /* By LongIdentifier, if all of it is bound: the binding of its first part. */
    Table declared;  /* By the node that declares a name: its binding. */
    Table members;   /* By the node that opens or gathers some bindings: their environment. */
    Table constants; /* By Literal: its type. */
    Table sources;   /* By a binding that only stands in for another: that one. */
} Denotations;

void denotations_release(Denotations *denotations);

void denote_use(Checker *checker, const LongIdentifier *name, const Binding *first_part);
void denote_declaration(Checker *checker, const void *node, const Binding *binding);
void denote_members(Checker *checker, const void *node, const Environment *members);
void denote_constant(Checker *checker, const Literal *literal, Type *type);
void denote_stand_in(Checker *checker, const Binding *stand_in, const Binding *source);

/* `node` has brought existing bindings into scope since `mark`. Replaces them with copies, which
 * are its members. */
void denote_opening(Checker *checker, const void *node, size_t mark);
