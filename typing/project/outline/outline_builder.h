/* What the outlining of the Modules language (outline.c) shares with that of the Core
 * (outline_core.c). Unless it returns an outline, a function adds to the current list. */
#pragma once

#include "typing/project/outline/outline.h"
#include "typing/support/table.h"

typedef struct OutlineList {
    Outline *first;
    Outline *last;
} OutlineList;

typedef struct Outliner {
    Arena *arena;
    OutlineList list;
    Outline *scope;  /* Changes whenever a name may come to mean something else. */
    Table mentioned; /* By name, the `scope` of its last mention, which is not worth repeating. */
} Outliner;

Outline *outliner_make(Outliner *outliner, Outline outline);
void outliner_add(Outliner *outliner, Outline outline);

/* Starts a list inside the current one. outliner_end takes the result, and gives the new list. */
OutlineList outliner_begin(Outliner *outliner);
const Outline *outliner_end(Outliner *outliner, OutlineList outer);

/* The structure that a long structure identifier names. */
const Outline *outline_path(Outliner *outliner, LongIdentifier path);

/* Mentions the first qualifier, if there is one. */
void outline_qualifier(Outliner *outliner, LongIdentifier identifier);

void outline_type(Outliner *outliner, const TypeSyntax *type);
void outline_constructors(Outliner *outliner, const ConstructorBinding *constructors);
void outline_type_bindings(Outliner *outliner, const TypeBinding *bindings);
void outline_core_declaration(Outliner *outliner, const Declaration *declaration);
