/* The text of a rename. Private to analysis.
 *
 * A fixity declaration, or a name in a project file, belongs to a spelling and not to a
 * declaration, so there may be several ways to treat it. Each way is a draft. */
#pragma once

#include "typing/analysis/queries/mentions.h"

/* The likeliest first. The holder ends with drafts_release. */
typedef struct Drafts {
    Replacements edits[3];
    size_t count;
} Drafts;

/* `binding` is that of the first of `names`. See document_rename_all for `keeps_fixities`. */
Drafts drafts_create(const Document *document, const Binding *binding, const Places *names,
                     const Name *new_name, bool keeps_fixities);
void drafts_release(Drafts *drafts);
