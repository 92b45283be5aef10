/* Parses SML. There is always a tree: a mistake gives one diagnostic on the item that holds it, and
 * the parse goes on. After an edit, the items that it did not touch are kept as they are.
 *
 * A zeroed Program is an empty one. Its holder ends with program_destroy; the source and the names
 * must outlive it. */
#pragma once

#include "typing/syntax/dialect.h"
#include "typing/syntax/module_tree.h"

typedef struct ItemEntry {
    Item *item;
    uint32_t start; /* From the start of the file. */
    uint32_t size;  /* The number of entries for it and the items inside it. */
    bool is_new;    /* The last parse made it. */
} ItemEntry;

typedef VECTOR(ItemEntry) ItemIndex;

typedef struct Program {
    Item *root;      /* Spans the file, and has no declaration. */
    Item *items;     /* The top-level declarations. */
    ItemIndex index; /* Owns every item but the root. In the order of their starts. */
    uint32_t last_identity;
    uint32_t last_revision;
    bool has_errors;
    bool has_diagnostics;    /* If not, no item has any. */
    bool has_fixity_changes; /* Likewise. */
    size_t parsed_count;     /* Items that the last parse made. */
} Program;

/* Hears of each top-level item as it is finished, and may change the fixities. The items of a file
 * with mistakes may be announced twice, counting from 0 each time. */
typedef struct ItemListener {
    void (*notify)(void *context, const Item *item, size_t position);
    void *context;
} ItemListener;

typedef struct ParseOptions {
    bool has_control_keywords; /* The pragma syntax=control. */
    Dialect dialect;
    Fixities *fixities;    /* Gains those that the file declares. NULL for the standard ones. */
    ItemListener listener; /* Its function may be NULL. */
} ParseOptions;

/* How many bytes at each end of a text are as they were when it was last parsed. */
typedef struct Unchanged {
    uint32_t prefix;
    uint32_t suffix;
} Unchanged;

Program parse_program(Names *names, const Source *source, ParseOptions options);

/* Brings `program` up to date with `source`. If the keywords or the dialect are not those of the
 * last parse, nothing may be called unchanged. */
void program_update(Program *program, Names *names, const Source *source, ParseOptions options,
                    Unchanged unchanged);

/* The same by a shorter way, if the edit lies inside one item; else does nothing and returns false.
 * The fixities must be those of the last parse. They gain nothing, and the listener hears nothing.
 */
bool program_patch(Program *program, Names *names, const Source *source, ParseOptions options,
                   Unchanged unchanged);

/* Where a parse that does not recover comes to a halt. */
typedef struct Halt {
    bool is_found;
    bool is_between_declarations; /* And outside any block. */
    Token token;                  /* The one that it had come to. */
    uint32_t shown;               /* Where the diagnostic starts. */
} Halt;

/* Reads as far as the first mistake, and keeps no tree. The fixities stay as they are. */
Halt parse_to_first_mistake(Names *names, const Source *source, ParseOptions options);

/* Declares the fixities that outlast the program. */
void program_declare_fixities(const Program *program, Fixities *fixities);

/* Parses part of a built-in library's implementation. */
Program parse_part(Names *names, const Source *source, Span part);

/* Parses part of a built-in library's interface, where specifications stand at top level. */
Program parse_interface(Names *names, const Source *source, Span part);

/* Gives the items the identities 1, 2, ... */
void program_renumber(Program *program);

void program_destroy(Program *program);
