#include "typing/analysis/queries/hover.h"

#include "typing/analysis/language.h"
#include "typing/analysis/queries/cursor.h"
#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/glossary.h"
#include "typing/analysis/queries/layout.h"
#include "typing/analysis/queries/presenter.h"
#include "typing/analysis/queries/relatives.h"

#include <string.h>

enum { MOST_HOVER_LINES = 60 };

static char *declaration_of(const Binding *value, const char *type) {
    Buffer text = {0};
    buffer_format(&text, "%s %s : %s", value->status == STATUS_VARIABLE ? "val" : "con",
                  value->name->text, type);
    return layout_code(buffer_take(&text));
}

/* Whether the two differ in more than the names of their variables. */
static bool differ(Presenter *presenter, Type *left, Type *right) {
    presenter->printer.renames_variables = true;
    char *texts[] = {presenter_scheme(presenter, left), presenter_scheme(presenter, right)};
    presenter->printer.renames_variables = false;
    bool are_different = strcmp(texts[0], texts[1]) != 0;
    free(texts[0]);
    free(texts[1]);
    return are_different;
}

static void describe_value(Presenter *presenter, Finding finding, Hover *hover) {
    const Binding *value = finding.fact->binding;
    Type *instance = finding.fact->type ? finding.fact->type : value->scheme;
    char *here = presenter_type_at(presenter, finding.span.start, instance);
    hover->code = declaration_of(value, here);
    free(here);
    Type *general = presenter_general_type(value, instance);
    if (differ(presenter, general, instance)) {
        char *scheme = presenter_scheme(presenter, general);
        hover->general = declaration_of(value, scheme);
        free(scheme);
    }
}

static void describe_fact(const Document *document, Finding finding, Hover *hover) {
    const Binding *binding = finding.fact->binding;
    Presenter presenter = {.document = document};
    presenter_enter(&presenter, finding.item);
    hover->span = finding.span;
    if (!binding) {
        hover->code =
            layout_code(presenter_type_at(&presenter, finding.span.start, finding.fact->type));
    } else if (binding->space == SPACE_VALUE && binding->status != STATUS_EXCEPTION) {
        describe_value(&presenter, finding, hover);
    } else {
        hover->code = layout_code(presenter_binding(&presenter, binding, MOST_HOVER_LINES));
    }
    hover->documentation = binding ? relatives_documentation(document, binding) : NULL;
    presenter_release(&presenter);
}

/* On the word that starts an expression, the expression's type says more than the word's form. */
static void describe_keyword(const GlossaryEntry *entry, Span span, Hover *hover) {
    if (!hover->code) {
        hover->span = span;
        hover->code = memory_copy_text(entry->form, strlen(entry->form));
    }
    hover->documentation = memory_copy_text(entry->meaning, strlen(entry->meaning));
}

static bool says_something(const Fact *fact) {
    return fact && (fact->binding || type_as_shown(fact->type)->kind != TYPE_ERROR);
}

bool hover_in_sml(const Document *document, const Source *source, size_t offset, Hover *hover) {
    Finding finding = facts_at(document, source, offset);
    Token token = cursor_token(document, source, (uint32_t)offset);
    const GlossaryEntry *entry =
        token_is_reserved(token.kind) ? glossary_keyword(token_kind_text(token.kind)) : NULL;
    *hover = (Hover){0};
    if (says_something(finding.fact) && (!entry || finding.span.start == token.span.start)) {
        describe_fact(document, finding, hover);
    }
    if (entry && !hover->documentation) {
        describe_keyword(entry, token.span, hover);
    }
    return hover->code != NULL;
}

bool document_hover(const Document *document, const Source *source, size_t offset, Hover *hover) {
    return document->is_analyzed && document->language->hover(document, source, offset, hover);
}

void hover_release(Hover *hover) {
    free(hover->code);
    free(hover->general);
    free(hover->documentation);
    *hover = (Hover){0};
}
