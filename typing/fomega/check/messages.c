/* The checker's diagnostics. Types appear as the user wrote them, and unfolded where that helps. */
#include "typing/fomega/check/rules.h"

#include <string.h>

enum { MOST_ERRORS_IN_UNIT = 100, LONGEST_TYPE_SHOWN = 300, LONGEST_TYPE_TAKEN_IN = 30 };

Diagnostic *fw_report(FwChecker *checker, DiagnosticCode code, Span span, const char *format, ...) {
    FwUnit *unit = checker->unit;
    if (unit->is_broken || checker->store.fuel < 0 || checker->error_count > MOST_ERRORS_IN_UNIT) {
        return NULL;
    }
    Location location = {&unit->anchor, span};
    if (checker->error_count++ == MOST_ERRORS_IN_UNIT) {
        diagnostic_add(&unit->diagnostics, &unit->arena, CODE_LIMIT_EXCEEDED, location,
                       "this declaration has more errors than the limit of %d",
                       MOST_ERRORS_IN_UNIT);
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error =
        diagnostic_add_list(&unit->diagnostics, &unit->arena, code, location, format, arguments);
    va_end(arguments);
    return error;
}

static const char *show(FwPrinter *printer, const FwType *type) {
    fw_print_type(printer, type);
    return fw_printer_take(printer);
}

/* Adds the type as a note, and returns the length of its text. */
static size_t note_type(FwChecker *checker, FwPrinter *printer, Diagnostic *error,
                        const char *label, const FwType *type) {
    const char *text = show(printer, type);
    const FwType *head = fw_type_head(&checker->store, type);
    if (head == type) {
        diagnostic_note(error, label, "`%s`", text);
    } else {
        diagnostic_note(error, label, "`%s`, which is `%s`", text, show(printer, head));
    }
    return strlen(text);
}

/* Says where two types that share a name were bound, since the printer has renamed one. */
static void relate_namesakes(FwPrinter *printer, Diagnostic *error, const FwType *const parts[2]) {
    const FwBinder *left = fw_type_head_name(parts[0]);
    const FwBinder *right = fw_type_head_name(parts[1]);
    if (left && right && left != right && left->name == right->name) {
        diagnostic_hint(error, "two different types are named `%s`", left->name->text);
        diagnostic_relate(error, left->location, "`%s` is this one", show(printer, left->type));
        diagnostic_relate(error, right->location, "`%s` is this one", show(printer, right->type));
    }
}

Diagnostic *fw_require(FwChecker *checker, Span span, const FwType *found, const FwType *expected,
                       const char *message) {
    const FwType *difference[2];
    if (fw_type_equal(&checker->store, expected, found, difference)) {
        return NULL;
    }
    Diagnostic *error = fw_report(checker, CODE_TYPE_MISMATCH, span, "%s", message);
    if (!error) {
        return NULL;
    }
    FwPrinter printer = fw_printer(checker->names, LONGEST_TYPE_SHOWN);
    size_t length = note_type(checker, &printer, error, "expected", expected);
    note_type(checker, &printer, error, "found", found);
    if (difference[0] != expected && length > LONGEST_TYPE_TAKEN_IN) {
        const char *wanted = show(&printer, difference[0]);
        diagnostic_note(error, "difference", "`%s` in place of `%s`", show(&printer, difference[1]),
                        wanted);
    }
    relate_namesakes(&printer, error, difference);
    fw_printer_release(&printer);
    return error;
}

Diagnostic *fw_require_kind(FwChecker *checker, Span span, const FwKind *found,
                            const FwKind *expected, const char *message) {
    if (fw_kind_equal(found, expected)) {
        return NULL;
    }
    Diagnostic *error = fw_report(checker, CODE_KIND_MISMATCH, span, "%s", message);
    FwPrinter printer = fw_printer(checker->names, LONGEST_TYPE_SHOWN);
    fw_print_kind(&printer, expected);
    diagnostic_note(error, "expected", "kind `%s`", fw_printer_take(&printer));
    fw_print_kind(&printer, found);
    diagnostic_note(error, "found", "kind `%s`", fw_printer_take(&printer));
    fw_printer_release(&printer);
    return error;
}

Diagnostic *fw_report_shape(FwChecker *checker, DiagnosticCode code, Span span, const FwType *found,
                            const char *message) {
    if (fw_type_head(&checker->store, found)->form == FW_TYPE_ERROR) {
        return NULL;
    }
    Diagnostic *error = fw_report(checker, code, span, "%s", message);
    if (error) {
        FwPrinter printer = fw_printer(checker->names, LONGEST_TYPE_SHOWN);
        note_type(checker, &printer, error, "found", found);
        fw_printer_release(&printer);
    }
    return error;
}

bool fw_require_new(FwChecker *checker, Table *seen, const Name *name, Span span) {
    if (table_get(seen, name, NULL)) {
        fw_report(checker, CODE_DUPLICATE_NAME, span, "`%s` appears twice here", name->text);
        return false;
    }
    table_put(seen, name, NULL, seen);
    return true;
}
