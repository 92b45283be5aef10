/* The operators of Gunter, Remy and Riecke. */
#include "typing/fomega/run/machine.h"

void fw_set(FwMachine *machine, FwObject *frame) {
    if (fw_check_form(machine, frame->term->operand, machine->value, FW_OBJECT_PROMPT) &&
        fw_reduce(machine, FW_RULE_SET, frame)) {
        fw_push(machine, FW_FRAME_MARK, frame->term, NULL, machine->value);
        fw_go_to(machine, frame->term->body, frame->slots[FW_SLOT_ENVIRONMENT]);
    }
}

static bool is_mark_of(const FwObject *frame, const FwObject *prompt) {
    return frame->form == FW_FRAME_MARK && frame->slots[FW_SLOT_HELD] == prompt;
}

/* set p in E[cupto {A} p as k in M] becomes (\k. M) (\x:A. E[x]), for the nearest `set p`. */
void fw_cupto(FwMachine *machine, FwObject *frame) {
    const FwTerm *term = frame->term;
    FwHeap *heap = &machine->heap;
    if (!fw_check_form(machine, term->operand, machine->value, FW_OBJECT_PROMPT) ||
        !fw_reduce(machine, FW_RULE_CUPTO, frame)) {
        return;
    }
    FwObject *captured = NULL;
    FwObject *mark = machine->frames;
    for (; mark && !is_mark_of(mark, machine->value); mark = mark->slots[FW_SLOT_NEXT]) {
        FwObject *copy = fw_object_copy(heap, mark);
        copy->era = heap->era;
        copy->slots[FW_SLOT_NEXT] = captured;
        captured = copy;
    }
    if (!mark) {
        fw_raise_built_in(machine, term, FW_BUILT_IN_UNCAUGHT_PROMPT);
        return;
    }
    FwObject *environment = frame->slots[FW_SLOT_ENVIRONMENT];
    FwObject *segment =
        fw_pair(heap, FW_OBJECT_SEGMENT, machine->options.trace ? environment : NULL, captured);
    segment->term = term;
    machine->effects++;
    machine->frames = mark->slots[FW_SLOT_NEXT];
    fw_go_to(machine, term->body, fw_extend(heap, environment, term->binder, segment));
}

void fw_resume(FwMachine *machine, const FwObject *segment) {
    for (FwObject *frame = segment->slots[FW_SLOT_HELD]; frame;
         frame = frame->slots[FW_SLOT_NEXT]) {
        fw_push(machine, frame->form, frame->term, frame->slots[FW_SLOT_ENVIRONMENT],
                frame->slots[FW_SLOT_HELD]);
    }
}
