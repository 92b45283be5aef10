#include "typing/fomega/check/rules.h"

#include <string.h>

static const char *const BUILT_IN_TEXTS[FW_BUILT_IN_COUNT] = {
#define BUILT_IN(constant, declaration) [FW_BUILT_IN_##constant] = (declaration),
#include "typing/fomega/check/built_ins.def"
#undef BUILT_IN
};

static void admit_definitions(FwChecker *checker, const FwDefinition *definition) {
    for (; definition && definition->binder; definition = definition->next) {
        fw_bind(checker, definition->binder);
        admit_definitions(checker, definition->constructors);
    }
}

static void declare_built_in(FwChecker *checker, FwBuiltIn built_in) {
    const char *text = BUILT_IN_TEXTS[built_in];
    Source *source = &checker->built_in_sources[built_in];
    *source = (Source){"built-in", text, (uint32_t)strlen(text), true};
    FwUnit *unit = checker->built_in_units[built_in] = fw_unit_parse(checker->names, source, 0);
    FwBinder *binder = unit->declaration->definitions->binder;
    binder->built_in = (uint8_t)built_in;
    checker->built_ins[built_in] = binder;
    fw_checker_check(checker, unit);
    fw_bind(checker, binder);
}

void fw_checker_start(FwChecker *checker, Names *names) {
    *checker = (FwChecker){.names = names, .reserve = FW_LIMIT_TYPE_STEPS};
    for (FwBuiltIn built_in = FW_BUILT_IN_NONE + 1; built_in < FW_BUILT_IN_COUNT; built_in++) {
        declare_built_in(checker, built_in);
    }
    fw_checker_rewind(checker);
}

void fw_checker_release(FwChecker *checker) {
    for (FwBuiltIn built_in = FW_BUILT_IN_NONE + 1; built_in < FW_BUILT_IN_COUNT; built_in++) {
        fw_unit_destroy(checker->built_in_units[built_in]);
    }
    VECTOR_RELEASE(&checker->meanings);
    VECTOR_RELEASE(&checker->scope);
}

void fw_checker_rewind(FwChecker *checker) {
    fw_unbind(checker, FW_BUILT_IN_COUNT - 1);
    checker->answer = checker->built_ins[FW_BUILT_IN_ANSWER];
    checker->unit_count = 0;
    checker->reserve = FW_LIMIT_TYPE_STEPS;
}

static void mark_global(FwDefinition *definition) {
    for (; definition && definition->binder; definition = definition->next) {
        definition->binder->is_global = true;
        mark_global(definition->constructors);
    }
}

/* The first name that a unit binds, or the start of the final term. */
static Span heading(const FwUnit *unit) {
    const FwBinder *binder = unit->declaration->definitions->binder;
    return binder ? binder->location.span : unit->declaration->definitions->term->location.span;
}

static void report_limit(FwUnit *unit) {
    Diagnostic *error = diagnostic_add(&unit->diagnostics, &unit->arena, CODE_LIMIT_EXCEEDED,
                                       (Location){&unit->anchor, heading(unit)},
                                       "the types here are too large to normalise");
    diagnostic_note(error, "limit", "%d steps on types in a file, and %d more for each byte",
                    FW_LIMIT_TYPE_STEPS, FW_LIMIT_TYPE_STEPS_PER_BYTE);
}

void fw_checker_check(FwChecker *checker, FwUnit *unit) {
    size_t scope = checker->scope.count;
    int64_t share = (int64_t)unit->length * FW_LIMIT_TYPE_STEPS_PER_BYTE;
    checker->unit = unit;
    checker->store = (FwStore){.arena = &unit->arena, .fuel = checker->reserve + share};
    checker->error_count = 0;
    mark_global(unit->declaration->definitions);
    fw_check_declaration(checker, unit->declaration);
    fw_unbind(checker, scope);
    if (checker->store.fuel < 0 && !unit->is_broken) {
        report_limit(unit);
    }
    int64_t left = checker->store.fuel < 0 ? 0 : checker->store.fuel;
    unit->borrowed = left < checker->reserve ? checker->reserve - left : 0;
    if (unit->declaration->form == FW_DECLARE_VALUE) {
        fw_unit_export(unit);
    }
}

static bool declares_answer(const FwChecker *checker, const FwUnit *unit) {
    return unit->declaration->form == FW_DECLARE_TYPE &&
           unit->declaration->definitions->binder->name == checker->answer->name;
}

/* A unit with a diagnostic is never reused, since a message may depend on anything in scope. */
bool fw_checker_can_reuse(const FwChecker *checker, const FwUnit *unit) {
    if (unit->diagnostics.first || unit->borrowed > checker->reserve ||
        (checker->unit_count && declares_answer(checker, unit))) {
        return false;
    }
    for (size_t index = 0; index < unit->uses.count; index++) {
        const FwUse *use = &unit->uses.items[index];
        const FwBinder *binder =
            use->name ? fw_checker_find(checker, use->name, use->is_type) : checker->answer;
        if (use->binder ? binder != use->binder : fw_is_constructor(binder)) {
            return false;
        }
    }
    return true;
}

void fw_checker_admit(FwChecker *checker, const FwUnit *unit) {
    if (!checker->unit_count++ && declares_answer(checker, unit)) {
        checker->answer = unit->declaration->definitions->binder;
    }
    checker->reserve -= unit->borrowed;
    admit_definitions(checker, unit->declaration->definitions);
}

FwBuiltIn fw_literal_type(FwLiteralForm form) {
    static const FwBuiltIn TYPES[] = {FW_BUILT_IN_INT, FW_BUILT_IN_BOOL, FW_BUILT_IN_STRING,
                                      FW_BUILT_IN_UNIT};
    return TYPES[form];
}
