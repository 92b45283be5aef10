/* What the checker says when a program does what only some compilers allow. */
#include "typing/core/checker.h"

#include <string.h>

void checker_report_extension(Checker *checker, Extension extension, Span span, const char *what) {
    if (!checker->state.is_muted) {
        dialect_report(&checker->dialect, extension, what, checker_locate(checker, span),
                       &checker->state.item->diagnostics, &checker->state.item->arena);
    }
}

void checker_reject_reserved(Checker *checker, Identifier name, ValueStatus status) {
    const Binding *built_in =
        environment_find(checker->primitives->top_level, SPACE_VALUE, name.name);
    bool is_fixed = built_in && built_in->status == STATUS_CONSTRUCTOR;
    if (!is_fixed && (status == STATUS_VARIABLE || strcmp(name.name->text, "it") != 0)) {
        return;
    }
    Extension extension =
        status == STATUS_VARIABLE ? EXTENSION_RESERVED_NAMES : EXTENSION_RESERVED_CONSTRUCTORS;
    if (checker->dialect.forbidden & extension) {
        checker_report(checker, CODE_RESERVED_NAME, name.span, "`%s` cannot be %s", name.name->text,
                       is_fixed ? "redefined" : "a constructor");
    } else {
        checker_report_extension(
            checker, extension, name.span,
            checker_format(checker, is_fixed ? "redefining `%s`" : "making `%s` a constructor",
                           name.name->text));
    }
}

static void report_identity(Checker *checker, Extension extension, Location location) {
    Dialect dialect = checker->dialect;
    const char *default_name = NULL;
    for (NumberKind kind = 0; kind < NUMBER_KIND_COUNT; kind++) {
        if (extension == number_extension(kind)) {
            dialect.allowed |= checker->options.defaults.of[kind].is_given ? extension : 0;
            dialect.allowed &= checker->options.defaults.of[kind].is_unusual ? ~extension : ~0U;
            default_name = default_type_name(checker->options.defaults.of[kind].type);
        }
    }
    if (checker->state.is_muted || (dialect.allowed & extension)) {
        return;
    }
    Buffer what = {0};
    identities_describe(&checker->identities, extension, &what);
    Diagnostic *warning =
        dialect_report(&dialect, extension, buffer_text(&what), location,
                       &checker->state.item->diagnostics, &checker->state.item->arena);
    diagnostic_set_subject(warning, "%s", buffer_text(&what));
    if (default_name) {
        diagnostic_hint(
            warning,
            "convert between the two; or, if MLton builds this with `-default-type %s`, "
            "add that to \"defaultTypes\" in prenex.json",
            default_name);
    }
    buffer_release(&what);
}

void checker_report_identities(Checker *checker, Location location) {
    unsigned taken = checker->identities.reliance.taken;
    checker->identities.reliance.taken = 0;
    /* The evaluator's statuses are integers. */
    if ((taken & ~EXTENSION_STATUS_IS_INT) && !checker->state.item->unrunnable.anchor) {
        checker->state.item->unrunnable = location;
    }
    checker->state.item->reliance.taken |= taken;
    for (; taken; taken &= taken - 1) {
        report_identity(checker, (Extension)(taken & -taken), location);
    }
}
