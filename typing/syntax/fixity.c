#include "typing/syntax/fixity.h"

#include <string.h>

/* One entry's share of the fingerprint, mixed as in SplitMix64. */
static uint64_t entry_print(const Name *name, Fixity fixity) {
    if (fixity.associativity == NONFIX) {
        return 0;
    }
    uint64_t bits = (uint64_t)name->id << 8 | (uint64_t)fixity.precedence << 2;
    bits = (bits | fixity.associativity) * UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

static void set(Fixities *fixities, const Name *name, Fixity fixity) {
    while (fixities->current.count <= name->id) {
        VECTOR_PUSH(&fixities->current, (Fixity){0});
    }
    Fixity *entry = &fixities->current.items[name->id];
    fixities->fingerprint ^= entry_print(name, *entry) ^ entry_print(name, fixity);
    *entry = fixity;
}

void fixities_declare_standard(Fixities *fixities, Names *names) {
    static const struct {
        Fixity fixity;
        const char *operators;
    } LEVELS[] = {
        {{INFIX_LEFT, 7}, "* / div mod"}, {{INFIX_LEFT, 6}, "+ - ^"},
        {{INFIX_RIGHT, 5}, ":: @"},       {{INFIX_LEFT, 4}, "= <> > >= < <="},
        {{INFIX_LEFT, 3}, ":= o"},        {{INFIX_LEFT, 0}, "before"},
    };
    for (size_t i = 0; i < COUNT_OF(LEVELS); i++) {
        for (const char *at = LEVELS[i].operators; *at; at += *at == ' ') {
            size_t length = strcspn(at, " ");
            const Name *name = names_intern(names, at, length);
            if (entry_print(name, fixity_of(fixities, name)) !=
                entry_print(name, LEVELS[i].fixity)) {
                fixities_declare(fixities, name, LEVELS[i].fixity);
            }
            at += length;
        }
    }
}

Fixities fixities_initial(Names *names) {
    Fixities fixities = {0};
    fixities_declare_standard(&fixities, names);
    fixities.changes.count = 0;
    return fixities;
}

void fixities_release(Fixities *fixities) {
    VECTOR_RELEASE(&fixities->current);
    VECTOR_RELEASE(&fixities->changes);
}

void fixities_declare(Fixities *fixities, const Name *name, Fixity fixity) {
    VECTOR_PUSH(&fixities->changes, (FixityChange){name, fixity_of(fixities, name), fixity});
    set(fixities, name, fixity);
}

void fixities_restore(Fixities *fixities, size_t mark) {
    while (fixities->changes.count > mark) {
        const FixityChange *change = &fixities->changes.items[--fixities->changes.count];
        set(fixities, change->name, change->before);
    }
}

void fixities_hide(Fixities *fixities, size_t from, size_t to) {
    size_t count = fixities->changes.count;
    fixities_restore(fixities, from);
    /* The undone entries are still in the array, and redeclaring never overtakes them. */
    for (size_t i = to; i < count; i++) {
        FixityChange kept = fixities->changes.items[i];
        fixities_declare(fixities, kept.name, kept.after);
    }
}
