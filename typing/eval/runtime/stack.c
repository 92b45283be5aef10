#include "typing/eval/runtime/stack.h"

enum { STACK_WORDS = 64 << 10, STRESSED_STACK_WORDS = 48 };

static const Instruction *bottom_call(const Machine *machine) {
    return &machine->executable->code.items[CODE_BOTTOM];
}

static size_t frame_size(const Machine *machine) {
    return machine_site(machine, machine->pc)->function->frame_size;
}

void stack_start(Machine *machine) {
    size_t room = machine->options->stresses_collector ? STRESSED_STACK_WORDS : STACK_WORDS;
    /* With no room, each call spills its caller, and the heap knows the depth. */
    room = machine->options->measures_depth ? 1 : room;
    /* A frame at the limit may make a call, and the frame of that is spilled before it runs. */
    machine->stack_size = room + 2 * (size_t)machine->executable->largest_frame + CALL_OVERHEAD;
    machine->stack = memory_zeroed(machine->stack_size, sizeof(Value));
    machine->stack_limit = machine->stack + room;
    machine->frames = machine->marks = value_unit();
    machine->frame = stack_clear(machine);
}

Value *stack_clear(Machine *machine) {
    machine->stack[0] = value_code(bottom_call(machine));
    return machine->stack + 1;
}

static void zero_dead_slots(Value *slots, size_t count, uint64_t live) {
    for (size_t i = 0; i < count && i < TRACKED_SLOTS; i++) {
        slots[i].bits &= -(live >> i & 1);
    }
}

/* The slots that are needed once the call returns or raises. */
static uint64_t live_after(const Machine *machine, const Instruction *call) {
    const CodeSite *site = machine_site(machine, call);
    uint64_t result = call->a < TRACKED_SLOTS ? (uint64_t)1 << call->a : 0;
    uint64_t handled = site->handler ? machine->executable->sites.items[site->handler].live : 0;
    return (site[1].live & ~result) | handled;
}

static int64_t depth_of(Value list, int field) {
    return value_is_object(list) ? value_to_int(list.object->fields[field]) : 0;
}

static int64_t count_waiting_frames(const Machine *machine) {
    int64_t count = 0;
    for (Value *frame = machine->frame; frame > machine->stack + 1; count++) {
        frame = frame_of_caller(frame, value_to_code(frame[-1]));
    }
    return count;
}

void stack_capture(Machine *machine) {
    int64_t depth = depth_of(machine->frames, FRAME_DEPTH) + count_waiting_frames(machine);
    Value first;
    Value *link = &first;
    for (Value *frame = machine->frame; frame > machine->stack + 1; depth--) {
        const Instruction *call = value_to_code(frame[-1]);
        uint32_t count = (uint32_t)call->b - CALL_OVERHEAD;
        frame = frame_of_caller(frame, call);
        Object *copy = machine_allocate(machine, KIND_FRAME, 0, FRAME_SLOTS + count);
        copy->fields[FRAME_CALL] = value_code(call);
        copy->fields[FRAME_DEPTH] = value_int(depth);
        memcpy(copy->fields + FRAME_SLOTS, frame, count * sizeof(Value));
        zero_dead_slots(copy->fields + FRAME_SLOTS, count, live_after(machine, call));
        *link = value_object(copy);
        link = &copy->fields[FRAME_NEXT];
    }
    *link = machine->frames;
    machine->frames = first;
    machine->frame = stack_clear(machine);
}

void stack_spill(Machine *machine) {
    const Value *current = machine->frame;
    stack_capture(machine);
    memmove(machine->frame, current, frame_size(machine) * sizeof(Value));
}

void stack_reinstate(Machine *machine) {
    const Object *saved = machine->frames.object;
    machine->frame = stack_clear(machine);
    machine->pc = value_to_code(saved->fields[FRAME_CALL]);
    machine->frames = saved->fields[FRAME_NEXT];
    memcpy(machine->frame, saved->fields + FRAME_SLOTS,
           (saved->length - FRAME_SLOTS) * sizeof(Value));
}

Roots stack_roots(Machine *machine) {
    Value *frame = machine->frame;
    size_t used = (size_t)(frame - machine->stack) + frame_size(machine);
    memset(machine->stack + used, 0, (machine->stack_size - used) * sizeof(Value));
    zero_dead_slots(frame, frame_size(machine), machine_site(machine, machine->pc)->live);
    while (frame > machine->stack + 1) {
        const Instruction *call = value_to_code(frame[-1]);
        frame = frame_of_caller(frame, call);
        zero_dead_slots(frame, (size_t)call->b - CALL_OVERHEAD, live_after(machine, call));
    }
    return (Roots){machine->stack, used};
}

static void link_mark(Machine *machine, Value prompt, Value frames, int64_t count) {
    int64_t depth = depth_of(machine->marks, MARK_DEPTH) + depth_of(frames, FRAME_DEPTH) + 1;
    Object *mark = machine_allocate(machine, KIND_MARK, 0, MARK_FIELDS);
    mark->fields[MARK_NEXT] = machine->marks;
    mark->fields[MARK_PROMPT] = prompt;
    mark->fields[MARK_FRAMES] = frames;
    mark->fields[MARK_COUNT] = value_int(count);
    mark->fields[MARK_DEPTH] = value_int(depth);
    machine->marks = value_object(mark);
}

/* Replaces the innermost mark, which may be shared. */
static void add_to_count(Machine *machine, int64_t change) {
    const Value *mark = machine->marks.object->fields;
    int64_t count = value_to_int(mark[MARK_COUNT]);
    machine->marks = mark[MARK_NEXT];
    /* Resuming can double a count, but no run lasts long enough to take this many marks off. */
    count = int_fits(count + change) ? count + change : INT63_MAX;
    link_mark(machine, mark[MARK_PROMPT], mark[MARK_FRAMES], count);
}

void stack_push_mark(Machine *machine, Value prompt, Value frames, int64_t count) {
    bool is_adjacent = !value_is_object(frames);
    if (is_adjacent && !value_is_object(prompt)) {
        return;
    }
    if (is_adjacent && value_is_object(machine->marks) &&
        value_same(machine->marks.object->fields[MARK_PROMPT], prompt)) {
        add_to_count(machine, count);
    } else {
        link_mark(machine, prompt, frames, count);
    }
}

void stack_pop_mark(Machine *machine) {
    const Value *mark = machine->marks.object->fields;
    if (value_to_int(mark[MARK_COUNT]) > 1) {
        add_to_count(machine, -1);
    } else {
        machine->frames = mark[MARK_FRAMES];
        machine->marks = mark[MARK_NEXT];
    }
}

uint64_t stack_depth(const Machine *machine) {
    return (uint64_t)(depth_of(machine->frames, FRAME_DEPTH) +
                      depth_of(machine->marks, MARK_DEPTH));
}

StackWalk stack_walk(const Machine *machine) {
    return (StackWalk){.pc = machine->pc,
                       .slots = machine->frame,
                       .is_on_stack = true,
                       .frames = machine->frames,
                       .marks = machine->marks};
}

bool stack_walk_outward(const Machine *machine, StackWalk *walk) {
    walk->is_on_stack = walk->is_on_stack && walk->slots > machine->stack + 1;
    if (walk->is_on_stack) {
        walk->pc = value_to_code(walk->slots[-1]);
        walk->slots -= walk->pc->b - 1;
    } else if (value_is_object(walk->frames)) {
        const Value *frame = walk->frames.object->fields;
        walk->pc = value_to_code(frame[FRAME_CALL]);
        walk->slots = frame + FRAME_SLOTS;
        walk->frames = frame[FRAME_NEXT];
    } else if (value_is_object(walk->marks)) {
        const Value *mark = walk->marks.object->fields;
        walk->pc = NULL;
        walk->prompt = mark[MARK_PROMPT];
        walk->mark_count = value_to_int(mark[MARK_COUNT]);
        walk->frames = mark[MARK_FRAMES];
        walk->marks = mark[MARK_NEXT];
    } else {
        return false;
    }
    return true;
}
