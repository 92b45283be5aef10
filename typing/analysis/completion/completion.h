/* What could be written at a place: the names in scope, the members of a structure after its dot,
 * or the fields of a record. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/role.h"

typedef struct Completion {
    const char *name;
    Role role;
    const char *detail;        /* SML on one line, such as a type. May be NULL. */
    const char *documentation; /* Its own doc comment as plain text, or NULL. */
    /* Without that, where it is declared, for document_find_documentation; or NULL. */
    const Source *source;
    uint32_t offset;
} Completion;

/* It owns all its text until completions_release. */
typedef struct Completions {
    Span span;               /* The part of the name that has been typed, up to the offset. */
    VECTOR(Completion) list; /* The likeliest first. */
    bool is_partial;         /* Typing more may give what filtering this list would not. */
    Arena arena;
} Completions;

/* This analyses the document again, so only its Sources outlive the call. Unless the user has
 * `asked`, there are none before an alphanumeric name has been begun. */
Completions document_complete(Document *document, const Source *source, size_t offset, bool asked);
void completions_release(Completions *completions);

/* The doc comment that a hover would show for the declaration of `name` at `offset`. It may take a
 * search of the whole program. The caller frees it. May be NULL. */
char *document_find_documentation(const Document *document, const Source *source, size_t offset,
                                  const char *name);
