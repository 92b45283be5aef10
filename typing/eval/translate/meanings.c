/* Using what a name stands for, as a value or as a function. */
#include "typing/eval/translate/translator.h"

static Term *term_call(Translator *translator, TermKind kind, Term *function, uint32_t count,
                       Term *const *arguments) {
    Term *term = term_new(translator, kind, count);
    term->function = function;
    memcpy(term->operands, arguments, count * sizeof(Term *));
    return term;
}

static bool is_tuple(const Term *term) {
    return term_builds(term, header_of(KIND_RECORD, term->count));
}

Term *term_apply(Translator *translator, Term *function, Term *argument) {
    const Lambda *known = function->kind == TERM_VARIABLE ? function->variable->lambda : NULL;
    bool spreads = is_tuple(argument) &&
                   (!known || (known->unpacks && known->parameter_count == argument->count));
    return term_call(translator, known ? TERM_CALL : TERM_APPLY, function,
                     spreads ? argument->count : 1, spreads ? argument->operands : &argument);
}

static bool has_hidden_tuple(const Worker *worker, Term *const *arguments) {
    for (uint32_t i = 0; i < worker->arity; i++) {
        if (worker->spreads[i] &&
            !term_builds(arguments[i], header_of(KIND_RECORD, worker->spreads[i]))) {
            return true;
        }
    }
    return false;
}

/* Gives a term for the same value that has no effects. A tuple that is written out stays so. */
static Term *evaluate_now(Translator *translator, Block *block, Term *term) {
    if (!is_tuple(term)) {
        return term_variable(translator, block_bind(translator, block, term));
    }
    for (uint32_t i = 0; i < term->count; i++) {
        term->operands[i] =
            term_variable(translator, block_bind(translator, block, term->operands[i]));
    }
    return term;
}

/* Taking a tuple apart can go wrong, so it waits until every argument has been evaluated. */
Term *call_worker(Translator *translator, const Worker *worker, Term **arguments) {
    Block block = {0};
    bool evaluates_first = has_hidden_tuple(worker, arguments);
    for (uint32_t i = 0; evaluates_first && i < worker->arity; i++) {
        arguments[i] = evaluate_now(translator, &block, arguments[i]);
    }
    Term *call = term_new(translator, TERM_CALL, worker->variable->lambda->parameter_count);
    call->function = term_variable(translator, worker->variable);
    Term **operand = call->operands;
    for (uint32_t i = 0; i < worker->arity; i++) {
        uint32_t spread = worker->spreads[i];
        Term *const *parts = spread ? take_apart(translator, &block, arguments[i],
                                                 header_of(KIND_RECORD, spread), spread)
                                    : &arguments[i];
        for (uint32_t j = 0; j < (spread ? spread : 1); j++) {
            *operand++ = parts[j];
        }
    }
    return block_finish(block, call);
}

static Term *term_not(Translator *translator, Term *condition) {
    return term_if(translator, condition, term_constant(translator, value_bool(false)),
                   term_constant(translator, value_bool(true)));
}

static Term *operate_on(Translator *translator, const Operator *built_in, Term *const *operands,
                        const char *promised) {
    Term *term = term_operation(translator, built_in->opcode, built_in->arity, operands);
    term->operation.is_swapped = built_in->is_swapped;
    term->operation.k = built_in->k;
    term->promised = promised;
    return built_in->is_negated ? term_not(translator, term) : term;
}

/* The function has no place in the source, so what goes wrong in it is blamed on its caller. */
static Term *operator_function(Translator *translator, const Operator *built_in) {
    const Anchor *file = translator->origin.file;
    translator->origin.file = NULL;
    Lambda *lambda = lambda_new(translator, built_in->arity);
    lambda->unpacks = built_in->arity > 1;
    Setting outer = lambda_enter(translator, lambda);
    Term **operands = ARENA_ARRAY(&translator->arena, Term *, built_in->arity);
    for (uint32_t i = 0; i < built_in->arity; i++) {
        operands[i] = term_variable(translator, lambda->parameters[i]);
    }
    lambda->body = operate_on(translator, built_in, operands, NULL);
    translator->setting = outer;
    translator->origin.file = file;
    translator->is_reentrant |= built_in->opcode == OP_CALLCC;
    return term_function(translator, lambda);
}

/* A control operator acts on the continuation of the function that it ends, so it needs its own. */
static Term *apply_operator(Translator *translator, const Operator *built_in, Term *argument,
                            Type *type) {
    Block block = {0};
    if (opcode_uses(built_in->opcode) & ENDS) {
        Lambda *lambda = operator_function(translator, built_in)->lambda;
        block_fix(translator, &block, lambda);
        Term *function = term_variable(translator, lambda_name(translator, lambda));
        return block_finish(block, term_apply(translator, function, argument));
    }
    Term *const *operands = &argument;
    Type *first = known_part(translator, type, TYPE_FUNCTION, 0);
    if (built_in->arity > 1) {
        operands = take_apart(translator, &block, argument, header_of(KIND_RECORD, built_in->arity),
                              built_in->arity);
        first = known_part(translator, first, TYPE_RECORD, 0);
    }
    const char *promised = built_in->opcode == OP_PRIMITIVE ? NULL : promise_of(translator, first);
    return block_finish(block, operate_on(translator, built_in, operands, promised));
}

static Term *construct(Translator *translator, uint32_t number, Term *argument) {
    Constructor constructor = translator->executable->constructors.items[number];
    Block block = {0};
    Term *const *fields = constructor.record ? take_apart(translator, &block, argument,
                                                          constructor.record, constructor.width)
                                             : &argument;
    return block_finish(block, term_make(translator, header_of(KIND_CONSTRUCTED, number),
                                         constructor.width, fields));
}

bool meaning_constructs(const Translator *translator, const Meaning *meaning) {
    if (meaning->kind == MEANING_CONSTRUCTOR) {
        return translator->executable->constructors.items[meaning->constructor].has_argument;
    }
    return meaning->kind == MEANING_REF || meaning->has_argument;
}

Term *meaning_apply(Translator *translator, const Meaning *meaning, Term *argument, Type *type) {
    if (meaning->kind == MEANING_OPERATOR) {
        return apply_operator(translator, meaning->built_in, argument, type);
    }
    if (meaning->kind == MEANING_NOT) {
        return term_not(translator, argument);
    }
    if (!meaning_constructs(translator, meaning)) {
        Term *call = term_apply(translator, meaning_value(translator, meaning), argument);
        call->promised = call->kind == TERM_APPLY ? promise_of(translator, type) : NULL;
        return call;
    }
    if (meaning->kind == MEANING_EXCEPTION) {
        Term *fields[] = {term_variable(translator, meaning->variable), argument};
        return term_make(translator, KIND_EXCEPTION, 2, fields);
    }
    return meaning->kind == MEANING_REF ? term_make(translator, KIND_REF, 1, &argument)
                                        : construct(translator, meaning->constructor, argument);
}

static Term *applying_function(Translator *translator, const Meaning *meaning) {
    const Anchor *file = translator->origin.file;
    translator->origin.file = NULL;
    Lambda *lambda = lambda_new(translator, 1);
    Setting outer = lambda_enter(translator, lambda);
    lambda->body =
        meaning_apply(translator, meaning, term_variable(translator, lambda->parameters[0]), NULL);
    translator->setting = outer;
    translator->origin.file = file;
    return term_function(translator, lambda);
}

Term *meaning_value(Translator *translator, const Meaning *meaning) {
    if (meaning->kind == MEANING_NOT || meaning_constructs(translator, meaning)) {
        return applying_function(translator, meaning);
    }
    switch (meaning->kind) {
    case MEANING_OPERATOR:
        return operator_function(translator, meaning->built_in);
    case MEANING_CONSTRUCTOR:
        return term_constant(translator, value_constant(meaning->constructor));
    case MEANING_DELAYED:
        return term_apply(translator, term_variable(translator, meaning->variable),
                          term_constant(translator, value_unit()));
    case MEANING_MISSING:
        return term_broken(translator);
    default:
        return term_variable(translator, meaning->variable);
    }
}
