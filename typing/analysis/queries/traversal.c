#include "typing/analysis/queries/traversal.h"

static void traverse_expression(Visitor *visitor, const Expression *expression);
static void traverse_declarations(Visitor *visitor, const Declaration *declarations);
static void traverse_signatures(Visitor *visitor, const SignatureSyntax *signatures);
static void traverse_items(Visitor *visitor, const Item *items);
static void traverse_row(Visitor *visitor, const Row *row, RowKind kind);

static void traverse_type(Visitor *visitor, const TypeSyntax *type) {
    if (!type) {
        return;
    }
    if (visitor->type) {
        visitor->type(visitor, type);
    }
    if (type->kind == TYPE_SYNTAX_RECORD) {
        traverse_row(visitor, &type->row, ROW_OF_TYPES);
    } else if (type->kind == TYPE_SYNTAX_FUNCTION) {
        traverse_type(visitor, type->function.domain);
        traverse_type(visitor, type->function.range);
    } else if (type->kind == TYPE_SYNTAX_CONSTRUCTED) {
        for (const TypeSyntax *at = type->constructed.arguments; at; at = at->next) {
            traverse_type(visitor, at);
        }
    }
}

static void traverse_row(Visitor *visitor, const Row *row, RowKind kind) {
    if (visitor->record && !row->is_tuple) {
        visitor->record(visitor, row, kind);
    }
    for (const Field *field = row->fields; field; field = field->next) {
        if (kind == ROW_OF_TYPES) {
            traverse_type(visitor, field->type);
        } else if (kind == ROW_OF_PATTERNS) {
            traverse_pattern(visitor, field->pattern);
        } else {
            traverse_expression(visitor, field->expression);
        }
    }
}

static void traverse_patterns(Visitor *visitor, const Pattern *patterns) {
    for (; patterns; patterns = patterns->next) {
        traverse_pattern(visitor, patterns);
    }
}

void traverse_pattern(Visitor *visitor, const Pattern *pattern) {
    if (visitor->pattern) {
        visitor->pattern(visitor, pattern);
    }
    switch (pattern->kind) {
    case PATTERN_RECORD:
        traverse_row(visitor, &pattern->row, ROW_OF_PATTERNS);
        break;
    case PATTERN_LIST:
    case PATTERN_VECTOR:
    case PATTERN_ALTERNATIVES:
        traverse_patterns(visitor, pattern->elements);
        break;
    case PATTERN_CONSTRUCTED:
        traverse_pattern(visitor, pattern->constructed.argument);
        break;
    case PATTERN_TYPED:
        traverse_pattern(visitor, pattern->typed.pattern);
        traverse_type(visitor, pattern->typed.type);
        break;
    case PATTERN_LAYERED:
        traverse_pattern(visitor, pattern->layered.variable);
        traverse_pattern(visitor, pattern->layered.pattern);
        break;
    default:
        break;
    }
}

static void traverse_match(Visitor *visitor, const Match *match) {
    for (const Rule *rule = match->rules; rule; rule = rule->next) {
        traverse_patterns(visitor, rule->patterns);
        traverse_type(visitor, rule->result);
        traverse_expression(visitor, rule->body);
    }
}

static void traverse_expression(Visitor *visitor, const Expression *expression) {
    if (!expression) {
        return;
    }
    if (visitor->expression) {
        visitor->expression(visitor, expression);
    }
    switch (expression->kind) {
    case EXPRESSION_RECORD:
        traverse_row(visitor, &expression->row, ROW_OF_EXPRESSIONS);
        break;
    case EXPRESSION_LIST:
    case EXPRESSION_VECTOR:
    case EXPRESSION_SEQUENCE:
        for (const Expression *at = expression->elements; at; at = at->next) {
            traverse_expression(visitor, at);
        }
        break;
    case EXPRESSION_LET:
        traverse_declarations(visitor, expression->let.declarations);
        traverse_expression(visitor, expression->let.body);
        break;
    case EXPRESSION_APPLY:
        traverse_expression(visitor, expression->apply.function);
        traverse_expression(visitor, expression->apply.argument);
        break;
    case EXPRESSION_TYPED:
        traverse_expression(visitor, expression->typed.expression);
        traverse_type(visitor, expression->typed.type);
        break;
    case EXPRESSION_ANDALSO:
    case EXPRESSION_ORELSE:
        traverse_expression(visitor, expression->logical.left);
        traverse_expression(visitor, expression->logical.right);
        break;
    case EXPRESSION_RAISE:
        traverse_expression(visitor, expression->raised);
        break;
    case EXPRESSION_IF:
    case EXPRESSION_WHILE:
        traverse_expression(visitor, expression->conditional.condition);
        traverse_expression(visitor, expression->conditional.consequent);
        traverse_expression(visitor, expression->conditional.alternative);
        break;
    case EXPRESSION_HANDLE:
    case EXPRESSION_CASE:
    case EXPRESSION_FN:
        traverse_expression(visitor, expression->matching.subject);
        traverse_match(visitor, expression->matching.match);
        break;
    case EXPRESSION_LETCC:
    case EXPRESSION_SET:
    case EXPRESSION_CUPTO:
        traverse_expression(visitor, expression->control.prompt);
        traverse_patterns(visitor, expression->control.continuation);
        traverse_expression(visitor, expression->control.body);
        break;
    default:
        break;
    }
}

static void traverse_constructors(Visitor *visitor, const ConstructorBinding *constructors) {
    for (; constructors; constructors = constructors->next) {
        traverse_type(visitor, constructors->type);
    }
}

static void traverse_type_bindings(Visitor *visitor, const TypeBinding *bindings) {
    for (; bindings; bindings = bindings->next) {
        traverse_type(visitor, bindings->definition);
        traverse_constructors(visitor, bindings->constructors);
    }
}

static void traverse_structure(Visitor *visitor, const StructureSyntax *structure) {
    for (; structure; structure = structure->inner) {
        if (visitor->structure) {
            visitor->structure(visitor, structure);
        }
        traverse_signatures(visitor, structure->signature);
        traverse_items(visitor, structure->items);
    }
}

static void traverse_modules(Visitor *visitor, const ModuleBinding *modules) {
    for (; modules; modules = modules->next) {
        traverse_signatures(visitor, modules->parameter);
        traverse_signatures(visitor, modules->signature);
        traverse_structure(visitor, modules->body);
    }
}

static void traverse_specification(Visitor *visitor, const Specification *specification) {
    if (visitor->specification) {
        visitor->specification(visitor, specification);
    }
    switch (specification->kind) {
    case SPECIFICATION_VALUE:
    case SPECIFICATION_EXCEPTION:
        traverse_constructors(visitor, specification->values);
        break;
    case SPECIFICATION_TYPE:
        traverse_type_bindings(visitor, specification->types);
        break;
    case SPECIFICATION_DATATYPE:
        traverse_type_bindings(visitor, specification->group.datatypes);
        traverse_type_bindings(visitor, specification->group.abbreviations);
        break;
    case SPECIFICATION_STRUCTURE:
        traverse_modules(visitor, specification->structures);
        break;
    case SPECIFICATION_INCLUDE:
        traverse_signatures(visitor, specification->included);
        break;
    default:
        break;
    }
}

static void traverse_signatures(Visitor *visitor, const SignatureSyntax *signatures) {
    for (; signatures; signatures = signatures->next) {
        if (visitor->signature) {
            visitor->signature(visitor, signatures);
        }
        for (const Specification *at = signatures->specifications; at; at = at->next) {
            traverse_specification(visitor, at);
        }
        for (const TypeRealization *at = signatures->realizations; at; at = at->next) {
            traverse_type(visitor, at->definition);
        }
    }
}

static void traverse_declaration(Visitor *visitor, const Declaration *declaration) {
    if (visitor->declaration) {
        visitor->declaration(visitor, declaration);
    }
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
    case DECLARATION_EXPRESSION:
        for (const ValueBinding *at = declaration->value.bindings; at; at = at->next) {
            traverse_pattern(visitor, at->pattern);
            traverse_expression(visitor, at->expression);
        }
        break;
    case DECLARATION_TYPE:
        traverse_type_bindings(visitor, declaration->types);
        break;
    case DECLARATION_DATATYPE:
    case DECLARATION_ABSTYPE:
        traverse_type_bindings(visitor, declaration->datatype.group.datatypes);
        traverse_type_bindings(visitor, declaration->datatype.group.abbreviations);
        traverse_declarations(visitor, declaration->datatype.body);
        break;
    case DECLARATION_EXCEPTION:
        traverse_constructors(visitor, declaration->exceptions);
        break;
    case DECLARATION_LOCAL:
        traverse_declarations(visitor, declaration->local.hidden);
        traverse_declarations(visitor, declaration->local.visible);
        break;
    case DECLARATION_MODULE_LOCAL:
        traverse_items(visitor, declaration->module_local.hidden);
        traverse_items(visitor, declaration->module_local.visible);
        break;
    case DECLARATION_STRUCTURE:
    case DECLARATION_SIGNATURE:
    case DECLARATION_FUNCTOR:
        traverse_modules(visitor, declaration->modules);
        break;
    default:
        break;
    }
}

static void traverse_declarations(Visitor *visitor, const Declaration *declarations) {
    for (; declarations; declarations = declarations->next) {
        traverse_declaration(visitor, declarations);
    }
}

static void traverse_items(Visitor *visitor, const Item *items) {
    const Item *outer = visitor->item;
    uint32_t outer_start = visitor->item_start;
    for (const Item *item = items; item; item = item->next) {
        Span extent = span_shift((Span){0, item->length}, outer_start + item->anchor.offset);
        if (spans_touch(extent, visitor->range.span)) {
            visitor->item = item;
            visitor->item_start = extent.start;
            traverse_declaration(visitor, item->declaration);
        }
    }
    visitor->item = outer;
    visitor->item_start = outer_start;
}

const Unit *unit_of(const Document *document, const Source *source) {
    if (!document_has_sml_results(document)) {
        return NULL;
    }
    const File *file = file_of(source);
    return file->units_taken ? file->units.items[0] : NULL;
}

Lexer unit_lexer(const Document *document, const Unit *unit, uint32_t start) {
    const Source *source = &unit->file->source;
    Lexer lexer = lexer_create(&document->session->names, source, (Span){start, source->length});
    lexer.has_control_keywords = unit->has_control_keywords;
    lexer.has_line_comments = unit->dialect.allowed & EXTENSION_LINE_COMMENTS;
    lexer.has_quotations = unit->dialect.allowed & EXTENSION_QUOTATIONS;
    return lexer;
}

void traverse(const Document *document, Place range, Visitor *visitor) {
    const Unit *unit = unit_of(document, range.source);
    visitor->range = range;
    visitor->item = NULL;
    visitor->item_start = 0;
    traverse_items(visitor, unit ? unit->program.items : NULL);
}

void traverse_item(const Item *item, Visitor *visitor) {
    visitor->range = place_of((Location){&item->anchor, {0, item->length}});
    visitor->item = item;
    visitor->item_start = visitor->range.span.start;
    traverse_declaration(visitor, item->declaration);
}

bool field_is_pun(const Field *field, RowKind kind) {
    return kind != ROW_OF_TYPES &&
           field->label.span.start ==
               (kind == ROW_OF_PATTERNS ? field->pattern->span : field->expression->span).start;
}
