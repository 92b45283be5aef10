/* What was in scope before each item of the last run, for queries to look at afterwards. The
 * journal has the changes from one top-level item to the next, and an item's memo has the rest. */
#pragma once

#include "typing/core/scope.h"
#include "typing/syntax/module_tree.h"

typedef struct FileMemos FileMemos;

typedef struct JournalStep {
    const Item *item;
    const FileMemos *file;
    uint32_t kept; /* So many entries of the last step's scope remain, */
    uint32_t end;  /* and the journal's follow, from the last step's `end` up to this. */
    uint32_t floor;
} JournalStep;

/* A zeroed one is empty. It owns its vectors until journal_release. */
typedef struct Journal {
    VECTOR(JournalStep) steps;
    VECTOR(ScopeEntry) entries;
} Journal;

/* Call before each top-level item. */
void journal_note(Journal *journal, Scope *scope, const FileMemos *file, const Item *item);
void journal_release(Journal *journal);

/* Where a recollection stands at one depth of items. */
typedef struct RecalledItem {
    const Item *item;
    const struct Siblings *siblings; /* NULL at top level. */
    size_t position;                 /* Among those, or among the journal's steps. */
    size_t height;                   /* Of the scope before it. */
} RecalledItem;

/* Start with {.journal}, and end with recollection_release before the next run. */
typedef struct Recollection {
    const Journal *journal;
    Scope scope;
    VECTOR(RecalledItem) path; /* The outermost first. */
} Recollection;

/* The scope before `item`, lent until the next call; or NULL if the run did not reach it. Going
 * through a file's items in order takes time in proportion to their number. */
const Scope *recollection_scope(Recollection *recollection, const Item *item);
void recollection_release(Recollection *recollection);
