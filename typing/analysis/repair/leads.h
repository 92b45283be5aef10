/* Where to look for the mistake behind an error: around it, and in the declarations whose names it
 * uses, since many a mistake shows only at a later use. Following a lead gives each of its pieces a
 * remoteness, which lasts until leads_release. */
#pragma once

#include "typing/analysis/repair/pool.h"
#include "typing/analysis/repair/workshop.h"

typedef struct Lead {
    Manuscript *manuscript;
    Piece *first;
    Piece *last;
} Lead;

/* In order within each file, and apart. */
typedef VECTOR(Lead) Leads;

/* For the workshop's target, to which it must have been rewound. `diagnostic` is the one that it
 * aims at. */
Leads leads_find(Manuscripts *manuscripts, const Workshop *workshop, const Diagnostic *diagnostic);

/* Only the pieces of the target's own item, which needs no trial. */
Leads leads_nearby(Manuscripts *manuscripts, const Workshop *workshop);

void leads_release(Leads *leads);

/* Where it runs once the edits have been made. */
Place lead_place(const Lead *lead, const Replacements *edits);

/* For a pool, which takes them over. It knows the shapes only once the workshop has been rewound.
 */
Symptoms symptoms_of(Manuscripts *manuscripts, const Workshop *workshop, bool is_rewound);
