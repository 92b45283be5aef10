/* What a run has changed outside its heap. The machine owns the state, and all of it is undone when
 * the run ends, however it ends. */
#pragma once

#include "typing/eval/runtime/primitive.h"
#include "typing/support/vector.h"

typedef struct LibraryState {
    VECTOR(int) descriptors; /* The files that the program has open. */
    bool rounding_changed;
} LibraryState;

LibraryState *library_state(Machine *machine);
