/* Interned identifiers: equal texts give the same Name, so names compare by address.
 * A zeroed Names is an empty one. It owns every Name until names_release. */
#pragma once

#include "typing/support/arena.h"

#include <stdint.h>

typedef struct Name {
    uint32_t id; /* Dense, from 0, so that it can index an array. */
    uint32_t hash;
    uint32_t length;
    uint32_t number; /* The value of a numeric record label, else 0. */
    uint8_t keyword; /* The lexer's token kind for a reserved word, else 0. */
    char text[];
} Name;

typedef struct Names {
    Arena arena;
    Name **slots;
    uint32_t count;
    uint32_t capacity; /* Zero or a power of two. */
    const Name **numbers;
    uint32_t number_count;
} Names;

NEVER_NULL const Name *names_intern(Names *names, const char *text, size_t length);
NEVER_NULL const Name *names_intern_text(Names *names, const char *text);

/* NULL if the text has never been interned. */
const Name *names_find(const Names *names, const char *text);

/* The label of a tuple's component, counted from 1. */
NEVER_NULL const Name *names_number(Names *names, uint32_t number);

/* Interns a reserved word. */
void names_reserve(Names *names, const char *text, uint8_t keyword);

void names_release(Names *names);

/* The order of record labels: numbers first, by value, then the rest alphabetically. */
int name_compare(const Name *left, const Name *right);
