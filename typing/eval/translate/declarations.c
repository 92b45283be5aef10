/* The declarations of the Core (the Definition, section 6.7). */
#include "typing/eval/translate/patterns.h"
#include "typing/eval/translate/phrase.h"

/* The variable of `val x = ...`, or NULL if the pattern is anything else. */
static const Pattern *sole_variable(Translator *translator, const Pattern *pattern) {
    pattern = strip_pattern_types(pattern);
    return pattern->kind == PATTERN_IDENTIFIER && !pattern->identifier.qualifiers &&
                   !resolve_constructor(translator, &pattern->identifier)
               ? pattern
               : NULL;
}

static bool is_delayed(const Translator *translator, const Pattern *variable) {
    const CheckedProgram *program = translator->origin.program;
    const Fact *fact = program ? checked_program_fact(program, variable) : NULL;
    return fact && fact->binding && fact->binding->is_delayed;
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
        Meaning alias = *original;
        alias.is_constructor = false;
        return alias;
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
    const Dictionary *before = translator_mark(translator);
    const Form *form = resolve_pattern(translator, binding->pattern);
    match_form(translator, &matching, form, subject, term_raise(translator, EXCEPTION_BIND));
    if (translator_mark(translator) == before) {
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
        Meaning meaning = is_delayed(translator, variable)
                              ? bind_delayed(translator, block, binding->expression)
                              : bind_variable(translator, block, binding);
        translator_define_value(translator, variable->identifier.name, meaning)->pattern = variable;
    } else {
        bind_pattern(translator, block, binding);
    }
}

/* Bindings joined by `and` do not see one another. */
static void translate_values(Translator *translator, Block *block, const Declaration *declaration) {
    Arena *arena = &translator->arena;
    const Dictionary *before = translator_mark(translator);
    const Dictionary *after = before;
    for (const ValueBinding *binding = declaration->value.bindings; binding;
         binding = binding->is_recursive ? NULL : binding->next) {
        translator_restore(translator, before);
        translator->setting.span = declaration->span;
        translate_binding(translator, block, binding);
        const Dictionary *scope = translator_mark(translator);
        after = after == before
                    ? scope
                    : dictionary_add_all(arena, after, dictionary_since(arena, scope, before));
    }
    translator_restore(translator, after);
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
    const Dictionary *before = translator_mark(translator);
    uint32_t first = (uint32_t)executable->constructors.count;
    uint32_t count = 0;
    for (const ConstructorBinding *member = syntax->constructors; member; member = member->next) {
        Constructor constructor = describe_constructor(translator, member);
        VECTOR_PUSH(&executable->constructors, constructor);
        translator_define_value(
            translator, member->name.name,
            (Meaning){MEANING_CONSTRUCTOR, true, .constructor = first + count++});
    }
    for (uint32_t i = first; i < first + count; i++) {
        Constructor *constructor = &executable->constructors.items[i];
        constructor->datatype = datatype;
        constructor->first = first;
        constructor->count = count;
    }
    translator->is_too_large |= first + count >= TAG_LABELLED;
    const Dictionary *constructors = translator_capture(translator, before);
    translator_define(translator, SPACE_TYPE, name)->members = constructors;
    note_datatype(translator, syntax, first);
}

static void declare_types(Translator *translator, const TypeBinding *types) {
    for (; types; types = types->next) {
        translator_define(translator, SPACE_TYPE, types->name.name);
    }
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

static void translate_abstype(Translator *translator, Block *block,
                              const Declaration *declaration) {
    const DatatypeGroup *group = &declaration->datatype.group;
    declare_types(translator, group->datatypes);
    declare_types(translator, group->abbreviations);
    const Dictionary *from = translator_mark(translator);
    translate_datatypes(translator, group);
    const Dictionary *to = translator_mark(translator);
    translate_declarations(translator, block, declaration->datatype.body, NULL);
    translator_hide(translator, from, to);
}

static void translate_replication(Translator *translator, const Replication *replication) {
    const Definition *original = resolve_long(translator, SPACE_TYPE, &replication->original);
    const Dictionary *constructors = original ? original->members : NULL;
    translator_define(translator, SPACE_TYPE, replication->name.name)->members = constructors;
    translator_open(translator, constructors);
}

static Meaning translate_exception(Translator *translator, Block *block,
                                   const ConstructorBinding *syntax) {
    if (syntax->original) {
        const Meaning *original = resolve_constructor(translator, syntax->original);
        if (original &&
            (original->kind == MEANING_EXCEPTION || original->kind == MEANING_MISSING)) {
            return *original;
        }
        block_do(translator, block, term_unavailable(translator, syntax->original, false));
    }
    const Name *name = syntax->name.name;
    Term *spelling = term_constant(
        translator, executable_string(translator->executable, name->text, name->length));
    Variable *variable =
        block_bind(translator, block, term_make(translator, KIND_EXCEPTION_NAME, 1, &spelling));
    variable->extent = translator->setting.extent;
    return (Meaning){MEANING_EXCEPTION, true, syntax->type != NULL, .variable = variable};
}

static void translate_exceptions(Translator *translator, Block *block,
                                 const ConstructorBinding *exceptions) {
    const Dictionary *before = translator_mark(translator);
    for (; exceptions; exceptions = exceptions->next) {
        const Dictionary *so_far = translator_mark(translator);
        translator_restore(translator, before);
        Meaning meaning = translate_exception(translator, block, exceptions);
        translator_restore(translator, so_far);
        translator_define_value(translator, exceptions->name.name, meaning);
    }
}

static void translate_local(Translator *translator, Block *block, const Declaration *declaration) {
    const Dictionary *from = translator_mark(translator);
    translate_declarations(translator, block, declaration->local.hidden, NULL);
    const Dictionary *to = translator_mark(translator);
    translate_declarations(translator, block, declaration->local.visible, NULL);
    translator_hide(translator, from, to);
}

/* `open A B` finds B without looking in A. */
static void translate_open(Translator *translator, Block *block, const LongIdentifierList *opened) {
    const Dictionary *before = translator_mark(translator);
    for (; opened; opened = opened->next) {
        const Dictionary *so_far = translator_mark(translator);
        translator_restore(translator, before);
        const Definition *structure =
            resolve_long(translator, SPACE_STRUCTURE, &opened->identifier);
        translator_restore(translator, so_far);
        if (structure) {
            translator_open(translator, structure->members);
        } else {
            block_do(translator, block, term_unavailable(translator, &opened->identifier, false));
        }
    }
}

void translate_declaration(Translator *translator, Block *block, const Declaration *declaration) {
    if (translator->origin.program && is_over_budget(translator)) {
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
    case DECLARATION_TYPE:
        declare_types(translator, declaration->types);
        break;
    case DECLARATION_DATATYPE:
        translate_datatypes(translator, &declaration->datatype.group);
        declare_types(translator, declaration->datatype.group.abbreviations);
        break;
    case DECLARATION_REPLICATION:
        translate_replication(translator, declaration->replication);
        break;
    case DECLARATION_ABSTYPE:
        translate_abstype(translator, block, declaration);
        break;
    case DECLARATION_EXCEPTION:
        translate_exceptions(translator, block, declaration->exceptions);
        break;
    case DECLARATION_LOCAL:
        translate_local(translator, block, declaration);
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
