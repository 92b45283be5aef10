#include "typing/support/spelling.h"

enum { EDIT = SPELLING_EDIT, CHANGE_OF_CASE = 1, LONGEST = 64 };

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

static unsigned distance(const Name *left, const Name *right) {
    unsigned rows[3][LONGEST + 1];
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

unsigned spelling_distance(const Name *left, const Name *right, unsigned most) {
    uint32_t gap =
        left->length > right->length ? left->length - right->length : right->length - left->length;
    if (left->length > LONGEST || right->length > LONGEST || EDIT * gap > most ||
        is_letter(left->text[0]) != is_letter(right->text[0])) {
        return SPELLING_FAR;
    }
    unsigned found = distance(left, right);
    return found <= most ? found : SPELLING_FAR;
}

/* One edit in three letters; in shorter names any edit gives some other name. */
unsigned spelling_tolerance(const Name *written) {
    return written->length < 3 ? CHANGE_OF_CASE : EDIT * smaller(written->length / 3, 3);
}

bool spelling_differs_only_in_case(const Name *left, const Name *right) {
    bool is_alike = left->length == right->length;
    for (uint32_t i = 0; is_alike && i < left->length; i++) {
        is_alike = replacement_cost(left->text[i], right->text[i]) < EDIT;
    }
    return is_alike;
}

Spelling spelling_start(const Name *written) {
    return (Spelling){.written = written, .distance = spelling_tolerance(written) + 1};
}

Spelling spelling_start_strictly(const Name *written) {
    return (Spelling){.written = written, .distance = EDIT + 1};
}

void spelling_consider(Spelling *spelling, const Name *candidate) {
    const Name *written = spelling->written;
    if (candidate == written) {
        return;
    }
    unsigned found = spelling_distance(written, candidate, spelling->distance);
    /* People seldom get the first letter wrong. */
    bool starts_better = spelling->best && candidate->text[0] == written->text[0] &&
                         spelling->best->text[0] != written->text[0];
    if (found < spelling->distance || (found == spelling->distance && starts_better)) {
        spelling->best = candidate;
        spelling->distance = found;
    }
}
