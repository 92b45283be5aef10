/* The comment `prenex: ignore CODE...`, which silences those codes in the declaration,
 * specification or arm that follows it. In a project file it silences the next line. */
#pragma once

#include "typing/analysis/state.h"

typedef struct Silence {
    const Source *source;
    Span span;
    DiagnosticCode code;
} Silence;

typedef VECTOR(Silence) Ignored;

/* Mistakes in the comments become the document's own diagnostics. */
Ignored ignoring_read(Document *document);

/* Drops the gathered diagnostics that are silenced, and releases `ignored`. */
void ignoring_apply(Document *document, Ignored *ignored);
