/* Reading source files. Nothing else in Prenex opens one, so all are decoded alike. */
#pragma once

#include "typing/support/buffer.h"

typedef enum FileKind { FILE_OTHER, FILE_SML, FILE_PROJECT, FILE_FOMEGA } FileKind;

/* Judges by the extension alone. */
FileKind source_file_kind(const char *path);

/* These fill the empty `text` with UTF-8 and return 0, or else return an errno value. The caller
 * releases `text` either way. Of a file beyond LIMIT_FILE_SIZE they give only enough for analysis
 * to report that. */
int source_file_read(const char *path, Buffer *text);
int source_file_read_descriptor(int descriptor, Buffer *text);

/* Replaces the text of a file, whole or not at all, and keeps its encoding and permissions. `old`
 * is what it was read as. Returns NULL, or else why the file is unchanged, as a static text. */
const char *source_file_rewrite(const char *path, const char *old, size_t old_length,
                                const Buffer *text);
