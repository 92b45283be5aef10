#include "typing/fomega/print/printer.h"

void fw_print_binder(FwPrinter *printer, const FwBinder *binder) {
    fw_print_text(printer, fw_printer_bind(printer, binder, binder->name)->text);
}

void fw_print_fields(FwPrinter *printer, const FwField *fields, bool has_labels,
                     void (*print_item)(FwPrinter *, const FwField *)) {
    fw_print_opening(printer, "(");
    fw_layout_align(&printer->layout);
    for (const FwField *field = fields; field && !printer->layout.is_full; field = field->next) {
        if (has_labels) {
            fw_print_text(printer, field->label->text);
            fw_print_text(printer, " = ");
        }
        print_item(printer, field);
        if (field->next) {
            fw_print_text(printer, ",");
            fw_layout_break(&printer->layout);
        }
    }
    fw_layout_close(&printer->layout);
    fw_print_closing(printer, ")");
}

static void print_field_pattern(FwPrinter *printer, const FwField *field) {
    fw_print_pattern(printer, field->pattern);
}

static void print_constructor_argument(FwPrinter *printer, const FwPattern *argument) {
    fw_print_text(printer, " ");
    if (argument->inner) {
        fw_print_opening(printer, "(");
        fw_print_pattern(printer, argument);
        fw_print_closing(printer, ")");
    } else {
        fw_print_pattern(printer, argument);
    }
}

void fw_print_pattern(FwPrinter *printer, const FwPattern *pattern) {
    if (!fw_printer_enter(printer)) {
        return;
    }
    switch (pattern->form) {
    case FW_PATTERN_WILDCARD:
        fw_print_text(printer, "_");
        break;
    case FW_PATTERN_LITERAL:
        fw_print_literal(printer, pattern->literal);
        break;
    case FW_PATTERN_VARIABLE:
        fw_print_binder(printer, pattern->binder);
        if (pattern->inner) {
            fw_print_text(printer, " as ");
            fw_print_pattern(printer, pattern->inner);
        }
        break;
    case FW_PATTERN_CONSTRUCTOR:
        fw_print_name(printer, pattern->constructor ? pattern->constructor : pattern->binder);
        if (pattern->inner) {
            print_constructor_argument(printer, pattern->inner);
        }
        break;
    case FW_PATTERN_RECORD:
        fw_print_fields(printer, pattern->fields, !pattern->is_tuple, print_field_pattern);
        break;
    }
    fw_printer_leave(printer);
}
