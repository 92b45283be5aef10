/* One program under every discipline, or an .fw file under every strategy. A comparison has copies
 * of all that it needs, and belongs to the caller until comparison_destroy. */
#pragma once

#include "typing/analysis/running/execution.h"

typedef enum Verdict { VERDICT_ACCEPTS, VERDICT_REJECTS, VERDICT_UNSOUND } Verdict;

typedef struct ComparisonRow {
    const char *name;
    Verdict verdict;
    const char *reason;       /* One line of plain text, with code in `backquotes`. */
    const Document *document; /* For its diagnostics. */
    const Outcome
        *outcome; /* Of a sandboxed run; NULL if the program is rejected or was not run. */
} ComparisonRow;

/* A variable that does not have the same type in every row. */
typedef struct Difference {
    const char *name;
    Location location;
    const char **types; /* By row; NULL where a mistake hides it. */
} Difference;

typedef struct Comparison {
    ComparisonRow *rows;
    size_t row_count;
    size_t active;           /* The row that the document itself is checked under. */
    Difference *differences; /* In source order. */
    size_t difference_count;
    Arena arena;
} Comparison;

/* NULL if it was cancelled. `cancelled` may be NULL. */
Comparison *comparison_create(const Document *document, bool runs, const atomic_bool *cancelled);
void comparison_destroy(Comparison *comparison);

/* "accepts", "rejects" or "unsound". */
const char *verdict_name(Verdict verdict);
