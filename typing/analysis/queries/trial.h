/* Asks what a program would be after some edits, by making them in the document and taking them
 * back. Both analyses redo only what the edits touch. Private to analysis.
 *
 * Each step ends the life of all that the document has lent, except its Sources. A Trial owns the
 * real texts until trial_end. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

typedef struct SavedText {
    File *file;
    char *text;
    size_t length;
} SavedText;

typedef struct Trial {
    Document *document;
    VECTOR(SavedText) saved;
} Trial;

/* Analyses the edited program, but explains nothing. With a caret, which may be zeroed, it gathers
 * no diagnostics either. */
Trial trial_begin(Document *document, const Replacements *edits, Caret caret);

/* The same for as long as the watcher allows. It gathers no diagnostics. */
Trial trial_watch(Document *document, const Replacements *edits, Watcher watcher);

/* Gives the files their real texts. Until the next analysis, the trees do not fit them. */
void trial_take_back(Trial *trial);

/* Does that, and analyses the real program again. */
void trial_end(Trial *trial);

/* Of the last analysis, whether that was a trial or not. */
size_t trial_error_count(const Document *document);
