/* Resolves the names in a pattern, and lays out its records. */
#include "typing/eval/translate/patterns.h"

/* Longer tuples are not worth passing piece by piece. */
enum { MOST_SPREAD = 16 };

typedef struct Resolver {
    Translator *translator;
    Form *alternatives;       /* The outermost around the pattern, or NULL. */
    const Definition *shared; /* Its members are the variables that those have bound so far. */
} Resolver;

static const Form *resolve_form(Resolver *resolver, const Pattern *pattern);

static Form *form_new(Translator *translator, FormKind kind, const Pattern *pattern,
                      uint32_t count) {
    Form *form = arena_allocate(&translator->arena, sizeof(Form) + count * sizeof(Form *));
    form->kind = kind;
    form->count = count;
    form->span = pattern->span;
    form->type = kind == FORM_VARIABLE ? NULL : known_type(translator, pattern);
    return form;
}

static const Form *broken_form(Translator *translator, const Pattern *pattern, Term *failure) {
    Form *form = form_new(translator, FORM_BROKEN, pattern, 0);
    form->failure = failure;
    failure->location = translator_locate(translator, pattern->span);
    return form;
}

static Variable *declare_variable(Resolver *resolver, const Pattern *pattern) {
    Translator *translator = resolver->translator;
    const Name *name = pattern->identifier.name;
    const Definition *earlier = find_member(translator, resolver->shared, SPACE_VALUE, name);
    if (earlier != &MISSING_DEFINITION) {
        define(translator, pattern, earlier);
        return earlier->meaning.variable;
    }
    Variable *variable = variable_new(translator);
    variable->extent = translator->setting.extent;
    const Definition *definition = definition_new(translator, (Meaning){.variable = variable});
    define_variable(translator, pattern, definition);
    if (resolver->alternatives) {
        VariableList *link = TRANSLATOR_NEW(translator, VariableList);
        *link = (VariableList){resolver->alternatives->assigned, variable};
        resolver->alternatives->assigned = link;
        add_member(translator, resolver->shared, SPACE_VALUE, name, definition);
        variable->is_assigned = true;
    }
    return variable;
}

static const Form *resolve_variable(Resolver *resolver, const Pattern *variable,
                                    const Pattern *also) {
    if (!declared_binding(resolver->translator, variable)) {
        return broken_form(resolver->translator, variable, term_broken(resolver->translator));
    }
    Form *form = form_new(resolver->translator, FORM_VARIABLE, variable, 1);
    form->variable = declare_variable(resolver, variable);
    form->parts[0] = also ? resolve_form(resolver, also) : NULL;
    return form;
}

/* In a program with errors, a signature may have promised a constructor that is none. */
static bool can_be_matched(const Meaning *meaning) {
    return meaning->kind == MEANING_CONSTRUCTOR || meaning->kind == MEANING_EXCEPTION ||
           meaning->kind == MEANING_REF;
}

static const Form *resolve_construction(Resolver *resolver, const Pattern *pattern,
                                        const LongIdentifier *name, const Pattern *argument) {
    Translator *translator = resolver->translator;
    const Definition *definition = resolve(translator, SPACE_VALUE, name);
    const Meaning *meaning = definition ? &definition->meaning : NULL;
    const Form *part = argument ? resolve_form(resolver, argument) : NULL;
    if (!meaning) {
        return broken_form(translator, pattern, term_unavailable(translator, name, false));
    }
    if (meaning->kind == MEANING_MISSING) {
        return form_new(translator, FORM_NEVER, pattern, 0);
    }
    if (!can_be_matched(meaning)) {
        return broken_form(translator, pattern,
                           term_failure(translator, CODE_GOES_WRONG,
                                        "the program went wrong: `%s` is not a constructor",
                                        name->name->text));
    }
    if (meaning_constructs(translator, meaning) != (argument != NULL)) {
        return broken_form(translator, pattern, term_broken(translator));
    }
    FormKind kind = meaning->kind == MEANING_CONSTRUCTOR ? FORM_CONSTRUCTED
                    : meaning->kind == MEANING_REF       ? FORM_REF
                                                         : FORM_EXCEPTION;
    Form *form = form_new(translator, kind, pattern, argument != NULL);
    if (kind == FORM_CONSTRUCTED) {
        form->constructor = meaning->constructor;
    } else {
        form->variable = meaning->variable;
    }
    if (argument) {
        form->parts[0] = part;
    }
    return form;
}

static const Form *resolve_record(Resolver *resolver, const Pattern *pattern) {
    Translator *translator = resolver->translator;
    const Row *row = &pattern->row;
    Form *form =
        form_new(translator, row->is_flexible ? FORM_FLEXIBLE : FORM_RECORD, pattern, row->count);
    Arrangement arrangement = {0};
    if (row->is_flexible) {
        form->labels = ARENA_ARRAY(&translator->arena, const Name *, row->count);
    } else {
        arrangement = arrange_row(translator, row);
        form->header = arrangement.header;
    }
    uint32_t index = 0;
    for (const Field *field = row->fields; field; field = field->next, index++) {
        if (!arrangement.positions) {
            form->labels[index] = field->label.name;
        }
        form->parts[arrangement.positions ? arrangement.positions[index] : index] =
            resolve_form(resolver, field->pattern);
    }
    return form;
}

static const Form *resolve_list(Resolver *resolver, const Pattern *pattern) {
    Translator *translator = resolver->translator;
    const Form *first;
    const Form **rest = &first;
    for (const Pattern *element = pattern->elements; element; element = element->next) {
        Form *cons = form_new(translator, FORM_CONSTRUCTED, pattern, 1);
        Form *pair = form_new(translator, FORM_RECORD, pattern, 2);
        cons->constructor = CONSTRUCTOR_CONS;
        cons->parts[0] = pair;
        pair->header = header_of(KIND_RECORD, 2);
        pair->parts[0] = resolve_form(resolver, element);
        *rest = cons;
        rest = &pair->parts[1];
    }
    Form *nil = form_new(translator, FORM_CONSTRUCTED, pattern, 0);
    nil->constructor = CONSTRUCTOR_NIL;
    *rest = nil;
    return first;
}

static const Form *resolve_elements(Resolver *resolver, const Pattern *pattern, FormKind kind) {
    uint32_t count = 0;
    for (const Pattern *element = pattern->elements; element; element = element->next) {
        count++;
    }
    Form *form = form_new(resolver->translator, kind, pattern, count);
    Resolver inner = *resolver;
    if (kind == FORM_ALTERNATIVES && !resolver->alternatives) {
        inner.alternatives = form;
        inner.shared = TRANSLATOR_NEW(resolver->translator, Definition);
        resolver = &inner;
    }
    count = 0;
    for (const Pattern *element = pattern->elements; element; element = element->next) {
        form->parts[count++] = resolve_form(resolver, element);
    }
    return form;
}

static const Form *resolve_literal(Translator *translator, const Pattern *pattern) {
    Form *form = form_new(translator, FORM_CONSTANT, pattern, 0);
    return literal_value(translator, pattern->literal, &form->constant)
               ? form
               : broken_form(translator, pattern, term_broken(translator));
}

static const Form *resolve_form(Resolver *resolver, const Pattern *pattern) {
    switch (pattern->kind) {
    case PATTERN_WILDCARD:
        return NULL;
    case PATTERN_LITERAL:
        return resolve_literal(resolver->translator, pattern);
    case PATTERN_IDENTIFIER:
        return declared_binding(resolver->translator, pattern)
                   ? resolve_variable(resolver, pattern, NULL)
                   : resolve_construction(resolver, pattern, &pattern->identifier, NULL);
    case PATTERN_RECORD:
        return resolve_record(resolver, pattern);
    case PATTERN_LIST:
        return resolve_list(resolver, pattern);
    case PATTERN_VECTOR:
        return resolve_elements(resolver, pattern, FORM_VECTOR);
    case PATTERN_CONSTRUCTED:
        return resolve_construction(resolver, pattern, &pattern->constructed.constructor,
                                    pattern->constructed.argument);
    case PATTERN_TYPED:
        return resolve_form(resolver, pattern->typed.pattern);
    case PATTERN_LAYERED:
        return resolve_variable(resolver, strip_pattern_types(pattern->layered.variable),
                                pattern->layered.pattern);
    case PATTERN_ALTERNATIVES:
        return resolve_elements(resolver, pattern, FORM_ALTERNATIVES);
    default:
        return broken_form(resolver->translator, pattern, term_broken(resolver->translator));
    }
}

const Form *resolve_pattern(Translator *translator, const Pattern *pattern) {
    Resolver resolver = {.translator = translator};
    return resolve_form(&resolver, pattern);
}

const Pattern *strip_pattern_types(const Pattern *pattern) {
    while (pattern->kind == PATTERN_TYPED) {
        pattern = pattern->typed.pattern;
    }
    return pattern;
}

uint32_t spread_of_column(const Match *match, uint32_t column) {
    uint32_t spread = 0;
    if (match->arity > MOST_SPREAD) {
        return 0;
    }
    for (const Rule *rule = match->rules; rule; rule = rule->next) {
        const Pattern *pattern = rule->patterns;
        for (uint32_t i = 0; i < column; i++) {
            pattern = pattern->next;
        }
        pattern = strip_pattern_types(pattern);
        if (pattern->kind == PATTERN_WILDCARD) {
            continue;
        }
        if (pattern->kind != PATTERN_RECORD || !pattern->row.is_tuple || pattern->row.count < 2 ||
            pattern->row.count > MOST_SPREAD || (spread && spread != pattern->row.count)) {
            return 0;
        }
        spread = pattern->row.count;
    }
    return spread;
}
