/* A program written as one string, analysed as an editor would have it.
 *
 *     --- PATH      on a line of its own starts a file; the first is the root. With no such line
 *                   the whole string is main.sml.
 *     ^^            is the cursor.
 *     [| |]         surround a place that a test expects.
 *
 * A Sample owns everything in it until sample_close, and must not move. */
#pragma once

#include "tests/support/assertions.h"
#include "tests/support/memory_files.h"
#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

typedef struct Sample {
    Session *session;
    Document *document;
    MemoryFiles files;
    bool has_headings;
    Buffer marked;        /* The string without its cursor. */
    const Source *source; /* The file that has the cursor, or else the root. */
    size_t offset;
} Sample;

void sample_open(Sample *sample, const char *text);
void sample_close(Sample *sample);

/* Checks the program again as it now stands in `files`. */
void sample_analyze(Sample *sample);

/* The sample's string after the edits, which the caller frees. */
char *sample_edited(const Sample *sample, const Replacements *edits);

/* Checks that these are exactly the places marked. */
void sample_assert_places(const Sample *sample, const Place *places, size_t count);

/* Checks that the document holds the sample's own text, as it must after a trial. */
void sample_assert_intact(const Sample *sample);

/* The code of each diagnostic and then the types of what is bound, which the caller frees. */
char *sample_verdict(const Sample *sample);
