/* What could be written at a place: the names in scope, the members of a structure after its dot,
 * or the fields of a record. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/role.h"

typedef struct Completion {
    const char *name;
    Role role;
    const char *detail;        /* SML on one line, such as a type. May be NULL. */
    const char *documentation; /* Plain text, or NULL. */
} Completion;

/* It owns all its text until completions_release. */
typedef struct Completions {
    Span span;               /* The part of the name that has been typed, up to the offset. */
    VECTOR(Completion) list; /* The innermost first. Each contains the typed letters, in order. */
    bool is_partial;         /* There were too many, so typing more may bring others. */
    Arena arena;
} Completions;

/* This analyses the document again, so only its Sources outlive the call. */
Completions document_complete(Document *document, const Source *source, size_t offset);
void completions_release(Completions *completions);
