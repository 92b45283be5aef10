/* The instructions that follow a program through its top-level declarations to its end. */
#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/display.h"

bool op_begin_declaration(Machine *machine, const Instruction *pc, Value *frame) {
    machine->outcome->running = machine_site(machine, pc)->location;
    return go(machine, pc + 1, frame);
}

bool op_end_phrase(Machine *machine, const Instruction *pc, Value *frame) {
    if (pc->k.number == machine->phrase) {
        machine->phrase++;
        machine->phrase_start = pc + 1;
        return go(machine, pc + 1, frame);
    }
    const CodeSite *running = machine_site(machine, machine->phrase_start);
    Diagnostic *diagnostic = machine_report(
        machine, CODE_STALE_CONTINUATION, running->location,
        "this phrase resumed a continuation of an earlier phrase, which then ran to its end");
    diagnostic_relate(diagnostic, machine_site(machine, pc)->location,
                      "the earlier phrase ends here");
    diagnostic_hint(diagnostic, "a top-level `;` ends a phrase; without it the two would be one");
    machine->outcome->running = running->location;
    return false;
}

bool op_show(Machine *machine, const Instruction *pc, Value *frame) {
    const Exhibit *exhibit = pc->k.exhibit;
    Outcome *outcome = machine->outcome;
    Buffer *text = machine_scratch_text(machine);
    save_position(machine, pc, frame);
    if (!display_checked(machine->executable, text, frame[pc->b], exhibit->shape)) {
        machine_go_wrong(machine, frame[pc->b], exhibit->type);
    }
    /* A continuation can bind it again and again, so its text is overwritten in place. */
    ShownValue *shown = &outcome->values[exhibit->number];
    char *copy = machine->shown_texts[exhibit->number];
    if (!copy) {
        copy = arena_allocate(&outcome->arena, DISPLAY_CAPACITY);
        machine->shown_texts[exhibit->number] = copy;
    }
    memcpy(copy, buffer_text(text), text->length + 1);
    *shown =
        (ShownValue){exhibit->name, exhibit->type, copy, exhibit->location, exhibit->declaration};
    machine_charge(machine, text->length);
    return go(machine, pc + 1, frame);
}

bool op_uncaught(Machine *machine, const Instruction *pc, Value *frame) {
    machine_report_uncaught(machine, frame[pc->b]);
    return go(machine, pc + 1, frame);
}

bool op_fail(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    machine_report(machine, pc->k.failure->code, machine_location(machine), "%s",
                   pc->k.failure->message);
    return false;
}

bool op_halt(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    return false;
}
