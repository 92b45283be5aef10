/* Patterns: rules 32 to 43. */
#include "typing/core/check.h"
#include "typing/core/lookup.h"
#include "typing/core/mismatch.h"
#include "typing/core/pending.h"

static const Cover UNKNOWN = {.kind = COVER_UNKNOWN};

static bool fit(Checker *checker, PatternContext *context, const Pattern *pattern, Type *found,
                Expectation *expected) {
    Conflict conflict = unify(&checker->types, expected->type, found);
    if (conflict.kind) {
        Diagnostic *error =
            mismatch_report(checker, (Mismatch){expected, found, pattern->span, conflict, NULL});
        context->mismatch = context->mismatch ? context->mismatch : error;
    }
    checker_note_identities(checker, pattern->span);
    return !conflict.kind;
}

static const Cover *give_up(Checker *checker, Expectation *expected) {
    unify(&checker->types, expected->type, checker->types.error);
    return &UNKNOWN;
}

static const Cover *cover_of_constructor(Checker *checker, const Binding *constructor,
                                         const IdentifierList *qualifiers, bool has_argument,
                                         const Cover *argument) {
    bool is_exception = constructor->status == STATUS_EXCEPTION;
    if (!is_exception && !constructor->family) {
        return &UNKNOWN;
    }
    Cover *cover = cover_create(&checker->scratch,
                                is_exception ? COVER_EXCEPTION : COVER_CONSTRUCTOR, has_argument);
    cover->constructor = constructor;
    cover->qualifiers = qualifiers;
    if (has_argument) {
        cover->parts[0] = argument;
    }
    return cover;
}

/* Rule 33. */
static const Cover *check_literal(Checker *checker, PatternContext *context, const Pattern *pattern,
                                  Expectation *expected) {
    Type *type = pending_literal(checker, pattern->literal, pattern->span, expected->type);
    if (pattern->literal->kind == LITERAL_REAL) {
        Diagnostic *error = checker_report(checker, CODE_INVALID_PATTERN, pattern->span,
                                           "a real constant cannot be a pattern");
        diagnostic_hint(error, "bind a variable, and test it with `Real.==`");
        unify(&checker->types, expected->type, type);
        return &UNKNOWN;
    }
    Cover *cover = cover_create(&checker->scratch, COVER_CONSTANT, 0);
    cover->literal = pattern->literal;
    return fit(checker, context, pattern, type, expected) ? cover : &UNKNOWN;
}

/* Rule 34. */
static void bind_variable(Checker *checker, PatternContext *context, const Pattern *pattern,
                          const Expectation *expected) {
    Binding *variable = CHECKER_NEW(checker, Binding);
    variable->name = pattern->identifier.name;
    variable->location = checker_locate(checker, pattern->span);
    variable->scheme = expected->type;
    variable->is_parameter = context->is_parameter;
    variable->is_local = context->is_parameter || checker->state.nesting == IN_LET;
    variable->is_inferred = context->is_parameter && !expectation_is_informative(expected);
    checker_note_fact(checker, (Fact){pattern, pattern->span, expected->type, variable});
    denote_declaration(checker, pattern, variable);
    checker_bind_once(checker, variable, context->mark, context->where);
}

static const Binding *reject_variable(Checker *checker, const Binding *binding,
                                      const LongIdentifier *name) {
    if (binding && binding->status == STATUS_VARIABLE) {
        Diagnostic *error =
            checker_report(checker, CODE_INVALID_PATTERN, name->span, "`%s` is not a constructor",
                           checker_quote(checker, name->span));
        diagnostic_relate(error, binding_location(binding), "it is an ordinary value, bound here");
        denote_use(checker, name, NULL);
        return NULL;
    }
    return binding;
}

/* Rule 35. */
static const Cover *check_constant(Checker *checker, PatternContext *context,
                                   const Pattern *pattern, const Binding *constructor,
                                   Expectation *expected) {
    Type *type = check_instance(checker, constructor, pattern->span);
    checker_note_fact(checker, (Fact){pattern, pattern->span, type, constructor});
    if (type->kind == TYPE_FUNCTION) {
        const char *name = checker_quote(checker, pattern->span);
        Diagnostic *error = checker_report(checker, CODE_CONSTRUCTOR_ARITY, pattern->span,
                                           "the constructor `%s` needs an argument", name);
        diagnostic_hint(error, "write `(%s _)` to match any", name);
        return give_up(checker, expected);
    }
    return fit(checker, context, pattern, type, expected)
               ? cover_of_constructor(checker, constructor, pattern->identifier.qualifiers, false,
                                      NULL)
               : &UNKNOWN;
}

/* Whether this may be a constructor whose declaration a mistake has hidden. */
static bool is_lost_constructor(Checker *checker, const Name *name) {
    bool is_capitalized = name->text[0] >= 'A' && name->text[0] <= 'Z';
    checker->state.tallies.doubts_consulted += is_capitalized;
    return is_capitalized && (checker->scope.unknowns || lookup_is_doubtful(checker, name));
}

static const Cover *check_identifier(Checker *checker, PatternContext *context,
                                     const Pattern *pattern, Expectation *expected) {
    const LongIdentifier *name = &pattern->identifier;
    const Binding *binding;
    if (name->qualifiers) {
        binding = reject_variable(checker, lookup_constructor(checker, name), name);
        return binding ? check_constant(checker, context, pattern, binding, expected)
                       : give_up(checker, expected);
    }
    if (!context->is_recursive) {
        checker_look_for_caret(checker, name->name, (Wanted){.is_constructor = true});
    }
    binding = lookup_quietly(checker, SPACE_VALUE, name->name);
    if (binding && binding->status != STATUS_VARIABLE) {
        if (!context->is_recursive) {
            denote_use(checker, name, binding);
            return check_constant(checker, context, pattern, binding, expected);
        }
        checker_reject_reserved(checker, (Identifier){name->name, name->span}, STATUS_VARIABLE);
        checker_react(checker, checker_reaction(checker, CONCERN_REBOUND_CONSTRUCTOR, REACT_IGNORE),
                      CODE_REBOUND_CONSTRUCTOR, name->span,
                      "this makes a function of `%s`, which was a constructor", name->name->text);
    } else if ((!binding || binding->scheme->kind == TYPE_ERROR) && context->is_parameter &&
               is_lost_constructor(checker, name->name)) {
        Expectation anything = expectation_void(checker);
        if (!scope_find_since(&checker->scope, context->mark, SPACE_VALUE, name->name)) {
            bind_variable(checker, context, pattern, &anything);
        }
        return give_up(checker, expected);
    }
    bind_variable(checker, context, pattern, expected);
    return NULL;
}

/* Rule 41. */
static const Cover *check_construction(Checker *checker, PatternContext *context,
                                       const Pattern *pattern, Expectation *expected) {
    const LongIdentifier *name = &pattern->constructed.constructor;
    const Binding *constructor = reject_variable(checker, lookup_constructor(checker, name), name);
    Type *type =
        constructor ? check_instance(checker, constructor, name->span) : checker->types.error;
    /* A lower-case name was more likely a variable, with something missing after it. */
    if (!constructor && !name->qualifiers && name->name->text[0] >= 'a' &&
        name->name->text[0] <= 'z') {
        checker_doubt(checker, name->name);
    }
    Expectation of_argument = expectation_void(checker);
    bool fits = type->kind == TYPE_FUNCTION;
    if (fits) {
        fits = fit(checker, context, pattern, type->parts[1], expected);
        of_argument = expectation_of(type->parts[0], REASON_CONSTRUCTOR, name->span);
        of_argument.origin_type = type;
    } else if (type->kind != TYPE_ERROR) {
        checker_report(checker, CODE_CONSTRUCTOR_ARITY, pattern->span,
                       "the constructor `%s` takes no argument",
                       checker_quote(checker, name->span));
    }
    const Cover *argument =
        check_pattern(checker, context, pattern->constructed.argument, &of_argument);
    checker_note_fact(checker, (Fact){NULL, name->span, type, constructor});
    checker_note_fact(checker, (Fact){pattern, {0, 0}, expected->type, constructor});
    return fits ? cover_of_constructor(checker, constructor, name->qualifiers, true, argument)
                : give_up(checker, expected);
}

/* The type that a record pattern has, with a variable for each field. */
static Type *skeleton_of(Checker *checker, const Pattern *pattern, Type *expected) {
    const Row *row = &pattern->row;
    TypeField *fields = ARENA_ARRAY(&checker->scratch, TypeField, row->count);
    uint32_t count = 0;
    for (const Field *field = row->fields; field; field = field->next) {
        checker_look_for_caret(checker, field->label.name, (Wanted){.record = expected});
        fields[count++] = (TypeField){field->label.name, type_variable(&checker->types, 0)};
    }
    RecordShape *shape = row->is_flexible ? CHECKER_NEW(checker, RecordShape) : NULL;
    Type *type = type_record(&checker->types, fields, count, shape);
    if (shape) {
        pending_add(checker, type, pattern->span);
    }
    return type;
}

/* A label that stands for a variable, or a name before `as`, is never meant as a constant. */
static void excuse_variable(Checker *checker, size_t mark) {
    if (scope_mark(&checker->scope) > mark) {
        ((Binding *)checker->scope.entries.items[mark].binding)->is_used = true;
    }
}

/* Rules 36, 38 and 39. */
static const Cover *check_record(Checker *checker, PatternContext *context, const Pattern *pattern,
                                 Expectation *expected) {
    const Row *row = &pattern->row;
    Type *record = type_head(&checker->types, expected->type);
    bool is_same_tuple = row->is_tuple && record->kind == TYPE_RECORD && !record->labels &&
                         record->count == row->count;
    bool fits = record->kind != TYPE_ERROR;
    if (fits && !is_same_tuple) {
        fits = fit(checker, context, pattern,
                   record = skeleton_of(checker, pattern, expected->type), expected);
        record = type_head(&checker->types, record);
        fits &= record->kind != TYPE_ERROR;
    }
    Cover *cover = cover_create(&checker->scratch, COVER_RECORD, row->count);
    cover->is_flexible = row->is_flexible;
    cover->labels = row->is_tuple ? NULL : ARENA_ARRAY(&checker->scratch, const Name *, row->count);
    bool is_refutable = false;
    uint32_t i = 0;
    for (const Field *field = row->fields; field; field = field->next, i++) {
        Type *type = fits && row->is_tuple ? record->parts[i] : checker->types.error;
        if (cover->labels) {
            cover->labels[i] = field->label.name;
            type = fits ? type_field(checker->types.names, record, field->label.name) : type;
        }
        Expectation part = expectation_part(expected, type ? type : checker->types.error);
        size_t mark = scope_mark(&checker->scope);
        cover->parts[i] = check_pattern(checker, context, field->pattern, &part);
        if (!row->is_tuple && field->label.span.start == field->pattern->span.start) {
            excuse_variable(checker, mark);
        }
        is_refutable |= cover->parts[i] != NULL;
    }
    return !fits ? &UNKNOWN : is_refutable ? cover : NULL;
}

static uint32_t count_patterns(const Pattern *patterns) {
    uint32_t count = 0;
    for (; patterns; patterns = patterns->next) {
        count++;
    }
    return count;
}

static const Cover *cover_of_list(Checker *checker, const Cover *elements) {
    const Cover *list = cover_of_constructor(checker, checker->primitives->nil, NULL, false, NULL);
    for (uint32_t i = elements->count; i--;) {
        Cover *pair = cover_create(&checker->scratch, COVER_RECORD, 2);
        pair->parts[0] = elements->parts[i];
        pair->parts[1] = list;
        list = cover_of_constructor(checker, checker->primitives->cons, NULL, true, pair);
    }
    return list;
}

/* Appendix A: a list is made of `::` and `nil`. A vector is typed alike. */
static const Cover *check_elements(Checker *checker, PatternContext *context,
                                   const Pattern *pattern, Expectation *expected) {
    bool is_list = pattern->kind == PATTERN_LIST;
    TypeName *name = checker->primitives->names[is_list ? PRIMITIVE_LIST : PRIMITIVE_VECTOR];
    Type *type = type_variable(&checker->types, 0);
    bool fits = fit(checker, context, pattern, type_apply(&checker->types, name, &type), expected);
    Expectation of_element = expectation_part(expected, fits ? type : checker->types.error);
    bool is_informed = expectation_is_informative(&of_element);
    Cover *cover = cover_create(&checker->scratch, COVER_VECTOR, count_patterns(pattern->elements));
    uint32_t i = 0;
    for (const Pattern *element = pattern->elements; element; element = element->next, i++) {
        cover->parts[i] = check_pattern(checker, context, element, &of_element);
        if (!i && !is_informed) {
            of_element = expectation_of(type, REASON_FIRST_ELEMENT, element->span);
        }
    }
    return !fits ? &UNKNOWN : is_list ? cover_of_list(checker, cover) : cover;
}

/* Rule 42. */
static const Cover *check_typed(Checker *checker, PatternContext *context, const Pattern *pattern,
                                Expectation *expected) {
    Type *type = check_type(checker, pattern->typed.type);
    bool fits = fit(checker, context, pattern, type, expected);
    Expectation annotated = expectation_of(type, REASON_ANNOTATION, pattern->typed.type->span);
    const Cover *cover = check_pattern(checker, context, pattern->typed.pattern, &annotated);
    return fits ? cover : &UNKNOWN;
}

/* Rule 43: the name before `as` is a variable. */
static const Cover *check_layered(Checker *checker, PatternContext *context, const Pattern *pattern,
                                  Expectation *expected) {
    const Pattern *variable = pattern->layered.variable;
    const Pattern *name = variable->kind == PATTERN_TYPED ? variable->typed.pattern : variable;
    const Binding *binding = name->kind == PATTERN_IDENTIFIER && !context->is_recursive
                                 ? lookup_long_quietly(checker, SPACE_VALUE, &name->identifier)
                                 : NULL;
    if (binding && binding->status != STATUS_VARIABLE) {
        checker_report(checker, CODE_INVALID_PATTERN, name->span,
                       "`%s` is a constructor, so it cannot stand before `as`",
                       binding->name->text);
    } else {
        size_t mark = scope_mark(&checker->scope);
        check_pattern(checker, context, variable, expected);
        excuse_variable(checker, mark);
    }
    return check_pattern(checker, context, pattern->layered.pattern, expected);
}

/* An unknown structure may have constructors in lower case too. */
static bool may_be_constructor(Checker *checker, const Binding *variable) {
    return is_lost_constructor(checker, variable->name) ||
           scope_blind_spot_height(&checker->scope, BLIND_TO_SHADOWING);
}

/* Checks that the variables bound since `mark` are those of `first`, and takes them out of scope.
 */
static void compare_variables(Checker *checker, const Environment *first, size_t mark, Span span) {
    const Environment *other = checker_capture(checker, mark);
    const Environment *larger = other->count > first->count ? other : first;
    for (uint32_t i = 0; i < larger->count; i++) {
        const Name *name = larger->bindings[i]->name;
        const Binding *here = environment_find(other, SPACE_VALUE, name);
        const Binding *there = environment_find(first, SPACE_VALUE, name);
        if ((!here || !there) && may_be_constructor(checker, larger->bindings[i])) {
            continue;
        }
        if (!here || !there) {
            checker_report(checker, CODE_INVALID_PATTERN, span,
                           "`%s` must be bound in every alternative", name->text);
            return;
        }
        checker_note_link(checker, here, there);
        Expectation same = expectation_of(there->scheme, REASON_ALTERNATIVE, there->location.span);
        Conflict conflict = unify(&checker->types, there->scheme, here->scheme);
        if (conflict.kind) {
            mismatch_report(checker,
                            (Mismatch){&same, here->scheme, here->location.span, conflict, NULL});
        }
    }
}

/* An extension: each alternative binds the same variables, at the same types. */
static const Cover *check_alternatives(Checker *checker, PatternContext *context,
                                       const Pattern *pattern, Expectation *expected) {
    Cover *cover =
        cover_create(&checker->scratch, COVER_ALTERNATIVES, count_patterns(pattern->elements));
    Alternative *alternative = cover->alternatives =
        ARENA_ARRAY(&checker->scratch, Alternative, cover->count);
    alternative->span = pattern->elements->span;
    size_t mark = scope_mark(&checker->scope);
    cover->parts[0] = check_pattern(checker, context, pattern->elements, expected);
    const Environment *first = checker_capture(checker, mark);
    uint32_t i = 1;
    for (const Pattern *other = pattern->elements->next; other; other = other->next) {
        alternative[i].span = other->span;
        cover->parts[i++] = check_pattern(checker, context, other, expected);
        compare_variables(checker, first, mark, other->span);
    }
    scope_open(&checker->scope, first);
    return cover;
}

static const Cover *check_unnamed(Checker *checker, PatternContext *context, const Pattern *pattern,
                                  Expectation *expected) {
    switch (pattern->kind) {
    case PATTERN_WILDCARD: /* Rule 32. */
        return NULL;
    case PATTERN_LITERAL:
        return check_literal(checker, context, pattern, expected);
    case PATTERN_RECORD:
        return check_record(checker, context, pattern, expected);
    case PATTERN_LIST:
    case PATTERN_VECTOR:
        return check_elements(checker, context, pattern, expected);
    case PATTERN_TYPED:
        return check_typed(checker, context, pattern, expected);
    case PATTERN_LAYERED:
        return check_layered(checker, context, pattern, expected);
    case PATTERN_ALTERNATIVES:
        return check_alternatives(checker, context, pattern, expected);
    default:
        return give_up(checker, expected);
    }
}

static void expect_at_caret(const Checker *checker, const Name *name, const Expectation *expected) {
    const Caret *caret = &checker->options.caret;
    if (name == caret->name) {
        caret->expect(caret->context, expected->type, false);
    }
}

const Cover *check_pattern(Checker *checker, PatternContext *context, const Pattern *pattern,
                           Expectation *expected) {
    if (pattern->kind == PATTERN_IDENTIFIER) {
        expect_at_caret(checker, pattern->identifier.name, expected);
        return check_identifier(checker, context, pattern, expected);
    }
    if (pattern->kind == PATTERN_CONSTRUCTED) {
        expect_at_caret(checker, pattern->constructed.constructor.name, expected);
        return check_construction(checker, context, pattern, expected);
    }
    const Cover *cover = check_unnamed(checker, context, pattern, expected);
    checker_note_fact(checker, (Fact){pattern, pattern->span, expected->type, NULL});
    return cover;
}
