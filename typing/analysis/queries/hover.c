#include "typing/analysis/queries/hover.h"

#include "typing/analysis/language.h"
#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/relatives.h"
#include "typing/core/describe.h"

#include <string.h>

enum { MOST_HOVER_LINES = 60 };

static char *declaration_of(const Binding *value, const char *type) {
    Buffer text = {0};
    buffer_format(&text, "%s %s : %s", value->status == STATUS_VARIABLE ? "val" : "con",
                  value->name->text, type);
    return buffer_take(&text);
}

/* An overloaded operator has no scheme that SML could write. */
static bool is_overloaded(Type *scheme) {
    scheme = type_resolve(scheme);
    return scheme->classes || (scheme->count && is_overloaded(scheme->parts[0]));
}

static void describe_value(const Document *document, Finding finding, Hover *hover) {
    const Binding *value = finding.fact->binding;
    char *scheme = facts_type_text(document, finding.item->path, value->scheme);
    char *here = facts_type_text(document, finding.item->path,
                                 finding.fact->type ? finding.fact->type : value->scheme);
    hover->code = declaration_of(value, here);
    if (strcmp(here, scheme) != 0 && !is_overloaded(value->scheme)) {
        hover->general = declaration_of(value, scheme);
    }
    free(scheme);
    free(here);
}

static char *text_of_binding(const Document *document, Finding finding) {
    Buffer text = {0};
    Describer describer = {&document->session->names,
                           document_discipline(document)->has_imperative_variables,
                           finding.item->path, MOST_HOVER_LINES, &text};
    describe_binding(&describer, finding.fact->binding);
    return buffer_take(&text);
}

bool hover_in_sml(const Document *document, const Source *source, size_t offset, Hover *hover) {
    Finding finding = facts_at(document, source, offset);
    if (!finding.fact) {
        return false;
    }
    const Binding *binding = finding.fact->binding;
    *hover = (Hover){.span = finding.span};
    if (!binding) {
        if (type_resolve(finding.fact->type)->kind == TYPE_ERROR) {
            return false;
        }
        hover->code = facts_type_text(document, finding.item->path, finding.fact->type);
        return true;
    }
    if (binding->space == SPACE_VALUE && binding->status != STATUS_EXCEPTION) {
        describe_value(document, finding, hover);
    } else {
        hover->code = text_of_binding(document, finding);
    }
    hover->documentation = relatives_documentation(document, binding);
    return true;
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
