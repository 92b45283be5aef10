#include "typing/fomega/print/printer.h"

/* How tightly a phrase holds together. The first extends as far to the right as it can. */
typedef enum TermLevel {
    LEVEL_OPEN,
    LEVEL_MATCH,
    LEVEL_COMPARISON,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_APPLICATION,
    LEVEL_ATOM,
} TermLevel;

static void print_at(FwPrinter *printer, const FwTerm *term, TermLevel level);

static bool is_abstraction(const FwTerm *term) {
    return term->form == FW_TERM_LAMBDA || term->form == FW_TERM_GENERALIZE;
}

static bool is_negative(const FwLiteral *literal) {
    return literal->form == FW_INTEGER && literal->number < 0;
}

static bool is_tuple(const FwField *fields) {
    uint32_t count = 0;
    for (const FwField *field = fields; field; field = field->next) {
        if (field->label->number != ++count) {
            return false;
        }
    }
    return count > 1;
}

static void print_arms(FwPrinter *printer, const FwTerm *term) {
    FwLayout *layout = &printer->layout;
    fw_layout_align(layout);
    print_at(printer, term->operand, LEVEL_MATCH);
    fw_print_opening(printer, term->form == FW_TERM_MATCH ? " match [" : " handle [");
    for (const FwArm *arm = term->arms; arm && !layout->is_full; arm = arm->next) {
        size_t scope = printer->scope.count;
        fw_layout_choice(layout, arm == term->arms ? "" : " | ", "| ");
        fw_layout_indent(layout);
        fw_print_pattern(printer, arm->pattern);
        fw_print_text(printer, " ->");
        fw_layout_break(layout);
        fw_print_term(printer, arm->body);
        fw_layout_close(layout);
        fw_printer_unbind(printer, scope);
    }
    fw_print_closing(printer, "]");
    fw_layout_close(layout);
}

/* The binders of a run of abstractions, a break of the enclosing group, and the body. */
static void print_abstractions(FwPrinter *printer, const FwTerm *term) {
    size_t scope = printer->scope.count;
    fw_layout_align(&printer->layout);
    for (; is_abstraction(term) && !printer->layout.is_full; term = term->body) {
        if (term->form == FW_TERM_GENERALIZE) {
            fw_print_text(printer, "/\\");
            fw_print_type_binder(printer, term->binder);
        } else {
            fw_print_text(printer, "\\");
            fw_print_binder(printer, term->binder);
            fw_print_text(printer, ":");
            fw_print_type(printer, term->annotation);
        }
        fw_print_text(printer, ".");
        if (is_abstraction(term->body)) {
            fw_layout_fill(&printer->layout);
        }
    }
    fw_layout_close(&printer->layout);
    fw_layout_break(&printer->layout);
    fw_print_term(printer, term);
    fw_printer_unbind(printer, scope);
}

static void print_type_argument(FwPrinter *printer, const char *before, const FwTerm *term) {
    fw_print_text(printer, before);
    fw_print_opening(printer, "{");
    fw_print_type(printer, term->annotation);
    fw_print_closing(printer, "}");
}

/* A last argument that is a function starts on the line of the call, so a chain of continuations
 * reads from top to bottom. */
static void print_argument(FwPrinter *printer, const FwTerm *argument, bool is_last) {
    fw_layout_fill(&printer->layout);
    if (is_last && is_abstraction(argument)) {
        fw_layout_hang(&printer->layout);
        fw_print_opening(printer, "(");
        print_abstractions(printer, argument);
        fw_print_closing(printer, ")");
        fw_layout_close(&printer->layout);
    } else {
        print_at(printer, argument, LEVEL_ATOM);
    }
}

static void print_spine(FwPrinter *printer, const FwTerm *term, bool is_last) {
    if (!fw_printer_enter(printer)) {
        return;
    }
    if (term->form == FW_TERM_APPLY) {
        print_spine(printer, term->operand, false);
        print_argument(printer, term->argument, is_last);
    } else if (term->form == FW_TERM_INSTANTIATE) {
        print_spine(printer, term->operand, false);
        fw_layout_fill(&printer->layout);
        print_type_argument(printer, "", term);
    } else if (term->form == FW_TERM_NEW_PROMPT) {
        print_type_argument(printer, "new_prompt ", term);
    } else if (term->form == FW_TERM_CALLCC || term->form == FW_TERM_ABORT) {
        print_type_argument(printer, term->form == FW_TERM_ABORT ? "abort " : "callcc ", term);
        print_argument(printer, term->operand, is_last);
    } else {
        print_at(printer, term, LEVEL_ATOM);
    }
    fw_printer_leave(printer);
}

static void print_lets(FwPrinter *printer, const FwTerm *term) {
    size_t scope = printer->scope.count;
    fw_layout_align(&printer->layout);
    for (; term->form == FW_TERM_LET && !printer->layout.is_full; term = term->body) {
        fw_layout_align(&printer->layout);
        fw_print_text(printer, "let ");
        fw_print_local_declaration(printer, term->declaration);
        fw_layout_break(&printer->layout);
        fw_print_text(printer, "in");
        fw_layout_close(&printer->layout);
        fw_layout_break(&printer->layout);
    }
    fw_print_term(printer, term);
    fw_layout_close(&printer->layout);
    fw_printer_unbind(printer, scope);
}

/* Ends a group that fw_layout_indent began. */
static void print_tail(FwPrinter *printer, const char *keyword, const FwTerm *body) {
    fw_print_text(printer, keyword);
    fw_layout_break(&printer->layout);
    fw_print_term(printer, body);
    fw_layout_close(&printer->layout);
}

static void print_conditionals(FwPrinter *printer, const FwTerm *term) {
    fw_layout_align(&printer->layout);
    for (const char *keyword = "if "; term->form == FW_TERM_IF && !printer->layout.is_full;
         term = term->alternative, keyword = "else if ") {
        fw_layout_indent(&printer->layout);
        fw_print_text(printer, keyword);
        fw_print_term(printer, term->operand);
        print_tail(printer, " then", term->body);
        fw_layout_break(&printer->layout);
    }
    fw_layout_indent(&printer->layout);
    print_tail(printer, "else", term);
    fw_layout_close(&printer->layout);
}

static void print_prompt_form(FwPrinter *printer, const FwTerm *term) {
    size_t scope = printer->scope.count;
    fw_layout_indent(&printer->layout);
    if (term->form == FW_TERM_SET) {
        fw_print_text(printer, "set ");
        fw_print_term(printer, term->operand);
    } else {
        print_type_argument(printer, "cupto ", term);
        fw_print_text(printer, " ");
        fw_print_term(printer, term->operand);
        fw_print_text(printer, " as ");
        fw_print_binder(printer, term->binder);
    }
    print_tail(printer, " in", term->body);
    fw_printer_unbind(printer, scope);
}

static TermLevel level_of(const FwTerm *term) {
    static const TermLevel OPERATORS[] = {LEVEL_COMPARISON, LEVEL_COMPARISON, LEVEL_SUM, LEVEL_SUM,
                                          LEVEL_PRODUCT};
    switch (term->form) {
    case FW_TERM_LAMBDA:
    case FW_TERM_GENERALIZE:
    case FW_TERM_SET:
    case FW_TERM_CUPTO:
    case FW_TERM_LET:
    case FW_TERM_IF:
        return LEVEL_OPEN;
    case FW_TERM_MATCH:
    case FW_TERM_HANDLE:
        return LEVEL_MATCH;
    case FW_TERM_OPERATION:
        return OPERATORS[term->operation];
    case FW_TERM_APPLY:
    case FW_TERM_INSTANTIATE:
    case FW_TERM_CALLCC:
    case FW_TERM_ABORT:
    case FW_TERM_NEW_PROMPT:
        return LEVEL_APPLICATION;
    case FW_TERM_LITERAL:
        return is_negative(term->literal) ? LEVEL_MATCH : LEVEL_ATOM;
    default:
        return LEVEL_ATOM;
    }
}

static void print_operation(FwPrinter *printer, const FwTerm *term) {
    TermLevel level = level_of(term);
    fw_layout_align(&printer->layout);
    print_at(printer, term->operand, level);
    fw_print_text(printer, " ");
    fw_print_text(printer, fw_operator_text(term->operation));
    fw_layout_fill(&printer->layout);
    print_at(printer, term->argument, level + 1);
    fw_layout_close(&printer->layout);
}

static void print_field_term(FwPrinter *printer, const FwField *field) {
    fw_print_term(printer, field->term);
}

static void print_bare(FwPrinter *printer, const FwTerm *term) {
    switch (term->form) {
    case FW_TERM_ERROR:
        fw_print_text(printer, "?");
        break;
    case FW_TERM_VERBATIM:
    case FW_TERM_VARIABLE:
        if (term->variable) {
            fw_print_name(printer, term->variable);
        } else {
            fw_print_text(printer, term->name->text);
        }
        break;
    case FW_TERM_LITERAL:
        fw_print_literal(printer, *term->literal);
        break;
    case FW_TERM_APPLY:
    case FW_TERM_INSTANTIATE:
    case FW_TERM_CALLCC:
    case FW_TERM_ABORT:
    case FW_TERM_NEW_PROMPT:
        fw_layout_indent(&printer->layout);
        print_spine(printer, term, true);
        fw_layout_close(&printer->layout);
        break;
    case FW_TERM_LAMBDA:
    case FW_TERM_GENERALIZE:
        fw_layout_indent(&printer->layout);
        print_abstractions(printer, term);
        fw_layout_close(&printer->layout);
        break;
    case FW_TERM_SET:
    case FW_TERM_CUPTO:
        print_prompt_form(printer, term);
        break;
    case FW_TERM_LET:
        print_lets(printer, term);
        break;
    case FW_TERM_IF:
        print_conditionals(printer, term);
        break;
    case FW_TERM_OPERATION:
        print_operation(printer, term);
        break;
    case FW_TERM_RECORD:
        fw_print_fields(printer, term->fields, !is_tuple(term->fields), print_field_term);
        break;
    case FW_TERM_SELECT:
        print_at(printer, term->operand, LEVEL_ATOM);
        fw_print_text(printer, ".");
        fw_print_text(printer, term->name->text);
        break;
    case FW_TERM_MATCH:
    case FW_TERM_HANDLE:
        print_arms(printer, term);
        break;
    }
}

static void print_at(FwPrinter *printer, const FwTerm *term, TermLevel level) {
    if (!fw_printer_enter(printer)) {
        return;
    }
    if (level_of(term) < level) {
        fw_print_opening(printer, "(");
        fw_layout_align(&printer->layout);
        print_bare(printer, term);
        fw_layout_close(&printer->layout);
        fw_print_closing(printer, ")");
    } else {
        print_bare(printer, term);
    }
    fw_printer_leave(printer);
}

void fw_print_term(FwPrinter *printer, const FwTerm *term) {
    print_at(printer, term, LEVEL_OPEN);
}
