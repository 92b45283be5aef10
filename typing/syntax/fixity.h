/* Which identifiers are infix at a point of the parse (the Definition, section 2.6).
 * The table owns its arrays until fixities_release. */
#pragma once

#include "typing/support/names.h"
#include "typing/support/vector.h"

#include <stdbool.h>

typedef enum Associativity { NONFIX, INFIX_LEFT, INFIX_RIGHT } Associativity;

typedef struct Fixity {
    uint8_t associativity;
    uint8_t precedence;
} Fixity;

typedef struct FixityChange {
    const Name *name;
    Fixity before;
    Fixity after;
} FixityChange;

typedef struct Fixities {
    VECTOR(Fixity) current; /* By name id; names beyond its end are nonfix. */
    VECTOR(FixityChange) changes;
    /* Equal for equal tables, however they came about. A declaration's parse can be reused when
     * its text and this are unchanged. */
    uint64_t fingerprint;
} Fixities;

/* The fixities of the Basis Library's top level. */
Fixities fixities_initial(Names *names);
void fixities_release(Fixities *fixities);

static inline Fixity fixity_of(const Fixities *fixities, const Name *name) {
    return name->id < fixities->current.count ? fixities->current.items[name->id] : (Fixity){0};
}

void fixities_declare(Fixities *fixities, const Name *name, Fixity fixity);

/* Declares again those of the Basis Library's top level that are no longer so. */
void fixities_declare_standard(Fixities *fixities, Names *names);

static inline size_t fixities_mark(const Fixities *fixities) {
    return fixities->changes.count;
}

/* Undoes the declarations made since `mark`. */
void fixities_restore(Fixities *fixities, size_t mark);

/* Undoes those made between the two marks and keeps the later ones, as `local` does. */
void fixities_hide(Fixities *fixities, size_t from, size_t to);
