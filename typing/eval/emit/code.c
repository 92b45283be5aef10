/* Appends instructions, joining neighbours where one can do the work of two. */
#include "typing/eval/emit/emitter.h"

static void set_opcode(Executable *executable, size_t index, Opcode opcode) {
    executable->sites.items[index].opcode = opcode;
    executable->code.items[index].action = opcode_action(opcode);
}

static bool join_with_previous(Emitter *emitter, Opcode opcode, Instruction next) {
    Executable *executable = emitter->executable;
    size_t last = executable->code.count - 1;
    if (executable->code.count == emitter->barrier ||
        executable->sites.items[last].opcode != opcode) {
        return false;
    }
    Instruction *previous = &executable->code.items[last];
    if (opcode == OP_MOVE && next.b != previous->a) {
        previous->c = next.a;
        previous->d = next.b;
        set_opcode(executable, last, OP_MOVE_TWO);
        return true;
    }
    if (opcode == OP_FIELD && next.b == previous->b && next.b != previous->a &&
        next.a == previous->a + 1) {
        previous->d = next.c;
        set_opcode(executable, last, OP_FIELD_TWO);
        return true;
    }
    return false;
}

void emit_instruction(Emitter *emitter, const Term *term, Opcode opcode, Instruction instruction) {
    Executable *executable = emitter->executable;
    if (!emitter->is_reachable || join_with_previous(emitter, opcode, instruction)) {
        return;
    }
    instruction.action = opcode_action(opcode);
    VECTOR_PUSH(&executable->code, instruction);
    VECTOR_PUSH(&executable->sites,
                (CodeSite){term->location, term->promised, emitter->lambda->function, term->layer,
                           UINT64_MAX, 0, opcode});
    emitter->is_reachable = !(opcode_uses(opcode) & ENDS);
}

void emit_move(Emitter *emitter, const Term *term, int32_t to, int32_t from) {
    if (to != from) {
        emit_instruction(emitter, term, OP_MOVE, (Instruction){.a = to, .b = from});
    }
}

void emit_jump(Emitter *emitter, const Term *term, Opcode opcode, Instruction instruction,
               Label *label) {
    if (emitter->is_reachable) {
        instruction.d = (int32_t)label->last_jump;
        label->last_jump = (uint32_t)emitter->executable->code.count;
        emit_instruction(emitter, term, opcode, instruction);
    }
}

uint32_t emit_entry(Emitter *emitter) {
    emitter->is_reachable = true;
    return emitter->barrier = (uint32_t)emitter->executable->code.count;
}

void emit_label(Emitter *emitter, Label *label) {
    while (label->last_jump) {
        Instruction *jump = &emitter->executable->code.items[label->last_jump];
        uint32_t earlier = (uint32_t)jump->d;
        jump->d = (int32_t)(emit_entry(emitter) - label->last_jump);
        label->last_jump = earlier;
    }
}

/* The frame has one slot more, since a result may be put in the first free one. */
int32_t reserve_slots(Emitter *emitter, uint32_t count) {
    Function *function = emitter->lambda->function;
    int32_t first = emitter->top;
    emitter->top += (int32_t)count;
    if (function->frame_size <= (uint32_t)emitter->top) {
        function->frame_size = (uint32_t)emitter->top + 1;
    }
    return first;
}

int32_t result_slot(const Emitter *emitter, int32_t destination) {
    return destination >= 0 ? destination : emitter->top;
}

void emit_delivery(Emitter *emitter, const Term *term, int32_t slot, int32_t destination) {
    if (destination == TO_CALLER) {
        emit_instruction(emitter, term, OP_RETURN, (Instruction){.b = slot});
    } else if (destination != TO_NOWHERE) {
        emit_move(emitter, term, destination, slot);
    }
}
