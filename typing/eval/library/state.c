#include "typing/eval/library/state.h"

#include "typing/eval/host/host.h"

#include <fenv.h>

static void release(void *memory) {
    LibraryState *state = memory;
    for (size_t i = 0; i < state->descriptors.count; i++) {
        (void)host_close(state->descriptors.items[i]);
    }
    VECTOR_RELEASE(&state->descriptors);
    if (state->rounding_changed) {
        fesetround(FE_TONEAREST);
    }
}

LibraryState *library_state(Machine *machine) {
    return machine_library_state(machine, sizeof(LibraryState), release);
}
