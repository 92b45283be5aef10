/* Finds the values that a match misses and the rules that it never reaches (the Definition,
 * section 4.11). Everything here lives in the arena that the caller supplies. */
#pragma once

#include "typing/core/environment.h"
#include "typing/support/buffer.h"
#include "typing/syntax/tree.h"

typedef enum CoverKind {
    COVER_UNKNOWN, /* A mistake: nothing can be said of the match. */
    COVER_CONSTRUCTOR,
    COVER_EXCEPTION,
    COVER_CONSTANT,
    COVER_VECTOR,
    COVER_RECORD,
    COVER_ALTERNATIVES,
} CoverKind;

/* One side of an or-pattern. */
typedef struct Alternative {
    Span span;
    bool is_reached; /* The analysis sets it. */
} Alternative;

/* The values that a pattern matches. NULL stands for all. */
typedef struct Cover {
    CoverKind kind;
    uint32_t count;
    bool is_flexible;
    union {
        const Binding *constructor;
        const Literal *literal;
        const Name **labels; /* In any order; NULL for a tuple. */
        Alternative *alternatives;
        const Name *text; /* Of a constant in an example. */
    };
    const IdentifierList
        *qualifiers; /* How the match spells a constructor, or another of its type. */
    const struct Cover *parts[];
} Cover;

Cover *cover_create(Arena *arena, CoverKind kind, uint32_t count);

typedef enum CoverageVerdict {
    COVERAGE_EXHAUSTIVE,
    COVERAGE_INEXHAUSTIVE,
    COVERAGE_UNKNOWN,
    COVERAGE_TOO_COMPLEX,
} CoverageVerdict;

typedef struct Coverage {
    CoverageVerdict verdict;
    const bool *is_reached;      /* By rule. Meaningful for the first two verdicts. */
    const Cover *const *example; /* For an inexhaustive match: one missing case, by column. */
} Coverage;

/* `covers` holds `rule_count` rows of `width` patterns. */
Coverage coverage_analyze(Arena *arena, Names *names, const Cover *const *covers, size_t rule_count,
                          uint32_t width);

/* Whether the match would be exhaustive if there were no exceptions but those that it names. */
bool coverage_lacks_only_exceptions(Arena *arena, Names *names, const Cover *const *covers,
                                    size_t rule_count, uint32_t width);

/* A copy of a whole example. */
const Cover *coverage_keep(Arena *arena, const Cover *example);

enum { LONGEST_EXAMPLE = 400 };

/* Writes one column of an example as a pattern, abridged once `out` is that long. */
void coverage_write_example(Buffer *out, const Cover *example, bool is_argument);
