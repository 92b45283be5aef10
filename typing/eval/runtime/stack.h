/* The machine's continuation, on the stack and in the heap (see machine.h).
 *
 * A frame on the stack follows its return address, which is the call that made it. That call's
 * operand b says where the caller's frame starts. The lowest frame returns to CODE_BOTTOM. */
#pragma once

#include "typing/eval/runtime/machine.h"

/* The fields of a heap frame. Its depth counts the frames of its list. */
enum { FRAME_NEXT, FRAME_CALL, FRAME_DEPTH, FRAME_SLOTS };

/* The fields of a mark. Its prompt is unit if it only joins two lists of frames. Marks of one
 * prompt with nothing between them are one object with a count, so that a loop through `shift`
 * needs no more space at each turn. Its depth counts everything from it outward. */
enum { MARK_NEXT, MARK_PROMPT, MARK_FRAMES, MARK_COUNT, MARK_DEPTH, MARK_FIELDS };

/* The slots that a call keeps for the return address and the closure. */
enum { CALL_OVERHEAD = 2 };

static inline Value *frame_of_caller(Value *frame, const Instruction *call) {
    return frame - call->b + 1;
}

void stack_start(Machine *machine);

/* Drops the frames on the stack, and gives the place of the lowest. */
Value *stack_clear(Machine *machine);

/* Moves the frames beneath the current one to the heap, and drops the current one. */
void stack_capture(Machine *machine);

/* As stack_capture, but keeps the current frame, which becomes the lowest. */
void stack_spill(Machine *machine);

/* Makes the first heap frame the only one on the stack, and the call that it waits on the current
 * instruction. */
void stack_reinstate(Machine *machine);

/* Zeroes what is dead, so that it keeps nothing alive, and gives the rest. */
Roots stack_roots(Machine *machine);

void stack_push_mark(Machine *machine, Value prompt, Value frames, int64_t count);

/* Removes one mark, and makes the frames beyond it current. No frames may lie within it. */
void stack_pop_mark(Machine *machine);

/* Of the part in the heap. */
uint64_t stack_depth(const Machine *machine);

/* Visits the continuation from the inside out. */
typedef struct StackWalk {
    const Instruction *pc; /* What this frame waits on; NULL at a mark. */
    const Value *slots;
    Value prompt; /* At a mark, with how often it is repeated. */
    int64_t mark_count;
    bool is_on_stack;
    Value frames;
    Value marks;
} StackWalk;

/* Starts at the current frame. */
StackWalk stack_walk(const Machine *machine);

/* Returns false if nothing lies further out. */
bool stack_walk_outward(const Machine *machine, StackWalk *walk);
