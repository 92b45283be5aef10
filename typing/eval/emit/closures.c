/* Where variables are kept. A closure is flat: it holds a copy of each variable that it needs,
 * other than constants and globals. A function that needs none is itself a constant. */
#include "typing/eval/emit/emitter.h"

enum { MOST_UNLOADED = 8 };

static int32_t field_of(const Emitter *emitter, const Lambda *lambda, const Variable *variable) {
    const Capture *capture = table_get(&emitter->captures, lambda, variable);
    return 1 + (int32_t)(capture - lambda->function->captures);
}

static int32_t slot_of(const Emitter *emitter, const Variable *variable) {
    if (variable->storage != STORAGE_SLOT) {
        return -1;
    }
    if (variable == emitter->lambda->variable) {
        return 0;
    }
    if (variable->owner == emitter->lambda) {
        return variable->index;
    }
    return emitter->unloaded ? emitter->unloaded + field_of(emitter, emitter->lambda, variable) - 1
                             : -1;
}

/* A frame that kept its closure for the sake of one variable would keep all the others alive, and a
 * loop through continuations can chain such frames without end. A recursive function needs its
 * closure anyway, and a large one would cost too much at each call. */
void emit_unloading(Emitter *emitter) {
    const Lambda *lambda = emitter->lambda;
    uint32_t count = lambda->function->capture_count;
    bool unloads = count > 1 && count <= MOST_UNLOADED;
    for (const VariableList *free = lambda->free; unloads && free; free = free->next) {
        unloads = free->variable != lambda->variable;
    }
    emitter->unloaded = unloads ? reserve_slots(emitter, count) : 0;
    for (int32_t i = 0; unloads && i < (int32_t)count; i++) {
        emit_instruction(emitter, &(Term){.location = lambda->location}, OP_FIELD,
                         (Instruction){.a = emitter->unloaded + i, .b = 0, .c = 1 + i});
    }
}

int32_t slot_holding(const Emitter *emitter, const Term *term) {
    return term->kind == TERM_VARIABLE ? slot_of(emitter, term->variable) : -1;
}

bool constant_of(const Term *term, Value *value) {
    if (term->kind == TERM_CONSTANT) {
        *value = term->constant;
        return true;
    }
    /* A function is left to emit_variable, which asks for its code. */
    if (term->kind == TERM_VARIABLE && term->variable->storage == STORAGE_CONSTANT &&
        !term->variable->lambda) {
        *value = term->variable->constant;
        return true;
    }
    return false;
}

bool int_constant_of(const Term *term, Value *value) {
    return constant_of(term, value) && value_is_int(*value);
}

const Function *require_function(Emitter *emitter, Lambda *lambda) {
    if (!lambda->is_queued) {
        lambda->is_queued = true;
        VECTOR_PUSH(&emitter->queue, lambda);
    }
    return lambda->function;
}

void emit_variable(Emitter *emitter, const Term *term, Variable *variable, int32_t slot) {
    if (variable->storage == STORAGE_CONSTANT) {
        if (variable->lambda) {
            require_function(emitter, variable->lambda);
        }
        emit_instruction(emitter, term, OP_CONSTANT,
                         (Instruction){.a = slot, .k.value = variable->constant});
    } else if (variable->storage == STORAGE_GLOBAL) {
        emit_instruction(emitter, term, OP_GLOBAL, (Instruction){.a = slot, .c = variable->index});
    } else if (slot_of(emitter, variable) >= 0) {
        emit_move(emitter, term, slot, slot_of(emitter, variable));
    } else {
        emit_instruction(
            emitter, term, OP_FIELD,
            (Instruction){.a = slot, .b = 0, .c = field_of(emitter, emitter->lambda, variable)});
    }
}

static bool is_pure(const Term *term) {
    return term->kind <= TERM_FUNCTION ||
           (term->kind == TERM_OPERATION && term->operation.opcode == OP_FIELD);
}

static void set_global(Emitter *emitter, const Term *let) {
    int32_t top = emitter->top;
    int32_t slot = emit_operand(emitter, let->let.value);
    emit_instruction(emitter, let, OP_SET_GLOBAL,
                     (Instruction){.b = slot, .c = let->let.variable->index});
    emitter->top = top;
}

void emit_binding(Emitter *emitter, const Term *let) {
    Variable *variable = let->let.variable;
    const Term *value = let->let.value;
    if (!variable || (!variable->uses && !variable->traced && !variable->is_assigned)) {
        if (!is_pure(value)) {
            emit_term(emitter, value, TO_NOWHERE);
        }
    } else if (!variable->is_assigned && !variable->traced &&
               constant_of(value, &variable->constant)) {
        variable->storage = STORAGE_CONSTANT;
    } else if (variable->extent == EXTENT_LIBRARY ||
               (variable->extent == EXTENT_PROGRAM && !emitter->is_reentrant)) {
        variable->storage = STORAGE_GLOBAL;
        variable->index = (int32_t)emitter->executable->global_count++;
        set_global(emitter, let);
    } else {
        variable->index = emit_operand(emitter, value);
    }
    if (variable && variable->traced) {
        variable->traced->slot = variable->index;
    }
}

void emit_assignment(Emitter *emitter, const Term *assignment) {
    if (assignment->let.variable->storage == STORAGE_GLOBAL) {
        set_global(emitter, assignment);
    } else {
        emit_term(emitter, assignment->let.value, assignment->let.variable->index);
    }
}

static bool is_in_group(const Variable *variable, const Lambda *group) {
    return variable->lambda && variable->lambda->group == group;
}

static bool is_closed(const Lambda *group) {
    for (const Lambda *lambda = group; lambda; lambda = lambda->sibling) {
        for (const VariableList *free = lambda->free; free; free = free->next) {
            if (free->variable->storage == STORAGE_SLOT && !is_in_group(free->variable, group)) {
                return false;
            }
        }
    }
    return true;
}

/* Gives each lambda its Function, and its closure too if the group is closed. */
static void begin_group(Emitter *emitter, Lambda *group) {
    for (Lambda *lambda = group; lambda; lambda = lambda->sibling) {
        lambda->group = group;
        lambda->function = ARENA_NEW(&emitter->executable->arena, Function);
        lambda->function->is_built_in = lambda->is_built_in;
        lambda->function->is_partial = lambda->is_partial;
    }
    bool has_constants = is_closed(group);
    for (Lambda *lambda = group; lambda; lambda = lambda->sibling) {
        lambda->closure =
            has_constants ? executable_constant(emitter->executable, KIND_FUNCTION, 0, 1) : NULL;
        if (lambda->variable) {
            lambda->variable->storage = has_constants ? STORAGE_CONSTANT : STORAGE_SLOT;
            lambda->variable->constant = value_object(lambda->closure);
            lambda->variable->index = -1;
        }
    }
}

static bool is_captured(const Lambda *lambda, const Variable *variable) {
    return variable->storage == STORAGE_SLOT && variable != lambda->variable;
}

static Capture capture_of(const Emitter *emitter, const Lambda *lambda, const Variable *variable) {
    if (is_in_group(variable, lambda->group) && variable->index < 0) {
        return (Capture){CAPTURE_LATER, 0};
    }
    int32_t slot = slot_of(emitter, variable);
    return slot >= 0 ? (Capture){CAPTURE_SLOT, slot}
                     : (Capture){CAPTURE_FIELD, field_of(emitter, emitter->lambda, variable)};
}

static void emit_closure(Emitter *emitter, const Term *term, Lambda *lambda, int32_t slot) {
    Function *function = lambda->function;
    for (const VariableList *free = lambda->free; free; free = free->next) {
        function->capture_count += is_captured(lambda, free->variable);
    }
    Capture *capture = ARENA_ARRAY(&emitter->executable->arena, Capture, function->capture_count);
    function->captures = capture;
    for (const VariableList *free = lambda->free; free; free = free->next) {
        if (is_captured(lambda, free->variable)) {
            *capture = capture_of(emitter, lambda, free->variable);
            table_put(&emitter->captures, lambda, free->variable, capture++);
        }
    }
    emit_instruction(emitter, term, OP_CLOSURE,
                     (Instruction){.a = slot, .k.function = require_function(emitter, lambda)});
}

void emit_function(Emitter *emitter, const Term *term, int32_t slot) {
    Lambda *lambda = term->lambda;
    begin_group(emitter, lambda);
    if (lambda->closure) {
        require_function(emitter, lambda);
        emit_instruction(emitter, term, OP_CONSTANT,
                         (Instruction){.a = slot, .k.value = value_object(lambda->closure)});
    } else {
        emit_closure(emitter, term, lambda, slot);
    }
}

/* Fills in the members of the group that did not exist when this closure was made. */
static void tie_knots(Emitter *emitter, const Term *fix, const Lambda *lambda) {
    for (const VariableList *free = lambda->free; free; free = free->next) {
        const Capture *capture = table_get(&emitter->captures, lambda, free->variable);
        if (capture && capture->source == CAPTURE_LATER) {
            emit_instruction(emitter, fix, OP_SET_FIELD,
                             (Instruction){.b = lambda->variable->index,
                                           .c = field_of(emitter, lambda, free->variable),
                                           .d = free->variable->index});
        }
    }
}

void emit_fix(Emitter *emitter, const Term *fix) {
    Lambda *group = fix->let.lambdas;
    begin_group(emitter, group);
    if (group->closure) {
        return;
    }
    for (Lambda *lambda = group; lambda; lambda = lambda->sibling) {
        if (lambda->variable->uses) {
            emit_closure(emitter, fix, lambda, emitter->top);
            lambda->variable->index = reserve_slots(emitter, 1);
        }
    }
    for (const Lambda *lambda = group; lambda; lambda = lambda->sibling) {
        tie_knots(emitter, fix, lambda);
    }
}
