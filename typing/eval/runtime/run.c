/* The driver: makes a machine, keeps it going, and takes it down. */
#include "typing/eval/host/host.h"
#include "typing/eval/runtime/control.h"
#include "typing/eval/runtime/stack.h"
#include "typing/eval/runtime/trace.h"

/* A collection copies what is alive, and the old space holds garbage too. Address space also counts
 * what is reserved and not yet used. */
static size_t default_heap_cap(void) {
    uint64_t memory = host_memory();
    uint64_t cap = memory ? memory / 4 : (uint64_t)1 << 30;
    uint64_t share = host_address_space() / 8;
    return (size_t)(share < cap ? share : cap);
}

/* A run that the user did not ask for must leave memory to the other threads. */
RunOptions run_sandboxed(void) {
    size_t cap = default_heap_cap();
    return (RunOptions){.fuel = SANDBOX_FUEL,
                        .max_heap = cap < SANDBOX_HEAP ? cap : SANDBOX_HEAP,
                        .max_output = SANDBOX_OUTPUT};
}

static Machine *machine_create(const Executable *executable, const RunOptions *options) {
    Machine *machine = memory_zeroed(1, sizeof(Machine));
    machine->executable = executable;
    machine->options = options;
    machine->pc = &executable->code.items[CODE_START];
    machine->globals = memory_zeroed(executable->global_count + 1, sizeof(Value));
    Outcome *outcome = machine->outcome = memory_zeroed(1, sizeof(Outcome));
    outcome->values = ARENA_ARRAY(&outcome->arena, ShownValue, executable->exhibit_count);
    machine->shown_texts = ARENA_ARRAY(&outcome->arena, char *, executable->exhibit_count);
    heap_start(&machine->heap, options->max_heap ? options->max_heap : default_heap_cap(),
               options->stresses_collector);
    stack_start(machine);
    integer_memory_track(&machine->integer_blocks);
    for (size_t i = 0; i < SCRATCH_INTEGERS; i++) {
        mpz_init(machine->scratch_integers[i]);
    }
    return machine;
}

/* Frees all that the machine holds, but not the machine or its outcome. */
static void machine_release(Machine *machine) {
    if (machine->library_state) {
        machine->release_library_state(machine->library_state);
        free(machine->library_state);
    }
    integer_memory_release(&machine->integer_blocks);
    buffer_release(&machine->scratch_text);
    buffer_release(&machine->tracer.redex);
    buffer_release(&machine->tracer.context);
    VECTOR_RELEASE(&machine->comparisons);
    heap_release(&machine->heap);
    free(machine->stack);
    free(machine->globals);
}

static void escape_for_lack_of_memory(void *machine) {
    longjmp(((Machine *)machine)->driver, ESCAPE_NO_MEMORY);
}

/* Returns false if the system ran out of memory. The heap may then be half collected. */
static bool drive(Machine *machine) {
    switch (setjmp(machine->driver)) {
    case ESCAPE_NO_MEMORY:
        return false;
    case ESCAPE_STOP:
        return true;
    case ESCAPE_RAISE:
        control_raise(machine, machine->raised);
        break;
    default:
        break;
    }
    while (machine->pc->action(machine, machine->pc, machine->frame)) {
    }
    return true;
}

/* Until now each value had its exhibit's place, and those never reached left gaps. */
static void close_gaps(Outcome *outcome, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (outcome->values[i].text) {
            outcome->values[outcome->value_count++] = outcome->values[i];
        }
    }
}

Outcome *executable_run(const Executable *executable, const RunOptions *options) {
    Machine *machine = machine_create(executable, options);
    Outcome *outcome = machine->outcome;
    memory_set_escape((MemoryEscape){escape_for_lack_of_memory, machine});
    bool had_memory = drive(machine);
    memory_set_escape((MemoryEscape){0});
    (void)trace_release_pending(machine);
    (void)machine_flush(machine, STREAM_OUTPUT);
    machine_settle(machine);
    heap_measure(&machine->heap);
    outcome->statistics.peak_heap = machine->heap.peak;
    close_gaps(outcome, executable->exhibit_count);
    /* This comes first, since a report takes memory too. */
    machine_release(machine);
    if (!had_memory) {
        machine_report(machine, CODE_OUT_OF_HEAP, machine_rough_location(machine),
                       "out of heap: the system has no more memory for the program");
    }
    free(machine);
    return outcome;
}

void outcome_destroy(Outcome *outcome) {
    arena_release(&outcome->arena);
    buffer_release(&outcome->output);
    free(outcome);
}

const char *ending_name(Ending ending) {
    switch (ending) {
    case ENDING_FINISHES:
    case ENDING_EXITS:
        return "finishes";
    case ENDING_RAISES:
        return "raises";
    case ENDING_WRONG:
        return "wrong";
    case ENDING_STALE:
        return "stale";
    default:
        return "limit";
    }
}
