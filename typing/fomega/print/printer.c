#include "typing/fomega/print/printer.h"

#include "typing/fomega/syntax/lexer.h"
#include "typing/support/limits.h"

#include <string.h>

/* How one binder is written. */
struct FwSpelling {
    const FwBinder *binder;
    const Name *wanted;
    const Name *chosen;
    const void *space;
    uint32_t number;      /* What was put after the wanted name, or 0. */
    FwSpelling *previous; /* The last to number the same name. */
};

FwPrinter fw_printer(Names *names, size_t budget) {
    return (FwPrinter){.names = names, .layout.budget = budget};
}

void fw_printer_release(FwPrinter *printer) {
    fw_layout_release(&printer->layout);
    arena_release(&printer->arena);
    table_release(&printer->by_binder);
    table_release(&printer->by_name);
    table_release(&printer->numbers);
    VECTOR_RELEASE(&printer->scope);
    VECTOR_RELEASE(&printer->bound);
}

static bool is_free(const FwPrinter *printer, const FwSpelling *spelling) {
    const Name *name = spelling->chosen;
    bool is_wildcard = !spelling->space && !strcmp(name->text, "_");
    return is_wildcard || (!table_get(&printer->by_name, name, spelling->space) &&
                           !fw_is_reserved(name->text, name->length));
}

static void choose_number(FwPrinter *printer, FwSpelling *spelling) {
    const Name *wanted = spelling->wanted;
    bool ends_in_digit = wanted->length && strchr("0123456789", wanted->text[wanted->length - 1]);
    spelling->previous = table_get(&printer->numbers, wanted, spelling->space);
    spelling->number = spelling->previous ? spelling->previous->number : 0;
    Buffer text = {0};
    do {
        buffer_truncate(&text, 0);
        buffer_format(&text, "%s%s%u", wanted->text, ends_in_digit ? "_" : "", ++spelling->number);
        spelling->chosen = names_intern(printer->names, text.bytes, text.length);
    } while (!is_free(printer, spelling));
    buffer_release(&text);
    table_put(&printer->numbers, wanted, spelling->space, spelling);
}

static FwSpelling *spell(FwPrinter *printer, const FwBinder *binder, const Name *wanted) {
    FwSpelling *spelling = ARENA_NEW(&printer->arena, FwSpelling);
    *spelling = (FwSpelling){.binder = binder, .wanted = wanted, .chosen = wanted};
    spelling->space = !binder || binder->role == FW_ROLE_TYPE ? &FW_STAR : NULL;
    if (!is_free(printer, spelling)) {
        choose_number(printer, spelling);
    }
    table_put(&printer->by_name, spelling->chosen, spelling->space, spelling);
    if (binder) {
        table_put(&printer->by_binder, binder, NULL, spelling);
    }
    return spelling;
}

/* A trace can show a binder inside its own scope, where it may as well hide itself. */
const Name *fw_printer_bind(FwPrinter *printer, const FwBinder *binder, const Name *wanted) {
    FwSpelling *spelling = binder ? table_get(&printer->by_binder, binder, NULL) : NULL;
    if (!spelling) {
        spelling = spell(printer, binder, wanted);
        VECTOR_PUSH(&printer->scope, spelling);
    }
    return spelling->chosen;
}

void fw_printer_unbind(FwPrinter *printer, size_t count) {
    while (printer->scope.count > count) {
        const FwSpelling *spelling = printer->scope.items[--printer->scope.count];
        table_put(&printer->by_name, spelling->chosen, spelling->space, NULL);
        if (spelling->number) {
            table_put(&printer->numbers, spelling->wanted, spelling->space, spelling->previous);
        }
        if (spelling->binder) {
            table_put(&printer->by_binder, spelling->binder, NULL, NULL);
        }
    }
}

static const FwSpelling *spelling_of(FwPrinter *printer, const FwBinder *binder) {
    const FwSpelling *spelling = table_get(&printer->by_binder, binder, NULL);
    return spelling ? spelling : spell(printer, binder, binder->name);
}

void fw_printer_reserve(FwPrinter *printer, const FwBinder *binder) {
    spelling_of(printer, binder);
}

void fw_print_name(FwPrinter *printer, const FwBinder *binder) {
    fw_print_text(printer, spelling_of(printer, binder)->chosen->text);
}

bool fw_printer_enter(FwPrinter *printer) {
    if (printer->depth >= limit_chain()) {
        fw_layout_abandon(&printer->layout);
    }
    printer->depth += !printer->layout.is_full;
    return !printer->layout.is_full;
}

void fw_print_opening(FwPrinter *printer, const char *bracket) {
    if (++printer->nesting > limit_nesting()) {
        fw_layout_abandon(&printer->layout);
    }
    fw_print_text(printer, bracket);
}

void fw_print_closing(FwPrinter *printer, const char *bracket) {
    printer->nesting--;
    fw_print_text(printer, bracket);
}

const char *fw_printer_take(FwPrinter *printer) {
    Buffer text = {0};
    fw_printer_write(printer, FW_ONE_LINE, &text);
    const char *copy = arena_copy_text(&printer->arena, text.bytes, text.length);
    buffer_release(&text);
    return copy;
}

/* Declarations of several lines have blank lines around them, as does the final term. */
bool fw_printer_write_declaration(FwPrinter *printer, const FwDeclaration *declaration,
                                  Buffer *out) {
    bool is_final = declaration->form == FW_DECLARE_ANSWER;
    fw_print_declaration(printer, declaration);
    fw_print_text(printer, is_final ? "" : ";");
    bool is_whole = !printer->layout.is_full;
    size_t length = printer->layout.text.length;
    bool is_long = length > FW_LINE_WIDTH + 1;
    if ((is_long || is_final) && out->length > 1 && out->bytes[out->length - 2] != '\n') {
        buffer_append_byte(out, '\n');
    }
    fw_printer_write(printer, FW_LINE_WIDTH, out);
    buffer_append(out, is_long && !is_final ? "\n\n" : "\n");
    printer->layout.budget -= length < printer->layout.budget ? length : printer->layout.budget;
    return is_whole;
}
