/* The state of one run.
 *
 * The continuation has three parts: the frames on the stack, then a list of frames in the heap,
 * then a list of marks, each of which holds a prompt and the frames beyond it. Heap frames never
 * change, so continuations share them: capturing moves the stack to the heap, and returning copies
 * back one frame at a time.
 *
 * Every word of the stack is zero or a value that the last collection saw or that is newer. */
#pragma once

#include "typing/eval/run.h"
#include "typing/eval/runtime/executable.h"
#include "typing/eval/runtime/heap.h"
#include "typing/eval/runtime/integer_memory.h"

#include <setjmp.h>

enum { SCRATCH_INTEGERS = 4 };

typedef struct ValueComparison {
    const Value *left;
    const Value *right;
    uint32_t count;
} ValueComparison;

/* An application of the library that a trace holds back, to see if it is a control operator. */
typedef struct Tracer {
    uint64_t count;
    bool is_pending;
    Location location;
    Buffer redex;
    Buffer context;
} Tracer;

struct Machine {
    int64_t ticks; /* Steps until the next look at the fuel and the cancellation flag. */
    Value *stack_limit;
    Value *globals;
    Heap heap;

    /* These two are up to date only outside the quick paths of instructions. */
    const Instruction *pc;
    Value *frame;
    Value *stack;
    size_t stack_size;
    Value frames; /* Unit ends both lists. */
    Value marks;

    int64_t granted; /* What `ticks` started from. */
    uint64_t phrase; /* The stamp of the top-level phrase that is running. */
    const Instruction *phrase_start;
    int64_t prompt_count;
    /* The last tail call from the program into the library, and where that was to return. */
    const Instruction *departure;
    const Instruction *departure_return;
    Value raised; /* In flight from a primitive to the driver. */
    Location raised_at;
    jmp_buf driver;

    const Executable *executable;
    const RunOptions *options;
    Outcome *outcome;
    char **shown_texts; /* By exhibit, in the outcome's arena. */
    Tracer tracer;
    VECTOR(ValueComparison) comparisons;
    Buffer scratch_text;
    mpz_t scratch_integers[SCRATCH_INTEGERS];
    IntegerBlocks integer_blocks;
    void *library_state;
    void (*release_library_state)(void *state);
};

/* Why the driver is entered by longjmp. */
enum { ESCAPE_RAISE = 1, ESCAPE_STOP, ESCAPE_NO_MEMORY };

static inline const CodeSite *machine_site(const Machine *machine, const Instruction *pc) {
    return executable_site(machine->executable, pc);
}

/* Limits (limits.c) */

/* Accounts for the ticks that have been used, and grants more or stops the run. */
void machine_refuel(Machine *machine);

/* Counts the ticks used so far as steps. */
void machine_settle(Machine *machine);

/* The machine must be between instructions. */
void machine_collect(Machine *machine);

Object *machine_allocate_slowly(Machine *machine, size_t words);

/* Never collects. The caller sets the contents. */
static inline Object *machine_allocate(Machine *machine, Kind kind, uint32_t tag, uint32_t length) {
    size_t words = object_words(kind, length);
    Object *object = heap_has_room(&machine->heap, words) ? heap_take(&machine->heap, words)
                                                          : machine_allocate_slowly(machine, words);
    *object = (Object){header_of(kind, tag), length};
    return object;
}

/* Endings (ending.c) */

/* The innermost place in the user's program that is waiting on what the machine does now. */
Location machine_location(const Machine *machine);

/* The top-level declaration that is running. It is found without a look at the heap or the stack.
 */
Location machine_rough_location(const Machine *machine);

/* Records the ending that goes with the code. The caller then calls machine_stop. */
PRINTF_LIKE(4, 5)
Diagnostic *machine_report(Machine *machine, DiagnosticCode code, Location location,
                           const char *format, ...);
_Noreturn void machine_stop(Machine *machine);
_Noreturn void machine_cancel(Machine *machine);
void machine_report_uncaught(Machine *machine, Value exception);

/* Goes wrong on an operand of the current instruction. The checker's word on what was promised, if
 * there is one, is preferred to `needed`. */
_Noreturn void machine_reject(Machine *machine, Value found, const char *needed);

/* As machine_reject, for a value that should have had this header. */
_Noreturn void machine_reject_header(Machine *machine, Value found, uint32_t header);

/* As machine_reject, for two operands that should have had the same type. */
_Noreturn void machine_reject_pair(Machine *machine, Value left, Value right, const char *needed);
