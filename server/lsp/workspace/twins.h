/* Further buffers on a file that is open already, as through a symbolic link. A file has one text,
 * which is that of the buffer opened or edited last, and the others wait here. A zeroed list is an
 * empty one; it owns its strings and texts until twins_release. */
#pragma once

#include "server/lsp/workspace/inventory.h"

typedef struct Twin {
    KnownFile *file;
    char *uri;
    Text text;
    json_int_t version;
} Twin;

typedef VECTOR(Twin) Twins;

/* NULL if there is none. A twin is lent until the list changes. */
Twin *twins_find(const Twins *twins, const char *uri);
Twin *twins_find_of(const Twins *twins, const KnownFile *file);

/* Adds an empty buffer. */
Twin *twins_add(Twins *twins, KnownFile *file, const char *uri);
void twins_remove(Twins *twins, Twin *twin);

/* Exchanges the twin's buffer with its file's. */
void twin_swap(Twin *twin);

/* Whether it has its file's text. */
bool twin_agrees(const Twin *twin);

void twins_release(Twins *twins);
