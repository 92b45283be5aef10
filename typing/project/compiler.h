/* What each compiler adds to the Basis Library, and the liberties that it allows. A profile is
 * data: nothing tests a compiler's name. All are static constants. */
#pragma once

#include "typing/basis/library.h"

enum { MOST_DEFAULT_CHOICES = 3 };

typedef struct Compiler {
    const char *name;
    const char *summary;
    unsigned allowed;   /* The extensions that it accepts as it comes, */
    unsigned optional;  /* and those that a flag may turn on. These get a warning. */
    unsigned additions; /* A set of libraries: what its Basis Library has beyond the standard. */
    unsigned prompt;    /* Another: what a lone file sees besides. */
    /* What `int` and `word` may be taken for. The list ends early at a 0. */
    uint8_t default_choices[NUMBER_KIND_COUNT][MOST_DEFAULT_CHOICES];
    Resolution resolution;
    bool needs_flag_for_later_choices;
    /* It has generators and further libraries, so a file that they would supply is not missing. */
    bool has_tools;
    bool shares_top_level; /* A CM member sees all that those it depends on declare. */
} Compiler;

extern const Compiler COMPILER_SMLNJ;
extern const Compiler COMPILER_MLTON;
extern const Compiler COMPILER_STANDARD;

/* That of a lone file, when none has been chosen. */
extern const Compiler COMPILER_ANY;

/* Those that a user may choose; NULL just past the last. */
const Compiler *compiler_at(size_t index);

/* For a kind of file that `implied` goes with. `chosen` is the user's choice, or NULL. */
Dialect compiler_dialect(const Compiler *chosen, const Compiler *implied);

static inline const Compiler *compiler_or(const Compiler *chosen, const Compiler *implied) {
    return chosen ? chosen : implied;
}
