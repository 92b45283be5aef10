#include "typing/fomega/print/printer.h"

/* A global name may have been reserved, and keeps its spelling for good. */
static void declare(FwPrinter *printer, const FwBinder *binder) {
    if (binder->is_global) {
        fw_printer_reserve(printer, binder);
    } else {
        fw_printer_bind(printer, binder, binder->name);
    }
}

static void print_typed(FwPrinter *printer, const FwBinder *binder, const FwType *type) {
    fw_layout_indent(&printer->layout);
    fw_print_name(printer, binder);
    if (type) {
        fw_print_text(printer, " :");
        fw_layout_break(&printer->layout);
        fw_print_type(printer, type);
    }
    fw_layout_close(&printer->layout);
}

static void print_value(FwPrinter *printer, const FwDefinition *definition) {
    fw_layout_indent(&printer->layout);
    print_typed(printer, definition->binder, definition->annotation);
    if (definition->term) {
        fw_print_text(printer, " =");
        fw_layout_break(&printer->layout);
        fw_print_term(printer, definition->term);
    }
    fw_layout_close(&printer->layout);
}

static void print_datatype(FwPrinter *printer, const FwDefinition *datatype) {
    for (const FwDefinition *member = datatype->constructors; member; member = member->next) {
        declare(printer, member->binder);
    }
    size_t scope = printer->scope.count;
    fw_layout_indent(&printer->layout);
    fw_print_name(printer, datatype->binder);
    for (const FwDefinition *member = datatype->parameters; member; member = member->next) {
        fw_print_text(printer, " (");
        fw_print_type_binder(printer, member->binder);
        fw_print_text(printer, ")");
    }
    fw_print_text(printer, datatype->constructors ? " =" : "");
    for (const FwDefinition *member = datatype->constructors; member; member = member->next) {
        fw_layout_choice(&printer->layout, member == datatype->constructors ? " " : " | ", "| ");
        fw_print_name(printer, member->binder);
        if (member->annotation) {
            fw_print_text(printer, " ");
            fw_print_atomic_type(printer, member->annotation);
        }
    }
    fw_layout_close(&printer->layout);
    fw_printer_unbind(printer, scope);
}

static void print_expansion(FwPrinter *printer, const FwType *expansion) {
    fw_print_text(printer, " =");
    fw_layout_break(&printer->layout);
    fw_print_type(printer, expansion);
}

static void print_abbreviation(FwPrinter *printer, const FwDefinition *definition) {
    fw_layout_indent(&printer->layout);
    fw_print_name(printer, definition->binder);
    print_expansion(printer, definition->annotation);
    fw_layout_close(&printer->layout);
}

static void print_definitions(FwPrinter *printer, const char *keyword, const FwDefinition *first,
                              void (*print_one)(FwPrinter *, const FwDefinition *)) {
    bool are_several = first->next;
    for (const FwDefinition *definition = first; definition; definition = definition->next) {
        declare(printer, definition->binder);
    }
    fw_layout_indent(&printer->layout);
    fw_print_text(printer, keyword);
    if (are_several) {
        fw_layout_break(&printer->layout);
    } else if (*keyword) {
        fw_print_text(printer, " ");
    }
    for (const FwDefinition *definition = first; definition; definition = definition->next) {
        print_one(printer, definition);
        if (definition->next) {
            fw_print_text(printer, ",");
            fw_layout_break(&printer->layout);
        }
    }
    fw_layout_close(&printer->layout);
}

void fw_print_local_declaration(FwPrinter *printer, const FwDeclaration *declaration) {
    static const char *const KEYWORDS[] = {[FW_DECLARE_CONSTANT] = "const",
                                           [FW_DECLARE_EXCEPTION] = "exception",
                                           [FW_DECLARE_VALUE] = "",
                                           [FW_DECLARE_RECURSIVE] = "rec"};
    print_definitions(printer, KEYWORDS[declaration->form], declaration->definitions, print_value);
}

void fw_print_declaration(FwPrinter *printer, const FwDeclaration *declaration) {
    switch (declaration->form) {
    case FW_DECLARE_TYPE:
        print_definitions(printer, "type", declaration->definitions, print_abbreviation);
        break;
    case FW_DECLARE_DATA:
        print_definitions(printer, "data", declaration->definitions, print_datatype);
        break;
    case FW_DECLARE_VALUE:
    case FW_DECLARE_RECURSIVE:
        fw_print_text(printer, "val ");
        fw_print_local_declaration(printer, declaration);
        break;
    case FW_DECLARE_CONSTANT:
    case FW_DECLARE_EXCEPTION:
        fw_print_local_declaration(printer, declaration);
        break;
    case FW_DECLARE_ANSWER:
        fw_print_term(printer, declaration->definitions->term);
        break;
    }
}

static const char *keyword_of(const FwBinder *binder) {
    if (!binder->is_global && binder->role != FW_ROLE_EXCEPTION) {
        return "";
    }
    static const char *const KEYWORDS[] = {"val ", "const ", "val ", "exception ", "type "};
    return KEYWORDS[binder->role];
}

void fw_print_binding(FwPrinter *printer, const FwBinder *binder) {
    fw_print_text(printer, keyword_of(binder));
    if (binder->role != FW_ROLE_TYPE) {
        print_typed(printer, binder, binder->type);
        return;
    }
    fw_layout_indent(&printer->layout);
    fw_print_name(printer, binder);
    fw_print_text(printer, " : ");
    fw_print_kind(printer, binder->kind);
    if (binder->expansion) {
        print_expansion(printer, binder->expansion);
    }
    fw_layout_close(&printer->layout);
}
