#include "typing/support/spelling.h"

#include <stdbool.h>

/* Costs are doubled so that a change of case can cost half an edit. */
enum { EDIT = 2, CHANGE_OF_CASE = 1, LONGEST = 64 };

static bool is_letter(char byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

static unsigned smaller(unsigned left, unsigned right) {
    return left < right ? left : right;
}

static unsigned replacement_cost(char left, char right) {
    if (left == right) {
        return 0;
    }
    return is_letter(left) && (left ^ right) == 0x20 ? CHANGE_OF_CASE : EDIT;
}

/* Edit distance, in which swapping two neighbours is one edit. */
static unsigned distance(const Name *left, const Name *right) {
    unsigned rows[3][LONGEST + 1] = {{0}};
    for (uint32_t j = 0; j <= right->length; j++) {
        rows[0][j] = EDIT * j;
    }
    for (uint32_t i = 1; i <= left->length; i++) {
        unsigned *row = rows[i % 3];
        const unsigned *above = rows[(i + 2) % 3];
        row[0] = EDIT * i;
        for (uint32_t j = 1; j <= right->length; j++) {
            row[j] =
                smaller(smaller(row[j - 1], above[j]) + EDIT,
                        above[j - 1] + replacement_cost(left->text[i - 1], right->text[j - 1]));
            if (i > 1 && j > 1 && left->text[i - 1] == right->text[j - 2] &&
                left->text[i - 2] == right->text[j - 1]) {
                row[j] = smaller(row[j], rows[(i + 1) % 3][j - 2] + EDIT);
            }
        }
    }
    return rows[left->length % 3][right->length];
}

Spelling spelling_start(const Name *written) {
    /* One edit in three letters; in shorter names any edit gives some other name. */
    unsigned allowed = written->length < 3 ? CHANGE_OF_CASE : EDIT * (written->length / 3);
    return (Spelling){.written = written, .distance = smaller(allowed, 3 * EDIT) + 1};
}

Spelling spelling_start_strictly(const Name *written) {
    return (Spelling){.written = written, .distance = EDIT + 1};
}

void spelling_consider(Spelling *spelling, const Name *candidate) {
    const Name *written = spelling->written;
    uint32_t gap = written->length > candidate->length ? written->length - candidate->length
                                                       : candidate->length - written->length;
    if (candidate == written || written->length > LONGEST || candidate->length > LONGEST ||
        EDIT * gap > spelling->distance ||
        is_letter(written->text[0]) != is_letter(candidate->text[0])) {
        return;
    }
    unsigned found = distance(written, candidate);
    /* People seldom get the first letter wrong. */
    bool starts_better = spelling->best && candidate->text[0] == written->text[0] &&
                         spelling->best->text[0] != written->text[0];
    if (found < spelling->distance || (found == spelling->distance && starts_better)) {
        spelling->best = candidate;
        spelling->distance = found;
    }
}
