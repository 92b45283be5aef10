/* The inside of a FomegaDocument, for the parts of this folder that implement fomega.h. */
#pragma once

#include "typing/fomega/check/checker.h"
#include "typing/fomega/fomega.h"

enum {
    FW_LIMIT_DECLARATIONS = 250 * 1000,
    FW_LIMIT_FAULTY_DECLARATIONS = 1000,
};

struct FomegaDocument {
    Source source;
    Anchor anchor; /* Of the whole text. */
    Names names;
    FwChecker checker; /* Has the whole program in scope. */
    const Strategy *strategy;
    VECTOR(FwUnit *) units;  /* In order. */
    VECTOR(FwUnit *) spares; /* What cancelled analyses left, to be reused by the next. */
    size_t checked_count;
    Arena arena; /* For whatever lasts until the next analysis and belongs to no unit. */
    VECTOR(const Diagnostic *) diagnostics;
    VECTOR(const FwDefinition *) sites;
};

/* Parses and checks the source into `units`, reusing what it can of those and of the spares.
 * Returns false, with every unit a spare, if it was cancelled. */
bool fw_document_update_units(FomegaDocument *document, const atomic_bool *cancelled,
                              FwOutput output);

/* The program as one term, in which each declaration of a value is a `let`. Without a final term it
 * ends in NULL. */
FwTerm *fw_document_program(const FomegaDocument *document, Arena *arena);

/* NULL if the program has no error. */
const Diagnostic *fw_document_first_error(const FomegaDocument *document);
