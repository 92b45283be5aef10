/* How a file uses each word, going by its text alone, so that unfinished code counts too. What was
 * written near a place, or after the same words, is likely to be written there again. Private to
 * this folder. The holder ends with habits_release. */
#pragma once

#include "typing/analysis/queries/cursor.h"

/* Only the uses that are qualified as the cursor's word is, or that are unqualified like it. */
typedef struct Habit {
    uint32_t uses;
    uint32_t after_same_word;
    uint32_t after_same_two;
    uint32_t before_same_word;
    uint32_t distance; /* In bytes, to the nearest use before the cursor; 0 if there is none. */
    uint32_t nearby;   /* Uses in the few lines around the cursor. */
} Habit;

typedef struct Habits {
    Table by_name;
    Arena arena;
} Habits;

Habits habits_observe(const Document *document, const Unit *unit, const Cursor *cursor);

/* Zeroed for a word that the file does not use. */
Habit habits_of(const Habits *habits, const Name *name);

void habits_release(Habits *habits);
