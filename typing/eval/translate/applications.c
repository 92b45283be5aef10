/* Applications, read as a function and all the arguments that follow it. */
#include "typing/eval/translate/phrase.h"

typedef struct Spine {
    const Expression *head;
    const Expression **applications; /* Innermost first. */
    uint32_t count;
} Spine;

static Spine spine_of(Translator *translator, const Expression *expression) {
    Spine spine = {expression, NULL, 0};
    for (; spine.head->kind == EXPRESSION_APPLY; spine.head = spine.head->apply.function) {
        spine.count++;
    }
    spine.applications = ARENA_ARRAY(&translator->arena, const Expression *, spine.count);
    for (uint32_t i = spine.count; i-- > 0; expression = expression->apply.function) {
        spine.applications[i] = expression;
    }
    return spine;
}

const Meaning *meaning_of(Translator *translator, const Expression *expression) {
    expression = strip_types(expression);
    const Definition *definition = expression->kind == EXPRESSION_IDENTIFIER
                                       ? resolve(translator, SPACE_VALUE, &expression->identifier)
                                       : NULL;
    return definition && definition->meaning.kind != MEANING_MISSING ? &definition->meaning : NULL;
}

Term *apply_selector(Translator *translator, const Expression *selector, Term *record) {
    Type *type = known_part(translator, known_type(translator, selector), TYPE_FUNCTION, 0);
    return term_select(translator, record, selector->selector, type);
}

static Term *translate_argument(Translator *translator, Phrase *phrase,
                                const Expression *application) {
    const Expression *argument = application->apply.argument;
    translator->setting.span = application->span;
    return argument->kind == EXPRESSION_RECORD
               ? phrase_record(translator, phrase, &argument->row,
                               application->is_infix ? PRECEDENCE_APPLICATION : PRECEDENCE_ANY)
               : phrase_operand(translator, phrase, argument, PRECEDENCE_ATOM);
}

/* The function is a selector, or has a meaning that is not an ordinary value. */
static Term *apply_directly(Translator *translator, Phrase *phrase, const Expression *application,
                            const Meaning *meaning) {
    const Expression *function = application->apply.function;
    Term *argument = translate_argument(translator, phrase, application);
    if (!meaning || !meaning_constructs(translator, meaning)) {
        phrase_step(translator, phrase, NULL, NULL);
    }
    return meaning ? meaning_apply(translator, meaning, argument, known_type(translator, function))
                   : apply_selector(translator, function, argument);
}

static Term *apply_value(Translator *translator, Phrase *phrase, const Expression *application,
                         Term *function) {
    Evaluated *kept = NULL;
    if (is_traced(translator)) {
        function = phrase_keep(translator, phrase, function, &kept);
    }
    Term *argument = translate_argument(translator, phrase, application);
    phrase_step(translator, phrase, NULL, kept);
    Term *call = term_apply(translator, function, argument);
    if (call->kind == TERM_APPLY) {
        call->promised =
            promise_of(translator, known_type(translator, application->apply.function));
    }
    return call;
}

static Term *apply_worker(Translator *translator, const Spine *spine, const Worker *worker) {
    Term **arguments = ARENA_ARRAY(&translator->arena, Term *, worker->arity);
    for (uint32_t i = 0; i < worker->arity; i++) {
        arguments[i] = translate_expression(translator, spine->applications[i]->apply.argument);
    }
    translator->setting.span = spine->applications[worker->arity - 1]->span;
    return call_worker(translator, worker, arguments);
}

/* For a trace, application `index` stands inside the whole, with the later arguments after it. */
static void enter_application(Translator *translator, const Spine *spine, Phrase *phrase,
                              uint32_t index, const Layer *outer) {
    translator->setting.layer = outer;
    phrase->span = spine->applications[index]->span;
    phrase->precedence =
        spine->applications[index]->is_infix ? PRECEDENCE_ANY : PRECEDENCE_APPLICATION;
    if (index + 1 < spine->count) {
        Phrase whole = {.span = spine->applications[spine->count - 1]->span,
                        .precedence = PRECEDENCE_APPLICATION};
        phrase_enter(translator, &whole, outer_span(translator, spine->applications[index]),
                     PRECEDENCE_APPLICATION);
    }
}

Term *translate_application(Translator *translator, const Expression *expression) {
    const Layer *outer = translator->setting.layer;
    Spine spine = spine_of(translator, expression);
    const Meaning *meaning = meaning_of(translator, spine.head);
    bool is_variable = meaning && meaning->kind == MEANING_VARIABLE;
    Phrase phrase = {0};
    uint32_t used = 0;
    Term *term;
    enter_application(translator, &spine, &phrase, 0, outer);
    if (is_variable && meaning->worker && meaning->worker->arity <= spine.count &&
        !is_traced(translator)) {
        term = apply_worker(translator, &spine, meaning->worker);
        used = meaning->worker->arity;
    } else if (spine.head->kind == EXPRESSION_SELECTOR ||
               (meaning && !is_variable && meaning->kind != MEANING_DELAYED)) {
        term = apply_directly(translator, &phrase, spine.applications[0], meaning);
        used = 1;
    } else {
        term = phrase_part(translator, &phrase, spine.head, PRECEDENCE_APPLICATION);
    }
    for (; used < spine.count; used++) {
        enter_application(translator, &spine, &phrase, used, outer);
        term = apply_value(translator, &phrase, spine.applications[used], term);
    }
    return block_finish(phrase.block, term);
}
