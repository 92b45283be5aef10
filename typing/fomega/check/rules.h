/* What the parts of the checker share. Private to this folder. */
#pragma once

#include "typing/fomega/check/checker.h"

/* Scope */

void fw_bind(FwChecker *checker, const FwBinder *binder);

/* Cuts the scope back to an earlier count. */
void fw_unbind(FwChecker *checker, size_t count);

/* Binds a local name, and notes it for queries. */
void fw_bind_value(FwChecker *checker, FwBinder *binder, const FwType *type);
void fw_bind_type_variable(FwChecker *checker, FwBinder *binder);

/* Finds a name that is used at `span`, or reports it and returns NULL. */
const FwBinder *fw_resolve(FwChecker *checker, const Name *name, FwRole role, Span span);

/* Whether a pattern takes the name for a constructor. `binder` may be NULL. */
bool fw_is_constructor(const FwBinder *binder);

/* The constructor that a lone name in a pattern means, or NULL if it is a variable. */
const FwBinder *fw_resolve_in_pattern(FwChecker *checker, const Name *name, Span span);

/* The type Ans, on which the unit then depends. */
const FwType *fw_use_answer(FwChecker *checker);

void fw_note(FwChecker *checker, FwFact fact);
void fw_note_binder(FwChecker *checker, const FwBinder *binder);
void fw_note_effect(FwChecker *checker, const FwTerm *term);

/* Messages. Each of these returns NULL if the checker has reason to keep quiet. */

PRINTF_LIKE(4, 5)
Diagnostic *fw_report(FwChecker *checker, DiagnosticCode code, Span span, const char *format, ...);

/* Reports unless the types are equal. `message` names the phrase and what asks for the type. */
Diagnostic *fw_require(FwChecker *checker, Span span, const FwType *found, const FwType *expected,
                       const char *message);
Diagnostic *fw_require_kind(FwChecker *checker, Span span, const FwKind *found,
                            const FwKind *expected, const char *message);

/* Reports a phrase whose type has the wrong shape, unless that type is an error. */
Diagnostic *fw_report_shape(FwChecker *checker, DiagnosticCode code, Span span, const FwType *found,
                            const char *message);

/* Reports a name that `seen` has, and adds it. Returns whether it was new. */
bool fw_require_new(FwChecker *checker, Table *seen, const Name *name, Span span);

/* Rules */

const FwType *fw_check_type(FwChecker *checker, FwTypeSyntax *syntax, const FwKind **kind);

/* A type that terms can have, which is one of kind *. */
const FwType *fw_check_proper_type(FwChecker *checker, FwTypeSyntax *syntax);

/* The record of `fields`, whose types `check_item` gives. */
const FwType *fw_check_fields(FwChecker *checker, FwField *fields,
                              const FwType *(*check_item)(FwChecker *, FwField *));

const FwType *fw_check_term(FwChecker *checker, FwTerm *term);

/* Binds the pattern's variables. */
void fw_check_pattern(FwChecker *checker, FwPattern *pattern, const FwType *type);

/* The type of a record's field, or the error type after a report. */
const FwType *fw_check_field(FwChecker *checker, const FwType *record, const Name *label,
                             Span span);

/* Leaves the declaration's names bound. */
void fw_check_declaration(FwChecker *checker, FwDeclaration *declaration);
