/* The ways in which a run stops early, and the diagnostics that explain them. */
#include "typing/eval/runtime/display.h"
#include "typing/eval/runtime/stack.h"

/* How far a search for the user's code goes through the library's frames. Every raise makes one. */
enum { MOST_LIBRARY_FRAMES = 256 };

Location machine_location(const Machine *machine) {
    StackWalk walk = stack_walk(machine);
    Location location = machine_site(machine, walk.pc)->location;
    for (int i = 0; !location.anchor && i < MOST_LIBRARY_FRAMES; i++) {
        if (!stack_walk_outward(machine, &walk)) {
            break;
        }
        const Instruction *pc = walk.pc == machine->departure_return ? machine->departure : walk.pc;
        location = pc ? machine_site(machine, pc)->location : location;
    }
    return location.anchor ? location : machine_rough_location(machine);
}

Location machine_rough_location(const Machine *machine) {
    return machine->outcome->running.anchor ? machine->outcome->running
                                            : machine->executable->start;
}

static Ending ending_of(DiagnosticCode code) {
    switch (code) {
    case CODE_GOES_WRONG:
        return ENDING_WRONG;
    case CODE_UNCAUGHT_EXCEPTION:
        return ENDING_RAISES;
    case CODE_STALE_CONTINUATION:
        return ENDING_STALE;
    case CODE_NOT_SUPPORTED:
        return ENDING_UNSUPPORTED;
    default:
        return ENDING_LIMIT;
    }
}

Diagnostic *machine_report(Machine *machine, DiagnosticCode code, Location location,
                           const char *format, ...) {
    Outcome *outcome = machine->outcome;
    DiagnosticList list = {0};
    va_list arguments;
    va_start(arguments, format);
    outcome->diagnostic =
        diagnostic_add_list(&list, &outcome->arena, code, location, format, arguments);
    va_end(arguments);
    outcome->ending = ending_of(code);
    return outcome->diagnostic;
}

void machine_stop(Machine *machine) {
    longjmp(machine->driver, ESCAPE_STOP);
}

void machine_cancel(Machine *machine) {
    machine->outcome->ending = ENDING_CANCELLED;
    machine_stop(machine);
}

void machine_exit(Machine *machine, int status) {
    machine->outcome->ending = ENDING_EXITS;
    machine->outcome->exit_status = status;
    machine_stop(machine);
}

void machine_lack(Machine *machine, const char *name) {
    machine_report(machine, CODE_NOT_SUPPORTED, machine_location(machine),
                   "`%s` is not implemented: Prenex knows only its type", name);
    machine_stop(machine);
}

/* The text lasts as long as the outcome. */
static const char *text_of(Machine *machine, Value value) {
    Buffer text = {0};
    machine_display(machine, &text, value);
    const char *copy = arena_copy_text(&machine->outcome->arena, buffer_text(&text), text.length);
    buffer_release(&text);
    return copy;
}

void machine_report_uncaught(Machine *machine, Value exception) {
    machine_report(machine, CODE_UNCAUGHT_EXCEPTION, machine->raised_at, "uncaught exception `%s`",
                   text_of(machine, exception));
}

/* Descriptions such as "a function" are not code. */
static const char *quote_for(const char *type) {
    return !strncmp(type, "a ", 2) || !strncmp(type, "an ", 3) ? "" : "`";
}

void machine_go_wrong(Machine *machine, Value found, const char *promised) {
    const char *quote = quote_for(promised);
    machine_report(machine, CODE_GOES_WRONG, machine_location(machine),
                   "the program went wrong: found `%s` where %s%s%s was promised",
                   text_of(machine, found), quote, promised, quote);
    machine_stop(machine);
}

void machine_reject(Machine *machine, Value found, const char *needed) {
    const char *promised = machine_site(machine, machine->pc)->promised;
    machine_go_wrong(machine, found, promised ? promised : needed);
}

void machine_reject_header(Machine *machine, Value found, uint32_t header) {
    Buffer *needed = machine_scratch_text(machine);
    display_header(machine->executable, needed, header);
    machine_reject(machine, found, buffer_text(needed));
}

void machine_reject_pair(Machine *machine, Value left, Value right, const char *needed) {
    const char *promised = machine_site(machine, machine->pc)->promised;
    const char *left_type = display_type(machine->executable, left);
    const char *right_type = display_type(machine->executable, right);
    if (promised && !strcmp(promised, left_type) != !strcmp(promised, right_type)) {
        machine_go_wrong(machine, strcmp(promised, left_type) ? left : right, promised);
    }
    promised = promised ? promised : needed;
    const char *quote = quote_for(promised);
    machine_report(machine, CODE_GOES_WRONG, machine_location(machine),
                   "the program went wrong: found `%s` and `%s` where %s%s%s was promised",
                   text_of(machine, left), text_of(machine, right), quote, promised, quote);
    machine_stop(machine);
}

void machine_raise(Machine *machine, BuiltInException exception) {
    machine->raised = machine->executable->exceptions[exception];
    longjmp(machine->driver, ESCAPE_RAISE);
}

void machine_raise_with(Machine *machine, BuiltInException exception, Value argument) {
    Object *packet = machine_allocate(machine, KIND_EXCEPTION, 0, 2);
    packet->fields[0] = machine->executable->exceptions[exception];
    packet->fields[1] = argument;
    machine->raised = value_object(packet);
    longjmp(machine->driver, ESCAPE_RAISE);
}
