/* The candidate repairs of one error, waiting to be tried, the likeliest first.
 *
 * Likelihood is counted in points: the more, the less likely. An everyday slip costs about 8, and a
 * guess that needs luck about 25. A candidate and its texts live in the pool's arena.
 *
 * pool_add gives NULL for a candidate that is not worth trying, and the functions that describe a
 * candidate's changes accept NULL and then do nothing. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/repair/phrases.h"

enum { MOST_POINTS = 40 };

/* `$1` stands for the text that the candidate is about, `$2` for its word and `$3` for its detail.
 */
typedef struct Wording {
    const char *message;
    const char *title;
} Wording;

/* What a candidate takes the mistake to be. */
typedef struct Slip {
    const Wording *wording;
    int cost;
    const char *word;
    const char *detail;
    /* People repeat a slip. If this is not NULL, a candidate that mends only a part of the trouble
     * goes on with the later ones of the same kin. */
    const void *kin;
    bool is_habit; /* From another language. All those are kin. */
} Slip;

typedef struct Change {
    struct Change *next;
    Span span;
    /* A space at either end is left out where it is not needed, and one is added where the text
     * would otherwise join its neighbour. */
    const char *text;
} Change;

typedef struct Candidate {
    struct Candidate *next;
    Arena *arena;
    Manuscript *manuscript;
    Slip slip;
    int remoteness;
    Span subject;
    Change *changes; /* In order. */
    Change *last_change;
} Candidate;

/* What is known of the error. */
typedef struct Symptoms {
    DiagnosticCode code;
    bool is_of_syntax;
    unsigned shapes;     /* Those that clash: see core/shapes.h. */
    const Piece *piece;  /* The first that it marks. */
    const Piece *item;   /* The start of its item. */
    const Name *unbound; /* The name that it says is not in scope, or NULL. */
    Places uses;         /* All of that name's, which the pool owns. */
} Symptoms;

typedef struct Pool {
    Arena arena;
    Symptoms symptoms;
    Manuscript *manuscript;             /* The one that candidates are being added for. */
    int most_cost;                      /* Of a slip, */
    int most_points;                    /* and of that with its remoteness. */
    VECTOR(const Candidate *) sequels;  /* Those with kin, even if too remote to be tried alone. */
    Candidate *firsts[MOST_POINTS + 1]; /* By points. */
    Candidate *lasts[MOST_POINTS + 1];
} Pool;

Candidate *pool_add(Pool *pool, Slip slip, Stretch subject);

/* Adds candidates that do what `parent` does, and go on to mend a slip of its kin at `obstacle`. At
 * a syntax error, any everyday slip will do. */
void pool_extend(Pool *pool, const Candidate *parent, Span obstacle, bool is_of_syntax);

void pool_release(Pool *pool);

/* NULL when there is none left. */
Candidate *pool_take(Pool *pool);

/* Make the changes from left to right. */
void candidate_splice(Candidate *candidate, Span span, const char *text);
void candidate_prefix(Candidate *candidate, const Piece *piece, const char *text);
void candidate_suffix(Candidate *candidate, const Piece *piece, const char *text);
void candidate_replace(Candidate *candidate, Stretch stretch, const char *text);

/* With the white space that it would leave over. */
void candidate_remove(Candidate *candidate, Stretch stretch);

/* A copy in the pool's arena. */
const char *pool_text(Pool *pool, Stretch stretch);

/* One of the forms of its wording, filled in. */
const char *candidate_word(const Candidate *candidate, const char *form, Arena *arena);

/* The caller releases them. */
Replacements candidate_edits(const Candidate *candidate);

/* Whether two characters next to each other would be read as part of one token or comment mark. */
bool characters_join(char left, char right);

static inline Stretch alone(const Piece *piece) {
    return (Stretch){piece, piece};
}
