/* What a primitive may see of the world outside the machine, and the memory that it may borrow. */
#include "typing/eval/runtime/trace.h"

bool machine_is_sandboxed(const Machine *machine) {
    return !machine->options->console;
}

static void capture_output(Machine *machine, const char *bytes, size_t length) {
    Outcome *outcome = machine->outcome;
    size_t room = machine->options->max_output - outcome->output.length;
    outcome->is_output_cut |= length > room;
    buffer_append_bytes(&outcome->output, bytes, length < room ? length : room);
}

bool machine_write(Machine *machine, StandardStream stream, const char *bytes, size_t length) {
    const Console *console = machine->options->console;
    machine_charge(machine, length / BYTES_PER_STEP);
    if (!trace_release_pending(machine)) {
        machine_cancel(machine);
    }
    if (!console) {
        capture_output(machine, bytes, length);
        return true;
    }
    return console->write(console->context, stream == STREAM_ERROR, bytes, length);
}

bool machine_flush(Machine *machine, StandardStream stream) {
    const Console *console = machine->options->console;
    return !console || console->flush(console->context, stream == STREAM_ERROR);
}

ptrdiff_t machine_read(Machine *machine, char *bytes, size_t capacity) {
    const Console *console = machine->options->console;
    return console ? console->read(console->context, bytes, capacity) : 0;
}

const char *const *machine_command_line(const Machine *machine) {
    static const char *const NAME_ALONE[] = {"prenex", NULL};
    return machine->options->command_line ? machine->options->command_line : NAME_ALONE;
}

void *machine_library_state(Machine *machine, size_t size, void (*release)(void *state)) {
    if (!machine->library_state) {
        machine->library_state = memory_zeroed(1, size);
        machine->release_library_state = release;
    }
    return machine->library_state;
}

Buffer *machine_scratch_text(Machine *machine) {
    buffer_truncate(&machine->scratch_text, 0);
    return &machine->scratch_text;
}

mpz_ptr machine_scratch_integer(Machine *machine, unsigned which) {
    mpz_set_ui(machine->scratch_integers[which], 0);
    return machine->scratch_integers[which];
}
