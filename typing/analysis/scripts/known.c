/* Evaluation as far as values are known. Where it is not known which way a program goes, every way
 * is taken under a condition, so that a load on any of them is noticed. */
#include "typing/analysis/scripts/known.h"

/* Of calls, and of top-level bindings that need earlier ones. */
enum { DEEPEST = 2000 };

const Known UNKNOWN_VALUE = {.kind = KNOWN_NOTHING};

static const Known *evaluate(Script *script, Surroundings at, const Expression *expression);

Known *known_create(Script *script, Known known) {
    return arena_copy(&script->arena, &known, sizeof known);
}

/* Names */

static const Known *find_variable(const KnownVariable *variables, const Name *name) {
    while (variables && variables->name != name) {
        variables = variables->next;
    }
    return variables ? variables->value : NULL;
}

/* An item that loads nothing is evaluated only when one of its names is wanted. */
static const KnownVariable *variables_of(Script *script, size_t position) {
    const Item *item = script->items.items[position];
    Surroundings at = {item, position, table_get(&script->declared, item, NULL)};
    if (!at.variables && item_is_sound(item) && script->depth < DEEPEST) {
        ScriptResult *result = script->result;
        script->result = NULL;
        script->depth++;
        known_declare(script, &at, item->declaration);
        script->depth--;
        script->result = result;
        table_put(&script->declared, item, NULL, (void *)at.variables);
    }
    return at.variables;
}

/* The position from 1 of the last top-level item to declare the name, or 0. */
static size_t find_declarer(Script *script, size_t horizon, Namespace space, const Name *name) {
    enum { ITEMS_PER_FUEL = 64 };
    size_t position = horizon;
    while (position &&
           !declared_includes(script->items.items[position - 1]->declaration, space, name)) {
        position--;
    }
    size_t cost = (horizon - position) / ITEMS_PER_FUEL;
    script->fuel -= cost < script->fuel ? cost : script->fuel;
    return position;
}

/* A structure's member is a variable whose name has dots in it. */
static const Name *full_name(const Script *script, const LongIdentifier *name) {
    Buffer text = {0};
    for (const IdentifierList *part = name->qualifiers; part; part = part->next) {
        buffer_format(&text, "%s.", part->identifier.name->text);
    }
    buffer_append(&text, name->name->text);
    const Name *full = names_intern_text(script->names, buffer_text(&text));
    buffer_release(&text);
    return full;
}

static const Known *evaluate_name(Script *script, Surroundings at, const Expression *expression) {
    const IdentifierList *qualifiers = expression->identifier.qualifiers;
    const Name *name = full_name(script, &expression->identifier);
    const Known *value = find_variable(at.variables, name);
    const BuiltInFunction *built_in = value ? NULL : built_in_named(script, name->text);
    if (value || (!built_in && !script->fuel)) {
        return value ? value : &UNKNOWN_VALUE;
    }
    size_t position =
        qualifiers ? find_declarer(script, at.horizon, SPACE_STRUCTURE, qualifiers->identifier.name)
                   : find_declarer(script, at.horizon, SPACE_VALUE, name);
    if (position) {
        value = find_variable(variables_of(script, position - 1), name);
    } else if (built_in) {
        value = known_create(
            script, (Known){KNOWN_BUILT_IN, .expression = expression, .built_in = built_in});
    }
    return value ? value : &UNKNOWN_VALUE;
}

/* Matches */

static const Known *evaluate_match(Script *script, Surroundings at, const Match *rules,
                                   const Known *const *arguments) {
    unsigned conditions = script->conditions;
    const Known *value = &UNKNOWN_VALUE;
    Matches matches = MATCHES_NEVER;
    for (const Rule *rule = rules->rules; rule && matches != MATCHES_ALWAYS; rule = rule->next) {
        Surroundings inside = at;
        matches = MATCHES_ALWAYS;
        const Known *const *argument = arguments;
        for (const Pattern *pattern = rule->patterns; pattern; pattern = pattern->next) {
            matches = matches_least(matches,
                                    known_match((Binder){script, &inside}, pattern, *argument++));
        }
        script->conditions += matches == MATCHES_PERHAPS;
        value = matches == MATCHES_NEVER ? value : evaluate(script, inside, rule->body);
    }
    value = script->conditions == conditions ? value : &UNKNOWN_VALUE;
    script->conditions = conditions;
    return value;
}

/* Applications */

/* An unknown function may call, at any time, whatever it is given. */
static void escape(Script *script, const Known *value) {
    if (!script->fuel || script->depth >= DEEPEST) {
        return;
    }
    script->fuel--;
    script->depth++;
    script->conditions++;
    if (value->kind == KNOWN_FUNCTION || value->kind == KNOWN_BUILT_IN) {
        const Known *result = known_apply(script, value, &UNKNOWN_VALUE);
        if (result->expression == value->expression && result->count > value->count) {
            escape(script, result);
        }
    } else {
        for (size_t i = 0; i < value->count; i++) {
            escape(script, value->parts[i]);
        }
    }
    script->conditions--;
    script->depth--;
}

static const Known *call_function(Script *script, const Known *call) {
    void *was_active = table_get(&script->active, call->expression, NULL);
    /* Under a condition, going round again would show nothing new. */
    if (!script->fuel || script->depth >= DEEPEST || (was_active && script->conditions)) {
        return &UNKNOWN_VALUE;
    }
    script->fuel--;
    script->depth++;
    table_put(&script->active, call->expression, NULL, script);
    const Known *value =
        evaluate_match(script, *call->surroundings, call->expression->matching.match, call->parts);
    table_put(&script->active, call->expression, NULL, was_active);
    script->depth--;
    return value;
}

const Known *known_apply(Script *script, const Known *function, const Known *argument) {
    if (function->kind != KNOWN_FUNCTION && function->kind != KNOWN_BUILT_IN) {
        if (script->result) {
            script->result->does_more = true;
        }
        escape(script, argument);
        return &UNKNOWN_VALUE;
    }
    Known *call = known_create(script, *function);
    call->parts = ARENA_ARRAY(&script->arena, const Known *, ++call->count);
    for (size_t i = 0; i < call->count; i++) {
        call->parts[i] = i < function->count ? function->parts[i] : argument;
    }
    if (function->kind == KNOWN_BUILT_IN) {
        return call->count < call->built_in->arity ? call : call->built_in->apply(script, call);
    }
    return call->count < call->expression->matching.match->arity ? call
                                                                 : call_function(script, call);
}

static const Known *evaluate_application(Script *script, Surroundings at,
                                         const Expression *application) {
    const Known *function = evaluate(script, at, application->apply.function);
    const Known *argument = evaluate(script, at, application->apply.argument);
    if (!script->depth) {
        script->call = (Location){&at.item->anchor, application->span};
    }
    return known_apply(script, function, argument);
}

/* Expressions */

static const Known *evaluate_list(Script *script, Surroundings at, const Expression *first) {
    Known *list = known_create(script, (Known){.kind = KNOWN_LIST});
    for (const Expression *element = first; element; element = element->next) {
        list->count++;
    }
    const Known **part = list->parts = ARENA_ARRAY(&script->arena, const Known *, list->count);
    for (const Expression *element = first; element; element = element->next) {
        *part++ = evaluate(script, at, element);
    }
    return list;
}

static const Known *evaluate_record(Script *script, Surroundings at, const Row *row) {
    Known *record = known_create(
        script, (Known){row->is_tuple ? KNOWN_TUPLE : KNOWN_NOTHING, .count = row->count});
    const Known **part = record->parts = ARENA_ARRAY(&script->arena, const Known *, row->count);
    for (const Field *field = row->fields; field; field = field->next) {
        *part++ = evaluate(script, at, field->expression);
    }
    return record;
}

static const Known *evaluate_perhaps(Script *script, Surroundings at,
                                     const Expression *expression) {
    script->conditions++;
    evaluate(script, at, expression);
    script->conditions--;
    return &UNKNOWN_VALUE;
}

/* `otherwise` may be NULL. */
static const Known *evaluate_choice(Script *script, Surroundings at, const Expression *condition,
                                    const Expression *then, const Expression *otherwise) {
    if (evaluate(script, at, condition)->kind == KNOWN_TRUE) {
        /* The other way is left out here, but not when the program runs. */
        if (otherwise && script->result) {
            script->result->does_more = true;
        }
        return evaluate(script, at, then);
    }
    evaluate_perhaps(script, at, then);
    return otherwise ? evaluate_perhaps(script, at, otherwise) : &UNKNOWN_VALUE;
}

static const Known *evaluate_handle(Script *script, Surroundings at, const Expression *form) {
    script->handlers++;
    const Known *value = evaluate(script, at, form->matching.subject);
    script->handlers--;
    script->conditions++;
    evaluate_match(script, at, form->matching.match, (const Known *[]){&UNKNOWN_VALUE});
    script->conditions--;
    return value;
}

static const Known *evaluate_sequence(Script *script, Surroundings at, const Expression *step) {
    for (; step->next; step = step->next) {
        evaluate(script, at, step);
    }
    return evaluate(script, at, step);
}

static void declare_all(Script *script, Surroundings *at, const Declaration *declarations) {
    for (; declarations; declarations = declarations->next) {
        known_declare(script, at, declarations);
    }
}

static const Known *evaluate(Script *script, Surroundings at, const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_LITERAL:
        return expression->literal->kind != LITERAL_STRING
                   ? &UNKNOWN_VALUE
                   : known_create(script, (Known){KNOWN_STRING,
                                                  {expression->literal->text, false},
                                                  .literal = {&at.item->anchor, expression->span}});
    case EXPRESSION_IDENTIFIER:
        return evaluate_name(script, at, expression);
    case EXPRESSION_RECORD:
        return evaluate_record(script, at, &expression->row);
    case EXPRESSION_LIST:
        return evaluate_list(script, at, expression->elements);
    case EXPRESSION_SEQUENCE:
        return evaluate_sequence(script, at, expression->elements);
    case EXPRESSION_LET:
        declare_all(script, &at, expression->let.declarations);
        return evaluate(script, at, expression->let.body);
    case EXPRESSION_APPLY:
        return evaluate_application(script, at, expression);
    case EXPRESSION_TYPED:
        return evaluate(script, at, expression->typed.expression);
    case EXPRESSION_ANDALSO:
        return evaluate_choice(script, at, expression->logical.left, expression->logical.right,
                               NULL);
    case EXPRESSION_ORELSE:
        evaluate(script, at, expression->logical.left);
        return evaluate_perhaps(script, at, expression->logical.right);
    case EXPRESSION_IF:
    case EXPRESSION_WHILE:
        return evaluate_choice(script, at, expression->conditional.condition,
                               expression->conditional.consequent,
                               expression->conditional.alternative);
    case EXPRESSION_HANDLE:
        return evaluate_handle(script, at, expression);
    case EXPRESSION_RAISE:
        return known_apply(script, &UNKNOWN_VALUE, evaluate(script, at, expression->raised));
    case EXPRESSION_CASE:
        return evaluate_match(
            script, at, expression->matching.match,
            (const Known *[]){evaluate(script, at, expression->matching.subject)});
    case EXPRESSION_FN:
        return known_create(script,
                            (Known){KNOWN_FUNCTION, .expression = expression,
                                    .surroundings = arena_copy(&script->arena, &at, sizeof at)});
    default:
        return known_apply(script, &UNKNOWN_VALUE, &UNKNOWN_VALUE);
    }
}

/* Declarations */

static void declare_values(Script *script, Surroundings *at, const ValueBinding *bindings) {
    Surroundings before = *at;
    VECTOR(Surroundings *) recursive = {0};
    for (; bindings; bindings = bindings->next) {
        const Known *value = evaluate(script, before, bindings->expression);
        known_match((Binder){script, at}, bindings->pattern, value);
        if (bindings->is_recursive && bindings->expression->kind == EXPRESSION_FN) {
            VECTOR_PUSH(&recursive, value->surroundings);
        }
    }
    for (size_t i = 0; i < recursive.count; i++) {
        recursive.items[i]->variables = at->variables;
    }
    VECTOR_RELEASE(&recursive);
}

static void declare_items(Script *script, Surroundings *at, const Item *items) {
    const Item *outer = at->item;
    for (; items; items = items->next) {
        at->item = items;
        known_declare(script, at, items->declaration);
    }
    at->item = outer;
}

/* Only what a `local` or a structure shows stays in front of what was there before it. `structure`
 * is the latter's name, or NULL. */
static void keep_visible(Script *script, Surroundings *at, const KnownVariable *before,
                         const KnownVariable *hidden, const Name *structure) {
    VECTOR(const KnownVariable *) visible = {0};
    for (const KnownVariable *each = at->variables; each != hidden; each = each->next) {
        VECTOR_PUSH(&visible, each);
    }
    at->variables = before;
    IdentifierList qualifier = {.identifier = {.name = structure}};
    while (visible.count--) {
        const KnownVariable *each = visible.items[visible.count];
        LongIdentifier name = {.qualifiers = structure ? &qualifier : NULL, .name = each->name};
        known_bind((Binder){script, at}, full_name(script, &name), each->value);
    }
    VECTOR_RELEASE(&visible);
}

static void declare_structures(Script *script, Surroundings *at, const ModuleBinding *bindings) {
    for (; bindings; bindings = bindings->next) {
        const StructureSyntax *body = bindings->body;
        while (body->kind == STRUCTURE_CONSTRAINED) {
            body = body->inner;
        }
        const KnownVariable *before = at->variables;
        declare_items(script, at, body->kind == STRUCTURE_BODY ? body->items : NULL);
        keep_visible(script, at, before, before, bindings->name.name);
    }
    if (script->result) {
        script->result->does_more = true;
    }
}

void known_declare(Script *script, Surroundings *at, const Declaration *declaration) {
    const KnownVariable *before = at->variables;
    const KnownVariable *hidden = NULL;
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
    case DECLARATION_EXPRESSION:
        declare_values(script, at, declaration->value.bindings);
        break;
    case DECLARATION_LOCAL:
        declare_all(script, at, declaration->local.hidden);
        hidden = at->variables;
        declare_all(script, at, declaration->local.visible);
        keep_visible(script, at, before, hidden, NULL);
        break;
    case DECLARATION_MODULE_LOCAL:
        declare_items(script, at, declaration->module_local.hidden);
        hidden = at->variables;
        declare_items(script, at, declaration->module_local.visible);
        keep_visible(script, at, before, hidden, NULL);
        break;
    case DECLARATION_STRUCTURE:
        declare_structures(script, at, declaration->modules);
        break;
    default:
        declared_by(declaration, (NameVisitor){known_bind_nothing, &(Binder){script, at}});
        if (script->result) {
            script->result->does_more = true;
        }
        break;
    }
}
