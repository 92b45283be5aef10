/* `val` and `fun`, where generalisation becomes type abstraction. */
#include "typing/fomega/elaborate/elaborator.h"

/* One binding of a declaration. */
typedef struct Bound {
    const ValueBinding *syntax;
    FwPatternVariables variables;
    FwValue **schemes; /* Of each variable. */
    FwValue whole;     /* Takes the type variables of them all. */
    FwBinder *binder;  /* Of a recursive function. */
} Bound;

typedef struct Abstraction {
    size_t scope;
    FwBinder **parameters;
    size_t count;
} Abstraction;

static Abstraction begin_abstraction(FwElaborator *elaborator, const FwValue *value) {
    Abstraction abstraction = {elaborator->rebindings.count,
                               ARENA_ARRAY(elaborator->arena, FwBinder *, value->count),
                               value->count};
    for (size_t index = 0; index < value->count; index++) {
        abstraction.parameters[index] = fw_abstract_variable(elaborator, value->quantified[index]);
    }
    return abstraction;
}

/* Puts the type abstractions around the term, and their quantifiers around its type. */
static void end_abstraction(FwElaborator *elaborator, Abstraction abstraction,
                            FwDefinition *definition) {
    while (abstraction.count--) {
        FwBinder *parameter = abstraction.parameters[abstraction.count];
        definition->term = fw_generalize(elaborator->arena, parameter, definition->term);
        if (definition->annotation) {
            definition->annotation =
                fw_type_bind(&elaborator->store, FW_TYPE_FORALL, parameter, definition->annotation);
        }
    }
    fw_restore_variables(elaborator, abstraction.scope);
}

static bool is_top_level(const FwElaborator *elaborator, const FwDeclarations *out) {
    return out == &elaborator->declarations;
}

static void add_value(FwElaborator *elaborator, Abstraction abstraction, FwDeclaration *declaration,
                      FwDeclarations *out) {
    end_abstraction(elaborator, abstraction, declaration->definitions);
    declaration->definitions->binder->is_global = is_top_level(elaborator, out);
    VECTOR_PUSH(out, declaration);
}

/* Declares a variable as `term`. At top level its scheme is written out, to be checked too. */
static void add_variable(FwElaborator *elaborator, const Bound *bound, size_t index,
                         Abstraction abstraction, FwTerm *term, FwDeclarations *out) {
    const Binding *variable = bound->variables.items[index];
    FwValue *value = bound->schemes[index];
    FwBinder *binder = fw_binder(elaborator->arena, FW_ROLE_VARIABLE,
                                 fw_value_name(elaborator, "", variable->name));
    value->binder = binder;
    value->is_thunk = variable->is_delayed && !value->count;
    if (value->is_thunk) {
        term = fw_lambda(elaborator->arena, fw_fresh(elaborator, "_"),
                         fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_UNIT), term);
    }
    FwDeclaration *declaration = fw_declaration(elaborator->arena, FW_DECLARE_VALUE, binder, term);
    if (is_top_level(elaborator, out) && !value->is_thunk) {
        declaration->definitions->annotation = fw_elaborate_type(elaborator, variable->scheme);
    }
    table_put(&elaborator->values, variable, NULL, value);
    add_value(elaborator, abstraction, declaration, out);
}

static bool can_fail(const FwPattern *pattern) {
    for (const FwField *field = pattern->fields; field; field = field->next) {
        if (can_fail(field->pattern)) {
            return true;
        }
    }
    return pattern->form == FW_PATTERN_LITERAL || pattern->form == FW_PATTERN_CONSTRUCTOR ||
           (pattern->inner && can_fail(pattern->inner));
}

static FwArm *raising_bind(FwElaborator *elaborator, const Bound *bound) {
    size_t count = bound->variables.count;
    FwTypeField *fields = ARENA_ARRAY(elaborator->arena, FwTypeField, count);
    for (size_t index = 0; index < count; index++) {
        fields[index].label = names_number(elaborator->names, (uint32_t)index + 1);
        fields[index].type = fw_elaborate_type(elaborator, bound->variables.items[index]->scheme);
    }
    const FwType *type = count > 1 ? fw_type_record(&elaborator->store, fields, count)
                         : count
                             ? fields[0].type
                             : fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_UNIT);
    FwArm *arm = ARENA_NEW(elaborator->arena, FwArm);
    arm->pattern = ARENA_NEW(elaborator->arena, FwPattern);
    arm->body = fw_apply(elaborator->arena, fw_library_term(elaborator, "raise", type),
                         fw_library_term(elaborator, "Bind", NULL));
    return arm;
}

static bool is_tuple_of_variables(const FwPattern *pattern) {
    const FwField *field = pattern->fields;
    while (field && field->pattern->form == FW_PATTERN_VARIABLE && !field->pattern->inner) {
        field = field->next;
    }
    return pattern->is_tuple && !field;
}

/* A term that matches the right side and gives the pattern's variables, as a tuple if several. */
static FwTerm *take_apart(FwElaborator *elaborator, const Bound *bound) {
    FwTerm *subject = fw_elaborate_expression(elaborator, bound->syntax->expression);
    if (fw_is_simple_pattern(elaborator, bound->syntax->pattern)) {
        return subject;
    }
    FwArm *arms = fw_elaborate_patterns(elaborator, bound->syntax->pattern, 1);
    if (!arms->next && is_tuple_of_variables(arms->pattern)) {
        return subject;
    }
    FwTerm **parts = ARENA_ARRAY(elaborator->arena, FwTerm *, bound->variables.count);
    for (size_t index = 0; index < bound->variables.count; index++) {
        const FwValue *value = table_get(&elaborator->values, bound->variables.items[index], NULL);
        parts[index] = fw_variable(elaborator->arena, value->binder);
    }
    FwArm **last = fw_give_body(&arms, fw_tuple(elaborator, parts, bound->variables.count));
    *last = can_fail(arms->pattern) ? raising_bind(elaborator, bound) : NULL;
    FwTerm *match = fw_term(elaborator->arena, FW_TERM_MATCH, subject, NULL);
    match->arms = arms;
    return match;
}

static void elaborate_plain(FwElaborator *elaborator, const Bound *bound, FwDeclarations *out) {
    size_t count = bound->variables.count;
    Abstraction abstraction = begin_abstraction(elaborator, &bound->whole);
    FwTerm *term = take_apart(elaborator, bound);
    if (count == 1) {
        add_variable(elaborator, bound, 0, abstraction, term, out);
        return;
    }
    FwBinder *parts = fw_fresh(elaborator, count ? "parts" : "_");
    add_value(elaborator, abstraction,
              fw_declaration(elaborator->arena, FW_DECLARE_VALUE, parts, term), out);
    for (size_t index = 0; index < count; index++) {
        Type *scheme = bound->variables.items[index]->scheme;
        abstraction = begin_abstraction(elaborator, bound->schemes[index]);
        term = fw_instance(elaborator, fw_variable(elaborator->arena, parts), &bound->whole, scheme,
                           scheme);
        term = fw_select(elaborator, term, names_number(elaborator->names, (uint32_t)index + 1));
        add_variable(elaborator, bound, index, abstraction, term, out);
    }
}

/* Every variable of a recursive binding's pattern names the same function. */
static void name_function(FwElaborator *elaborator, Bound *bound, bool is_global) {
    bound->binder = fw_fresh(elaborator, "unused");
    bound->binder->is_global = is_global;
    bound->whole.binder = bound->binder;
    for (size_t index = bound->variables.count; index--;) {
        const Binding *variable = bound->variables.items[index];
        bound->binder->name = fw_value_name(elaborator, "", variable->name);
        table_put(&elaborator->values, variable, NULL, &bound->whole);
    }
}

static void elaborate_recursive(FwElaborator *elaborator, Bound *group, size_t count,
                                FwDeclarations *out) {
    for (size_t index = 0; index < count; index++) {
        name_function(elaborator, &group[index], is_top_level(elaborator, out));
    }
    FwDefinition *definitions = ARENA_ARRAY(elaborator->arena, FwDefinition, count);
    for (size_t index = 0; index < count; index++) {
        const Expression *function = group[index].syntax->expression;
        Abstraction abstraction = begin_abstraction(elaborator, &group[index].whole);
        FwDefinition *definition = &definitions[index];
        definition->next = index + 1 < count ? definition + 1 : NULL;
        definition->binder = group[index].binder;
        definition->annotation = fw_elaborate_type(elaborator, fw_fact(elaborator, function)->type);
        definition->term = fw_elaborate_expression(elaborator, function);
        end_abstraction(elaborator, abstraction, definition);
    }
    bool is_recursive = count > 1 || table_get(&elaborator->needed, definitions->binder, NULL);
    FwDeclaration declaration = {is_recursive ? FW_DECLARE_RECURSIVE : FW_DECLARE_VALUE,
                                 definitions};
    VECTOR_PUSH(out, arena_copy(elaborator->arena, &declaration, sizeof declaration));
}

static void find_schemes(FwElaborator *elaborator, Bound *bound) {
    fw_pattern_variables(elaborator, bound->syntax->pattern, &bound->variables);
    bound->schemes = ARENA_ARRAY(elaborator->arena, FwValue *, bound->variables.count);
    Table seen = {0};
    FwTypeVariables all = {0};
    for (size_t index = 0; index < bound->variables.count; index++) {
        Type *scheme = bound->variables.items[index]->scheme;
        bound->schemes[index] = fw_scheme_of(elaborator, scheme);
        fw_collect_variables(elaborator, scheme, true, &seen, &all);
    }
    bound->whole.quantified = arena_copy(elaborator->arena, all.items, all.count * sizeof(Type *));
    bound->whole.count = all.count;
    table_release(&seen);
    VECTOR_RELEASE(&all);
}

/* One binding may mention a variable that only another generalises. There it can be any type, but
 * no inner binding may take it for its own. */
static void claim_variables(FwElaborator *elaborator, const FwValue *value) {
    for (size_t index = 0; index < value->count; index++) {
        fw_assign_variable(elaborator, value->quantified[index],
                           fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_UNIT));
    }
}

void fw_elaborate_values(FwElaborator *elaborator, const ValueBinding *bindings,
                         FwDeclarations *out) {
    size_t count = 0;
    for (const ValueBinding *binding = bindings; binding; binding = binding->next) {
        count++;
    }
    Bound *all = ARENA_ARRAY(elaborator->arena, Bound, count);
    for (Bound *bound = all; bindings; bindings = bindings->next, bound++) {
        bound->syntax = bindings;
        find_schemes(elaborator, bound);
    }
    size_t scope = elaborator->rebindings.count;
    for (size_t index = 0; index < count; index++) {
        claim_variables(elaborator, &all[index].whole);
    }
    size_t plain = 0;
    for (; plain < count && !all[plain].syntax->is_recursive; plain++) {
        elaborate_plain(elaborator, &all[plain], out);
    }
    if (plain < count) {
        elaborate_recursive(elaborator, all + plain, count - plain, out);
    }
    fw_restore_variables(elaborator, scope);
    for (size_t index = 0; index < count; index++) {
        VECTOR_RELEASE(&all[index].variables);
    }
}
