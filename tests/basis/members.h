/* The values that the interface of the Basis Library declares. An Interface owns all that it lends,
 * until interface_close. */
#pragma once

#include "typing/basis/library.h"

typedef struct Member {
    const char *path; /* "OS.Path.dir" */
    const Binding *binding;
} Member;

typedef struct Interface {
    Names names;
    Arena arena;
    Library *library;
    TypeStore types;
    VECTOR(Member) members; /* Those of one top-level name lie together. */
} Interface;

Interface *interface_open(void);
void interface_close(Interface *interface);

/* The index after the last member that has the same top-level name as the one at `first`. */
size_t interface_group_end(const Interface *interface, size_t first);

/* Whether the path is one of the NULL-terminated `paths`, or lies inside one. */
bool member_is_within(const Member *member, const char *const *paths);
