#include "typing/eval/runtime/control.h"

#include "typing/eval/runtime/dispatch.h"
#include "typing/eval/runtime/stack.h"
#include "typing/eval/runtime/trace.h"

enum { CONTINUATION_FRAMES, CONTINUATION_MARKS, CONTINUATION_FIELDS };

/* The marks are copies, outermost first, so they hold on to nothing beyond the prompt. */
enum { CONTEXT_FRAMES, CONTEXT_MARKS, CONTEXT_PROMPT, CONTEXT_FIELDS };

typedef enum Resumption {
    RESUME_PLAIN,      /* k v is E[v] */
    RESUME_DELIMITED,  /* k v is #(E[v]) */
    RESUME_ABORTIVELY, /* k v first drops the context up to the nearest mark */
} Resumption;

static const struct {
    const char *rule;
    Resumption resumption;
} DELIMITERS[] = {
    [DELIMITER_CUPTO] = {"CUPTO", RESUME_PLAIN},
    [DELIMITER_CONTROL] = {"CONTROL", RESUME_PLAIN},
    [DELIMITER_SHIFT] = {"SHIFT", RESUME_DELIMITED},
    [DELIMITER_C] = {"C", RESUME_ABORTIVELY},
    [DELIMITER_CALLCC] = {"CALLCC", RESUME_ABORTIVELY},
    [DELIMITER_ABORT] = {"ABORT", RESUME_PLAIN},
};

/* Leaves the innermost mark, however often it is repeated. */
static void pass_marks(Machine *machine) {
    machine_charge(machine, 1);
    machine->frames = machine->marks.object->fields[MARK_FRAMES];
    machine->marks = machine->marks.object->fields[MARK_NEXT];
}

/* Moves to the frame that waits on the current one. Returns false if there is none. */
static bool unwind_frame(Machine *machine) {
    machine_charge(machine, 1);
    if (machine->frame > machine->stack + 1) {
        machine->pc = value_to_code(machine->frame[-1]);
        machine->frame = frame_of_caller(machine->frame, machine->pc);
        return true;
    }
    while (!value_is_object(machine->frames)) {
        if (!value_is_object(machine->marks)) {
            return false;
        }
        pass_marks(machine);
    }
    stack_reinstate(machine);
    return true;
}

static void propagate(Machine *machine, Value exception) {
    uint32_t handler;
    while (!(handler = machine_site(machine, machine->pc)->handler)) {
        if (!unwind_frame(machine)) {
            machine_report_uncaught(machine, exception);
            machine_stop(machine);
        }
    }
    const Instruction *catch = &machine->executable->code.items[handler];
    machine->frame[catch->a] = exception;
    machine->pc = catch + 1;
    if (machine->heap.is_due) {
        machine_collect(machine);
    }
}

void control_raise(Machine *machine, Value exception) {
    machine->raised_at = machine_location(machine);
    propagate(machine, exception);
}

bool op_raise(Machine *machine, const Instruction *pc, Value *frame) {
    Value exception = frame[pc->b];
    save_position(machine, pc, frame);
    if (!value_is_object_of(exception, KIND_EXCEPTION_NAME)) {
        (void)expect_object(machine, exception, KIND_EXCEPTION);
    }
    control_raise(machine, exception);
    return true;
}

bool op_reraise(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    propagate(machine, frame[pc->b]);
    return true;
}

/* Only names the slot for the exception; a raise goes straight to the next instruction. */
bool op_catch(Machine *machine, const Instruction *pc, Value *frame) {
    return go(machine, pc + 1, frame);
}

/* Gives a value to the continuation in the heap. If that is empty, the program is over. */
static bool return_to_heap(Machine *machine, Value value) {
    while (!value_is_object(machine->frames)) {
        if (!value_is_object(machine->marks)) {
            return false;
        }
        Value prompt = machine->marks.object->fields[MARK_PROMPT];
        if (machine->options->observer && value_is_object(prompt)) {
            stack_pop_mark(machine);
            trace_return_through(machine, prompt, value);
        } else {
            pass_marks(machine);
        }
    }
    stack_reinstate(machine);
    return yield_slowly(machine, machine->pc, machine->frame, value);
}

/* Applies a function in the continuation in the heap. */
static bool apply_in_heap(Machine *machine, Value function, Value argument) {
    Value *frame = machine->frame = stack_clear(machine);
    frame[0] = function;
    frame[1] = argument;
    return enter_slowly(machine, closure_entry(function), frame);
}

bool op_underflow(Machine *machine, const Instruction *pc, Value *frame) {
    Value result = frame[pc->b];
    save_position(machine, pc, stack_clear(machine));
    return return_to_heap(machine, result);
}

static void announce(Machine *machine, const char *rule) {
    if (machine->options->observer) {
        trace_control(machine, rule);
    }
}

static Value function_operand(Machine *machine, int32_t slot) {
    return value_object(expect_object(machine, machine->frame[slot], KIND_FUNCTION));
}

static Value prompt_operand(Machine *machine, int32_t slot) {
    return value_object(expect_object(machine, machine->frame[slot], KIND_PROMPT));
}

bool op_callcc(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    Value receiver = function_operand(machine, pc->b);
    announce(machine, "SEIZE");
    stack_capture(machine);
    Object *continuation = machine_allocate(machine, KIND_CONTINUATION, 0, CONTINUATION_FIELDS);
    continuation->fields[CONTINUATION_FRAMES] = machine->frames;
    continuation->fields[CONTINUATION_MARKS] = machine->marks;
    return apply_in_heap(machine, receiver, value_object(continuation));
}

static void install(Machine *machine, Value continuation) {
    const Object *object = expect_object(machine, continuation, KIND_CONTINUATION);
    announce(machine, "JUMP");
    machine->frame = stack_clear(machine);
    machine->frames = object->fields[CONTINUATION_FRAMES];
    machine->marks = object->fields[CONTINUATION_MARKS];
}

bool op_throw(Machine *machine, const Instruction *pc, Value *frame) {
    Value value = frame[pc->c];
    save_position(machine, pc, frame);
    install(machine, frame[pc->b]);
    return return_to_heap(machine, value);
}

bool op_call_in(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    Value thunk = function_operand(machine, pc->c);
    install(machine, frame[pc->b]);
    return apply_in_heap(machine, thunk, value_unit());
}

bool op_isolate(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    Value thunk = function_operand(machine, pc->b);
    machine->frames = machine->marks = value_unit();
    return apply_in_heap(machine, thunk, value_unit());
}

bool op_new_prompt(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    if (!value_same(frame[pc->b], value_unit())) {
        machine_go_wrong(machine, frame[pc->b], "unit");
    }
    announce(machine, "NEW-PROMPT");
    Object *prompt = machine_allocate(machine, KIND_PROMPT, 0, 1);
    prompt->fields[0] = value_int(++machine->prompt_count);
    return yield_slowly(machine, pc, frame, value_object(prompt));
}

/* The stack must have been captured. */
static void set_mark(Machine *machine, Value prompt) {
    stack_push_mark(machine, prompt, machine->frames, 1);
    machine->frames = value_unit();
}

bool op_set(Machine *machine, const Instruction *pc, Value *frame) {
    save_position(machine, pc, frame);
    Value prompt = prompt_operand(machine, pc->b);
    Value thunk = function_operand(machine, pc->c);
    announce(machine, "SET");
    stack_capture(machine);
    set_mark(machine, prompt);
    return apply_in_heap(machine, thunk, value_unit());
}

static Value nearest_mark(Machine *machine, Value prompt) {
    Value mark = machine->marks;
    for (; value_is_object(mark); mark = mark.object->fields[MARK_NEXT]) {
        if (value_same(mark.object->fields[MARK_PROMPT], prompt)) {
            return mark;
        }
        machine_charge(machine, 1);
    }
    machine_raise(machine, EXCEPTION_UNCAUGHT_PROMPT);
}

/* Frames are shared, so this costs only the marks that lie within `boundary`. */
static Value capture_context(Machine *machine, Value boundary, Resumption resumption) {
    stack_capture(machine);
    Value copies = value_unit();
    for (Value mark = machine->marks; !value_same(mark, boundary);) {
        Object *copy = machine_allocate(machine, KIND_MARK, 0, MARK_FIELDS);
        copy_values(copy->fields, mark.object->fields, MARK_FIELDS);
        mark = copy->fields[MARK_NEXT];
        copy->fields[MARK_NEXT] = copies;
        copies = value_object(copy);
    }
    Object *context = machine_allocate(machine, KIND_CONTEXT, resumption, CONTEXT_FIELDS);
    context->fields[CONTEXT_FRAMES] = machine->frames;
    context->fields[CONTEXT_MARKS] = copies;
    context->fields[CONTEXT_PROMPT] = boundary.object->fields[MARK_PROMPT];
    return value_object(context);
}

static void drop_up_to(Machine *machine, Value mark) {
    machine->frame = stack_clear(machine);
    machine->frames = value_unit();
    machine->marks = mark;
}

bool op_capture(Machine *machine, const Instruction *pc, Value *frame) {
    Delimiter delimiter = (Delimiter)pc->k.number;
    save_position(machine, pc, frame);
    Value prompt = prompt_operand(machine, pc->b);
    Value receiver = function_operand(machine, pc->c);
    announce(machine, DELIMITERS[delimiter].rule);
    Value mark = nearest_mark(machine, prompt);
    Value context = delimiter == DELIMITER_ABORT
                        ? value_unit()
                        : capture_context(machine, mark, DELIMITERS[delimiter].resumption);
    if (delimiter != DELIMITER_CALLCC) {
        drop_up_to(machine, mark);
    }
    if (delimiter == DELIMITER_CUPTO) {
        stack_pop_mark(machine);
    }
    return apply_in_heap(machine, receiver, context);
}

bool op_resume(Machine *machine, const Instruction *pc, Value *frame) {
    Value value = frame[pc->c];
    save_position(machine, pc, frame);
    const Object *context = expect_object(machine, frame[pc->b], KIND_CONTEXT);
    Value prompt = context->fields[CONTEXT_PROMPT];
    announce(machine, "RESUME");
    if (object_tag(context) == RESUME_ABORTIVELY) {
        drop_up_to(machine, nearest_mark(machine, prompt));
    } else {
        stack_capture(machine);
        set_mark(machine, object_tag(context) == RESUME_DELIMITED ? prompt : value_unit());
    }
    for (Value copy = context->fields[CONTEXT_MARKS]; value_is_object(copy);) {
        const Value *mark = copy.object->fields;
        machine_charge(machine, 1);
        stack_push_mark(machine, mark[MARK_PROMPT], mark[MARK_FRAMES],
                        value_to_int(mark[MARK_COUNT]));
        copy = mark[MARK_NEXT];
    }
    machine->frames = context->fields[CONTEXT_FRAMES];
    return return_to_heap(machine, value);
}
