/* Terms in general, and those that are one instruction. */
#include "typing/eval/emit/emitter.h"

enum { MOST_DIRECT_FIELDS = 3 };

int32_t emit_operand(Emitter *emitter, const Term *term) {
    int32_t slot = slot_holding(emitter, term);
    if (slot >= 0) {
        return slot;
    }
    emit_term(emitter, term, emitter->top);
    return reserve_slots(emitter, 1);
}

int32_t emit_operands(Emitter *emitter, const Term *term) {
    int32_t first = emitter->top;
    for (uint32_t i = 0; i < term->count; i++) {
        emit_term(emitter, term->operands[i], emitter->top);
        reserve_slots(emitter, 1);
    }
    return first;
}

/* Gives the other operand if the operation adds or subtracts an int constant. */
static const Term *as_addition_of_int(const Term *term, Value *addend) {
    Opcode opcode = term->operation.opcode;
    if (opcode == OP_ADD && int_constant_of(term->operands[0], addend)) {
        return term->operands[1];
    }
    if (opcode == OP_ADD && int_constant_of(term->operands[1], addend)) {
        return term->operands[0];
    }
    if (opcode == OP_SUBTRACT && int_constant_of(term->operands[1], addend) &&
        int_fits(-value_to_int(*addend))) {
        *addend = value_int(-value_to_int(*addend));
        return term->operands[0];
    }
    return NULL;
}

/* Evaluates the operands, fills in all of the instruction but its result, and gives its opcode. */
static Opcode prepare_operation(Emitter *emitter, const Term *term, Instruction *instruction) {
    Opcode opcode = term->operation.opcode;
    Value addend;
    const Term *other = as_addition_of_int(term, &addend);
    if (other) {
        *instruction = (Instruction){.b = emit_operand(emitter, other), .k.value = addend};
        return OP_ADD_INT;
    }
    *instruction =
        (Instruction){.c = term->operation.c, .d = term->operation.d, .k = term->operation.k};
    if (opcode == OP_MAKE && term->count && term->count <= MOST_DIRECT_FIELDS) {
        opcode = (Opcode)(OP_MAKE_ONE + term->count - 1);
    }
    if (opcode_uses(opcode) & READS_RANGE) {
        instruction->c = (int32_t)term->count;
        instruction->b = term->count == 1 ? emit_operand(emitter, term->operands[0])
                                          : emit_operands(emitter, term);
        return opcode;
    }
    int32_t *slots[] = {&instruction->b, &instruction->c, &instruction->d};
    for (uint32_t i = 0; i < term->count && i < COUNT_OF(slots); i++) {
        *slots[i] = emit_operand(emitter, term->operands[i]);
    }
    return opcode;
}

static void emit_constant(Emitter *emitter, const Term *term, Value value, int32_t destination) {
    if (destination != TO_NOWHERE) {
        int32_t slot = result_slot(emitter, destination);
        emit_instruction(emitter, term, OP_CONSTANT, (Instruction){.a = slot, .k.value = value});
        emit_delivery(emitter, term, slot, destination);
    }
}

static void emit_operation(Emitter *emitter, const Term *term, int32_t destination) {
    if (opcode_uses(term->operation.opcode) & JUMPS) {
        emit_test_as_value(emitter, term, destination);
        return;
    }
    int32_t slot = result_slot(emitter, destination);
    Instruction instruction;
    Opcode opcode = prepare_operation(emitter, term, &instruction);
    instruction.a = slot;
    emit_instruction(emitter, term, opcode, instruction);
    if (opcode_uses(opcode) & WRITES_A) {
        emit_delivery(emitter, term, slot, destination);
    } else {
        emit_constant(emitter, term, value_unit(), destination);
    }
}

/* Builds it backward, so that it needs two slots however long it is. */
static void emit_list(Emitter *emitter, const Term *term, int32_t destination) {
    Immediate cons = {.number = header_of(KIND_CONSTRUCTED, CONSTRUCTOR_CONS)};
    emit_constant(emitter, term, value_constant(CONSTRUCTOR_NIL), emitter->top);
    int32_t list = reserve_slots(emitter, 1);
    for (uint32_t i = 0; i < term->count; i++) {
        int32_t element = emit_operand(emitter, term->operands[i]);
        emit_instruction(emitter, term, OP_MAKE_TWO,
                         (Instruction){.a = list, .b = element, .c = list, .k = cons});
        emitter->top = list + 1;
    }
    emit_instruction(emitter, term, OP_REVERSE, (Instruction){.a = list, .b = list});
    emit_delivery(emitter, term, list, destination);
}

static void emit_atom(Emitter *emitter, const Term *term, int32_t destination) {
    if (destination == TO_NOWHERE) {
        return;
    }
    int32_t slot = slot_holding(emitter, term);
    if (slot < 0) {
        slot = result_slot(emitter, destination);
        if (term->kind == TERM_VARIABLE) {
            emit_variable(emitter, term, term->variable, slot);
        } else {
            emit_function(emitter, term, slot);
        }
    }
    emit_delivery(emitter, term, slot, destination);
}

static void emit_by_kind(Emitter *emitter, const Term *term, int32_t destination) {
    static void (*const EMITTERS[])(Emitter *, const Term *, int32_t) = {
        [TERM_VARIABLE] = emit_atom, [TERM_FUNCTION] = emit_atom, [TERM_OPERATION] = emit_operation,
        [TERM_LIST] = emit_list,     [TERM_CALL] = emit_call,     [TERM_APPLY] = emit_apply,
        [TERM_IF] = emit_if,         [TERM_SWITCH] = emit_switch, [TERM_BLOCK] = emit_block,
        [TERM_HANDLE] = emit_handle, [TERM_WHILE] = emit_while,
    };
    if (term->kind == TERM_CONSTANT) {
        emit_constant(emitter, term, term->constant, destination);
    } else if (term->kind == TERM_EXIT) {
        emit_jump(emitter, term, OP_JUMP, (Instruction){0}, term->exit);
    } else {
        EMITTERS[term->kind](emitter, term, destination);
    }
}

const Term *emit_bindings(Emitter *emitter, const Term *term) {
    for (;; term = term->let.body) {
        if (term->kind == TERM_LET) {
            emit_binding(emitter, term);
        } else if (term->kind == TERM_FIX) {
            emit_fix(emitter, term);
        } else if (term->kind == TERM_ASSIGN) {
            emit_assignment(emitter, term);
        } else {
            return term;
        }
    }
}

void emit_term(Emitter *emitter, const Term *term, int32_t destination) {
    int32_t top = emitter->top;
    emit_by_kind(emitter, emit_bindings(emitter, term), destination);
    emitter->top = top;
}
