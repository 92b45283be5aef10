/* The errors and warnings of the reader and the checker as they raised them, before any is merged
 * or ignored. A Fault depends on no tree, so those of two analyses can be compared. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

typedef struct Fault {
    Place place;
    Span item; /* The declaration that has it. */
    DiagnosticCode code;
    bool is_error;
    bool is_of_syntax;
    bool is_target; /* These two are the workshop's. */
    bool remains;
} Fault;

/* Its holder ends with VECTOR_RELEASE. */
typedef VECTOR(Fault) Faults;

/* These add to `faults`, in no particular order. */
void faults_of_reading(const Document *document, Faults *faults);
void faults_of_item(const CheckedItem *item, Faults *faults);
void faults_of_checking(const Document *document, Faults *faults);

void faults_sort(Faults *faults);

/* In a sorted list. NULL if there is none. */
Fault *faults_find(const Faults *faults, Place place, DiagnosticCode code);

static inline bool fault_is_unbound_name(const Fault *fault) {
    return fault->code >= CODE_UNBOUND_VALUE && fault->code <= CODE_UNBOUND_FUNCTOR;
}
