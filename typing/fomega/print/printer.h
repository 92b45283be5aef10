/* Writes checked trees as `.fw` text that reads back as the same tree. A binder whose name is in
 * use gets a number after it, so whoever builds a tree need not think about capture.
 *
 * Printing goes into a layout, which fw_printer_write empties. Its holder ends with
 * fw_printer_release. */
#pragma once

#include "typing/fomega/check/type.h"
#include "typing/fomega/print/layout.h"
#include "typing/support/table.h"

enum {
    FW_LINE_WIDTH = 96,
    /* Bytes in a converted or elaborated program. */
    FW_LIMIT_OUTPUT = 16 * 1024 * 1024,
};

typedef struct FwSpelling FwSpelling;

typedef struct FwPrinter {
    Names *names;
    FwLayout layout;
    Arena arena;
    Table by_binder; /* The FwSpelling of each binder in scope. */
    Table by_name;   /* The FwSpelling that uses each name, for types and for values. */
    Table numbers;   /* The latest FwSpelling that put a number after each name. */
    VECTOR(FwSpelling *) scope;
    VECTOR(const Name *) bound; /* By de Bruijn index, from the end. */
    uint32_t depth;
    uint32_t nesting; /* Brackets that are open. */
} FwPrinter;

/* `budget` is as for a layout. */
FwPrinter fw_printer(Names *names, size_t budget);
void fw_printer_release(FwPrinter *printer);

/* Keeps a name for a binder that lies outside what is printed. The first to ask gets its own. */
void fw_printer_reserve(FwPrinter *printer, const FwBinder *binder);

void fw_print_name(FwPrinter *printer, const FwBinder *binder);
void fw_print_kind(FwPrinter *printer, const FwKind *kind);
void fw_print_type(FwPrinter *printer, const FwType *type);
void fw_print_literal(FwPrinter *printer, FwLiteral literal);
void fw_print_term(FwPrinter *printer, const FwTerm *term);

/* Without the `;`. Its names stay in scope. */
void fw_print_declaration(FwPrinter *printer, const FwDeclaration *declaration);

/* What a name is, as a top level says it: `val x : Int`. */
void fw_print_binding(FwPrinter *printer, const FwBinder *binder);

static inline void fw_print_text(FwPrinter *printer, const char *text) {
    fw_layout_text(&printer->layout, text);
}

static inline void fw_printer_write(FwPrinter *printer, size_t width, Buffer *out) {
    fw_layout_render(&printer->layout, width, out);
}

/* What has been printed, on one line. It lives as long as the printer. */
const char *fw_printer_take(FwPrinter *printer);

/* Appends a declaration of a program, and takes its size from the budget. Returns false if the
 * budget is spent, or the declaration is nested too deeply to be read back. */
bool fw_printer_write_declaration(FwPrinter *printer, const FwDeclaration *declaration,
                                  Buffer *out);

/* The rest is for the parts of the printer. */

/* Chooses a spelling, which holds until the scope is cut back to a smaller count. `binder` is NULL
 * for a variable that is bound inside a type. */
const Name *fw_printer_bind(FwPrinter *printer, const FwBinder *binder, const Name *wanted);
void fw_printer_unbind(FwPrinter *printer, size_t count);

/* Brackets a recursive step. If it returns false the layout is full, and there is no leaving. */
bool fw_printer_enter(FwPrinter *printer);
static inline void fw_printer_leave(FwPrinter *printer) {
    printer->depth--;
}

void fw_print_opening(FwPrinter *printer, const char *bracket);
void fw_print_closing(FwPrinter *printer, const char *bracket);

void fw_print_atomic_type(FwPrinter *printer, const FwType *type);

/* Both leave their variables in scope. */
void fw_print_binder(FwPrinter *printer, const FwBinder *binder);
void fw_print_pattern(FwPrinter *printer, const FwPattern *pattern);

/* A record of terms or of patterns. */
void fw_print_fields(FwPrinter *printer, const FwField *fields, bool has_labels,
                     void (*print_item)(FwPrinter *, const FwField *));

/* The variable and its kind. */
void fw_print_type_binder(FwPrinter *printer, const FwBinder *binder);

/* What follows `let`. */
void fw_print_local_declaration(FwPrinter *printer, const FwDeclaration *declaration);
