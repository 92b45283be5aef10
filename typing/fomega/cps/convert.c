/* Converts a whole program. Its abbreviations, and the `val`s that run nothing before they bind,
 * stay declarations, so the output has the outline of the source. */
#include "typing/fomega/cps/converter.h"

#include "typing/support/limits.h"

typedef VECTOR(FwDeclaration *) Declarations;

Diagnostic *fw_refuse(FwConverter *converter, DiagnosticCode code, Location location,
                      const char *format, ...) {
    if (converter->refusal) {
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_add_list(&(DiagnosticList){0}, &converter->document->arena, code,
                                            location, format, arguments);
    va_end(arguments);
    converter->refusal = error;
    return error;
}

static void refuse_suspect(FwConverter *converter, const FwTerm *suspect) {
    Diagnostic *error = fw_refuse(converter, CODE_NOT_CONVERTIBLE, suspect->location,
                                  "the ML-like conversion needs a value beneath each `/\\`");
    diagnostic_note(error, "why",
                    "ml-cbv runs this body once for all types, and no well-typed "
                    "continuation can receive its result");
    diagnostic_hint(error, "make the body a `\\`, or convert under std-cbv");
}

static void screen_unit(FwConverter *converter, const FwUnit *unit) {
    if (converter->is_ml_like && unit->suspects.count) {
        refuse_suspect(converter, unit->suspects.items[0]);
    }
    FwDeclarationForm form = unit->declaration->form;
    if (form != FW_DECLARE_TYPE && form != FW_DECLARE_VALUE && form != FW_DECLARE_ANSWER) {
        fw_refuse(converter, CODE_NOT_CONVERTIBLE, unit->declaration->definitions->binder->location,
                  "this declaration has no counterpart in pure F-omega, which has only `type` and "
                  "`val` without `rec`");
    }
}

/* The theorems need Ans* = Ans. */
static void screen_answer(FwConverter *converter) {
    const FwBinder *answer = converter->document->checker.answer;
    if (fw_type_head(&converter->store, answer->type)->form != FW_TYPE_NAMED) {
        fw_refuse(converter, CODE_NOT_CONVERTIBLE, answer->location,
                  "conversion needs `Ans` to be `Int`, `Bool`, `String` or `Unit`");
    }
}

static FwDeclaration *abbreviate(FwConverter *converter, FwBinder *binder, const FwType *type) {
    FwDeclaration *declaration =
        fw_declaration(converter->store.arena, FW_DECLARE_TYPE, binder, NULL);
    declaration->definitions->annotation = type;
    return declaration;
}

/* type Comp = \a:*. (a -> Ans) -> Ans */
static FwDeclaration *declare_computation(FwConverter *converter) {
    FwStore *store = &converter->store;
    Names *names = &converter->document->names;
    FwBinder *result = fw_binder(store->arena, FW_ROLE_TYPE, names_intern_text(names, "a"));
    result->kind = &FW_STAR;
    fw_type_declare_variable(store, result);
    converter->computation =
        fw_binder(store->arena, FW_ROLE_TYPE, names_intern_text(names, "Comp"));
    converter->computation->is_global = true;
    fw_type_declare(store, converter->computation);
    const FwType *body =
        fw_type_arrow(store, fw_continuation_type(converter, result->type), converter->answer);
    return abbreviate(converter, converter->computation,
                      fw_type_bind(store, FW_TYPE_LAMBDA, result, body));
}

static void convert_abbreviations(FwConverter *converter, Declarations *out) {
    const FomegaDocument *document = converter->document;
    const FwBinder *answer = document->checker.answer;
    if (!answer->built_in) {
        VECTOR_PUSH(out, abbreviate(converter,
                                    document->units.items[0]->declaration->definitions->binder,
                                    fw_type_head(&converter->store, answer->type)));
    }
    VECTOR_PUSH(out, declare_computation(converter));
    for (size_t index = !answer->built_in; index < document->units.count; index++) {
        const FwDeclaration *declaration = document->units.items[index]->declaration;
        if (declaration->form == FW_DECLARE_TYPE) {
            const FwDefinition *definition = declaration->definitions;
            VECTOR_PUSH(out, abbreviate(converter, definition->binder,
                                        fw_value_type(converter, definition->annotation)));
        }
    }
}

static bool stays_declaration(const FwConverter *converter, const FwTerm *term) {
    return term && term->form == FW_TERM_LET && term->declaration->definitions->binder->is_global &&
           fw_is_ready(converter, term->declaration->definitions->term);
}

static void convert_values(FwConverter *converter, Declarations *out) {
    const FomegaDocument *document = converter->document;
    Arena *arena = converter->store.arena;
    const FwTerm *rest = fw_document_program(document, arena);
    for (; stays_declaration(converter, rest); rest = rest->body) {
        const FwDefinition *source = rest->declaration->definitions;
        FwDeclaration *declaration = fw_declaration(arena, FW_DECLARE_VALUE, source->binder,
                                                    fw_convert_ready(converter, source->term));
        declaration->definitions->annotation = fw_variable_type(converter, source->binder->type);
        VECTOR_PUSH(out, declaration);
    }
    if (rest && document->sites.items[document->sites.count - 1]->binder) {
        fw_refuse(converter, CODE_NOT_CONVERTIBLE, rest->location,
                  "this runs before the rest of the program, so conversion needs a final term");
    } else if (rest) {
        FwTerm *program = fw_convert_program(converter, rest);
        VECTOR_PUSH(out, fw_declaration(arena, FW_DECLARE_ANSWER, NULL, program));
    }
}

static void write_program(FwConverter *converter, const Declarations *program, Buffer *out) {
    FomegaDocument *document = converter->document;
    FwPrinter printer = fw_printer(&document->names, FW_LIMIT_OUTPUT);
    fw_printer_reserve(&printer, document->checker.answer);
    for (FwBuiltIn type = FW_BUILT_IN_INT; type <= FW_BUILT_IN_EXCEPTION; type++) {
        fw_printer_reserve(&printer, document->checker.built_ins[type]);
    }
    buffer_format(out, "-- The %s%s conversion, by %s, to continuation-passing style.\n",
                  converter->optimizes ? "optimised " : "",
                  converter->is_ml_like ? "ML-like" : "standard",
                  converter->is_by_name ? "name" : "value");
    bool is_whole = converter->store.fuel >= 0;
    for (size_t index = 0; index < program->count && is_whole; index++) {
        is_whole = fw_printer_write_declaration(&printer, program->items[index], out);
    }
    if (!is_whole) {
        fw_refuse(converter, CODE_LIMIT_EXCEEDED, (Location){&document->anchor, {0, 0}},
                  "the converted program would exceed the limit of %d MB, or of %u nested brackets",
                  FW_LIMIT_OUTPUT >> 20, limit_nesting());
    }
    fw_printer_release(&printer);
}

const Diagnostic *fomega_write_cps(FomegaDocument *document, bool optimize, Buffer *out) {
    Arena arena = {0};
    /* Section 3.5: ml-cbn agrees with std-cbn on whole programs, so it shares that conversion. */
    FwConverter converter = {.document = document,
                             .store = {.arena = &arena, .fuel = FW_LIMIT_OUTPUT},
                             .is_by_name = document->strategy->is_by_name,
                             .is_ml_like = strategy_is_unsound(document->strategy),
                             .optimizes = optimize,
                             .answer = document->checker.answer->type,
                             .refusal = fw_document_first_error(document)};
    for (size_t index = 0; index < document->units.count && !converter.refusal; index++) {
        screen_unit(&converter, document->units.items[index]);
    }
    screen_answer(&converter);
    Declarations program = {0};
    size_t length = out->length;
    if (!converter.refusal) {
        convert_abbreviations(&converter, &program);
        convert_values(&converter, &program);
    }
    if (!converter.refusal) {
        write_program(&converter, &program, out);
    }
    if (converter.refusal) {
        buffer_truncate(out, length);
    }
    VECTOR_RELEASE(&program);
    table_release(&converter.images);
    arena_release(&arena);
    return converter.refusal;
}
