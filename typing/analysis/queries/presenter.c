#include "typing/analysis/queries/presenter.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/core/describe.h"

/* Finding a free letter takes time in proportion to the square of those that are taken. */
enum { MOST_RESERVED = 52 };

void presenter_enter(Presenter *presenter, const CheckedItem *item) {
    if (item == presenter->item) {
        return;
    }
    SmlState *sml = presenter->document->sml;
    presenter->item = item;
    presenter->has_surveyed = false;
    presenter->recollection.journal = &sml->cache.journal;
    type_printer_release(&presenter->printer);
    presenter->printer = checker_printer(&sml->checking->checker);
    presenter->printer.scope = recollection_scope(&presenter->recollection, item->item);
    presenter->printer.viewpoint = item->path;
}

typedef struct EnclosureSurvey {
    Presenter *presenter;
    Table types; /* By Pattern or Expression. */
} EnclosureSurvey;

static void note_enclosures(Visitor *visitor, const Declaration *declaration) {
    EnclosureSurvey *survey = visitor->context;
    const ValueBinding *at =
        declaration_binds_values(declaration) ? declaration->value.bindings : NULL;
    for (; at; at = at->next) {
        Type *type = table_get(&survey->types, at->pattern, NULL);
        if (type) {
            VECTOR_PUSH(&survey->presenter->enclosures,
                        (Enclosure){visitor_place(visitor, declaration->span).span, type});
        }
    }
}

static void survey_item(Presenter *presenter) {
    EnclosureSurvey survey = {.presenter = presenter};
    const CheckedItem *item = presenter->item;
    presenter->enclosures.count = presenter->explicits.count = 0;
    presenter->has_surveyed = true;
    if (!item->item->declaration || item->item->declaration->kind >= DECLARATION_STRUCTURE) {
        return;
    }
    for (size_t i = 0; i < item->fact_count; i++) {
        const Fact *fact = &item->facts[i];
        if (fact->node && fact->type) {
            table_put(&survey.types, fact->node, NULL, fact->type);
        } else if (fact->binding && fact->binding->space == SPACE_TYPE_VARIABLE &&
                   fact->binding->scheme->attributes & ATTRIBUTE_RIGID) {
            VECTOR_PUSH(&presenter->explicits, fact->binding->scheme);
        }
    }
    traverse_item(item->item, &(Visitor){&survey, .declaration = note_enclosures});
    table_release(&survey.types);
}

static char *text_of(Presenter *presenter, Type *type) {
    Buffer text = {0};
    type_printer_write(&presenter->printer, &text, type);
    type_printer_restart(&presenter->printer);
    return buffer_take(&text);
}

static bool has_room(const TypePrinter *printer) {
    return printer->variables.count < MOST_RESERVED;
}

char *presenter_type_at(Presenter *presenter, size_t offset, Type *type) {
    TypePrinter *printer = &presenter->printer;
    if (!presenter->has_surveyed) {
        survey_item(presenter);
    }
    for (size_t i = 0; i < presenter->explicits.count && has_room(printer); i++) {
        type_printer_reserve(printer, presenter->explicits.items[i]);
    }
    for (size_t i = 0; i < presenter->enclosures.count && has_room(printer); i++) {
        Enclosure enclosure = presenter->enclosures.items[i];
        if (enclosure.span.start <= offset && offset < enclosure.span.end) {
            type_printer_name_variables(printer, enclosure.type);
        }
    }
    return text_of(presenter, type);
}

char *presenter_scheme(Presenter *presenter, Type *scheme) {
    return text_of(presenter, scheme);
}

char *presenter_binding(Presenter *presenter, const Binding *binding, size_t most_lines) {
    const TypePrinter *printer = &presenter->printer;
    Buffer text = {0};
    /* A module's members are read from inside it. */
    const Scope *scope = binding->space <= SPACE_TYPE ? printer->scope : NULL;
    describe_binding(&(Describer){printer->names, printer->shows_imperatives, printer->viewpoint,
                                  most_lines, &text, scope},
                     binding);
    return buffer_take(&text);
}

Type *presenter_general_type(const Binding *value, Type *instance) {
    const Type *first = type_resolve(value->scheme);
    while (!first->classes && first->count) {
        first = type_resolve(first->parts[0]);
    }
    return first->classes && instance ? instance : value->scheme;
}

void presenter_release(Presenter *presenter) {
    type_printer_release(&presenter->printer);
    recollection_release(&presenter->recollection);
    VECTOR_RELEASE(&presenter->enclosures);
    VECTOR_RELEASE(&presenter->explicits);
}
