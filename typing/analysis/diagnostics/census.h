/* The names that one file declares and does not use, and its needless `open`s. It goes by the facts
 * about names, and lists nothing whose use a mistake may hide.
 *
 * A unit keeps its census for as long as its results are reused. It ends with census_destroy. */
#pragma once

#include "typing/analysis/state.h"

/* Where a name could be used. */
typedef enum Visibility {
    VISIBLE_IN_DECLARATION,
    VISIBLE_IN_FILE, /* A `local` or a signature hides it from the rest. */
    VISIBLE_IN_PROGRAM,
} Visibility;

typedef struct Unused {
    Location location;
    const Binding *binding; /* For an `open`, the structure. */
    Visibility visibility;
    bool is_open;
    bool uses_itself; /* A function that nothing else calls. */
} Unused;

typedef struct Census {
    uint64_t edition; /* The unit's. */
    VECTOR(Unused) unused;
    VECTOR(const Binding *) borrowed; /* The declarations in other files that this one uses. */
} Census;

/* Lends the unit's census, which is taken again if it is out of date. */
const Census *census_of(const Document *document, Unit *unit);

/* Accepts NULL. */
void census_destroy(Census *census);
