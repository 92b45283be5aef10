#include "typing/eval/runtime/trace.h"

#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/display.h"
#include "typing/eval/runtime/stack.h"

#include <ctype.h>

enum {
    EXCERPT_WIDTH = 60,  /* Of a stretch of source text, beyond which its middle is left out. */
    CONTEXT_WIDTH = 160, /* Beyond which the outer layers are left out. */
    MOST_FRAMES = 256,
    MOST_EVALUATED = 12,
};

static bool is_continuation_byte(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static void append_on_one_line(Buffer *out, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (!isspace((unsigned char)text[i])) {
            buffer_append_byte(out, text[i]);
        } else if (!out->length || out->bytes[out->length - 1] != ' ') {
            buffer_append_byte(out, ' ');
        }
    }
}

/* Long text keeps the words at its two ends. */
static void write_source(Buffer *out, const char *text, uint32_t start, uint32_t end) {
    if (end <= start + EXCERPT_WIDTH + EXCERPT_WIDTH / 4) {
        append_on_one_line(out, text + start, end > start ? end - start : 0);
        return;
    }
    uint32_t head = start + EXCERPT_WIDTH * 3 / 4;
    uint32_t tail = end - EXCERPT_WIDTH / 4;
    while (head > start && !isspace((unsigned char)text[head])) {
        head--;
    }
    while (tail < end - 1 && !isspace((unsigned char)text[tail])) {
        tail++;
    }
    append_on_one_line(out, text + start, head - start);
    append_on_one_line(out, " ... ", strlen(" ... "));
    tail += is_continuation_byte(text[tail]);
    append_on_one_line(out, text + tail, end - tail);
}

/* Other values say more by the expression that named them. */
static bool is_data(Value value) {
    Kind kind = value_kind(value);
    return kind <= KIND_VECTOR || kind == KIND_EXCEPTION_NAME || kind == KIND_EXCEPTION;
}

/* Writes a phrase up to the end of `last`, with values for what has been evaluated. Returns how
 * far it got. */
static uint32_t write_evaluated(const Machine *machine, Buffer *out, const Layer *layer,
                                const Value *slots, const Evaluated *last, int room) {
    if (!last || !room) {
        return layer->location.span.start;
    }
    uint32_t position = write_evaluated(machine, out, layer, slots, last->earlier, room - 1);
    if (last->span.start < position || !is_data(slots[last->slot])) {
        return position;
    }
    write_source(out, location_source(layer->location)->text, position, last->span.start);
    bool touches = out->length && isalnum((unsigned char)out->bytes[out->length - 1]);
    buffer_append(out, touches ? " " : "");
    buffer_append(out, last->is_raised ? "(raise " : "");
    display_value(machine->executable, out, slots[last->slot], last->needed == PRECEDENCE_ATOM);
    buffer_append(out, last->is_raised ? ")" : "");
    return last->span.end;
}

/* The part of a context that has been written, from the hole outward. */
typedef struct TraceContext {
    Buffer text;
    Precedence precedence;
} TraceContext;

static void write_inner(Buffer *out, const TraceContext *inner, Precedence needed) {
    buffer_format(out, inner->precedence < needed ? "(%s)" : "%s", buffer_text(&inner->text));
}

/* `inner` is NULL for a redex. */
static void write_layer(const Machine *machine, Buffer *out, const Layer *layer, const Value *slots,
                        const TraceContext *inner) {
    const char *text = location_source(layer->location)->text;
    buffer_append(out, layer->prefix ? layer->prefix : "");
    uint32_t position =
        write_evaluated(machine, out, layer, slots, layer->evaluated, MOST_EVALUATED);
    if (inner) {
        write_source(out, text, position, layer->hole.start);
        write_inner(out, inner, layer->needed);
        position = layer->hole.end;
    }
    write_source(out, text, position, layer->location.span.end);
    buffer_append(out, layer->suffix ? layer->suffix : "");
}

static void replace_context(TraceContext *context, Buffer text, Precedence precedence) {
    buffer_release(&context->text);
    *context = (TraceContext){text, precedence};
}

static void wrap_in_frame(const Machine *machine, TraceContext *context, const StackWalk *walk) {
    const Layer *layer = machine_site(machine, walk->pc)->layer;
    for (; layer && context->text.length <= CONTEXT_WIDTH; layer = layer->outer) {
        Buffer text = {0};
        write_layer(machine, &text, layer, walk->slots, context);
        replace_context(context, text, layer->precedence);
    }
}

static void wrap_in_library(TraceContext *context) {
    Buffer text = {0};
    buffer_append(&text, "<library> ");
    write_inner(&text, context, PRECEDENCE_ATOM);
    replace_context(context, text, PRECEDENCE_APPLICATION);
}

static void write_mark(const Machine *machine, Buffer *out, Value prompt) {
    buffer_append(out, "set ");
    display_value(machine->executable, out, prompt, true);
    buffer_append(out, " in ");
}

static void wrap_in_marks(const Machine *machine, TraceContext *context, const StackWalk *walk) {
    for (int64_t i = 0; i < walk->mark_count && context->text.length <= CONTEXT_WIDTH; i++) {
        Buffer text = {0};
        write_mark(machine, &text, walk->prompt);
        write_inner(&text, context, PRECEDENCE_ANY);
        replace_context(context, text, PRECEDENCE_ANY);
    }
}

static void write_context(const Machine *machine, Buffer *out) {
    TraceContext context = {.precedence = PRECEDENCE_ATOM};
    buffer_append(&context.text, "[ ]");
    StackWalk walk = stack_walk(machine);
    bool was_in_library = true;
    bool has_more = true;
    for (int i = 0; has_more && i < MOST_FRAMES && context.text.length <= CONTEXT_WIDTH; i++) {
        bool is_in_library = walk.pc && machine_site(machine, walk.pc)->function->is_built_in;
        if (!walk.pc && value_is_object(walk.prompt)) {
            wrap_in_marks(machine, &context, &walk);
        } else if (is_in_library && !was_in_library) {
            wrap_in_library(&context);
        } else if (walk.pc) {
            wrap_in_frame(machine, &context, &walk);
        }
        was_in_library = is_in_library;
        has_more = stack_walk_outward(machine, &walk);
    }
    buffer_truncate(out, 0);
    buffer_format(out, has_more ? "... %s ..." : "%s", buffer_text(&context.text));
    buffer_release(&context.text);
}

static bool report(Machine *machine, const char *rule, bool is_control) {
    Tracer *tracer = &machine->tracer;
    const TraceObserver *observer = machine->options->observer;
    TraceStep step = {
        ++tracer->count,  rule,      buffer_text(&tracer->redex), buffer_text(&tracer->context),
        tracer->location, is_control};
    tracer->is_pending = false;
    return observer->step(observer->context, &step);
}

static void report_or_stop(Machine *machine, const char *rule, bool is_control) {
    if (!report(machine, rule, is_control)) {
        machine_cancel(machine);
    }
}

bool trace_release_pending(Machine *machine) {
    return !machine->tracer.is_pending || report(machine, "DELTA", false);
}

/* Returns the redex, empty, for the caller to write. */
static Buffer *begin_step(Machine *machine) {
    Tracer *tracer = &machine->tracer;
    if (!trace_release_pending(machine)) {
        machine_cancel(machine);
    }
    machine_charge(machine, 1);
    tracer->location = machine_location(machine);
    write_context(machine, &tracer->context);
    buffer_truncate(&tracer->redex, 0);
    return &tracer->redex;
}

void trace_control(Machine *machine, const char *rule) {
    if (!machine->tracer.is_pending) {
        buffer_append(begin_step(machine), "<library>");
    }
    report_or_stop(machine, rule, true);
}

void trace_return_through(Machine *machine, Value prompt, Value value) {
    Buffer *redex = begin_step(machine);
    write_mark(machine, redex, prompt);
    display_value(machine->executable, redex, value, false);
    report_or_stop(machine, "UNSET", true);
}

/* NULL if the value is no function, and the application is about to go wrong. */
static const Function *function_of(const Machine *machine, Value value) {
    return value_is_object_of(value, KIND_FUNCTION)
               ? machine_site(machine, closure_entry(value))->function
               : NULL;
}

bool op_trace(Machine *machine, const Instruction *pc, Value *frame) {
    const Redex *redex = pc->k.redex;
    const Function *function =
        redex->function ? function_of(machine, frame[redex->function->slot]) : NULL;
    if (!machine->options->observer || (function && function->is_partial)) {
        return go(machine, pc + 1, frame);
    }
    save_position(machine, pc, frame);
    write_layer(machine, begin_step(machine), &redex->phrase, frame, NULL);
    if (redex->rule || (function && !function->is_built_in)) {
        report_or_stop(machine, redex->rule ? redex->rule : "BETA", false);
    } else if (redex->function && !function) {
        report_or_stop(machine, "WRONG", false);
    } else {
        machine->tracer.is_pending = true;
    }
    return go(machine, pc + 1, frame);
}
