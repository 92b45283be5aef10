#include "typing/eval/translate/translator.h"

/* Flat closures take space that is quadratic in the nesting of functions. */
enum { MOST_CAPTURES = 2 * 1000 * 1000 };

Location translator_locate(const Translator *translator, Span span) {
    uint32_t offset = translator->origin.offset;
    return (Location){translator->origin.file, {offset + span.start, offset + span.end}};
}

Term *term_new(Translator *translator, TermKind kind, uint32_t operand_count) {
    Term *term = TRANSLATOR_NEW(translator, Term);
    term->kind = kind;
    term->count = operand_count;
    term->operands = ARENA_ARRAY(&translator->arena, Term *, operand_count);
    term->location = translator_locate(translator, translator->setting.span);
    term->layer = translator->setting.layer;
    return term;
}

Term *term_constant(Translator *translator, Value value) {
    Term *term = term_new(translator, TERM_CONSTANT, 0);
    term->constant = value;
    return term;
}

static void note_free(Translator *translator, Variable *variable) {
    if (translator->mentions.count > MOST_CAPTURES) {
        translator->is_too_large = true;
        return;
    }
    Lambda *lambda = translator->setting.lambda;
    for (; lambda != variable->owner && !table_get(&translator->mentions, lambda, variable);
         lambda = lambda->outer) {
        VariableList *free = TRANSLATOR_NEW(translator, VariableList);
        *free = (VariableList){lambda->free, variable};
        lambda->free = free;
        table_put(&translator->mentions, lambda, variable, free);
    }
}

Term *term_variable(Translator *translator, Variable *variable) {
    Term *term = term_new(translator, TERM_VARIABLE, 0);
    term->variable = variable;
    variable->uses++;
    if (variable->extent != EXTENT_LIBRARY) {
        note_free(translator, variable);
    }
    return term;
}

Term *term_operation(Translator *translator, Opcode opcode, uint32_t count, Term *const *operands) {
    Term *term = term_new(translator, TERM_OPERATION, count);
    term->operation.opcode = opcode;
    for (uint32_t i = 0; i < count; i++) {
        term->operands[i] = operands[i];
    }
    return term;
}

Term *term_make(Translator *translator, uint32_t header, uint32_t count, Term *const *fields) {
    Term *term = term_operation(translator, OP_MAKE, count, fields);
    term->operation.k.number = header;
    return term;
}

Term *term_field(Translator *translator, Variable *object, uint32_t index) {
    Term *term =
        term_operation(translator, OP_FIELD, 1, (Term *[]){term_variable(translator, object)});
    term->operation.c = (int32_t)index;
    return term;
}

Term *term_if(Translator *translator, Term *condition, Term *consequent, Term *alternative) {
    Term *term = term_new(translator, TERM_IF, 0);
    term->conditional.condition = condition;
    term->conditional.consequent = consequent;
    term->conditional.alternative = alternative;
    return term;
}

Term *term_raise(Translator *translator, BuiltInException exception) {
    Term *name = term_constant(translator, translator->executable->exceptions[exception]);
    return term_operation(translator, OP_RAISE, 1, &name);
}

Term *term_failure(Translator *translator, DiagnosticCode code, const char *format, ...) {
    Arena *arena = &translator->executable->arena;
    va_list arguments;
    va_start(arguments, format);
    Failure failure = {code, arena_format_list(arena, format, arguments)};
    va_end(arguments);
    Term *term = term_operation(translator, OP_FAIL, 0, NULL);
    term->operation.k.failure = arena_copy(arena, &failure, sizeof failure);
    return term;
}

Term *term_broken(Translator *translator) {
    if (!translator->origin.is_library && !translator->origin.program->has_errors) {
        return term_failure(translator, CODE_NOT_SUPPORTED,
                            "this needs something that is not implemented");
    }
    return term_failure(translator, CODE_GOES_WRONG,
                        "the program went wrong: it reached a phrase that is not well formed");
}

Term *term_exit(Translator *translator) {
    Term *term = term_new(translator, TERM_EXIT, 0);
    term->exit = TRANSLATOR_NEW(translator, Label);
    return term;
}

Term *term_block(Translator *translator, const Term *exit, Term *body, Term *other) {
    Term *term = term_new(translator, TERM_BLOCK, 0);
    term->block.label = exit->exit;
    term->block.body = body;
    term->block.other = other;
    return term;
}

Variable *variable_new(Translator *translator) {
    Variable *variable = TRANSLATOR_NEW(translator, Variable);
    variable->owner = translator->setting.lambda;
    return variable;
}

Lambda *lambda_new(Translator *translator, uint32_t parameter_count) {
    Lambda *lambda = TRANSLATOR_NEW(translator, Lambda);
    lambda->outer = translator->setting.lambda;
    lambda->is_built_in = !translator->origin.file;
    lambda->location = translator_locate(translator, translator->setting.span);
    lambda->parameter_count = parameter_count;
    lambda->parameters = ARENA_ARRAY(&translator->arena, Variable *, parameter_count);
    for (uint32_t i = 0; i < parameter_count; i++) {
        lambda->parameters[i] = TRANSLATOR_NEW(translator, Variable);
        lambda->parameters[i]->owner = lambda;
    }
    return lambda;
}

Setting lambda_enter(Translator *translator, Lambda *lambda) {
    Setting outer = translator->setting;
    translator->setting = (Setting){lambda, EXTENT_LOCAL, NULL, outer.span};
    return outer;
}

Term *term_function(Translator *translator, Lambda *lambda) {
    Term *term = term_new(translator, TERM_FUNCTION, 0);
    term->lambda = lambda;
    return term;
}

Variable *lambda_name(Translator *translator, Lambda *lambda) {
    lambda->variable = variable_new(translator);
    lambda->variable->lambda = lambda;
    return lambda->variable;
}

void block_append(Block *block, Block more) {
    if (more.first) {
        *(block->last ? &block->last->let.body : &block->first) = more.first;
        block->last = more.last;
    }
}

void block_let(Translator *translator, Block *block, Variable *variable, Term *value) {
    Term *term = term_new(translator, TERM_LET, 0);
    term->let.variable = variable;
    term->let.value = value;
    block_append(block, (Block){term, term});
}

void block_do(Translator *translator, Block *block, Term *effect) {
    block_let(translator, block, NULL, effect);
}

void block_fix(Translator *translator, Block *block, Lambda *group) {
    Term *term = term_new(translator, TERM_FIX, 0);
    term->let.lambdas = group;
    block_append(block, (Block){term, term});
}

Variable *block_bind(Translator *translator, Block *block, Term *value) {
    Variable *variable = variable_new(translator);
    block_let(translator, block, variable, value);
    return variable;
}

Term *block_finish(Block block, Term *result) {
    block_append(&block, (Block){result, result});
    return block.first;
}
