#include "typing/fomega/print/printer.h"

typedef enum TypeLevel { LEVEL_TYPE, LEVEL_APPLICATION, LEVEL_ATOM } TypeLevel;

void fw_print_kind(FwPrinter *printer, const FwKind *kind) {
    for (; kind && kind->from && !printer->layout.is_full; kind = kind->to) {
        bool needs_parentheses = kind->from->from;
        fw_print_text(printer, needs_parentheses ? "(" : "");
        fw_print_kind(printer, kind->from);
        fw_print_text(printer, needs_parentheses ? ") => " : " => ");
    }
    fw_print_text(printer, kind ? "*" : "?");
}

static void print_kinded(FwPrinter *printer, const Name *name, const FwKind *kind) {
    fw_print_text(printer, name->text);
    fw_print_text(printer, ":");
    fw_print_kind(printer, kind);
}

void fw_print_type_binder(FwPrinter *printer, const FwBinder *binder) {
    print_kinded(printer, fw_printer_bind(printer, binder, binder->name), binder->kind);
}

/* Keeps the names of the free variables from the bound ones. It stops where the layout will. */
static void reserve_names(FwPrinter *printer, const FwType *type, size_t *budget) {
    if (type->form == FW_TYPE_NAMED) {
        fw_printer_reserve(printer, type->binder);
    }
    *budget -= *budget && !type->count;
    for (uint32_t index = 0; index < type->count && *budget; index++) {
        reserve_names(printer, type->parts[index], budget);
    }
}

static void print_at(FwPrinter *printer, const FwType *type, TypeLevel level);

static void print_binding_forms(FwPrinter *printer, const FwType *type) {
    size_t scope = printer->scope.count;
    size_t bound = printer->bound.count;
    fw_layout_indent(&printer->layout);
    while ((type->form == FW_TYPE_FORALL || type->form == FW_TYPE_LAMBDA) &&
           !printer->layout.is_full) {
        const Name *name = fw_printer_bind(printer, NULL, type->spelling);
        VECTOR_PUSH(&printer->bound, name);
        fw_print_text(printer, type->form == FW_TYPE_FORALL ? "forall " : "\\");
        print_kinded(printer, name, type->kind);
        fw_print_text(printer, ".");
        fw_layout_fill(&printer->layout);
        type = type->parts[0];
    }
    print_at(printer, type, LEVEL_TYPE);
    fw_layout_close(&printer->layout);
    printer->bound.count = bound;
    fw_printer_unbind(printer, scope);
}

static void print_arrows(FwPrinter *printer, const FwType *type) {
    fw_layout_align(&printer->layout);
    for (; type->form == FW_TYPE_ARROW && !printer->layout.is_full; type = type->parts[1]) {
        print_at(printer, type->parts[0], LEVEL_APPLICATION);
        fw_print_text(printer, " ->");
        fw_layout_fill(&printer->layout);
    }
    print_at(printer, type, LEVEL_TYPE);
    fw_layout_close(&printer->layout);
}

static void print_record(FwPrinter *printer, const FwType *type) {
    fw_print_opening(printer, "(");
    fw_layout_align(&printer->layout);
    for (uint32_t index = 0; index < type->count && !printer->layout.is_full; index++) {
        if (index) {
            fw_print_text(printer, ",");
            fw_layout_fill(&printer->layout);
        }
        if (!fw_type_is_tuple(type)) {
            fw_print_text(printer, type->labels[index]->text);
            fw_print_text(printer, " : ");
        }
        print_at(printer, type->parts[index], LEVEL_TYPE);
    }
    fw_layout_close(&printer->layout);
    fw_print_closing(printer, ")");
}

static void print_bare(FwPrinter *printer, const FwType *type) {
    switch (type->form) {
    case FW_TYPE_ERROR:
        fw_print_text(printer, "?");
        break;
    case FW_TYPE_NAMED:
        fw_print_name(printer, type->binder);
        break;
    case FW_TYPE_BOUND:
        fw_print_text(printer, printer->bound.items[printer->bound.count - 1 - type->index]->text);
        break;
    case FW_TYPE_ARROW:
        print_arrows(printer, type);
        break;
    case FW_TYPE_APPLY:
        print_at(printer, type->parts[0], LEVEL_APPLICATION);
        fw_print_text(printer, " ");
        print_at(printer, type->parts[1], LEVEL_ATOM);
        break;
    case FW_TYPE_FORALL:
    case FW_TYPE_LAMBDA:
        print_binding_forms(printer, type);
        break;
    case FW_TYPE_RECORD:
        print_record(printer, type);
        break;
    }
}

static TypeLevel level_of(const FwType *type) {
    if (!type->count || type->form == FW_TYPE_RECORD) {
        return LEVEL_ATOM;
    }
    return type->form == FW_TYPE_APPLY ? LEVEL_APPLICATION : LEVEL_TYPE;
}

static void print_at(FwPrinter *printer, const FwType *type, TypeLevel level) {
    if (!fw_printer_enter(printer)) {
        return;
    }
    if (level_of(type) < level) {
        fw_print_opening(printer, "(");
        print_bare(printer, type);
        fw_print_closing(printer, ")");
    } else {
        print_bare(printer, type);
    }
    fw_printer_leave(printer);
}

static void print_whole(FwPrinter *printer, const FwType *type, TypeLevel level) {
    size_t budget = printer->layout.is_full ? 0 : printer->layout.budget;
    reserve_names(printer, type, &budget);
    print_at(printer, type, level);
}

void fw_print_type(FwPrinter *printer, const FwType *type) {
    print_whole(printer, type, LEVEL_TYPE);
}

void fw_print_atomic_type(FwPrinter *printer, const FwType *type) {
    print_whole(printer, type, LEVEL_ATOM);
}
