/* Calls. The arguments of an ordinary call are evaluated straight into the callee's frame, and
 * those of a tail call into the caller's own slots, so that a loop moves only what changes. */
#include "typing/eval/emit/emitter.h"
#include "typing/eval/runtime/stack.h"

enum { MOST_INSPECTED = 4, PLACED = -1, LOADED_LAST = -2 };

/* What a tail call wants in one slot of its frame. */
typedef struct ArgumentPlacement {
    const Term *term;
    int32_t source; /* The slot that holds it now, or one of the states above. */
    bool is_evaluated;
} ArgumentPlacement;

/* Errs toward true on anything large. A free variable is read through slot 0. */
static bool may_read(const Emitter *emitter, const Term *term, int32_t slot, int depth) {
    if (term->kind == TERM_CONSTANT) {
        return false;
    }
    if (term->kind == TERM_VARIABLE) {
        int32_t held = slot_holding(emitter, term);
        return term->variable->storage == STORAGE_SLOT && (held < 0 ? 0 : held) == slot;
    }
    bool is_call = term->kind == TERM_CALL || term->kind == TERM_APPLY;
    if ((!is_call && term->kind != TERM_OPERATION) || !depth || term->count > MOST_INSPECTED ||
        (is_call && may_read(emitter, term->function, slot, depth - 1))) {
        return true;
    }
    for (uint32_t i = 0; i < term->count; i++) {
        if (may_read(emitter, term->operands[i], slot, depth - 1)) {
            return true;
        }
    }
    return false;
}

static bool is_still_needed(const Emitter *emitter, const ArgumentPlacement *placements,
                            int32_t count, int32_t slot) {
    for (int32_t i = 0; i < count; i++) {
        const ArgumentPlacement *other = &placements[i];
        if (i != slot &&
            (other->is_evaluated ? other->source == slot
                                 : may_read(emitter, other->term, slot, MOST_INSPECTED))) {
            return true;
        }
    }
    return false;
}

static void evaluate_argument(Emitter *emitter, ArgumentPlacement *placements, int32_t count,
                              int32_t slot) {
    ArgumentPlacement *placement = &placements[slot];
    const Term *term = placement->term;
    if (term->kind == TERM_CONSTANT ||
        (term->kind == TERM_VARIABLE && term->variable->storage != STORAGE_SLOT)) {
        placement->source = LOADED_LAST;
    } else if (slot_holding(emitter, term) >= 0 || emitter->for_tracing ||
               is_still_needed(emitter, placements, count, slot)) {
        int32_t source = emit_operand(emitter, term);
        placement->source = source == slot ? PLACED : source;
    } else {
        emit_term(emitter, term, slot);
        placement->source = PLACED;
    }
    placement->is_evaluated = true;
}

/* Makes every move whose target nobody still needs, and breaks a cycle when none is left. */
static void move_in_parallel(Emitter *emitter, const Term *call, ArgumentPlacement *placements,
                             int32_t count) {
    for (;;) {
        int32_t blocked = -1;
        bool has_moved = false;
        for (int32_t i = 0; i < count; i++) {
            if (placements[i].source >= 0 && is_still_needed(emitter, placements, count, i)) {
                blocked = i;
            } else if (placements[i].source >= 0) {
                emit_move(emitter, call, i, placements[i].source);
                placements[i].source = PLACED;
                has_moved = true;
            }
        }
        if (blocked < 0) {
            return;
        }
        if (!has_moved) {
            int32_t spare = reserve_slots(emitter, 1);
            emit_move(emitter, call, spare, placements[blocked].source);
            placements[blocked].source = spare;
        }
    }
}

static void emit_tail_call(Emitter *emitter, const Term *call, Lambda *lambda) {
    int32_t count = 1 + (int32_t)call->count;
    ArgumentPlacement *placements = memory_zeroed((size_t)count, sizeof(ArgumentPlacement));
    placements[0] = (ArgumentPlacement){call->function, PLACED, lambda->closure != NULL};
    for (int32_t i = 1; i < count; i++) {
        placements[i].term = call->operands[i - 1];
    }
    reserve_slots(emitter, emitter->top < count ? (uint32_t)(count - emitter->top) : 0);
    for (int32_t i = 1; i < count; i++) {
        evaluate_argument(emitter, placements, count, i);
    }
    if (!lambda->closure) {
        evaluate_argument(emitter, placements, count, 0);
    }
    move_in_parallel(emitter, call, placements, count);
    for (int32_t i = 1; i < count; i++) {
        if (placements[i].source == LOADED_LAST) {
            emit_term(emitter, placements[i].term, i);
        }
    }
    free(placements);
    if (lambda->is_built_in && !emitter->lambda->is_built_in) {
        emit_instruction(emitter, call, OP_LEAVE_PROGRAM, (Instruction){0});
    }
    int32_t first = lambda->closure ? 1 : 0;
    emit_instruction(emitter, call, OP_TAIL_CALL,
                     (Instruction){.b = first,
                                   .c = count - first,
                                   .k.function = require_function(emitter, lambda)});
}

void emit_call(Emitter *emitter, const Term *term, int32_t destination) {
    Lambda *lambda = term->function->variable->lambda;
    if (destination == TO_CALLER) {
        emit_tail_call(emitter, term, lambda);
        return;
    }
    Instruction call = {.a = result_slot(emitter, destination),
                        .c = (int32_t)term->count,
                        .k.function = require_function(emitter, lambda)};
    reserve_slots(emitter, CALL_OVERHEAD);
    call.b = emit_operands(emitter, term);
    call.d = lambda->closure ? 0 : emit_operand(emitter, term->function);
    emit_instruction(emitter, term, lambda->closure ? OP_CALL : OP_CALL_CLOSURE, call);
}

void emit_apply(Emitter *emitter, const Term *term, int32_t destination) {
    bool is_tail = destination == TO_CALLER;
    Instruction call = {.a = result_slot(emitter, destination)};
    call.d = emit_operand(emitter, term->function);
    if (term->count == 1) {
        call.c = emit_operand(emitter, term->operands[0]);
        call.b = reserve_slots(emitter, CALL_OVERHEAD + 1) + CALL_OVERHEAD;
        emit_instruction(emitter, term, is_tail ? OP_TAIL_APPLY : OP_APPLY, call);
    } else {
        reserve_slots(emitter, CALL_OVERHEAD);
        call.b = emit_operands(emitter, term);
        call.c = (int32_t)term->count;
        emit_instruction(emitter, term, is_tail ? OP_TAIL_APPLY_TUPLE : OP_APPLY_TUPLE, call);
    }
}
