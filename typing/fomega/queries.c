/* Answers about an analysed document, from the facts that checking left. */
#include "typing/fomega/document.h"

enum { LONGEST_ANSWER = 4000, LONGEST_SITE_TYPE = 200, HOVER_WIDTH = 72 };

static void write_binding(FwPrinter *printer, const FwBinder *binder, Buffer *out) {
    fw_print_binding(printer, binder);
    fw_printer_write(printer, FW_LINE_WIDTH, out);
    buffer_append_byte(out, '\n');
}

/* The printer interns the names that it makes up, which changes nothing that a query can see. */
static FwPrinter printer_for(const FomegaDocument *document) {
    return fw_printer((Names *)&document->names, LONGEST_ANSWER);
}

static void write_declaration(const FomegaDocument *document, const FwDeclaration *declaration,
                              Buffer *out) {
    FwPrinter printer = printer_for(document);
    if (declaration->form == FW_DECLARE_DATA) {
        fw_print_declaration(&printer, declaration);
        fw_printer_write(&printer, FW_LINE_WIDTH, out);
        buffer_append_byte(out, '\n');
    } else {
        for (const FwDefinition *member = declaration->definitions; member; member = member->next) {
            const Name *name = member->binder ? member->binder->name : NULL;
            if (name && name->length &&
                fw_checker_find(&document->checker, name, member->binder->role == FW_ROLE_TYPE)) {
                write_binding(&printer, member->binder, out);
            }
        }
    }
    fw_printer_release(&printer);
}

void fomega_write_types(const FomegaDocument *document, Buffer *out) {
    for (size_t index = 0; index < document->units.count; index++) {
        write_declaration(document, document->units.items[index]->declaration, out);
    }
}

/* The last unit that starts at or before `offset`, or NULL. */
static const FwUnit *unit_at(const FomegaDocument *document, size_t offset) {
    size_t low = 0;
    for (size_t high = document->units.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (document->units.items[middle]->anchor.offset <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low ? document->units.items[low - 1] : NULL;
}

/* A cursor just after a name is still on that name. */
static bool covers(const FwFact *fact, size_t offset) {
    return fact->span.start < fact->span.end && fact->span.start <= offset &&
           offset < fact->span.end + (fact->binder != NULL);
}

static const FwFact *fact_at(const FomegaDocument *document, size_t offset, Span *span) {
    const FwUnit *unit = unit_at(document, offset);
    const FwFact *best = NULL;
    for (size_t index = 0; unit && index < unit->facts.count; index++) {
        const FwFact *fact = &unit->facts.items[index];
        if (covers(fact, offset - unit->anchor.offset) &&
            (!best || fact->span.end - fact->span.start < best->span.end - best->span.start)) {
            best = fact;
        }
    }
    if (best) {
        *span = location_span((Location){&unit->anchor, best->span});
    }
    return best;
}

bool fomega_hover(const FomegaDocument *document, size_t offset, Span *span, Buffer *out) {
    const FwFact *fact = fact_at(document, offset, span);
    if (!fact || (!fact->binder && fact->type->form == FW_TYPE_ERROR)) {
        return false;
    }
    FwPrinter printer = printer_for(document);
    if (fact->binder) {
        fw_print_binding(&printer, fact->binder);
    } else {
        fw_print_type(&printer, fact->type);
    }
    if (fact->kind) {
        fw_print_text(&printer, " : ");
        fw_print_kind(&printer, fact->kind);
    }
    fw_printer_write(&printer, HOVER_WIDTH, out);
    fw_printer_release(&printer);
    return true;
}

bool fomega_definition(const FomegaDocument *document, size_t offset, Span *span) {
    const FwFact *fact = fact_at(document, offset, span);
    if (!fact || !fact->binder || !location_is_in_file(fact->binder->location)) {
        return false;
    }
    *span = location_span(fact->binder->location);
    return true;
}

size_t fomega_site_count(const FomegaDocument *document) {
    return document->sites.count;
}

Span fomega_site(const FomegaDocument *document, size_t index) {
    const FwDefinition *site = document->sites.items[index];
    return location_span(site->binder ? site->binder->location : site->term->location);
}

const char *fomega_describe_site(const FomegaDocument *document, size_t index, Buffer *type) {
    const FwDefinition *site = document->sites.items[index];
    FwPrinter printer = fw_printer((Names *)&document->names, LONGEST_SITE_TYPE);
    fw_print_type(&printer, site->binder ? site->binder->type : site->term->type);
    fw_printer_write(&printer, FW_ONE_LINE, type);
    fw_printer_release(&printer);
    return site->binder ? site->binder->name->text : "it";
}
