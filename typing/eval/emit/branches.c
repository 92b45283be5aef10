/* The terms that choose between others. A condition becomes jumps, and makes no bool. */
#include "typing/eval/emit/emitter.h"

/* A table beats trying each arm in turn, unless there are few or it would be nearly empty. */
enum { TABLE_ARMS = 3, MOST_ENTRIES_PER_ARM = 64 };

static void jump_to(Emitter *emitter, const Term *term, Label *label) {
    emit_jump(emitter, term, OP_JUMP, (Instruction){0}, label);
}

/* Returns false if the test has no constant operand that an instruction can hold. */
static bool emit_test_of_constant(Emitter *emitter, const Term *test, bool truth, Label *label) {
    Opcode opcode = test->operation.opcode;
    Value constant;
    bool is_first = !constant_of(test->operands[1], &constant);
    if ((is_first && !constant_of(test->operands[0], &constant)) || value_is_object(constant) ||
        (opcode != OP_IS_EQUAL && (opcode == OP_IS_EXCEPTION || !value_is_int(constant)))) {
        return false;
    }
    bool is_on_left = is_first != test->operation.is_swapped;
    if (opcode == OP_IS_EQUAL) {
        opcode = OP_IS_CONSTANT;
    } else if (opcode == OP_IS_LESS) {
        opcode = is_on_left ? OP_IS_GREATER_INT : OP_IS_LESS_INT;
    } else {
        opcode = is_on_left ? OP_IS_LESS_INT : OP_IS_GREATER_INT;
        truth = !truth;
    }
    int32_t slot = emit_operand(emitter, test->operands[is_first]);
    emit_jump(emitter, test, opcode, (Instruction){.a = truth, .b = slot, .k.value = constant},
              label);
    return true;
}

static void emit_test(Emitter *emitter, const Term *test, bool truth, Label *label) {
    if (!emit_test_of_constant(emitter, test, truth, label)) {
        int32_t slots[2];
        bool is_swapped = test->operation.is_swapped;
        slots[is_swapped] = emit_operand(emitter, test->operands[0]);
        slots[!is_swapped] = emit_operand(emitter, test->operands[1]);
        emit_jump(emitter, test, test->operation.opcode,
                  (Instruction){.a = truth, .b = slots[0], .c = slots[1]}, label);
    }
}

static bool is_bool_constant(const Term *term) {
    return term->kind == TERM_CONSTANT && (value_same(term->constant, value_bool(true)) ||
                                           value_same(term->constant, value_bool(false)));
}

static bool truth_of(const Term *constant) {
    return value_same(constant->constant, value_bool(true));
}

/* `andalso`, `orelse` and `not` arrive here as conditionals with a constant arm. */
static void emit_branch_on_if(Emitter *emitter, const Term *term, bool truth, Label *label) {
    const Term *consequent = term->conditional.consequent;
    const Term *alternative = term->conditional.alternative;
    Label end = {0};
    if (is_bool_constant(consequent) && is_bool_constant(alternative) &&
        truth_of(consequent) != truth_of(alternative)) {
        emit_branch(emitter, term->conditional.condition, truth == truth_of(consequent), label);
    } else if (is_bool_constant(consequent) || is_bool_constant(alternative)) {
        bool side = is_bool_constant(consequent);
        bool jumps = truth_of(side ? consequent : alternative) == truth;
        emit_branch(emitter, term->conditional.condition, side, jumps ? label : &end);
        emit_branch(emitter, side ? alternative : consequent, truth, label);
    } else {
        Label otherwise = {0};
        emit_branch(emitter, term->conditional.condition, false, &otherwise);
        emit_branch(emitter, consequent, truth, label);
        jump_to(emitter, term, &end);
        emit_label(emitter, &otherwise);
        emit_branch(emitter, alternative, truth, label);
    }
    emit_label(emitter, &end);
}

void emit_branch(Emitter *emitter, const Term *condition, bool truth, Label *label) {
    int32_t top = emitter->top;
    condition = emit_bindings(emitter, condition);
    if (is_bool_constant(condition)) {
        if (truth_of(condition) == truth) {
            jump_to(emitter, condition, label);
        }
    } else if (condition->kind == TERM_IF) {
        emit_branch_on_if(emitter, condition, truth, label);
    } else if (condition->kind == TERM_OPERATION &&
               opcode_uses(condition->operation.opcode) & JUMPS) {
        emit_test(emitter, condition, truth, label);
    } else {
        int32_t slot = emit_operand(emitter, condition);
        emit_jump(emitter, condition, OP_IS_TRUE, (Instruction){.a = truth, .b = slot}, label);
    }
    emitter->top = top;
}

static void emit_conditional(Emitter *emitter, const Term *condition, const Term *consequent,
                             const Term *alternative, int32_t destination) {
    if (alternative->kind == TERM_EXIT) {
        emit_branch(emitter, condition, false, alternative->exit);
        emit_term(emitter, consequent, destination);
        return;
    }
    Label otherwise = {0};
    Label end = {0};
    bool has_alternative = destination != TO_NOWHERE || alternative->kind != TERM_CONSTANT;
    emit_branch(emitter, condition, false, &otherwise);
    emit_term(emitter, consequent, destination);
    if (has_alternative) {
        jump_to(emitter, condition, &end);
    }
    emit_label(emitter, &otherwise);
    emit_term(emitter, alternative, destination);
    emit_label(emitter, &end);
}

void emit_if(Emitter *emitter, const Term *term, int32_t destination) {
    emit_conditional(emitter, term->conditional.condition, term->conditional.consequent,
                     term->conditional.alternative, destination);
}

void emit_test_as_value(Emitter *emitter, const Term *test, int32_t destination) {
    Term yes = {TERM_CONSTANT, .location = test->location, .constant = value_bool(true)};
    Term no = {TERM_CONSTANT, .location = test->location, .constant = value_bool(false)};
    emit_conditional(emitter, test, &yes, &no, destination);
}

/* Where to jump in order to run `term`, which will be emitted at `label` unless it only exits. */
static Label *label_for(const Term *term, Label *label) {
    return term->kind == TERM_EXIT ? term->exit : label;
}

static void emit_arm(Emitter *emitter, const Term *arm, Label *label, int32_t destination,
                     Label *end) {
    if (label->last_jump) {
        jump_to(emitter, arm, end);
        emit_label(emitter, label);
        emit_term(emitter, arm, destination);
    }
}

static void emit_table(Emitter *emitter, const Term *term, Instruction test, int32_t destination,
                       Label *end) {
    Label *labels = memory_zeroed(term->count, sizeof(Label));
    Label otherwise = {0};
    bool is_reachable = emitter->is_reachable;
    emit_instruction(emitter, term, OP_SWITCH, test);
    for (uint32_t i = 0; is_reachable && i < term->count; i++) {
        emit_entry(emitter);
        jump_to(emitter, term,
                term->operands[i] ? &labels[i] : label_for(term->cases.otherwise, &otherwise));
    }
    for (uint32_t i = 0; i < term->count; i++) {
        emit_arm(emitter, term->operands[i], &labels[i], destination, end);
    }
    emit_arm(emitter, term->cases.otherwise, &otherwise, destination, end);
    free(labels);
}

/* The first test checks the datatype, so the last of a complete set of arms needs none. */
static void emit_tests(Emitter *emitter, const Term *term, Instruction test, uint32_t arms,
                       int32_t destination, Label *end) {
    bool needs_last_test = arms < term->count || arms == 1;
    Label next = {0};
    for (uint32_t i = 0; i < term->count; i++) {
        if (!term->operands[i]) {
            continue;
        }
        emit_label(emitter, &next);
        test.k.number = term->cases.first + i;
        if (--arms || needs_last_test) {
            emit_jump(emitter, term, OP_MATCH, test,
                      arms ? &next : label_for(term->cases.otherwise, &next));
        }
        emit_term(emitter, term->operands[i], destination);
        if (arms) {
            jump_to(emitter, term, end);
        }
    }
    emit_arm(emitter, term->cases.otherwise, &next, destination, end);
}

void emit_switch(Emitter *emitter, const Term *term, int32_t destination) {
    Instruction test = {.a = (int32_t)term->cases.first,
                        .b = emit_operand(emitter, term->cases.subject),
                        .c = (int32_t)term->count};
    uint32_t arms = 0;
    for (uint32_t i = 0; i < term->count; i++) {
        arms += term->operands[i] != NULL;
    }
    Label end = {0};
    if (arms >= TABLE_ARMS && term->count / arms <= MOST_ENTRIES_PER_ARM) {
        emit_table(emitter, term, test, destination, &end);
    } else {
        emit_tests(emitter, term, test, arms, destination, &end);
    }
    emit_label(emitter, &end);
}

void emit_block(Emitter *emitter, const Term *term, int32_t destination) {
    Label end = {0};
    emit_term(emitter, term->block.body, destination);
    emit_arm(emitter, term->block.other, term->block.label, destination, &end);
    emit_label(emitter, &end);
}

void emit_handle(Emitter *emitter, const Term *term, int32_t destination) {
    Executable *executable = emitter->executable;
    Label end = {0};
    if (!emitter->is_reachable) {
        return;
    }
    uint32_t start = emit_entry(emitter);
    /* A call whose frame has a handler is no tail call. */
    int32_t slot = destination == TO_CALLER ? emitter->top : destination;
    emit_term(emitter, term->let.value, slot);
    emit_delivery(emitter, term, slot, destination);
    jump_to(emitter, term, &end);

    uint32_t handler = emit_entry(emitter);
    for (CodeSite *site = &executable->sites.items[start]; start < handler; start++, site++) {
        site->handler = site->handler ? site->handler : handler;
    }
    term->let.variable->index = reserve_slots(emitter, 1);
    emit_instruction(emitter, term, OP_CATCH, (Instruction){.a = term->let.variable->index});
    emit_term(emitter, term->let.body, destination);
    emit_label(emitter, &end);
}

void emit_while(Emitter *emitter, const Term *term, int32_t destination) {
    Label end = {0};
    if (!emitter->is_reachable) {
        return;
    }
    uint32_t start = emit_entry(emitter);
    emit_branch(emitter, term->conditional.condition, false, &end);
    emit_term(emitter, term->conditional.consequent, TO_NOWHERE);
    emit_instruction(emitter, term, OP_REPEAT,
                     (Instruction){.d = (int32_t)start - (int32_t)emitter->executable->code.count});
    emit_label(emitter, &end);
    emit_term(emitter, &(Term){TERM_CONSTANT, .location = term->location, .constant = value_unit()},
              destination);
}
