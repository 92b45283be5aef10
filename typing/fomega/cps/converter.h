/* Conversion to continuation-passing style (Harper and Lillibridge, section 5). Private to this
 * folder.
 *
 * A converted tree shares its binders with the source, and lives in the store's arena. */
#pragma once

#include "typing/fomega/document.h"

typedef struct FwConverter {
    FomegaDocument *document;
    FwStore store;
    bool is_by_name;
    bool is_ml_like; /* Definition 5.14, for programs with only values beneath /\. */
    bool optimizes;  /* Figures 2 and 3, which leave out most administrative redexes. */
    const FwType *answer;
    FwBinder *computation; /* The abbreviation for (a -> Ans) -> Ans. */
    Table images;          /* Of types. */
    uint32_t depth;
    const Diagnostic *refusal;
} FwConverter;

/* Definition 5.1: A*, the type of a converted value, and |A|, of a converted term. */
const FwType *fw_value_type(FwConverter *converter, const FwType *type);
const FwType *fw_computation_type(FwConverter *converter, const FwType *type);

/* A* -> Ans */
const FwType *fw_continuation_type(FwConverter *converter, const FwType *type);

/* The type of a converted variable: A* by value, and |A| by name. */
const FwType *fw_variable_type(FwConverter *converter, const FwType *type);

/* Whether a variable can be bound to `term` at once, and then what it is bound to. */
bool fw_is_ready(const FwConverter *converter, const FwTerm *term);
FwTerm *fw_convert_ready(FwConverter *converter, const FwTerm *term);

/* The term applied to the identity continuation. */
FwTerm *fw_convert_program(FwConverter *converter, const FwTerm *term);

/* Gives up, unless that has happened already, in which case it returns NULL. */
PRINTF_LIKE(4, 5)
Diagnostic *fw_refuse(FwConverter *converter, DiagnosticCode code, Location location,
                      const char *format, ...);
