#include "typing/analysis/repair/remedies.h"

#include <string.h>

static void drop(Remedies *remedies, size_t index) {
    replacements_release(&remedies->items[index].edits);
    memmove(&remedies->items[index], &remedies->items[index + 1],
            (--remedies->count - index) * sizeof(Remedy));
}

void remedies_add(Remedies *remedies, Remedy remedy) {
    size_t place = remedies->count++;
    for (; place && remedies->items[place - 1].score > remedy.score; place--) {
        remedies->items[place] = remedies->items[place - 1];
    }
    remedies->items[place] = remedy;
    for (size_t i = 0; i < remedies->count; i++) {
        if (i != place && remedies->items[i].shape == remedy.shape) {
            drop(remedies, i > place ? i : place);
            break;
        }
    }
    if (remedies->count > MOST_REMEDIES) {
        drop(remedies, MOST_REMEDIES);
    }
}

void remedies_conclude(Remedies *remedies) {
    const Remedy *all = remedies->items;
    while (remedies->count && (all[0].doubt > MOST_DOUBT_TO_OFFER ||
                               all[remedies->count - 1].doubt > MOST_DOUBT_TO_OFFER ||
                               all[remedies->count - 1].score >= all[0].score + CLEAR_MARGIN)) {
        drop(remedies, remedies->count - 1);
    }
    remedies->has_winner = remedies->count == 1 && all[0].doubt <= MOST_DOUBT_TO_LEAD;
}

void remedies_release(Remedies *remedies) {
    while (remedies->count) {
        drop(remedies, remedies->count - 1);
    }
    arena_release(&remedies->arena);
}
