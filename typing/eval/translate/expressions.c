/* Expressions (the Definition, section 6.7, and the derived forms of appendix A). */
#include "typing/eval/translate/patterns.h"
#include "typing/eval/translate/phrase.h"

/* The elements of a longer list do not all wait in the frame. */
enum { MOST_NESTED_ELEMENTS = 8 };

const Expression *strip_types(const Expression *expression) {
    while (expression->kind == EXPRESSION_TYPED) {
        expression = expression->typed.expression;
    }
    return expression;
}

static Term *translate_literal(Translator *translator, const Expression *expression) {
    Value value;
    return literal_value(translator, expression->literal, &value)
               ? term_constant(translator, value)
               : term_failure(translator, CODE_GOES_WRONG,
                              "the program went wrong: this constant does not fit its type");
}

const Loading LOADING_FILE = {"use"};
const Loading LOADING_PROJECT = {"make"};
const Loading LOADING_UNFOLLOWED = {NULL};

static Term *translate_identifier(Translator *translator, const Expression *expression) {
    const Definition *definition = resolve(translator, SPACE_VALUE, &expression->identifier);
    if (definition && definition->meaning.kind != MEANING_MISSING) {
        return meaning_value(translator, &definition->meaning);
    }
    const Table *loaders = translator->options.loaders;
    const Loading *loading = loaders ? table_get(loaders, expression, NULL) : NULL;
    if (loading && loading->stand_in) {
        return meaning_value(translator, library_member(translator, "Loaded", loading->stand_in));
    }
    const CheckedProgram *program = translator->origin.program;
    const Fact *fact = checked_program_fact(program, expression);
    /* In a program with errors, the checker may know a name only from a signature that is unmet. */
    bool has_only_a_type =
        fact && fact->binding &&
        (!program->has_errors || !location_is_in_file(binding_location(fact->binding)));
    return term_unavailable(translator, &expression->identifier, has_only_a_type);
}

static Term *translate_selector(Translator *translator, const Expression *expression) {
    Lambda *lambda = lambda_new(translator, 1);
    Setting outer = lambda_enter(translator, lambda);
    lambda->body =
        apply_selector(translator, expression, term_variable(translator, lambda->parameters[0]));
    translator->setting = outer;
    return term_function(translator, lambda);
}

/* As a TERM_LIST. */
static Term *translate_elements(Translator *translator, Phrase *phrase, const Expression *first) {
    uint32_t count = 0;
    for (const Expression *element = first; element; element = element->next) {
        count++;
    }
    Term *term = term_new(translator, TERM_LIST, count);
    count = 0;
    for (const Expression *element = first; element; element = element->next) {
        term->operands[count++] = phrase_operand(translator, phrase, element, PRECEDENCE_ANY);
    }
    return term;
}

static Term *translate_list(Translator *translator, Phrase *phrase, const Expression *expression) {
    Term *elements = translate_elements(translator, phrase, expression->elements);
    if (expression->kind == EXPRESSION_VECTOR) {
        return term_make(translator, KIND_VECTOR, elements->count, elements->operands);
    }
    if (elements->count > MOST_NESTED_ELEMENTS) {
        return elements;
    }
    Term *list = term_constant(translator, value_constant(CONSTRUCTOR_NIL));
    for (uint32_t i = elements->count; i-- > 0;) {
        list = term_make(translator, header_of(KIND_CONSTRUCTED, CONSTRUCTOR_CONS), 2,
                         (Term *[]){elements->operands[i], list});
    }
    return list;
}

static Term *translate_sequence(Translator *translator, Phrase *phrase,
                                const Expression *expression) {
    const Expression *element = expression->elements;
    *phrase = (Phrase){.span = expression->span, "(", ")", .precedence = PRECEDENCE_ATOM};
    for (; element->next; element = element->next) {
        phrase->span.start = outer_span(translator, element).start;
        block_do(translator, &phrase->block,
                 phrase_part(translator, phrase, element, PRECEDENCE_ANY));
    }
    return translate_expression(translator, element);
}

static Term *translate_let(Translator *translator, Phrase *phrase, const Expression *expression) {
    translate_declarations(translator, &phrase->block, expression->let.declarations, expression);
    return translate_expression(translator, expression->let.body);
}

static Term *translate_condition(Translator *translator, Phrase *phrase,
                                 const Expression *condition, const char *rule) {
    Term *term = phrase_operand(translator, phrase, condition, PRECEDENCE_ANY);
    phrase_step(translator, phrase, rule, NULL);
    return term;
}

static Term *translate_logical(Translator *translator, Phrase *phrase,
                               const Expression *expression) {
    bool is_or = expression->kind == EXPRESSION_ORELSE;
    Term *left = translate_condition(translator, phrase, expression->logical.left,
                                     is_or ? "ORELSE" : "ANDALSO");
    Term *right = translate_expression(translator, expression->logical.right);
    Term *decided = term_constant(translator, value_bool(is_or));
    return term_if(translator, left, is_or ? decided : right, is_or ? right : decided);
}

static Term *translate_if(Translator *translator, Phrase *phrase, const Expression *expression) {
    Term *condition =
        translate_condition(translator, phrase, expression->conditional.condition, "IF");
    Term *consequent = translate_expression(translator, expression->conditional.consequent);
    return term_if(translator, condition, consequent,
                   translate_expression(translator, expression->conditional.alternative));
}

static Term *translate_while(Translator *translator, const Expression *expression) {
    Phrase turn = {.span = expression->span};
    Term *term = term_new(translator, TERM_WHILE, 0);
    Term *condition =
        translate_condition(translator, &turn, expression->conditional.condition, "WHILE");
    term->conditional.condition = block_finish(turn.block, condition);
    term->conditional.consequent = phrase_part(translator, &(Phrase){.span = expression->span},
                                               expression->conditional.consequent, PRECEDENCE_ANY);
    return term;
}

static Term *translate_raise(Translator *translator, Phrase *phrase, const Expression *expression) {
    Term *exception = translate_condition(translator, phrase, expression->raised, "RAISE");
    return term_operation(translator, OP_RAISE, 1, &exception);
}

static Term *translate_handle(Translator *translator, Phrase *phrase,
                              const Expression *expression) {
    Term *term = term_new(translator, TERM_HANDLE, 0);
    Variable *exception = term->let.variable = variable_new(translator);
    term->let.value =
        phrase_part(translator, phrase, expression->matching.subject, PRECEDENCE_APPLICATION);
    Phrase caught = {.span = expression->span};
    phrase_raised(translator, &caught, expression->matching.subject, exception);
    phrase_step(translator, &caught, "HANDLE", NULL);
    Term *reraise =
        term_operation(translator, OP_RERAISE, 1, (Term *[]){term_variable(translator, exception)});
    term->let.body =
        block_finish(caught.block, translate_match(translator, expression->matching.match,
                                                   &exception, (uint32_t[]){0}, reraise));
    return term;
}

/* A tuple that is only written to be taken apart is never built. */
static Term *translate_case(Translator *translator, Phrase *phrase, const Expression *expression) {
    const Match *match = expression->matching.match;
    Term *subject = translate_condition(translator, phrase, expression->matching.subject, "CASE");
    uint32_t spread = spread_of_column(match, 0);
    spread = spread && term_builds(subject, header_of(KIND_RECORD, spread)) ? spread : 0;
    Variable **subjects = ARENA_ARRAY(&translator->arena, Variable *, spread + 1);
    for (uint32_t i = 0; i < (spread ? spread : 1); i++) {
        subjects[i] =
            block_bind(translator, &phrase->block, spread ? subject->operands[i] : subject);
    }
    return translate_match(translator, match, subjects, &spread,
                           term_raise(translator, EXCEPTION_MATCH));
}

static const Meaning *control_operator(Translator *translator, ExpressionKind kind) {
    if (kind != EXPRESSION_LETCC) {
        return library_member(translator, "Prompt", kind == EXPRESSION_SET ? "set" : "cupto");
    }
    /* The other two typings make the continuation a function that never returns. */
    bool is_first_class = translator->origin.program->continuations == CONTINUATIONS_CONT;
    return library_member(translator, is_first_class ? "SMLofNJCont" : "Void", "callcc");
}

/* Each binding form applies an operator of the library to a function of its body. */
static Term *translate_control(Translator *translator, Phrase *phrase,
                               const Expression *expression) {
    const Meaning *meaning = control_operator(translator, expression->kind);
    const Expression *prompt = expression->control.prompt;
    Term *arguments[2] = {
        prompt ? phrase_operand(translator, phrase, prompt, PRECEDENCE_APPLICATION) : NULL};
    Pattern wildcard = {.kind = PATTERN_WILDCARD};
    Pattern *continuation = expression->control.continuation;
    Rule rule = {.patterns = continuation ? continuation : &wildcard,
                 .body = expression->control.body};
    arguments[1] = translate_fn(translator, &(Match){.rules = &rule, .arity = 1});
    phrase_step(translator, phrase, NULL, NULL);
    return prompt ? call_worker(translator, meaning->worker, arguments)
                  : meaning_apply(translator, meaning, arguments[1], NULL);
}

static Term *translate_by_kind(Translator *translator, Phrase *phrase,
                               const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_LITERAL:
        return translate_literal(translator, expression);
    case EXPRESSION_IDENTIFIER:
        return translate_identifier(translator, expression);
    case EXPRESSION_SELECTOR:
        return translate_selector(translator, expression);
    case EXPRESSION_RECORD:
        return phrase_record(translator, phrase, &expression->row, PRECEDENCE_ANY);
    case EXPRESSION_LIST:
    case EXPRESSION_VECTOR:
        return translate_list(translator, phrase, expression);
    case EXPRESSION_SEQUENCE:
        return translate_sequence(translator, phrase, expression);
    case EXPRESSION_LET:
        return translate_let(translator, phrase, expression);
    case EXPRESSION_APPLY:
        return translate_application(translator, expression);
    case EXPRESSION_TYPED:
        return translate_expression(translator, expression->typed.expression);
    case EXPRESSION_ANDALSO:
    case EXPRESSION_ORELSE:
        return translate_logical(translator, phrase, expression);
    case EXPRESSION_HANDLE:
        return translate_handle(translator, phrase, expression);
    case EXPRESSION_RAISE:
        return translate_raise(translator, phrase, expression);
    case EXPRESSION_IF:
        return translate_if(translator, phrase, expression);
    case EXPRESSION_WHILE:
        return translate_while(translator, expression);
    case EXPRESSION_CASE:
        return translate_case(translator, phrase, expression);
    case EXPRESSION_FN:
        return translate_fn(translator, expression->matching.match);
    case EXPRESSION_LETCC:
    case EXPRESSION_SET:
    case EXPRESSION_CUPTO:
        return translate_control(translator, phrase, expression);
    case EXPRESSION_HOLE:
        return term_failure(translator, CODE_GOES_WRONG,
                            "the program went wrong: it reached a hole");
    case EXPRESSION_FOREIGN:
        return term_failure(translator, CODE_NOT_SUPPORTED,
                            "Prenex cannot call functions written in C");
    case EXPRESSION_QUOTATION:
        return term_failure(translator, CODE_NOT_SUPPORTED, "Prenex cannot evaluate quotations");
    default:
        return term_broken(translator);
    }
}

Term *translate_expression(Translator *translator, const Expression *expression) {
    Setting outer = translator->setting;
    translator->setting.span = expression->span;
    translator->setting.extent = EXTENT_LOCAL;
    Phrase phrase = {.span = expression->span,
                     .precedence =
                         expression->kind <= EXPRESSION_VECTOR ? PRECEDENCE_ATOM : PRECEDENCE_ANY};
    Term *term = translate_by_kind(translator, &phrase, expression);
    translator->setting = outer;
    return block_finish(phrase.block, term);
}
