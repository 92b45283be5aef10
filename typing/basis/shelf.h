/* Top-level declarations of built-in SML, each parsed and checked when it is first asked for. One
 * may be asked for in the middle of another, which it neither sees nor disturbs. Its types are
 * older than any program's. The shelf owns them all, until shelf_release. */
#pragma once

#include "typing/basis/catalog.h"
#include "typing/core/checker.h"
#include "typing/syntax/parse.h"

typedef struct Shelved {
    Program program;
    const Environment *bindings; /* NULL while it is being checked. */
} Shelved;

/* Start with {.checker}. It must not move afterwards. */
typedef struct Shelf {
    Checker checker;
    /* Amends a structure that an interface has just specified. May be NULL. */
    void (*complete)(void *context, Binding *structure);
    void *context;
    Arena arena;
    VECTOR(Shelved *) all;
    Table by_entry;
} Shelf;

/* parse_part or parse_interface. */
typedef Program EntryParser(Names *names, const Source *source, Span part);

const Shelved *shelf_load(Shelf *shelf, const CatalogEntry *entry, EntryParser *parse);

/* NULL if it does not declare the name, or is still being checked. */
const Binding *shelved_find(const Shelved *shelved, Namespace space, const Name *name);

/* Visits each diagnostic of what has been loaded. */
void shelf_visit_faults(const Shelf *shelf, void (*visit)(const Diagnostic *fault));

void shelf_release(Shelf *shelf);
