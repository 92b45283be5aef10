/* Places in source text. A span counts bytes from its anchor, the start of the declaration that
 * holds it, so an edit elsewhere moves one anchor and leaves every span as it is.
 * Nothing here owns memory. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Source {
    const char *path;
    const char *text; /* `length` bytes of UTF-8, which may be ill-formed, and a NUL. */
    uint32_t length;
    bool is_built_in; /* Embedded in the executable: no such file exists. */
} Source;

typedef struct Span {
    uint32_t start;
    uint32_t end; /* One past the last byte. */
} Span;

typedef struct Anchor {
    const struct Anchor *parent; /* NULL for a whole file. */
    const Source *source;
    uint32_t offset; /* From the parent. */
} Anchor;

typedef struct Location {
    const Anchor *anchor; /* NULL for "nowhere". */
    Span span;
} Location;

static inline Span span_join(Span first, Span last) {
    return (Span){first.start, last.end};
}

/* The span counted from the start of the file. */
static inline Span location_span(Location location) {
    Span span = location.span;
    for (const Anchor *anchor = location.anchor; anchor; anchor = anchor->parent) {
        span.start += anchor->offset;
        span.end += anchor->offset;
    }
    return span;
}

static inline const Source *location_source(Location location) {
    return location.anchor->source;
}

/* Whether a user could open this place. */
static inline bool location_is_in_file(Location location) {
    return location.anchor && !location.anchor->source->is_built_in;
}
