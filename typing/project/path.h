/* File paths as text, with `/` between their arcs. Nothing here looks at a file. */
#pragma once

#include "typing/support/diagnostic.h"

#include <stdbool.h>

/* Where `path` leads when it is written in the file `from`, without `.` and `..` arcs that can be
 * dropped. The result lives in `arena`. */
const char *project_path_resolve(Arena *arena, const char *from, const char *path);

/* What follows the last dot of the last arc, or "". It lasts as long as `path`. The
 * extensions of source and project files come in lower case, however they were written. */
const char *project_path_extension(const char *path);

/* Tells of an `existing` file whose path differs from the one `written` in letter case or slashes.
 */
void project_path_hint_at_spelling(Diagnostic *diagnostic, const char *written,
                                   const char *existing);

/* Whether `text` is among `words`, which single spaces separate. */
bool is_among(const char *text, const char *words);
