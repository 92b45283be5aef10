/* Stretches of files, counted from their starts. Unlike a Location, a Place does not depend on any
 * tree, so it stays valid for as long as the file keeps its text. */
#pragma once

#include "typing/support/buffer.h"
#include "typing/support/location.h"
#include "typing/support/vector.h"

typedef struct Place {
    const Source *source; /* NULL for "nowhere". It may be built in. */
    Span span;
} Place;

/* Its holder ends with VECTOR_RELEASE. */
typedef struct Places {
    Place *items;
    size_t count;
    size_t capacity;
} Places;

typedef struct Replacement {
    Place place;
    char *text;
} Replacement;

/* In the order of their places, which do not overlap. A zeroed list is an empty one; it owns its
 * texts until replacements_release. */
typedef VECTOR(Replacement) Replacements;

Place place_of(Location location);

/* By path, then by start, then by end. */
int place_compare(Place left, Place right);

/* Sorts an array whose elements each begin with a Place, drops the repeats, and returns how many
 * elements are left. */
size_t places_sort(void *elements, size_t count, size_t size);

/* The same for a vector. */
#define PLACES_SORT(vector)                                                                        \
    ((vector)->count =                                                                             \
         (vector)->items ? places_sort((vector)->items, (vector)->count, sizeof *(vector)->items)  \
                         : 0)

bool places_include(const void *elements, size_t count, size_t size, Place place);

/* For a vector that is sorted. */
#define PLACES_INCLUDE(vector, place)                                                              \
    places_include((vector)->items, (vector)->count, sizeof *(vector)->items, place)

/* Whether the spans overlap or border on each other. */
static inline bool spans_touch(Span left, Span right) {
    return left.start <= right.end && right.start <= left.end;
}

static inline Span span_shift(Span span, uint32_t distance) {
    return (Span){span.start + distance, span.end + distance};
}

/* Copies `text`. */
void replacements_add(Replacements *replacements, Place place, const char *text);

/* Puts the list in order after additions that were not. */
void replacements_sort(Replacements *replacements);
void replacements_release(Replacements *replacements);

/* Appends the text of `range` as it is after some replacements, which lie inside it. */
void replacements_apply(const Replacement *edits, size_t count, Place range, Buffer *out);
