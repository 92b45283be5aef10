/* The constructors, constants or vector lengths that one column of a match tests, and the values
 * that they leave out. Private to coverage.c. Everything lives in the arena given. */
#pragma once

#include "typing/core/coverage.h"

typedef struct Test {
    const Cover *head;
    size_t line;
} Test;

/* All but heads_sort need the tests sorted, and at least one. */
typedef struct Heads {
    Arena *arena;
    Names *names;
    Test *tests;
    size_t count;
} Heads;

/* By head, and then by line. */
void heads_sort(Heads *heads);

/* The end of the run of tests with the same head as the one at `start`. */
size_t heads_group_end(const Heads *heads, size_t start);

bool heads_are_complete(const Heads *heads);

/* An example of a value that no test matches; NULL if a wildcard must stand for it. */
Cover *heads_find_absent(const Heads *heads);

/* An example with the head of one of the tests of a complete column. */
Cover *heads_example(const Heads *heads, const Cover *head);
