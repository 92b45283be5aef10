/* A score is a sum of evidence, on a scale where 1 makes a name about three times as likely. */
#include "typing/analysis/completion/ranking.h"

#include "typing/analysis/completion/habits.h"
#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/mentions.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/support/words.h"

#include <math.h>
#include <string.h>

typedef struct Ranker {
    const Candidates *candidates;
    const Source *source;
    Habits habits;
    const Name *member; /* What follows the cursor's word after a dot, or NULL. */
} Ranker;

/* What most programs use, for a file that has no habits yet. */
static const char COMMON[] =
    " Array Char Fail Int List Math NONE Option Real SOME String TextIO Vector app bool char concat"
    " explode false filter foldl foldr hd implode int length list map nil not null option print "
    "real"
    " ref rev size string tl toString true unit else end fn fun if in let of then val case struct ";

static bool is_common(const Name *name) {
    for (const char *at = COMMON; (at = strstr(at, name->text)); at++) {
        if (at[-1] == ' ' && at[name->length] == ' ') {
            return true;
        }
    }
    return false;
}

/* A name that is typed out in full must come first, or accepting it would change it. */
static double score_spelling(const char *name, const char *typed) {
    if (!strcmp(name, typed)) {
        return strlen(typed) > 1 ? 12 : 4;
    }
    return !strncmp(name, typed, strlen(typed)) ? 4 : starts_ignoring_case(name, typed) ? 0 : -6;
}

static double score_fitness(const Offer *offer) {
    static const double SCORES[] = {[FITNESS_NONE] = -2.5,
                                    [FITNESS_OWNS_TYPE] = 1.5,
                                    [FITNESS_WHEN_APPLIED] = 1.5,
                                    [FITNESS_EXACT] = 3};
    return SCORES[offer->fitness] - (offer->is_covered ? 10 : 0);
}

static double score_habit(Habit habit) {
    double recency = habit.distance ? 2 / (1 + habit.distance / 600.0) : 0;
    return recency + 0.4 * log1p(habit.uses) + 0.4 * log1p(habit.nearby) +
           0.7 * log1p(habit.after_same_word) + 0.8 * log1p(habit.after_same_two) +
           0.6 * log1p(habit.before_same_word);
}

static double score_nearness(const Ranker *ranker, const Binding *binding) {
    if (binding_is_built_in(binding)) {
        return -1;
    }
    Location location = binding_location(binding);
    if (location.anchor == &ranker->candidates->item->item->anchor) {
        return 1.5;
    }
    return location_source(location) == ranker->source ? 0.3 : 0;
}

static bool has_member(const Binding *structure, const Name *name) {
    return environment_find(structure->structure, SPACE_VALUE, name) ||
           environment_find(structure->structure, SPACE_TYPE, name) ||
           environment_find(structure->structure, SPACE_STRUCTURE, name);
}

static double score_binding(const Ranker *ranker, const Binding *binding) {
    double score = score_nearness(ranker, binding);
    if (ranker->member && binding->space == SPACE_STRUCTURE) {
        score += has_member(binding, ranker->member) ? 4 : 0;
    }
    return score;
}

static double score_keyword(const Offer *offer) {
    static const double SCORES[] = {
        [PROSPECT_MISPLACED] = -4, [PROSPECT_POOR] = -1, [PROSPECT_FAIR] = 0, [PROSPECT_GOOD] = 5};
    return SCORES[offer->prospect];
}

static double score_of(const Ranker *ranker, const Offer *offer) {
    double score = score_spelling(offer->name->text, ranker->candidates->typed) +
                   score_fitness(offer) + score_habit(habits_of(&ranker->habits, offer->name));
    if (offer->role == ROLE_KEYWORD) {
        score += score_keyword(offer);
    } else if (offer->binding) {
        score += score_binding(ranker, offer->binding);
    }
    bool is_standard =
        offer->role == ROLE_KEYWORD || (offer->binding && binding_is_built_in(offer->binding));
    return score + (is_standard && is_common(offer->name) ? 1 : 0);
}

static int compare_offers(const void *first, const void *second) {
    const Offer *left = first;
    const Offer *right = second;
    int order = (left->score < right->score) - (left->score > right->score);
    return order ? order : (left->position > right->position) - (left->position < right->position);
}

static const Name *member_after(const Document *document, const Source *source, uint32_t offset) {
    const char *at = source->text + offset;
    while (is_word_part(*at)) {
        at++;
    }
    size_t length = 0;
    while (*at == '.' && is_word_part(at[1 + length])) {
        length++;
    }
    return length ? names_intern(&document->session->names, at + 1, length) : NULL;
}

void ranking_sort(Offers *offers, const Candidates *candidates, const Source *source,
                  const Cursor *cursor) {
    if (!offers->count) {
        return;
    }
    const Document *document = candidates->document;
    Ranker ranker = {candidates, source,
                     habits_observe(document, unit_of(document, source), cursor),
                     member_after(document, source, cursor->word.start)};
    for (size_t i = 0; i < offers->count; i++) {
        offers->items[i].score = score_of(&ranker, &offers->items[i]);
    }
    qsort(offers->items, offers->count, sizeof(Offer), compare_offers);
    habits_release(&ranker.habits);
}
