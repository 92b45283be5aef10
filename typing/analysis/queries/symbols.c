#include "typing/analysis/queries/symbols.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/presenter.h"
#include "typing/analysis/queries/traversal.h"

#include <string.h>

typedef struct SymbolFinder {
    Presenter presenter;
    Table facts;
    bool wants_types;
    Symbols symbols;
} SymbolFinder;

/* Where in the outline a phrase stands. */
typedef struct SymbolContext {
    SymbolFinder *finder;
    const Item *item;
    size_t owner;
    Span extent; /* Of the declaration, in the item. */
} SymbolContext;

static void outline_items(SymbolContext context, const Item *items);
static void outline_signature(SymbolContext context, const SignatureSyntax *signature);

/* Returns the context of the symbol's members. */
static SymbolContext add(SymbolContext context, Identifier name, Role role) {
    Symbols *symbols = &context.finder->symbols;
    if (name.name && name.name->length && name.span.start < name.span.end) {
        uint32_t start = item_extent(context.item).start;
        Span extent = context.extent;
        extent.start = name.span.start < extent.start ? name.span.start : extent.start;
        extent.end = name.span.end > extent.end ? name.span.end : extent.end;
        VECTOR_PUSH(symbols, (Symbol){name.name, role, span_shift(name.span, start),
                                      span_shift(extent, start), context.owner, NULL});
        context.owner = symbols->count;
    }
    return context;
}

/* Only the checker knows a variable from a constructor, and a function from another value. */
static void add_value(SymbolContext context, Identifier name, const void *node) {
    SymbolFinder *finder = context.finder;
    const Fact *fact = table_get(&finder->facts, node, NULL);
    const CheckedItem *item = table_get(&finder->facts, context.item, NULL);
    if (!fact || !fact->binding ||
        add(context, name, role_of(fact->binding)).owner == context.owner) {
        return;
    }
    if (finder->wants_types && type_resolve(fact->binding->scheme)->kind != TYPE_ERROR) {
        presenter_enter(&finder->presenter, item);
        finder->symbols.items[finder->symbols.count - 1].type =
            presenter_scheme(&finder->presenter, fact->binding->scheme);
    }
}

/* One of the bindings that `and` joins reaches from its start to the next; the first has the
 * declaration's keyword too. */
static SymbolContext narrow(SymbolContext context, bool is_first, uint32_t start,
                            const Span *next) {
    context.extent.start = is_first ? context.extent.start : start;
    if (next) {
        const char *text = context.item->anchor.source->text + item_extent(context.item).start;
        uint32_t end = next->start;
        while (end > start + 3 && memcmp(text + end - 3, "and", 3) != 0) {
            end--;
        }
        end = end > start + 3 ? end - 3 : next->start;
        while (end > start && is_formatting_character(text[end - 1])) {
            end--;
        }
        context.extent.end = end;
    }
    return context;
}

static void outline_variable(Visitor *visitor, const Pattern *pattern) {
    const SymbolContext *context = visitor->context;
    const Fact *fact = table_get(&context->finder->facts, pattern, NULL);
    if (pattern->kind == PATTERN_IDENTIFIER && fact && fact->binding &&
        fact->binding->status == STATUS_VARIABLE) {
        add_value(*context, (Identifier){pattern->identifier.name, pattern->span}, pattern);
    }
}

static void outline_values(SymbolContext context, const ValueBinding *first) {
    for (const ValueBinding *at = first; at; at = at->next) {
        SymbolContext own = context;
        Span left = at->pattern->span;
        Span right = at->expression->span;
        if (at != first) {
            own.extent.start = left.start < right.start ? left.start : right.start;
        }
        own.extent.end = at->next ? right.end : own.extent.end;
        traverse_pattern(&(Visitor){&own, .pattern = outline_variable}, at->pattern);
    }
}

/* For a list that is a whole declaration, such as exceptions. */
static void outline_described(SymbolContext context, const ConstructorBinding *first) {
    for (const ConstructorBinding *at = first; at; at = at->next) {
        add_value(narrow(context, at == first, at->name.span.start,
                         at->next ? &at->next->name.span : NULL),
                  at->name, at);
    }
}

static void outline_types(SymbolContext context, const TypeBinding *first, bool has_keyword) {
    for (const TypeBinding *at = first; at; at = at->next) {
        SymbolContext own = narrow(context, has_keyword && at == first, at->name.span.start,
                                   at->next ? &at->next->name.span : NULL);
        own = add(own, at->name, at->constructors ? ROLE_DATATYPE : ROLE_TYPE);
        for (const ConstructorBinding *member = at->constructors; member; member = member->next) {
            own.extent =
                span_join(member->name.span, member->type ? member->type->span : member->name.span);
            add_value(own, member->name, member);
        }
    }
}

static void outline_group(SymbolContext context, const DatatypeGroup *group) {
    outline_types(context, group->datatypes, true);
    outline_types(context, group->abbreviations, false);
}

static void outline_modules(SymbolContext context, const ModuleBinding *first, Role role) {
    for (const ModuleBinding *at = first; at; at = at->next) {
        SymbolContext own = narrow(context, at == first, at->name.span.start,
                                   at->next ? &at->next->name.span : NULL);
        own = add(own, at->name, role);
        outline_signature(own, at->signature);
        for (const StructureSyntax *body = at->body; body; body = body->inner) {
            outline_items(own, body->items);
        }
    }
}

static void outline_specification(SymbolContext context, const Specification *specification) {
    context.extent = specification->span;
    switch (specification->kind) {
    case SPECIFICATION_VALUE:
    case SPECIFICATION_EXCEPTION:
        outline_described(context, specification->values);
        break;
    case SPECIFICATION_TYPE:
    case SPECIFICATION_EQTYPE:
        outline_types(context, specification->types, true);
        break;
    case SPECIFICATION_DATATYPE:
        outline_group(context, &specification->group);
        break;
    case SPECIFICATION_REPLICATION:
        add(context, specification->replication->name, ROLE_DATATYPE);
        break;
    case SPECIFICATION_STRUCTURE:
        outline_modules(context, specification->structures, ROLE_STRUCTURE);
        break;
    case SPECIFICATION_INCLUDE:
        outline_signature(context, specification->included);
        break;
    default:
        break;
    }
}

static void outline_signature(SymbolContext context, const SignatureSyntax *signature) {
    for (const Specification *at = signature ? signature->specifications : NULL; at;
         at = at->next) {
        outline_specification(context, at);
    }
}

static void outline_declarations(SymbolContext context, const Declaration *declarations);

static void outline_declaration(SymbolContext context, const Declaration *declaration) {
    context.extent = declaration->span;
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
        outline_values(context, declaration->value.bindings);
        break;
    case DECLARATION_TYPE:
        outline_types(context, declaration->types, true);
        break;
    case DECLARATION_DATATYPE:
    case DECLARATION_ABSTYPE:
        outline_group(context, &declaration->datatype.group);
        outline_declarations(context, declaration->datatype.body);
        break;
    case DECLARATION_REPLICATION:
        add(context, declaration->replication->name, ROLE_DATATYPE);
        break;
    case DECLARATION_EXCEPTION:
        outline_described(context, declaration->exceptions);
        break;
    case DECLARATION_LOCAL:
        outline_declarations(context, declaration->local.hidden);
        outline_declarations(context, declaration->local.visible);
        break;
    case DECLARATION_MODULE_LOCAL:
        outline_items(context, declaration->module_local.hidden);
        outline_items(context, declaration->module_local.visible);
        break;
    case DECLARATION_STRUCTURE:
        outline_modules(context, declaration->modules, ROLE_STRUCTURE);
        break;
    case DECLARATION_SIGNATURE:
        outline_modules(context, declaration->modules, ROLE_SIGNATURE);
        break;
    case DECLARATION_FUNCTOR:
        outline_modules(context, declaration->modules, ROLE_FUNCTOR);
        break;
    default:
        break;
    }
}

static void outline_declarations(SymbolContext context, const Declaration *declarations) {
    for (; declarations; declarations = declarations->next) {
        outline_declaration(context, declarations);
    }
}

static void outline_items(SymbolContext context, const Item *items) {
    for (context.item = items; context.item; context.item = context.item->next) {
        outline_declaration(context, context.item->declaration);
    }
}

Symbols document_symbols(const Document *document, const Source *source, bool wants_types) {
    const Unit *unit = unit_of(document, source);
    SymbolFinder finder = {{.document = document},
                           facts_index(document, source, whole_of(source).span),
                           wants_types,
                           {0}};
    outline_items((SymbolContext){.finder = &finder}, unit ? unit->program.items : NULL);
    table_release(&finder.facts);
    presenter_release(&finder.presenter);
    return finder.symbols;
}

void symbols_release(Symbols *symbols) {
    for (size_t i = 0; i < symbols->count; i++) {
        free(symbols->items[i].type);
    }
    VECTOR_RELEASE(symbols);
}
