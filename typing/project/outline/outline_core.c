/* The Core mentions structures in qualifiers, and changes their scope only by `open`. */
#include "typing/project/outline/outline_builder.h"

/* Lists and names */

Outline *outliner_make(Outliner *outliner, Outline outline) {
    return arena_copy(outliner->arena, &outline, sizeof outline);
}

void outliner_add(Outliner *outliner, Outline outline) {
    OutlineList *list = &outliner->list;
    Outline *added = outliner_make(outliner, outline);
    if (list->last) {
        list->last->next = added;
    } else {
        list->first = added;
    }
    list->last = added;
    if (outline.kind != OUTLINE_NAME) {
        outliner->scope = added;
    }
}

OutlineList outliner_begin(Outliner *outliner) {
    OutlineList outer = outliner->list;
    outliner->list = (OutlineList){0};
    return outer;
}

const Outline *outliner_end(Outliner *outliner, OutlineList outer) {
    Outline *inner = outliner->list.first;
    outliner->list = outer;
    if (inner) {
        outliner->scope = outliner_make(outliner, (Outline){0});
    }
    return inner;
}

static const Outline *select_structure(Outliner *outliner, const Outline *from, const Name *name) {
    OutlineKind kind = from ? OUTLINE_SELECT : OUTLINE_NAME;
    return outliner_make(
        outliner, (Outline){.kind = kind, .space = SPACE_STRUCTURE, .name = name, .inner = from});
}

const Outline *outline_path(Outliner *outliner, LongIdentifier path) {
    const Outline *from = NULL;
    for (const IdentifierList *step = path.qualifiers; step; step = step->next) {
        from = select_structure(outliner, from, step->identifier.name);
    }
    return select_structure(outliner, from, path.name);
}

void outline_qualifier(Outliner *outliner, LongIdentifier identifier) {
    const Name *name = identifier.qualifiers ? identifier.qualifiers->identifier.name : NULL;
    if (name && table_get(&outliner->mentioned, name, NULL) != outliner->scope) {
        table_put(&outliner->mentioned, name, NULL, outliner->scope);
        outliner_add(outliner,
                     (Outline){.kind = OUTLINE_NAME, .space = SPACE_STRUCTURE, .name = name});
    }
}

/* Types */

/* Here and below, a function takes a whole list, which may be empty. */
void outline_type(Outliner *outliner, const TypeSyntax *type) {
    for (; type; type = type->next) {
        if (type->kind == TYPE_SYNTAX_RECORD) {
            for (const Field *field = type->row.fields; field; field = field->next) {
                outline_type(outliner, field->type);
            }
        } else if (type->kind == TYPE_SYNTAX_CONSTRUCTED) {
            outline_type(outliner, type->constructed.arguments);
            outline_qualifier(outliner, type->constructed.name);
        } else if (type->kind == TYPE_SYNTAX_FUNCTION) {
            outline_type(outliner, type->function.domain);
            outline_type(outliner, type->function.range);
        }
    }
}

void outline_constructors(Outliner *outliner, const ConstructorBinding *constructors) {
    for (const ConstructorBinding *binding = constructors; binding; binding = binding->next) {
        outline_type(outliner, binding->type);
        if (binding->original) {
            outline_qualifier(outliner, *binding->original);
        }
    }
}

void outline_type_bindings(Outliner *outliner, const TypeBinding *bindings) {
    for (const TypeBinding *binding = bindings; binding; binding = binding->next) {
        outline_type(outliner, binding->definition);
        outline_constructors(outliner, binding->constructors);
    }
}

/* Patterns and expressions */

static void outline_pattern(Outliner *outliner, const Pattern *pattern) {
    switch (pattern->kind) {
    case PATTERN_IDENTIFIER:
        outline_qualifier(outliner, pattern->identifier);
        break;
    case PATTERN_RECORD:
        for (const Field *field = pattern->row.fields; field; field = field->next) {
            outline_pattern(outliner, field->pattern);
        }
        break;
    case PATTERN_LIST:
    case PATTERN_VECTOR:
    case PATTERN_ALTERNATIVES:
        for (const Pattern *element = pattern->elements; element; element = element->next) {
            outline_pattern(outliner, element);
        }
        break;
    case PATTERN_CONSTRUCTED:
        outline_qualifier(outliner, pattern->constructed.constructor);
        outline_pattern(outliner, pattern->constructed.argument);
        break;
    case PATTERN_TYPED:
        outline_pattern(outliner, pattern->typed.pattern);
        outline_type(outliner, pattern->typed.type);
        break;
    case PATTERN_LAYERED:
        outline_pattern(outliner, pattern->layered.variable);
        outline_pattern(outliner, pattern->layered.pattern);
        break;
    default:
        break;
    }
}

static void outline_expression(Outliner *outliner, const Expression *expression);

static void outline_match(Outliner *outliner, const Match *match) {
    for (const Rule *rule = match->rules; rule; rule = rule->next) {
        for (const Pattern *pattern = rule->patterns; pattern; pattern = pattern->next) {
            outline_pattern(outliner, pattern);
        }
        outline_type(outliner, rule->result);
        outline_expression(outliner, rule->body);
    }
}

static void outline_declarations(Outliner *outliner, const Declaration *declarations) {
    for (const Declaration *each = declarations; each; each = each->next) {
        outline_core_declaration(outliner, each);
    }
}

/* Whether any of them could bring a structure into scope. */
static bool may_open(const Declaration *declarations) {
    for (const Declaration *each = declarations; each; each = each->next) {
        if (each->kind == DECLARATION_OPEN || each->kind == DECLARATION_LOCAL ||
            each->kind == DECLARATION_ABSTYPE) {
            return true;
        }
    }
    return false;
}

/* Most have no `open`, and then leave no trace: writing one must not change the digest. */
static void outline_let(Outliner *outliner, const Expression *let) {
    bool is_scope = may_open(let->let.declarations);
    OutlineList outer = is_scope ? outliner_begin(outliner) : outliner->list;
    outline_declarations(outliner, let->let.declarations);
    outline_expression(outliner, let->let.body);
    if (is_scope) {
        const Outline *hidden = outliner_end(outliner, outer);
        outliner_add(outliner, (Outline){.kind = OUTLINE_LOCAL, .hidden = hidden});
    }
}

/* Takes NULL for an optional part that is absent. */
static void outline_expression(Outliner *outliner, const Expression *expression) {
    switch (expression ? expression->kind : EXPRESSION_ERROR) {
    case EXPRESSION_IDENTIFIER:
        outline_qualifier(outliner, expression->identifier);
        break;
    case EXPRESSION_RECORD:
        for (const Field *field = expression->row.fields; field; field = field->next) {
            outline_expression(outliner, field->expression);
        }
        break;
    case EXPRESSION_LIST:
    case EXPRESSION_VECTOR:
    case EXPRESSION_SEQUENCE:
        for (const Expression *element = expression->elements; element; element = element->next) {
            outline_expression(outliner, element);
        }
        break;
    case EXPRESSION_LET:
        outline_let(outliner, expression);
        break;
    case EXPRESSION_APPLY:
        outline_expression(outliner, expression->apply.function);
        outline_expression(outliner, expression->apply.argument);
        break;
    case EXPRESSION_TYPED:
        outline_expression(outliner, expression->typed.expression);
        outline_type(outliner, expression->typed.type);
        break;
    case EXPRESSION_ANDALSO:
    case EXPRESSION_ORELSE:
        outline_expression(outliner, expression->logical.left);
        outline_expression(outliner, expression->logical.right);
        break;
    case EXPRESSION_RAISE:
        outline_expression(outliner, expression->raised);
        break;
    case EXPRESSION_IF:
    case EXPRESSION_WHILE:
        outline_expression(outliner, expression->conditional.condition);
        outline_expression(outliner, expression->conditional.consequent);
        outline_expression(outliner, expression->conditional.alternative);
        break;
    case EXPRESSION_HANDLE:
    case EXPRESSION_CASE:
    case EXPRESSION_FN:
        outline_expression(outliner, expression->matching.subject);
        outline_match(outliner, expression->matching.match);
        break;
    case EXPRESSION_LETCC:
    case EXPRESSION_SET:
    case EXPRESSION_CUPTO:
        outline_expression(outliner, expression->control.prompt);
        outline_expression(outliner, expression->control.body);
        break;
    default:
        break;
    }
}

/* Declarations */

static void outline_local(Outliner *outliner, const Declaration *local) {
    OutlineList outer = outliner_begin(outliner);
    outline_declarations(outliner, local->local.hidden);
    const Outline *hidden = outliner_end(outliner, (OutlineList){0});
    outline_declarations(outliner, local->local.visible);
    const Outline *visible = outliner_end(outliner, outer);
    outliner_add(outliner, (Outline){.kind = OUTLINE_LOCAL, .hidden = hidden, .inner = visible});
}

static void outline_open(Outliner *outliner, const LongIdentifierList *opened) {
    OutlineList outer = outliner_begin(outliner);
    for (; opened; opened = opened->next) {
        const Outline *path = outline_path(outliner, opened->identifier);
        outliner_add(outliner, (Outline){.kind = OUTLINE_OPEN, .inner = path});
    }
    const Outline *all = outliner_end(outliner, outer);
    outliner_add(outliner, (Outline){.kind = OUTLINE_TOGETHER, .inner = all});
}

void outline_core_declaration(Outliner *outliner, const Declaration *declaration) {
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
    case DECLARATION_EXPRESSION:
        for (const ValueBinding *each = declaration->value.bindings; each; each = each->next) {
            outline_pattern(outliner, each->pattern);
            outline_expression(outliner, each->expression);
        }
        break;
    case DECLARATION_TYPE:
        outline_type_bindings(outliner, declaration->types);
        break;
    case DECLARATION_DATATYPE:
    case DECLARATION_ABSTYPE:
        outline_type_bindings(outliner, declaration->datatype.group.datatypes);
        outline_type_bindings(outliner, declaration->datatype.group.abbreviations);
        outline_declarations(outliner, declaration->datatype.body);
        break;
    case DECLARATION_REPLICATION:
        outline_qualifier(outliner, declaration->replication->original);
        break;
    case DECLARATION_EXCEPTION:
        outline_constructors(outliner, declaration->exceptions);
        break;
    case DECLARATION_LOCAL:
        outline_local(outliner, declaration);
        break;
    case DECLARATION_OPEN:
        outline_open(outliner, declaration->opened);
        break;
    default:
        break;
    }
}
