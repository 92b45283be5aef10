/* Drives the machine within its limits, and says how the run ended. */
#include "typing/fomega/run/readback.h"

#include <inttypes.h>

enum {
    DEFAULT_MAX_HEAP = 1024 * 1024 * 1024,
    SMALLEST_HEAP = 512 * 1024,
    LONGEST_ANSWER = 1024 * 1024,
    LONGEST_VALUE = 120,
};

static const char *const RULE_NAMES[] = {
    [FW_RULE_BETA] = "beta",
    [FW_RULE_TYPE_BETA] = "type-beta",
    [FW_RULE_LET] = "let",
    [FW_RULE_IF] = "if",
    [FW_RULE_OPERATOR] = "operator",
    [FW_RULE_SELECT] = "select",
    [FW_RULE_MATCH] = "match",
    [FW_RULE_PRIMITIVE] = "primitive",
    [FW_RULE_END_HANDLE] = "end-handle",
    [FW_RULE_RAISE] = "raise",
    [FW_RULE_CALLCC] = "callcc",
    [FW_RULE_THROW] = "throw",
    [FW_RULE_ABORT] = "abort",
    [FW_RULE_NEW_PROMPT] = "new-prompt",
    [FW_RULE_SET] = "set",
    [FW_RULE_END_SET] = "end-set",
    [FW_RULE_CUPTO] = "cupto",
    [FW_RULE_RESUME] = "resume",
};

Diagnostic *fw_stop(FwMachine *machine, FomegaOutcome outcome, DiagnosticCode code,
                    const FwTerm *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_add_list(&(DiagnosticList){0}, machine->run.arena, code,
                                            at->location, format, arguments);
    va_end(arguments);
    machine->is_running = false;
    machine->run.outcome = outcome;
    machine->run.diagnostic = error;
    return error;
}

void fw_stop_uncaught(FwMachine *machine, const FwTerm *at, FwObject *exception) {
    Diagnostic *error =
        fw_stop(machine, FOMEGA_RAISES, CODE_UNCAUGHT_EXCEPTION, at, "uncaught exception `%s`",
                fw_describe_value(machine, exception, LONGEST_VALUE));
    if (at->form == FW_TERM_CUPTO) {
        diagnostic_hint(error, "no `set` of this prompt is in the context%s",
                        machine->strategy->is_by_name
                            ? "; by name, each use of a variable runs its `new_prompt` again"
                            : "");
    }
}

static void explain_wrong(FwMachine *machine, Diagnostic *error, const FwTerm *term) {
    FwPrinter printer = fw_printer(&machine->document->names, LONGEST_VALUE);
    fw_print_type(&printer, term->type);
    diagnostic_note(error, "promised", "`%s`", fw_printer_take(&printer));
    fw_printer_release(&printer);
    if (machine->blamed) {
        diagnostic_relate(error, machine->blamed->location,
                          "the body of this type abstraction ran once, for every `%s`",
                          machine->blamed->binder->name->text);
    }
}

void fw_go_wrong(FwMachine *machine, const FwTerm *term, FwObject *value) {
    /* A constant that `callcc` calls has an argument that is no term. */
    term = term ? term : machine->latest;
    explain_wrong(machine,
                  fw_stop(machine, FOMEGA_WRONG, CODE_GOES_WRONG, term,
                          "this has the value `%s`, which its type rules out",
                          fw_describe_value(machine, value, LONGEST_VALUE)),
                  term);
}

bool fw_check_form(FwMachine *machine, const FwTerm *term, FwObject *value, FwObjectForm form) {
    if (value->form != form) {
        fw_go_wrong(machine, term, value);
    }
    return value->form == form;
}

static bool is_cancelled(FwMachine *machine) {
    const atomic_bool *cancelled = machine->options.cancelled;
    if (!cancelled || !atomic_load_explicit(cancelled, memory_order_relaxed)) {
        return false;
    }
    machine->is_running = false;
    machine->run.outcome = FOMEGA_CANCELLED;
    return true;
}

bool fw_spend(FwMachine *machine) {
    uint64_t fuel = machine->options.fuel;
    if (fuel && machine->run.steps == fuel) {
        fw_stop(machine, FOMEGA_LIMIT, CODE_OUT_OF_FUEL, machine->latest,
                "the run is out of fuel after %" PRIu64 " step%s", fuel, fuel == 1 ? "" : "s");
        return false;
    }
    machine->run.steps++;
    return !is_cancelled(machine);
}

bool fw_reduce(FwMachine *machine, FwRule rule, FwObject *frame) {
    machine->latest = frame ? frame->term : machine->term;
    if (!fw_spend(machine)) {
        return false;
    }
    if (machine->options.trace && (rule >= FW_RULE_RAISE || !machine->options.only_control)) {
        fw_trace_step(machine, RULE_NAMES[rule], rule >= FW_RULE_RAISE, frame);
    }
    return true;
}

bool fw_has_room(FwMachine *machine, size_t size) {
    if (size > machine->options.max_heap) {
        fw_stop(machine, FOMEGA_LIMIT, CODE_OUT_OF_HEAP, machine->latest,
                "the run needs more than its heap limit of %g MB",
                (double)machine->options.max_heap / (1024 * 1024));
    }
    return machine->is_running;
}

static void note_peak(FwMachine *machine) {
    if (machine->heap.size > machine->run.peak_heap) {
        machine->run.peak_heap = machine->heap.size;
    }
}

/* Returns the size at which to collect again: late enough for the copying to pay. */
static size_t collect(FwMachine *machine) {
    FwHeap *heap = &machine->heap;
    note_peak(machine);
    fw_heap_begin_collection(heap);
    fw_heap_keep(heap, &machine->environment);
    fw_heap_keep(heap, &machine->value);
    fw_heap_keep(heap, &machine->frames);
    for (size_t index = 0; index < machine->document->sites.count; index++) {
        fw_heap_keep(heap, &machine->site_values[index]);
    }
    fw_heap_end_collection(heap);
    fw_has_room(machine, heap->size + machine->run.output.length);
    size_t slack = machine->options.max_heap / 2;
    return SMALLEST_HEAP + heap->size + (2 * heap->size < slack ? 2 * heap->size : slack);
}

static void execute(FwMachine *machine) {
    size_t threshold = SMALLEST_HEAP;
    while (machine->is_running && !is_cancelled(machine)) {
        if (machine->heap.size > threshold) {
            threshold = collect(machine);
        } else if (machine->term) {
            fw_evaluate(machine);
        } else if (machine->frames) {
            fw_continue(machine);
        } else {
            machine->is_running = false;
        }
    }
    note_peak(machine);
}

/* Nothing uses the answer, so only this can find that it has the wrong shape. */
static void check_answer(FwMachine *machine, const FwTerm *last) {
    FwChecker *checker = &machine->document->checker;
    FwStore store = {.arena = machine->run.arena, .fuel = FW_LIMIT_TYPE_STEPS};
    const FwType *type = fw_type_head(&store, checker->answer->type);
    FwTerm answer = {.location = last->location, .type = checker->answer->type};
    for (FwLiteralForm form = FW_INTEGER; form <= FW_UNIT; form++) {
        if (type == fw_built_in_type(checker, fw_literal_type(form))) {
            fw_check_form(machine, &answer, machine->value, (FwObjectForm)form);
        }
    }
}

static void report_values(FwMachine *machine) {
    FomegaRun *run = &machine->run;
    size_t count = machine->document->sites.count;
    const FwDefinition *last = count ? machine->document->sites.items[count - 1] : NULL;
    bool has_final_term = last && !last->binder;
    if (run->outcome == FOMEGA_FINISHES && machine->value) {
        check_answer(machine, has_final_term ? last->term : machine->latest);
    }
    if (run->outcome == FOMEGA_FINISHES && machine->value) {
        run->answer = fw_describe_value(machine, machine->value, LONGEST_ANSWER);
        if (has_final_term) {
            machine->site_values[count - 1] = machine->value;
        }
    }
    run->values = ARENA_ARRAY(run->arena, const char *, count);
    for (size_t index = 0; index < count && run->outcome != FOMEGA_CANCELLED; index++) {
        FwObject *value = machine->site_values[index];
        run->values[index] = value ? fw_describe_value(machine, value, LONGEST_VALUE) : NULL;
    }
}

static void prepare_sites(FwMachine *machine) {
    const FomegaDocument *document = machine->document;
    machine->site_values = ARENA_ARRAY(machine->run.arena, FwObject *, document->sites.count);
    for (size_t index = 0; index < document->sites.count; index++) {
        const FwBinder *binder = document->sites.items[index]->binder;
        if (binder) {
            table_put(&machine->site_slots, binder, NULL, &machine->site_values[index]);
        }
    }
}

FomegaRun fomega_run(FomegaDocument *document, const FomegaRunOptions *options) {
    FwMachine machine = {.document = document, .strategy = document->strategy, .options = *options};
    machine.options.max_heap = options->max_heap ? options->max_heap : DEFAULT_MAX_HEAP;
    machine.run.arena = memory_zeroed(1, sizeof(Arena));
    machine.term = machine.latest = fw_document_program(document, machine.run.arena);
    machine.is_running = true;
    prepare_sites(&machine);
    execute(&machine);
    report_values(&machine);
    table_release(&machine.site_slots);
    fw_heap_release(&machine.heap);
    return machine.run;
}

void fomega_run_release(FomegaRun *run) {
    buffer_release(&run->output);
    arena_release(run->arena);
    free(run->arena);
    *run = (FomegaRun){0};
}
