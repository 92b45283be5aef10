/* The files of a document: each is read once, and again only after it has been invalidated. The
 * document owns them, with their units, until files_release. */
#pragma once

#include "typing/analysis/state.h"

/* Adds a file that has not been read. */
File *files_add(Files *files, const char *path);

/* Lets the file be found under another path too. */
void files_alias(Files *files, File *file, const char *path);

/* NULL if the document has never asked for the file. */
File *files_find(const Document *document, const char *path);

/* The file, read if need be, and counted as part of the program. */
File *files_want(Document *document, const char *path);
void files_want_again(Document *document, File *file);

/* The same for `path` as it is written in the file `from`. */
File *files_want_from(Document *document, const char *from, const char *path);

/* An existing path that differs in letter case or slashes, or NULL. The document owns it. */
const char *files_respell(Document *document, const char *path);

/* Begins a new list of wanted files. */
void files_forget_wants(Files *files);

/* Reads the file if it is stale. Returns whether its text or its absence has changed. */
bool file_refresh(Document *document, File *file);

/* Returns whether the text differs from the one before. */
bool file_replace_text(File *file, const char *text, size_t length);

/* The file's next occurrence since files_forget_wants. */
Unit *file_take_unit(File *file);

/* Asks the caller's filter about each wanted file. */
void files_mark_excluded(Document *document);

/* Whether its diagnostics are shown: it is neither excluded nor read only for the sake of others.
 */
bool file_reports(const File *file);

/* As Member.is_unused, of every occurrence. */
bool file_is_unused(const File *file);

void unit_forget_uses(Unit *unit);

void files_release(Files *files);

/* Adds to the document's own diagnostics a root that cannot be read, and files that are too large.
 */
void files_report_faults(Document *document);
