/* The declarations of the Core (the Definition, section 6.7). */
#include "typing/eval/translate/patterns.h"
#include "typing/eval/translate/phrase.h"

/* The variable of `val x = ...`, or NULL if the pattern is anything else. */
static const Pattern *sole_variable(Translator *translator, const Pattern *pattern) {
    pattern = strip_pattern_types(pattern);
    return declared_binding(translator, pattern) ? pattern : NULL;
}

static Meaning bind_delayed(Translator *translator, Block *block, const Expression *expression) {
    Lambda *lambda = lambda_new(translator, 1);
    Setting outer = lambda_enter(translator, lambda);
    lambda->body = translate_expression(translator, expression);
    translator->setting = outer;
    block_fix(translator, block, lambda);
    return (Meaning){MEANING_DELAYED, .variable = lambda_name(translator, lambda)};
}

static Term *translate_right_side(Translator *translator, const ValueBinding *binding) {
    Phrase phrase = {.span = translator->setting.span};
    if (phrase.span.start == outer_span(translator, binding->expression).start) {
        /* An expression at top level shows no binding. */
        return translate_expression(translator, binding->expression);
    }
    Term *value = phrase_operand(translator, &phrase, binding->expression, PRECEDENCE_ANY);
    phrase_step(translator, &phrase, "BIND", NULL);
    return block_finish(phrase.block, value);
}

/* Another name for a name costs nothing, and keeps whatever is known about it. */
static Meaning bind_variable(Translator *translator, Block *block, const ValueBinding *binding) {
    const Meaning *original = meaning_of(translator, binding->expression);
    if (original && original->kind != MEANING_DELAYED) {
        return *original;
    }
    Variable *variable = block_bind(translator, block, translate_right_side(translator, binding));
    variable->extent = translator->setting.extent;
    return (Meaning){.variable = variable};
}

/* A pattern without variables gets a block of its own, so that its slots are free again after it.
 */
static void bind_pattern(Translator *translator, Block *block, const ValueBinding *binding) {
    Block matching = {0};
    Variable *subject =
        block_bind(translator, &matching, translate_right_side(translator, binding));
    size_t before = translator->bound.count;
    const Form *form = resolve_pattern(translator, binding->pattern);
    match_form(translator, &matching, form, subject, term_raise(translator, EXCEPTION_BIND));
    if (translator->bound.count == before) {
        block_do(translator, block,
                 block_finish(matching, term_constant(translator, value_unit())));
    } else {
        block_append(block, matching);
    }
}

static void translate_binding(Translator *translator, Block *block, const ValueBinding *binding) {
    const Pattern *variable = sole_variable(translator, binding->pattern);
    bool is_function = strip_types(binding->expression)->kind == EXPRESSION_FN;
    if (binding->is_recursive || (variable && is_function)) {
        translate_functions(translator, block, binding);
    } else if (variable) {
        Meaning meaning = declared_binding(translator, variable)->is_delayed
                              ? bind_delayed(translator, block, binding->expression)
                              : bind_variable(translator, block, binding);
        define_variable(translator, variable, definition_new(translator, meaning));
    } else {
        bind_pattern(translator, block, binding);
    }
}

static void translate_values(Translator *translator, Block *block, const Declaration *declaration) {
    for (const ValueBinding *binding = declaration->value.bindings; binding;
         binding = binding->is_recursive ? NULL : binding->next) {
        translator->setting.span = declaration->span;
        translate_binding(translator, block, binding);
    }
}

static Constructor describe_constructor(Translator *translator, const ConstructorBinding *syntax) {
    const Name *name = syntax->name.name;
    Constructor constructor = {
        .name = arena_copy_text(&translator->executable->arena, name->text, name->length),
        .has_argument = syntax->type != NULL,
        .width = syntax->type != NULL,
    };
    if (syntax->type && syntax->type->kind == TYPE_SYNTAX_RECORD && syntax->type->row.count) {
        constructor.record = arrange_row(translator, &syntax->type->row).header;
        constructor.width = syntax->type->row.count;
    }
    return constructor;
}

static void translate_datatype(Translator *translator, const TypeBinding *syntax) {
    Executable *executable = translator->executable;
    const Name *name = syntax->name.name;
    const char *datatype = arena_copy_text(&executable->arena, name->text, name->length);
    const Definition *type = TRANSLATOR_NEW(translator, Definition);
    uint32_t first = (uint32_t)executable->constructors.count;
    uint32_t count = 0;
    for (const ConstructorBinding *member = syntax->constructors; member; member = member->next) {
        Constructor constructor = describe_constructor(translator, member);
        VECTOR_PUSH(&executable->constructors, constructor);
        const Definition *definition = definition_new(
            translator, (Meaning){MEANING_CONSTRUCTOR, .constructor = first + count++});
        define(translator, member, definition);
        add_member(translator, type, SPACE_VALUE, member->name.name, definition);
    }
    for (uint32_t i = first; i < first + count; i++) {
        Constructor *constructor = &executable->constructors.items[i];
        constructor->datatype = datatype;
        constructor->first = first;
        constructor->count = count;
    }
    translator->is_too_large |= first + count >= TAG_LABELLED;
    define(translator, syntax, type);
    note_datatype(translator, syntax, first);
}

static void translate_datatypes(Translator *translator, const DatatypeGroup *group) {
    size_t number = translator->executable->constructors.count;
    for (const TypeBinding *type = group->datatypes; type; type = type->next) {
        translate_datatype(translator, type);
    }
    for (const TypeBinding *type = group->datatypes; type; type = type->next) {
        for (const ConstructorBinding *member = type->constructors; member; member = member->next) {
            const Shape *argument = shape_of_argument(translator, member);
            translator->executable->constructors.items[number++].argument = argument;
        }
    }
}

static void translate_replication(Translator *translator, const Replication *replication) {
    const Definition *original = resolve(translator, SPACE_TYPE, &replication->original);
    define(translator, replication, original);
    define_opened(translator, replication, original);
}

static Meaning translate_exception(Translator *translator, Block *block,
                                   const ConstructorBinding *syntax) {
    if (syntax->original) {
        const Definition *original = resolve(translator, SPACE_VALUE, syntax->original);
        if (original && (original->meaning.kind == MEANING_EXCEPTION ||
                         original->meaning.kind == MEANING_MISSING)) {
            return original->meaning;
        }
        block_do(translator, block, term_unavailable(translator, syntax->original, false));
    }
    const Name *name = syntax->name.name;
    Term *spelling = term_constant(
        translator, executable_string(translator->executable, name->text, name->length));
    Variable *variable =
        block_bind(translator, block, term_make(translator, KIND_EXCEPTION_NAME, 1, &spelling));
    variable->extent = translator->setting.extent;
    return (Meaning){MEANING_EXCEPTION, syntax->type != NULL, .variable = variable};
}

static void translate_exceptions(Translator *translator, Block *block,
                                 const ConstructorBinding *exceptions) {
    for (; exceptions; exceptions = exceptions->next) {
        define(translator, exceptions,
               definition_new(translator, translate_exception(translator, block, exceptions)));
    }
}

static void translate_open(Translator *translator, Block *block, const LongIdentifierList *opened) {
    for (; opened; opened = opened->next) {
        const Definition *structure = resolve(translator, SPACE_STRUCTURE, &opened->identifier);
        if (!structure) {
            block_do(translator, block, term_unavailable(translator, &opened->identifier, false));
        }
        define_opened(translator, opened, structure);
    }
}

void translate_declaration(Translator *translator, Block *block, const Declaration *declaration) {
    if (is_over_budget(translator)) {
        return;
    }
    translator->setting.span = declaration->span;
    if (declaration->is_broken || declaration->kind == DECLARATION_ERROR) {
        block_do(translator, block, term_broken(translator));
        return;
    }
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
    case DECLARATION_EXPRESSION:
        translate_values(translator, block, declaration);
        break;
    case DECLARATION_DATATYPE:
        translate_datatypes(translator, &declaration->datatype.group);
        break;
    case DECLARATION_REPLICATION:
        translate_replication(translator, declaration->replication);
        break;
    case DECLARATION_ABSTYPE:
        translate_datatypes(translator, &declaration->datatype.group);
        translate_declarations(translator, block, declaration->datatype.body, NULL);
        break;
    case DECLARATION_EXCEPTION:
        translate_exceptions(translator, block, declaration->exceptions);
        break;
    case DECLARATION_LOCAL:
        translate_declarations(translator, block, declaration->local.hidden, NULL);
        translate_declarations(translator, block, declaration->local.visible, NULL);
        break;
    case DECLARATION_OPEN:
        translate_open(translator, block, declaration->opened);
        break;
    default:
        break;
    }
}

void translate_declarations(Translator *translator, Block *block, const Declaration *first,
                            const Expression *enclosing) {
    for (const Declaration *declaration = first; declaration; declaration = declaration->next) {
        Setting outer = translator->setting;
        if (enclosing) {
            Phrase rest = {.span = {declaration->span.start, enclosing->span.end},
                           .prefix = "let "};
            phrase_enter(translator, &rest, declaration->span, PRECEDENCE_ANY);
        }
        translate_declaration(translator, block, declaration);
        translator->setting = outer;
    }
}
