#include "typing/analysis/queries/sites.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/presenter.h"
#include "typing/analysis/queries/traversal.h"

#include <string.h>

typedef struct Finder {
    Table facts;
    Presenter presenter;
    Sites sites;
} Finder;

static void add(Visitor *visitor, Site site, Span span, Type *type) {
    Finder *finder = visitor->context;
    presenter_enter(&finder->presenter, table_get(&finder->facts, visitor->item, NULL));
    char *text =
        presenter_type_at(&finder->presenter, visitor_place(visitor, site.name).span.start, type);
    /* That is how the type of a mistake is written. */
    if (strchr(text, '?')) {
        free(text);
        return;
    }
    site.place = visitor_place(visitor, span);
    site.name = visitor_place(visitor, site.name).span;
    site.function = visitor_place(visitor, site.function).span;
    site.item = visitor->item;
    site.type = text;
    VECTOR_PUSH(&finder->sites, site);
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
        find_in_pattern(visitor, rule->patterns, (Site){.needs_brackets = true});
    }
}

Sites sites_in(const Document *document, Place range) {
    Finder finder = {facts_index(document, range.source, range.span), {.document = document}, {0}};
    traverse(
        document, range,
        &(Visitor){&finder, .declaration = find_in_declaration, .expression = find_in_expression});
    presenter_release(&finder.presenter);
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
