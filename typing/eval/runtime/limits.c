/* Fuel, cancellation and the heap's cap, and the points at which the machine attends to them. */
#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/stack.h"

#include <inttypes.h>

enum { TICKS_PER_GRANT = 2048, MEGABYTE = 1 << 20 };

void machine_settle(Machine *machine) {
    machine->outcome->statistics.steps += (uint64_t)(machine->granted - machine->ticks);
    machine->granted = machine->ticks;
}

void machine_refuel(Machine *machine) {
    const RunOptions *options = machine->options;
    uint64_t *steps = &machine->outcome->statistics.steps;
    machine_settle(machine);
    if (options->cancelled && atomic_load_explicit(options->cancelled, memory_order_relaxed)) {
        machine_cancel(machine);
    }
    if (options->fuel && *steps > options->fuel) {
        *steps = options->fuel;
        machine_report(machine, CODE_OUT_OF_FUEL, machine_location(machine),
                       "out of fuel after %" PRIu64 " steps", options->fuel);
        machine_stop(machine);
    }
    uint64_t left = options->fuel ? options->fuel - *steps : UINT64_MAX;
    machine->ticks = machine->granted = left < TICKS_PER_GRANT ? (int64_t)left : TICKS_PER_GRANT;
}

void machine_charge(Machine *machine, uint64_t steps) {
    machine->ticks -= steps < INT63_MAX ? (int64_t)steps : INT63_MAX;
    if (machine->ticks < 0) {
        machine_refuel(machine);
    }
}

_Noreturn static void stop_out_of_heap(Machine *machine) {
    machine_report(machine, CODE_OUT_OF_HEAP, machine_location(machine),
                   "out of heap: the program needs more than %.6g MB",
                   (double)machine->heap.cap / MEGABYTE);
    machine_stop(machine);
}

void machine_require(Machine *machine, uint64_t bytes) {
    if (bytes > machine->heap.cap) {
        stop_out_of_heap(machine);
    }
}

/* The old space may hold a cap's worth of garbage, so only what is beyond that must be alive. */
Object *machine_allocate_slowly(Machine *machine, size_t words) {
    const Heap *heap = &machine->heap;
    size_t excess = heap->old_bytes > heap->threshold ? heap->old_bytes - heap->threshold : 0;
    machine_require(machine, excess + words * sizeof(Value));
    return heap_overflow(&machine->heap, words);
}

void machine_collect(Machine *machine) {
    Roots roots[] = {
        stack_roots(machine),
        {machine->globals, machine->executable->global_count},
        {&machine->frames, 1},
        {&machine->marks, 1},
    };
    if (!heap_collect(&machine->heap, roots, COUNT_OF(roots))) {
        stop_out_of_heap(machine);
    }
}

bool machine_attend(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    if (machine->ticks < 0) {
        machine_refuel(machine);
    }
    if (frame > machine->stack_limit) {
        stack_spill(machine);
        uint64_t depth = stack_depth(machine) + 1;
        uint64_t *deepest = &machine->outcome->statistics.deepest;
        *deepest = depth > *deepest ? depth : *deepest;
    }
    if (machine->heap.is_due) {
        machine_collect(machine);
    }
    return true;
}
