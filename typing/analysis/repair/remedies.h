/* The repairs of one diagnostic that hold, and whether one of them clearly wins. */
#pragma once

#include "typing/analysis/queries/place.h"

/* In points: see pool.h. */
enum { MOST_DOUBT_TO_LEAD = 21, MOST_DOUBT_TO_OFFER = 27, CLEAR_MARGIN = 3 };

typedef struct Remedy {
    const char *message; /* What it takes the mistake to be. */
    const char *title;
    Place subject;
    Replacements edits;
    bool *removes; /* By the workshop's faults. */
    int doubt;     /* In points: how unusual it is by itself. */
    int score;     /* That, and how it compares with its rivals. */
    uint64_t shape;
} Remedy;

enum { MOST_REMEDIES = 3 };

/* The best first. It owns the edits, and the texts are in its arena, until remedies_release. */
typedef struct Remedies {
    Remedy items[MOST_REMEDIES + 1];
    size_t count;
    bool has_winner; /* Then there is no other. */
    Arena arena;
} Remedies;

/* Takes over its edits. Of two that give the same program, the better stands for both. */
void remedies_add(Remedies *remedies, Remedy remedy);

/* Keeps only the best and its close rivals, and none if the best is too doubtful. */
void remedies_conclude(Remedies *remedies);

void remedies_release(Remedies *remedies);
