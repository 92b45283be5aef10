/* How files reach the language library, which opens none by itself. The caller supplies the
 * functions, and may answer from unsaved buffers. */
#pragma once

#include "typing/support/buffer.h"
#include "typing/support/diagnostic.h"

typedef struct Reader {
    /* Fills the empty `text` with UTF-8 and returns 0, or returns an errno value. */
    int (*read)(void *context, const char *path, Buffer *text);
    /* The one name of a file that links give several, which the caller frees; NULL if it has none.
     * The function itself may be NULL. */
    char *(*identify)(void *context, const char *path);
    void *context;
    /* An existing path that differs from this one in letter case or slashes, which the caller
     * frees; or NULL. The function itself may be NULL. */
    char *(*respell)(const char *path);
} Reader;

/* Tells of the `existing` path that `respell` gave for the one `written`. */
void reader_hint_at_spelling(Diagnostic *diagnostic, const char *written, const char *existing);
