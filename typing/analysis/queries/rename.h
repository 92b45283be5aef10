/* Gives a thing a new name in all the files of a program, with the specifications and members that
 * must share it, its fixity declarations, and its mentions in project files. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

/* Its holder ends with renaming_release. All is zero if there is no name at the offset. */
typedef struct Renaming {
    Span span;     /* Of the name. */
    char *refusal; /* A sentence that says why it cannot be done, or NULL. */
    Replacements edits;
} Renaming;

/* Says whether the name at `offset` could be given any other. There are no edits. */
Renaming document_prepare_rename(const Document *document, const Source *source, size_t offset);

/* Refuses whatever would change the program's meaning. To find that out it analyses the document
 * again, so only its Sources outlive the call. */
Renaming document_rename(Document *document, const Source *source, size_t offset,
                         const char *new_name);

/* The same for several names that are spelled alike, and that another program ties together. If it
 * `keeps_fixities`, they gain the new name without losing the old, which that program may need. */
Renaming document_rename_all(Document *document, const Places *names, const char *new_name,
                             bool keeps_fixities);

void renaming_release(Renaming *renaming);
