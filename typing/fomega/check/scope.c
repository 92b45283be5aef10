/* Names in scope, and the record of what a unit made of them. */
#include "typing/fomega/check/rules.h"

#include "typing/support/spelling.h"

#include <string.h>

/* Names that a suggestion is sought among, innermost first. */
enum { MOST_CANDIDATES = 2000 };

static const FwBinder **meaning_of(FwChecker *checker, const FwBinder *binder) {
    while (checker->meanings.count <= binder->name->id) {
        VECTOR_PUSH(&checker->meanings, (FwMeaning){0});
    }
    FwMeaning *meaning = &checker->meanings.items[binder->name->id];
    return binder->role == FW_ROLE_TYPE ? &meaning->type : &meaning->value;
}

const FwBinder *fw_checker_find(const FwChecker *checker, const Name *name, bool is_type) {
    if (name->id >= checker->meanings.count) {
        return NULL;
    }
    const FwMeaning *meaning = &checker->meanings.items[name->id];
    return is_type ? meaning->type : meaning->value;
}

static bool is_wildcard(const FwBinder *binder) {
    return binder->role != FW_ROLE_TYPE && !strcmp(binder->name->text, "_");
}

void fw_bind(FwChecker *checker, const FwBinder *binder) {
    if (!is_wildcard(binder)) {
        const FwBinder **meaning = meaning_of(checker, binder);
        VECTOR_PUSH(&checker->scope, (FwShadowing){binder, *meaning});
        *meaning = binder;
    }
}

void fw_unbind(FwChecker *checker, size_t count) {
    while (checker->scope.count > count) {
        FwShadowing shadowing = checker->scope.items[--checker->scope.count];
        *meaning_of(checker, shadowing.binder) = shadowing.hidden;
    }
}

void fw_note(FwChecker *checker, FwFact fact) {
    VECTOR_PUSH(&checker->unit->facts, fact);
}

void fw_note_binder(FwChecker *checker, const FwBinder *binder) {
    fw_note(checker, (FwFact){.span = binder->location.span, .binder = binder});
}

void fw_note_effect(FwChecker *checker, const FwTerm *term) {
    if (!checker->unit->effect) {
        checker->unit->effect = term;
    }
}

void fw_bind_value(FwChecker *checker, FwBinder *binder, const FwType *type) {
    binder->type = type;
    fw_bind(checker, binder);
    fw_note_binder(checker, binder);
}

void fw_bind_type_variable(FwChecker *checker, FwBinder *binder) {
    fw_type_declare_variable(&checker->store, binder);
    fw_bind(checker, binder);
    fw_note_binder(checker, binder);
}

static void suggest(const FwChecker *checker, Diagnostic *error, const Name *name, bool is_type) {
    if (fw_checker_find(checker, name, !is_type)) {
        diagnostic_hint(error, "`%s` is a %s", name->text,
                        is_type ? "value, not a type" : "type, and a type argument goes in braces");
        return;
    }
    Spelling spelling = spelling_start(name);
    size_t count = checker->scope.count;
    for (size_t passed = 0; passed < count && passed < MOST_CANDIDATES; passed++) {
        const FwBinder *binder = checker->scope.items[count - 1 - passed].binder;
        if ((binder->role == FW_ROLE_TYPE) == is_type && binder->name->length) {
            spelling_consider(&spelling, binder->name);
        }
    }
    if (spelling.best) {
        diagnostic_hint(error, "did you mean `%s`?", spelling.best->text);
    }
}

static void report_unbound(FwChecker *checker, const Name *name, FwRole role, Span span) {
    bool is_type = role == FW_ROLE_TYPE;
    Diagnostic *error =
        role == FW_ROLE_CONSTRUCTOR
            ? fw_report(checker, CODE_UNBOUND_CONSTRUCTOR, span, "there is no constructor `%s`",
                        name->text)
            : fw_report(checker, is_type ? CODE_UNBOUND_TYPE : CODE_UNBOUND_VALUE, span,
                        "there is no %s `%s`", is_type ? "type" : "value", name->text);
    if (error) {
        suggest(checker, error, name, is_type);
    }
}

const FwBinder *fw_resolve(FwChecker *checker, const Name *name, FwRole role, Span span) {
    bool is_type = role == FW_ROLE_TYPE;
    const FwBinder *binder = fw_checker_find(checker, name, is_type);
    bool is_cell = binder == checker->built_ins[FW_BUILT_IN_REF];
    if (!binder || (role == FW_ROLE_CONSTRUCTOR && !fw_is_constructor(binder) && !is_cell)) {
        report_unbound(checker, name, role, span);
        return NULL;
    }
    if (binder->location.anchor != &checker->unit->anchor) {
        VECTOR_PUSH(&checker->unit->uses, (FwUse){name, is_type, binder});
    }
    fw_note(checker, (FwFact){.span = span, .binder = binder});
    return binder;
}

bool fw_is_constructor(const FwBinder *binder) {
    return binder && (binder->role == FW_ROLE_CONSTRUCTOR || binder->role == FW_ROLE_EXCEPTION);
}

const FwBinder *fw_resolve_in_pattern(FwChecker *checker, const Name *name, Span span) {
    const FwBinder *binder = fw_checker_find(checker, name, false);
    if (fw_is_constructor(binder)) {
        return fw_resolve(checker, name, FW_ROLE_CONSTRUCTOR, span);
    }
    if (!binder || binder->location.anchor != &checker->unit->anchor) {
        VECTOR_PUSH(&checker->unit->uses, (FwUse){.name = name});
    }
    return NULL;
}

const FwType *fw_use_answer(FwChecker *checker) {
    VECTOR_PUSH(&checker->unit->uses, (FwUse){.binder = checker->answer});
    return checker->answer->type;
}
