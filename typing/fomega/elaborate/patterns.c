/* SML patterns as `.fw` ones, which have no alternatives: those are multiplied out. */
#include "typing/fomega/elaborate/elaborator.h"

typedef struct Translation {
    FwElaborator *elaborator;
    Table binders; /* By name, so that all the alternatives of a rule can share its body. */
} Translation;

FwValue *fw_bind_variable(FwElaborator *elaborator, const Binding *variable, FwBinder *binder) {
    FwValue *value = ARENA_NEW(elaborator->arena, FwValue);
    value->binder = binder;
    table_put(&elaborator->values, variable, NULL, value);
    return value;
}

const Pattern *fw_bare_pattern(const Pattern *pattern) {
    while (pattern->kind == PATTERN_TYPED) {
        pattern = pattern->typed.pattern;
    }
    return pattern;
}

static const Binding *variable_of(const FwElaborator *elaborator, const Pattern *pattern) {
    const Binding *binding =
        pattern->kind == PATTERN_IDENTIFIER ? fw_fact(elaborator, pattern)->binding : NULL;
    return binding && binding->status == STATUS_VARIABLE ? binding : NULL;
}

static FwBinder *binder_for(FwElaborator *elaborator, const Binding *variable) {
    return fw_binder(elaborator->arena, FW_ROLE_VARIABLE,
                     fw_value_name(elaborator, "", variable->name));
}

static bool is_trivial(const Pattern *pattern) {
    return pattern->kind == PATTERN_WILDCARD ||
           (pattern->kind == PATTERN_RECORD && !pattern->row.fields);
}

bool fw_is_simple_pattern(const FwElaborator *elaborator, const Pattern *pattern) {
    pattern = fw_bare_pattern(pattern);
    return is_trivial(pattern) || variable_of(elaborator, pattern);
}

FwBinder *fw_simple_pattern(FwElaborator *elaborator, const Pattern *pattern) {
    const Binding *variable = variable_of(elaborator, fw_bare_pattern(pattern));
    if (!variable) {
        return fw_fresh(elaborator, "_");
    }
    FwBinder *binder = binder_for(elaborator, variable);
    fw_bind_variable(elaborator, variable, binder);
    return binder;
}

/* Visits the patterns directly inside one. */
static void for_each_part(const Pattern *pattern, void (*visit)(void *, const Pattern *),
                          void *context) {
    switch (pattern->kind) {
    case PATTERN_RECORD:
        for (const Field *field = pattern->row.fields; field; field = field->next) {
            visit(context, field->pattern);
        }
        break;
    case PATTERN_LIST:
    case PATTERN_VECTOR:
    case PATTERN_ALTERNATIVES:
        for (const Pattern *element = pattern->elements; element; element = element->next) {
            visit(context, element);
        }
        break;
    case PATTERN_CONSTRUCTED:
        visit(context, pattern->constructed.argument);
        break;
    case PATTERN_TYPED:
        visit(context, pattern->typed.pattern);
        break;
    case PATTERN_LAYERED:
        visit(context, pattern->layered.variable);
        visit(context, pattern->layered.pattern);
        break;
    default:
        break;
    }
}

typedef struct Search {
    const FwElaborator *elaborator;
    FwPatternVariables *found;
} Search;

static void find_variables(void *context, const Pattern *pattern) {
    const Search *search = context;
    const Binding *variable = variable_of(search->elaborator, pattern);
    if (variable) {
        VECTOR_PUSH(search->found, variable);
    } else if (pattern->kind == PATTERN_ALTERNATIVES) {
        find_variables(context, pattern->elements);
    } else {
        for_each_part(pattern, find_variables, context);
    }
}

void fw_pattern_variables(const FwElaborator *elaborator, const Pattern *pattern,
                          FwPatternVariables *found) {
    find_variables(&(Search){elaborator, found}, pattern);
}

/* Alternatives. The ways of choosing among them are numbered from 0. */

static size_t count_choices(const Pattern *pattern);

static size_t capped(size_t count) {
    return count > FW_LIMIT_ARMS ? FW_LIMIT_ARMS + 1 : count;
}

static void add_choices(void *context, const Pattern *part) {
    *(size_t *)context = capped(*(size_t *)context + count_choices(part));
}

static void multiply_choices(void *context, const Pattern *part) {
    *(size_t *)context = capped(*(size_t *)context * count_choices(part));
}

static size_t count_choices(const Pattern *pattern) {
    size_t count = pattern->kind != PATTERN_ALTERNATIVES;
    for_each_part(pattern, count ? multiply_choices : add_choices, &count);
    return count;
}

static FwPattern *translate(Translation *translation, const Pattern *pattern, size_t choice);

/* One of several parts side by side, which takes its share of the choice. */
static FwPattern *translate_part(Translation *translation, const Pattern *part, size_t *choice) {
    size_t count = *choice ? count_choices(part) : 1;
    size_t own = *choice % count;
    *choice /= count;
    return translate(translation, part, own);
}

static FwPattern *make(Translation *translation, FwPattern pattern) {
    return arena_copy(translation->elaborator->arena, &pattern, sizeof pattern);
}

static FwPattern *construct(Translation *translation, const FwBinder *constructor,
                            FwPattern *argument) {
    return make(translation,
                (FwPattern){.form = FW_PATTERN_CONSTRUCTOR,
                            .constructor = fw_need(translation->elaborator, constructor),
                            .inner = argument});
}

static FwField *field_of(Translation *translation, const Name *label, FwPattern *pattern) {
    FwField field = {.label = label, .pattern = pattern};
    return arena_copy(translation->elaborator->arena, &field, sizeof field);
}

static FwPattern *translate_literal(Translation *translation, const Pattern *pattern) {
    FwElaborator *elaborator = translation->elaborator;
    FwPattern *plain = make(translation, (FwPattern){.form = FW_PATTERN_LITERAL});
    const FwBinder *constructor = fw_elaborate_literal(
        elaborator, pattern->literal, fw_fact(elaborator, pattern)->type, &plain->literal);
    return constructor ? construct(translation, constructor, plain) : plain;
}

static FwPattern *translate_variable(Translation *translation, const Binding *variable) {
    FwBinder *binder = table_get(&translation->binders, variable->name, NULL);
    if (!binder) {
        binder = binder_for(translation->elaborator, variable);
        table_put(&translation->binders, variable->name, NULL, binder);
    }
    fw_bind_variable(translation->elaborator, variable, binder);
    return make(translation, (FwPattern){.form = FW_PATTERN_VARIABLE, .binder = binder});
}

static FwPattern *translate_name(Translation *translation, const Pattern *pattern,
                                 const LongIdentifier *name, FwPattern *argument) {
    FwElaborator *elaborator = translation->elaborator;
    const Binding *binding = fw_fact(elaborator, pattern)->binding;
    FwLiteral boolean;
    if (binding->status == STATUS_VARIABLE) {
        return translate_variable(translation, binding);
    }
    if (fw_is_boolean(elaborator, binding, &boolean)) {
        return make(translation, (FwPattern){.form = FW_PATTERN_LITERAL, .literal = boolean});
    }
    return construct(translation,
                     binding->status == STATUS_EXCEPTION
                         ? fw_find_value(elaborator, binding, name, binding->scheme)->binder
                         : fw_find_constructor(elaborator, binding),
                     argument);
}

static FwPattern *translate_record(Translation *translation, const Row *row, size_t choice) {
    FwPattern *record =
        make(translation, (FwPattern){.form = FW_PATTERN_RECORD, .is_tuple = row->is_tuple});
    FwField **last = &record->fields;
    for (const Field *field = row->fields; field; field = field->next, last = &(*last)->next) {
        *last = field_of(translation, fw_label(translation->elaborator, field->label.name),
                         translate_part(translation, field->pattern, &choice));
    }
    return record;
}

static FwPattern *translate_list(Translation *translation, const Pattern *element, size_t choice) {
    FwElaborator *elaborator = translation->elaborator;
    FwPattern *list = NULL;
    FwPattern **rest = &list;
    for (; element; element = element->next) {
        FwField *head = field_of(translation, NULL, translate_part(translation, element, &choice));
        head->next = field_of(translation, NULL, NULL);
        FwPattern pair = {.form = FW_PATTERN_RECORD, .is_tuple = true, .fields = head};
        *rest = construct(translation, fw_library_find(elaborator, "Cons", false),
                          make(translation, pair));
        rest = &head->next->pattern;
    }
    *rest = construct(translation, fw_library_find(elaborator, "Nil", false), NULL);
    return list;
}

static FwPattern *translate_alternative(Translation *translation, const Pattern *alternative,
                                        size_t choice) {
    for (; choice >= count_choices(alternative); alternative = alternative->next) {
        choice -= count_choices(alternative);
    }
    return translate(translation, alternative, choice);
}

static FwPattern *translate(Translation *translation, const Pattern *pattern, size_t choice) {
    FwPattern *layered;
    pattern = fw_bare_pattern(pattern);
    translation->elaborator->store.fuel--;
    if (is_trivial(pattern)) {
        return make(translation, (FwPattern){.form = FW_PATTERN_WILDCARD});
    }
    switch (pattern->kind) {
    case PATTERN_LITERAL:
        return translate_literal(translation, pattern);
    case PATTERN_IDENTIFIER:
        return translate_name(translation, pattern, &pattern->identifier, NULL);
    case PATTERN_CONSTRUCTED:
        return translate_name(translation, pattern, &pattern->constructed.constructor,
                              translate(translation, pattern->constructed.argument, choice));
    case PATTERN_RECORD:
        return translate_record(translation, &pattern->row, choice);
    case PATTERN_LIST:
        return translate_list(translation, pattern->elements, choice);
    case PATTERN_VECTOR:
        return construct(translation, fw_library_find(translation->elaborator, "Vector", false),
                         translate_list(translation, pattern->elements, choice));
    case PATTERN_LAYERED:
        layered = translate(translation, pattern->layered.variable, 0);
        layered->inner = translate(translation, pattern->layered.pattern, choice);
        return layered;
    default:
        return translate_alternative(translation, pattern->elements, choice);
    }
}

static FwPattern *translate_row(Translation *translation, const Pattern *patterns, size_t count,
                                size_t choice) {
    if (count == 1) {
        return translate(translation, patterns, choice);
    }
    FwPattern *tuple = make(translation, (FwPattern){.form = FW_PATTERN_RECORD, .is_tuple = true});
    for (FwField **last = &tuple->fields; count--;
         patterns = patterns->next, last = &(*last)->next) {
        *last = field_of(translation, NULL, translate_part(translation, patterns, &choice));
    }
    return tuple;
}

FwArm *fw_elaborate_patterns(FwElaborator *elaborator, const Pattern *patterns, size_t count) {
    size_t choices = 1;
    const Pattern *pattern = patterns;
    for (size_t index = 0; index < count; index++, pattern = pattern->next) {
        multiply_choices(&choices, pattern);
    }
    elaborator->is_too_large |= choices > FW_LIMIT_ARMS;
    Translation translation = {.elaborator = elaborator};
    FwArm *arms = NULL;
    FwArm **last = &arms;
    size_t choice = 0;
    do {
        *last = ARENA_NEW(elaborator->arena, FwArm);
        (*last)->pattern = translate_row(&translation, patterns, count, choice);
        last = &(*last)->next;
    } while (++choice < choices && !elaborator->is_too_large && elaborator->store.fuel >= 0);
    table_release(&translation.binders);
    return arms;
}

FwArm **fw_give_body(FwArm **arms, FwTerm *body) {
    for (; *arms; arms = &(*arms)->next) {
        (*arms)->body = body;
    }
    return arms;
}
