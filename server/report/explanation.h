/* What each diagnostic code means. The one source is docs/diagnostics.md, which is embedded at
 * build time; a code's explanation is the section under the heading `### code`. */
#pragma once

#include "typing/support/diagnostic.h"

/* All are Markdown, and empty if the page lacks the code. End with explanation_release. */
typedef struct Explanation {
    char *text;        /* Without its heading. */
    char *summary;     /* The first sentence, on one line. */
    char *description; /* The first paragraph, likewise. */
} Explanation;

Explanation explanation_of(DiagnosticCode code);
void explanation_release(Explanation *explanation);
