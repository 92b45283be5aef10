/* Figures 1 to 3 and definition 5.14, as one traversal. The plain and the optimised conversion
 * differ only in `pass` and `with_value`: where the optimised one hands a continuation on, the
 * plain one abstracts over it and applies the result.
 *
 * An operator on values counts as a value of the target language, as a constant would. */
#include "typing/fomega/cps/converter.h"

#include "typing/support/limits.h"

/* A continuation that is being written: what has been decided so far, with a hole for the rest. */
typedef struct Sequence {
    FwTerm *start;
    FwTerm **hole;
} Sequence;

static FwTerm *convert(FwConverter *converter, const FwTerm *term, FwTerm *continuation);

static FwBinder *fresh(FwConverter *converter, const char *name) {
    return fw_binder(converter->store.arena, FW_ROLE_VARIABLE,
                     names_intern_text(&converter->document->names, name));
}

static FwTerm *use(FwConverter *converter, const FwBinder *binder) {
    return fw_variable(converter->store.arena, binder);
}

static FwTerm *apply(FwConverter *converter, FwTerm *function, FwTerm *argument) {
    return fw_apply(converter->store.arena, function, argument);
}

static FwTerm *lambda(FwConverter *converter, FwBinder *binder, const FwType *type, FwTerm *body) {
    return fw_lambda(converter->store.arena, binder, type, body);
}

/* In quasi-CPS form the instance of a value is one too, which the optimiser makes use of. */
static bool is_value(const FwConverter *converter, const FwTerm *term) {
    if (term->is_instance) {
        return converter->is_ml_like && converter->optimizes;
    }
    return term->form == FW_TERM_LITERAL || term->form == FW_TERM_LAMBDA ||
           term->form == FW_TERM_GENERALIZE ||
           (term->form == FW_TERM_VARIABLE && !converter->is_by_name);
}

static FwTerm *refuse_addition(FwConverter *converter, const FwTerm *term) {
    Diagnostic *error = fw_refuse(converter, CODE_NOT_CONVERTIBLE, term->location,
                                  "this has no counterpart in pure F-omega");
    diagnostic_hint(error, "conversion does not cover records, datatypes, recursion, cells, "
                           "exceptions or constants");
    return fw_term(converter->store.arena, FW_TERM_ERROR, NULL, NULL);
}

static FwTerm *convert_variable(FwConverter *converter, const FwTerm *term) {
    return term->variable->role == FW_ROLE_VARIABLE ? use(converter, term->variable)
                                                    : refuse_addition(converter, term);
}

/* |M| */
static FwTerm *computation(FwConverter *converter, const FwTerm *term) {
    if (term->form == FW_TERM_VARIABLE && converter->is_by_name) {
        return convert_variable(converter, term);
    }
    FwBinder *continuation = fresh(converter, "k");
    return lambda(converter, continuation, fw_continuation_type(converter, term->type),
                  convert(converter, term, use(converter, continuation)));
}

/* V* */
static FwTerm *convert_value(FwConverter *converter, const FwTerm *term) {
    switch (term->form) {
    case FW_TERM_LITERAL:
        return fw_literal(converter->store.arena, *term->literal);
    case FW_TERM_LAMBDA:
        return lambda(converter, term->binder, fw_variable_type(converter, term->annotation),
                      computation(converter, term->body));
    case FW_TERM_GENERALIZE:
        return fw_generalize(converter->store.arena, term->binder,
                             converter->is_ml_like ? convert_value(converter, term->body)
                                                   : computation(converter, term->body));
    case FW_TERM_INSTANTIATE:
        return fw_annotated(converter->store.arena, FW_TERM_INSTANTIATE,
                            fw_value_type(converter, term->annotation),
                            convert_value(converter, term->operand));
    case FW_TERM_VARIABLE:
        return convert_variable(converter, term);
    default:
        return refuse_addition(converter, term);
    }
}

bool fw_is_ready(const FwConverter *converter, const FwTerm *term) {
    return converter->is_by_name || is_value(converter, term);
}

FwTerm *fw_convert_ready(FwConverter *converter, const FwTerm *term) {
    return converter->is_by_name ? computation(converter, term) : convert_value(converter, term);
}

/* Runs a part of a term with this continuation. */
static FwTerm *pass(FwConverter *converter, const FwTerm *term, FwTerm *continuation) {
    return converter->optimizes ? convert(converter, term, continuation)
                                : apply(converter, computation(converter, term), continuation);
}

/* Runs `term` next, binding its value to `binder` for the rest of the sequence. */
static void run_next(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                     FwBinder *binder) {
    FwTerm *rest = lambda(converter, binder, fw_value_type(converter, term->type), NULL);
    *sequence->hole = pass(converter, term, rest);
    sequence->hole = &rest->body;
}

/* The value of `term`, for the rest of the sequence. */
static FwTerm *with_value(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                          const char *name) {
    if (converter->optimizes && is_value(converter, term)) {
        return convert_value(converter, term);
    }
    FwBinder *binder = fresh(converter, name);
    run_next(converter, sequence, term, binder);
    return use(converter, binder);
}

static void bind_next(FwConverter *converter, Sequence *sequence, FwBinder *binder, FwTerm *value) {
    Arena *arena = converter->store.arena;
    FwTerm *let = fw_let(arena, fw_declaration(arena, FW_DECLARE_VALUE, binder, value), NULL);
    *sequence->hole = let;
    sequence->hole = &let->body;
}

/* A continuation that can be used twice without being written twice. */
static FwTerm *named(FwConverter *converter, Sequence *sequence, FwTerm *continuation) {
    if (continuation->form == FW_TERM_VARIABLE) {
        return continuation;
    }
    FwBinder *binder = fresh(converter, "k");
    bind_next(converter, sequence, binder, continuation);
    return use(converter, binder);
}

/* A value as a computation: \l. l W, where W is the image of a value of this type. */
static FwTerm *returning(FwConverter *converter, FwTerm *value, const FwType *type) {
    FwBinder *receiver = fresh(converter, "l");
    return lambda(converter, receiver, fw_continuation_type(converter, type),
                  apply(converter, use(converter, receiver), value));
}

/* The image of /\u. \x:A. abort {u} E[x], where `continuation` is the image of E. */
static FwTerm *reify(FwConverter *converter, const FwType *accepted, FwTerm *continuation) {
    FwStore *store = &converter->store;
    FwBinder *result = fresh(converter, "u");
    result->role = FW_ROLE_TYPE;
    result->kind = &FW_STAR;
    fw_type_declare_variable(store, result);
    FwBinder *argument = fresh(converter, "x");
    FwTerm *jump = converter->is_by_name ? apply(converter, use(converter, argument), continuation)
                                         : apply(converter, continuation, use(converter, argument));
    FwTerm *image = lambda(converter, argument, fw_variable_type(converter, accepted),
                           lambda(converter, fresh(converter, "_"),
                                  fw_continuation_type(converter, result->type), jump));
    const FwType *function = fw_type_arrow(store, accepted, result->type);
    image = fw_generalize(store->arena, result,
                          converter->is_ml_like ? image : returning(converter, image, function));
    return converter->is_by_name
               ? returning(converter, image, fw_type_continuation(store, accepted, result->name))
               : image;
}

static FwTerm *convert_callcc(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                              FwTerm *continuation) {
    continuation = named(converter, sequence, continuation);
    FwTerm *function = with_value(converter, sequence, term->operand, "f");
    FwTerm *reified = reify(converter, term->annotation, continuation);
    return apply(converter, apply(converter, function, reified), continuation);
}

static FwTerm *convert_application(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                                   FwTerm *continuation) {
    FwTerm *function = with_value(converter, sequence, term->operand, "f");
    FwTerm *argument = converter->is_by_name ? computation(converter, term->argument)
                                             : with_value(converter, sequence, term->argument, "v");
    return apply(converter, apply(converter, function, argument), continuation);
}

static FwTerm *convert_instantiation(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                                     FwTerm *continuation) {
    FwTerm *general = with_value(converter, sequence, term->operand, "f");
    FwTerm *instance = fw_annotated(converter->store.arena, FW_TERM_INSTANTIATE,
                                    fw_value_type(converter, term->annotation), general);
    return converter->is_ml_like ? apply(converter, continuation, instance)
                                 : apply(converter, instance, continuation);
}

static FwTerm *convert_operation(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                                 FwTerm *continuation) {
    FwTerm *left = with_value(converter, sequence, term->operand, "v");
    FwTerm *right = with_value(converter, sequence, term->argument, "v");
    FwTerm *operation = fw_term(converter->store.arena, FW_TERM_OPERATION, left, right);
    operation->operation = term->operation;
    return apply(converter, continuation, operation);
}

static FwTerm *convert_if(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                          FwTerm *continuation) {
    FwTerm *condition = with_value(converter, sequence, term->operand, "v");
    continuation = named(converter, sequence, continuation);
    FwTerm *consequent = pass(converter, term->body, continuation);
    return fw_if(converter->store.arena, condition, consequent,
                 pass(converter, term->alternative, continuation));
}

/* As for (\x:A. rest) M, less the redexes that only find the function. */
static FwTerm *convert_let(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                           FwTerm *continuation) {
    for (; term->form == FW_TERM_LET; term = term->body) {
        const FwDefinition *definition = term->declaration->definitions;
        if (term->declaration->form != FW_DECLARE_VALUE) {
            return refuse_addition(converter, term);
        }
        if (converter->is_by_name ||
            (converter->optimizes && is_value(converter, definition->term))) {
            bind_next(converter, sequence, definition->binder,
                      fw_convert_ready(converter, definition->term));
        } else {
            run_next(converter, sequence, definition->term, definition->binder);
        }
    }
    return pass(converter, term, continuation);
}

FwTerm *fw_convert_program(FwConverter *converter, const FwTerm *term) {
    FwBinder *answer = fresh(converter, "a");
    return pass(converter, term,
                lambda(converter, answer, converter->answer, use(converter, answer)));
}

/* The end of the sequence that runs `term`. */
static FwTerm *convert_form(FwConverter *converter, Sequence *sequence, const FwTerm *term,
                            FwTerm *continuation) {
    if (is_value(converter, term)) {
        return apply(converter, continuation, convert_value(converter, term));
    }
    switch (term->form) {
    case FW_TERM_VARIABLE:
        return apply(converter, convert_variable(converter, term), continuation);
    case FW_TERM_APPLY:
        return convert_application(converter, sequence, term, continuation);
    case FW_TERM_INSTANTIATE:
        return convert_instantiation(converter, sequence, term, continuation);
    case FW_TERM_CALLCC:
        return convert_callcc(converter, sequence, term, continuation);
    case FW_TERM_ABORT:
        return fw_convert_program(converter, term->operand);
    case FW_TERM_LET:
        return convert_let(converter, sequence, term, continuation);
    case FW_TERM_IF:
        return convert_if(converter, sequence, term, continuation);
    case FW_TERM_OPERATION:
        return convert_operation(converter, sequence, term, continuation);
    case FW_TERM_NEW_PROMPT:
    case FW_TERM_SET:
    case FW_TERM_CUPTO:
        fw_refuse(converter, CODE_NOT_CONVERTIBLE, term->location,
                  "a program with prompts has no conversion to pure F-omega");
        return continuation;
    default:
        return refuse_addition(converter, term);
    }
}

/* The paper's |M| with the subscript Y. */
static FwTerm *convert(FwConverter *converter, const FwTerm *term, FwTerm *continuation) {
    if (converter->depth == limit_chain()) {
        fw_refuse(converter, CODE_LIMIT_EXCEEDED, term->location,
                  "this lies deeper than the limit of %u levels", limit_chain());
        return continuation;
    }
    Sequence sequence = {NULL, &sequence.start};
    converter->depth++;
    FwTerm *last = convert_form(converter, &sequence, term, continuation);
    converter->depth--;
    *sequence.hole = last;
    return sequence.start;
}
