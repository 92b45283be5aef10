/* One top-level declaration, or the final term, with all that is known of it: what is parsed,
 * checked, reused and freed as one. It owns its memory, and later units point into it. */
#pragma once

#include "typing/fomega/check/type.h"
#include "typing/fomega/syntax/parse.h"
#include "typing/support/vector.h"

/* What one phrase turned out to be. It has a binder, a type or a kind. */
typedef struct FwFact {
    Span span;
    const FwBinder *binder; /* What a name defines or refers to. */
    const FwType *type;
    const FwKind *kind;
} FwFact;

/* What a name meant when a unit was checked. */
typedef struct FwUse {
    const Name *name; /* NULL for the type of answers, whatever its name means by then. */
    bool is_type;
    const FwBinder *binder; /* NULL if a pattern could bind the name, it being no constructor. */
} FwUse;

typedef struct FwUnit {
    Anchor anchor;
    const char *text; /* A copy, up to where the next unit may start. */
    uint32_t length;
    FwDeclaration *declaration;
    bool is_broken;
    DiagnosticList diagnostics;
    Arena arena;
    /* Holds the binder of a `val`, and its type. An edit that leaves the type alone hands this on
     * to the new unit, so the units that use the name need no checking. */
    Arena interface;
    VECTOR(FwUse) uses;
    VECTOR(FwFact) facts; /* Inner phrases first. */
    /* Each type abstraction over a non-value. */
    VECTOR(const FwTerm *) suspects;
    const FwTerm *effect; /* The first term that makes a continuation, prompt, cell or exception. */
    int64_t borrowed;     /* Fuel that checking took from the program's reserve. */
    struct FwUnit *next;  /* For whoever holds it. */
} FwUnit;

/* Parses the unit whose first token is at `offset`. The caller owns it. */
FwUnit *fw_unit_parse(Names *names, const Source *source, uint32_t offset);
void fw_unit_destroy(FwUnit *unit);

static inline FwOutput fw_unit_output(FwUnit *unit) {
    return (FwOutput){&unit->arena, &unit->anchor, &unit->diagnostics};
}

/* Moves the binder of a checked `val`, with a copy of its type, to the unit's interface. */
void fw_unit_export(FwUnit *unit);

/* If `earlier` binds the same name at a type that reads the same, takes over its binder and returns
 * true. `earlier` is then fit only to be destroyed. */
bool fw_unit_succeed(FwUnit *unit, FwUnit *earlier);
