/* Emits the functions one after another, and links them. */
#include "typing/eval/emit/emitter.h"

static void emit_lambda(Emitter *emitter, Lambda *lambda) {
    Function *function = lambda->function;
    emitter->lambda = lambda;
    emitter->top = 1;
    function->start = emit_entry(emitter);
    reserve_slots(emitter, lambda->parameter_count);
    for (uint32_t i = 0; i < lambda->parameter_count; i++) {
        lambda->parameters[i]->index = 1 + (int32_t)i;
    }
    if (lambda->unpacks) {
        emit_instruction(emitter, &(Term){.location = lambda->location}, OP_UNPACK,
                         (Instruction){.b = 1, .c = (int32_t)lambda->parameter_count});
    }
    emit_unloading(emitter);
    emit_term(emitter, lambda->body, TO_CALLER);
    if (!emitter->for_tracing) {
        compute_liveness(emitter->executable, function->start);
    }
    if (emitter->executable->largest_frame < function->frame_size) {
        emitter->executable->largest_frame = function->frame_size;
    }
}

static void emit_bottom(Emitter *emitter) {
    Function *function = ARENA_NEW(&emitter->executable->arena, Function);
    *function = (Function){.frame_size = 1, .is_built_in = true};
    Lambda bottom = {.function = function};
    emitter->lambda = &bottom;
    emit_entry(emitter);
    emit_instruction(emitter, &(Term){0}, OP_CALL,
                     (Instruction){.a = 0, .b = 2, .k.function = function});
    emit_instruction(emitter, &(Term){0}, OP_UNDERFLOW, (Instruction){.b = 0});
    emitter->lambda = NULL;
}

/* A call that passes several arguments to a function that unpacks a tuple enters after that. */
static void link_code(const Emitter *emitter) {
    Executable *executable = emitter->executable;
    Instruction *code = executable->code.items;
    for (size_t i = 0; i < emitter->queue.count; i++) {
        const Lambda *lambda = emitter->queue.items[i];
        lambda->function->entry = &code[lambda->function->start];
        if (lambda->closure) {
            lambda->closure->fields[0] = value_code(lambda->function->entry);
        }
    }
    for (size_t i = CODE_START; i < executable->code.count; i++) {
        const CodeSite *site = &executable->sites.items[i];
        if (opcode_uses(site->opcode) & NAMES_FUNCTION) {
            uint32_t start = code[i].k.function->start;
            int32_t arguments = code[i].c - (code[i].b == 0);
            bool skips_unpacking =
                executable->sites.items[start].opcode == OP_UNPACK && arguments > 1;
            code[i].k.code = &code[start + skips_unpacking];
        }
    }
}

void emit_program(Executable *executable, Lambda *program, bool is_reentrant, bool for_tracing) {
    Emitter emitter = {executable, is_reentrant, .for_tracing = for_tracing};
    emit_bottom(&emitter);
    program->function = ARENA_NEW(&executable->arena, Function);
    require_function(&emitter, program);
    for (size_t i = 0; i < emitter.queue.count; i++) {
        emit_lambda(&emitter, emitter.queue.items[i]);
    }
    link_code(&emitter);
    VECTOR_RELEASE(&emitter.queue);
    table_release(&emitter.captures);
}
