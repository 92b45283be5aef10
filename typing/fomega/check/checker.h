/* Kinds and types a program unit by unit, by the rules in the appendix of Harper and Lillibridge
 * and, for prompts, of Gunter, Remy and Riecke. A phrase with a mistake gets the error type, which
 * silences what follows from it.
 *
 * The checker owns the built-in names and borrows every other unit. Its holder ends with
 * fw_checker_release. */
#pragma once

#include "typing/fomega/check/unit.h"
#include "typing/fomega/print/printer.h"

typedef enum FwBuiltIn {
    FW_BUILT_IN_NONE,
#define BUILT_IN(constant, declaration) FW_BUILT_IN_##constant,
#include "typing/fomega/check/built_ins.def"
#undef BUILT_IN
    FW_BUILT_IN_COUNT
} FwBuiltIn;

enum {
    /* Steps on types that a program may take, beyond each unit's share for its bytes. */
    FW_LIMIT_TYPE_STEPS = 5 * 1000 * 1000,
    FW_LIMIT_TYPE_STEPS_PER_BYTE = 32,
};

/* What a name means in the two namespaces. */
typedef struct FwMeaning {
    const FwBinder *value;
    const FwBinder *type;
} FwMeaning;

typedef struct FwShadowing {
    const FwBinder *binder;
    const FwBinder *hidden;
} FwShadowing;

typedef struct FwChecker {
    Names *names;
    Source built_in_sources[FW_BUILT_IN_COUNT];
    FwUnit *built_in_units[FW_BUILT_IN_COUNT];
    const FwBinder *built_ins[FW_BUILT_IN_COUNT];
    VECTOR(FwMeaning) meanings; /* By the id of the name. */
    VECTOR(FwShadowing) scope;  /* Everything that is bound, outermost first. */
    const FwBinder *answer;     /* Ans, which the program may have declared. */
    size_t unit_count;          /* In scope, without the built-in ones. */
    int64_t reserve;            /* What is left of FW_LIMIT_TYPE_STEPS. */
    /* For the unit being checked. */
    FwUnit *unit;
    FwStore store;
    size_t error_count;
} FwChecker;

/* The checker must not move afterwards. */
void fw_checker_start(FwChecker *checker, Names *names);
void fw_checker_release(FwChecker *checker);

/* Goes back to the start of a program. Units that were in scope must still exist. */
void fw_checker_rewind(FwChecker *checker);

/* Checks a unit that has only been parsed. */
void fw_checker_check(FwChecker *checker, FwUnit *unit);

/* Whether checking this unit again would give what it has. */
bool fw_checker_can_reuse(const FwChecker *checker, const FwUnit *unit);

/* Brings a checked unit's names into scope. */
void fw_checker_admit(FwChecker *checker, const FwUnit *unit);

/* NULL if the name is unbound. */
const FwBinder *fw_checker_find(const FwChecker *checker, const Name *name, bool is_type);

static inline const FwType *fw_built_in_type(const FwChecker *checker, FwBuiltIn built_in) {
    return checker->built_ins[built_in]->type;
}

FwBuiltIn fw_literal_type(FwLiteralForm form);
