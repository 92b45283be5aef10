/* A checked view of consecutive elements in a string, a wide string, bytes, a vector or an array.
 * It borrows from the heap, so it lasts only until the primitive returns. */
#pragma once

#include "typing/eval/runtime/primitive.h"

typedef struct Slice {
    Kind kind;
    size_t width; /* Of an element, in bytes. */
    size_t length;
    char *start;
} Slice;

/* All of a sequence. Goes wrong on any other value. */
Slice slice_of(Machine *machine, Value sequence);

/* Likewise, for a string or a wide string, and for a string or bytes. */
Slice slice_of_text(Machine *machine, Value text);
Slice slice_of_bytes(Machine *machine, Value bytes);

/* Raises Subscript unless the `count` elements from `start` are all within the slice. */
Slice slice_part(Machine *machine, Slice whole, int64_t start, int64_t count);

/* The part that the two arguments after a sequence select: a start and a count. */
Slice slice_select(Machine *machine, Slice whole, const Value *bounds);

/* A new sequence, whose elements the caller must set. Raises Size if it cannot be that long. */
Value slice_allocate(Machine *machine, Kind kind, int64_t length, Slice *slice);

/* The index must be in range. A byte reads as a char, and is written from a char or a Word8.word.
 * Only a sequence that the running primitive made, or bytes, may be set. */
Value slice_get(Slice slice, size_t index);
void slice_set(Machine *machine, Slice slice, size_t index, Value element);

static inline size_t slice_size(Slice slice) {
    return slice.length * slice.width;
}
