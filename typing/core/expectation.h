/* The type that a phrase's context needs, and why. The checker pushes an expectation as far into a
 * phrase as it can, so a mismatch is reported at the smallest part that is at fault.
 * Expectations live on the stack. */
#pragma once

#include "typing/core/checker.h"
#include "typing/core/unify.h"

typedef enum Reason {
    REASON_CONTEXT, /* Nothing more can be said. */
    REASON_ANNOTATION,
    REASON_ARGUMENT,
    REASON_CONDITION,
    REASON_LOGICAL,
    REASON_RAISED,
    REASON_PROMPT,
    REASON_FIRST_BRANCH,
    REASON_FIRST_ARM,
    REASON_FIRST_CLAUSE,
    REASON_FIRST_ELEMENT,
    REASON_HANDLED,
    REASON_BOUND_PATTERN,
    REASON_RECURSION,
    REASON_SUBJECT,
    REASON_HANDLER_PATTERN,
    REASON_FIRST_PATTERN,
    REASON_CONSTRUCTOR,
    REASON_ALTERNATIVE,
} Reason;

typedef struct Expectation {
    Type *type;
    Reason reason;
    Span origin;                   /* The phrase that the type comes from; may be empty. */
    Type *origin_type;             /* That phrase's own type, or NULL. */
    const Expression *application; /* For REASON_ARGUMENT. */
    struct Expectation *whole;     /* The expectation that this is a part of, or NULL. */
    Type *first_misfit;            /* What was found when it was first not met, or NULL. */
} Expectation;

static inline Expectation expectation_of(Type *type, Reason reason, Span origin) {
    return (Expectation){.type = type, .reason = reason, .origin = origin, .origin_type = type};
}

/* What `whole` needs of a component, such as a field or an element. */
static inline Expectation expectation_part(Expectation *whole, Type *type) {
    Expectation part = *whole;
    part.type = type;
    part.whole = whole->whole ? whole->whole : whole;
    return part;
}

/* Whether there is an expectation that says something yet. */
static inline bool expectation_is_informative(const Expectation *expected) {
    const Type *type = expected ? type_resolve(expected->type) : NULL;
    return type && (type->kind != TYPE_VARIABLE || !type_is_open(type) || type->classes);
}

/* An expectation that anything meets. */
static inline Expectation expectation_open(Checker *checker) {
    return (Expectation){.type = type_variable(&checker->types, 0)};
}

/* For the parts of a phrase that has a mistake: anything meets it, and is then not trusted. */
static inline Expectation expectation_void(const Checker *checker) {
    return (Expectation){.type = checker->types.error};
}
