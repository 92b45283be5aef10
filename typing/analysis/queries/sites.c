#include "typing/analysis/queries/sites.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/traversal.h"

#include <string.h>

enum { MOST_VARIABLES = 26 };

typedef struct Finder {
    const Document *document;
    Table facts;
    const Item *item;    /* The one that the printer is for. */
    TypePrinter printer; /* Shared by an item's sites, so that they agree on what 'a is. */
    size_t reserved;     /* How many of its variables are the user's. */
    Sites sites;
} Finder;

/* The user's type variables are not to be given to others. */
static void prepare_printer(Finder *finder, const Item *item) {
    const CheckedItem *checked = table_get(&finder->facts, item, NULL);
    type_printer_release(&finder->printer);
    finder->item = item;
    finder->printer = checker_printer(&finder->document->sml->checking->checker);
    finder->printer.viewpoint = checked->path;
    for (size_t i = 0; i < checked->fact_count; i++) {
        const Binding *binding = checked->facts[i].binding;
        if (binding && binding->space == SPACE_TYPE_VARIABLE &&
            binding->scheme->attributes & ATTRIBUTE_RIGID) {
            type_printer_reserve(&finder->printer, binding->scheme);
        }
    }
    finder->reserved = finder->printer.variables.count;
}

static void add(Visitor *visitor, Site site, Span span, Type *type) {
    Finder *finder = visitor->context;
    if (finder->item != visitor->item) {
        prepare_printer(finder, visitor->item);
    }
    Buffer text = {0};
    type_printer_write(&finder->printer, &text, type);
    /* That is how the type of a mistake is written. */
    if (strchr(buffer_text(&text), '?')) {
        buffer_release(&text);
        return;
    }
    site.place = visitor_place(visitor, span);
    site.name = visitor_place(visitor, site.name).span;
    site.function = visitor_place(visitor, site.function).span;
    site.item = visitor->item;
    site.type = buffer_take(&text);
    VECTOR_PUSH(&finder->sites, site);
}

/* In a long declaration the letters start again, though never in the middle of one binding. */
static void begin_binding(Visitor *visitor) {
    Finder *finder = visitor->context;
    if (finder->printer.variables.count > finder->reserved + MOST_VARIABLES) {
        finder->printer.variables.count = finder->reserved;
    }
}

static const Fact *fact_of(const Visitor *visitor, const void *node) {
    const Finder *finder = visitor->context;
    return table_get(&finder->facts, node, NULL);
}

static void find_in_variable(Visitor *visitor, const Pattern *pattern, Site site) {
    const Fact *fact = fact_of(visitor, pattern);
    if (fact && fact->binding && fact->binding->status == STATUS_VARIABLE &&
        pattern->span.start < pattern->span.end) {
        site.name = pattern->span;
        add(visitor, site, pattern->span, fact->type);
    }
}

/* Whether an infix name stands between its components, where a tuple would have a comma. */
static bool is_pair_of_operands(const Visitor *visitor, const Pattern *pattern) {
    if (!pattern->row.is_tuple || pattern->row.count != 2) {
        return false;
    }
    const Field *left = pattern->row.fields;
    Place gap =
        visitor_place(visitor, (Span){left->pattern->span.end, left->next->pattern->span.start});
    return gap.span.start < gap.span.end &&
           !memchr(gap.source->text + gap.span.start, ',', gap.span.end - gap.span.start);
}

/* `site` says what holds for a variable in this position. */
static void find_in_pattern(Visitor *visitor, const Pattern *pattern, Site site) {
    site.needs_brackets &= !pattern->is_parenthesized;
    Site inner = {.function = site.function};
    switch (pattern->kind) {
    case PATTERN_IDENTIFIER:
        find_in_variable(visitor, pattern, site);
        break;
    case PATTERN_RECORD:
        inner.needs_brackets = is_pair_of_operands(visitor, pattern);
        for (const Field *field = pattern->row.fields; field; field = field->next) {
            find_in_pattern(visitor, field->pattern, inner);
        }
        break;
    case PATTERN_LIST:
    case PATTERN_VECTOR:
        for (const Pattern *element = pattern->elements; element; element = element->next) {
            find_in_pattern(visitor, element, inner);
        }
        break;
    case PATTERN_CONSTRUCTED:
        inner.needs_brackets = true;
        find_in_pattern(visitor, pattern->constructed.argument, inner);
        break;
    case PATTERN_LAYERED:
        find_in_pattern(visitor, pattern->layered.variable, inner);
        break;
    default:
        break;
    }
}

static void find_in_clause(Visitor *visitor, const ValueBinding *binding) {
    const Rule *clause = binding->expression->matching.match->rules;
    const Fact *function = fact_of(visitor, binding->pattern);
    if (!clause || !function) {
        return;
    }
    Site site = {.name = clause->name, .function = clause->name, .needs_brackets = true};
    Type *type = type_resolve(function->type);
    const Pattern *parameter = clause->patterns;
    for (; parameter && type->kind == TYPE_FUNCTION; parameter = parameter->next) {
        find_in_pattern(visitor, parameter, site);
        type = type_resolve(type->parts[1]);
    }
    if (!parameter && !clause->result) {
        site.needs_brackets = false;
        add(visitor, site, (Span){clause->head.end, clause->head.end}, type);
    }
}

static void find_in_declaration(Visitor *visitor, const Declaration *declaration) {
    if (declaration->is_broken ||
        (declaration->kind != DECLARATION_VALUE && declaration->kind != DECLARATION_FUNCTION)) {
        return;
    }
    for (const ValueBinding *at = declaration->value.bindings; at; at = at->next) {
        begin_binding(visitor);
        ExpressionKind right = at->expression->kind;
        if (declaration->kind == DECLARATION_VALUE) {
            find_in_pattern(
                visitor, at->pattern,
                (Site){.is_obvious = right == EXPRESSION_LITERAL || right == EXPRESSION_TYPED});
        } else if (right == EXPRESSION_FN) {
            find_in_clause(visitor, at);
        }
    }
}

static void find_in_expression(Visitor *visitor, const Expression *expression) {
    const Rule *rule = expression->kind == EXPRESSION_FN ? expression->matching.match->rules : NULL;
    bool is_clause = rule && rule->name.end;
    if (rule && !is_clause) {
        begin_binding(visitor);
        find_in_pattern(visitor, rule->patterns, (Site){.needs_brackets = true});
    }
}

Sites sites_in(const Document *document, Place range) {
    Finder finder = {.document = document,
                     .facts = facts_index(document, range.source, range.span)};
    traverse(
        document, range,
        &(Visitor){&finder, .declaration = find_in_declaration, .expression = find_in_expression});
    type_printer_release(&finder.printer);
    table_release(&finder.facts);
    PLACES_SORT(&finder.sites);
    return finder.sites;
}

void sites_release(Sites *sites) {
    for (size_t i = 0; i < sites->count; i++) {
        free(sites->items[i].type);
    }
    VECTOR_RELEASE(sites);
}
