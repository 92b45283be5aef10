/* The names that the items being checked have looked up outside themselves, and what they found. An
 * item's result stays valid while each of them would give the same again.
 * A zeroed Reads is an empty one. It owns its arrays until reads_release. */
#pragma once

#include "typing/core/scope.h"

typedef struct Read {
    const Binding *binding; /* NULL if the program does not bind the name. */
    uint32_t slot;
} Read;

/* The innermost item being checked. With a zeroed one, nothing is noted. */
typedef struct ReadsFrame {
    uint32_t stamp;
    size_t mark; /* The scope's, when that item began. */
} ReadsFrame;

typedef struct Reads {
    VECTOR(Read) list;       /* Those of the innermost item come last. */
    VECTOR(uint32_t) stamps; /* By slot: the item that noted it last. */
    uint32_t last_stamp;
} Reads;

static inline ReadsFrame reads_begin(Reads *reads, const Scope *scope) {
    return (ReadsFrame){++reads->last_stamp, scope_mark(scope)};
}

/* Finds a name in scope, and notes that. */
static inline const Binding *reads_find(Reads *reads, ReadsFrame frame, const Scope *scope,
                                        uint32_t slot) {
    size_t height = scope_height(scope, slot);
    const Binding *binding =
        height > scope->floor ? scope->entries.items[height - 1].binding : NULL;
    if (frame.stamp && height <= frame.mark) {
        while (reads->stamps.count <= slot) {
            VECTOR_PUSH(&reads->stamps, 0);
        }
        if (reads->stamps.items[slot] != frame.stamp) {
            reads->stamps.items[slot] = frame.stamp;
            VECTOR_PUSH(&reads->list, (Read){binding, slot});
        }
    }
    return binding;
}

static inline void reads_release(Reads *reads) {
    VECTOR_RELEASE(&reads->list);
    VECTOR_RELEASE(&reads->stamps);
}
