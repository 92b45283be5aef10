#include "typing/fomega/run/readback.h"

#include "typing/fomega/run/reader.h"

#include <string.h>

/* How much of a step an abridged trace shows. */
enum { REDEX_NODES = 32, SIBLING_NODES = 8, CONTEXT_FRAMES = 8, LONGEST_LINE = 400 };
enum { LONGEST_IN_FULL = 1024 * 1024 };

static void start_reading(FwReader *reader, FwMachine *machine, FwDetail detail, size_t longest) {
    *reader =
        (FwReader){.printer = fw_printer(&machine->document->names, longest), .detail = detail};
    reader->store = (FwStore){.arena = &reader->printer.arena, .fuel = 8 * (int64_t)longest};
    reader->nodes = (int64_t)longest;
}

static const char *text_of(FwReader *reader, const FwTerm *term) {
    fw_print_term(&reader->printer, term);
    return fw_printer_take(&reader->printer);
}

const char *fw_describe_value(FwMachine *machine, FwObject *value, size_t longest) {
    FwReader reader;
    start_reading(&reader, machine, FW_DETAIL_BRIEF, longest);
    const char *text = text_of(&reader, fw_read_value(&reader, value));
    text = arena_copy_text(machine->run.arena, text, strlen(text));
    fw_printer_release(&reader.printer);
    return text;
}

static void allow(FwReader *reader, int64_t nodes) {
    if (reader->detail == FW_DETAIL_ABRIDGED) {
        reader->nodes = nodes;
    }
}

static FwTerm *read_redex(FwReader *reader, FwMachine *machine, const FwObject *frame) {
    allow(reader, REDEX_NODES);
    if (!frame) {
        return fw_read_term(reader, machine->term, machine->environment);
    }
    FwTerm *value = fw_read_value(reader, machine->value);
    allow(reader, REDEX_NODES);
    return fw_plug(reader, frame, value);
}

/* An abridged context keeps the innermost frames, and a little of each. */
static FwTerm *read_context(FwReader *reader, const FwObject *frame) {
    FwTerm *context = fw_verbatim(reader, "[]");
    if (reader->detail == FW_DETAIL_ABRIDGED) {
        for (int count = 0; frame && count < CONTEXT_FRAMES; count++) {
            reader->nodes = SIBLING_NODES;
            context = fw_plug(reader, frame, context);
            frame = frame->slots[FW_SLOT_NEXT];
        }
        reader->nodes = 0;
    }
    return fw_plug_all(reader, frame, context);
}

void fw_trace_step(FwMachine *machine, const char *rule, bool is_control, FwObject *frame) {
    FwReader reader;
    bool is_full = machine->options.in_full;
    start_reading(&reader, machine, is_full ? FW_DETAIL_FULL : FW_DETAIL_ABRIDGED,
                  is_full ? LONGEST_IN_FULL : LONGEST_LINE);
    const FwTerm *redex = read_redex(&reader, machine, frame);
    const FwTerm *context = read_context(&reader, machine->frames);
    FomegaStep step = {machine->run.steps, rule, .location = machine->latest->location,
                       .is_control = is_control};
    step.redex = text_of(&reader, redex);
    step.context = text_of(&reader, context);
    machine->options.trace(machine->options.context, &step);
    fw_printer_release(&reader.printer);
}
