/* Parses SML. There is always a tree: a mistake gives one diagnostic on the item that holds it, and
 * the parse goes on.
 *
 * The result is a root item that spans the file and has no declaration of its own. The caller owns
 * it and ends with program_destroy; the source and the names must outlive it. */
#pragma once

#include "typing/syntax/module_tree.h"

typedef struct Program {
    Item *root;  /* Owns every other item. */
    Item *items; /* The top-level declarations. */
    uint32_t item_count;
} Program;

typedef struct ParseOptions {
    bool has_control_keywords; /* The pragma syntax=control. */
} ParseOptions;

Program parse_program(Names *names, const Source *source, ParseOptions options);

/* Parses part of a built-in library's interface, where specifications stand at top level. */
Program parse_interface(Names *names, const Source *source, Span part);

void program_destroy(Program *program);
