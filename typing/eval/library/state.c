#include "typing/eval/library/state.h"

#include <fenv.h>
#include <unistd.h>

static void release(void *memory) {
    LibraryState *state = memory;
    for (size_t i = 0; i < state->descriptors.count; i++) {
        close(state->descriptors.items[i]);
    }
    VECTOR_RELEASE(&state->descriptors);
    if (state->rounding_changed) {
        fesetround(FE_TONEAREST);
    }
}

LibraryState *library_state(Machine *machine) {
    return machine_library_state(machine, sizeof(LibraryState), release);
}
