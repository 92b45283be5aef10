#include "typing/analysis/repair/search.h"

#include "typing/analysis/repair/edits.h"
#include "typing/analysis/repair/gate.h"
#include "typing/analysis/repair/merit.h"
#include "typing/analysis/repair/recursion.h"

/* In points. */
enum {
    RESPELLING = 8,
    SURE_SLIP = 8,
    NEAR_ERROR_LEFT = 12, /* It may well have the same cause. */
    FAR_ERROR_LEFT = 6,
    WARNING_ADDED = 5,
    VALUE_DROPPED = 18,
    UNCERTAIN = 10,
    MOST_DOUBT_FOR_WARNING = 9,
    PATIENCE = 14, /* How far beyond a remedy its rivals are looked for. */
};

enum { WORK_PER_PIECE = 4000, FAR_APART = 200 };

typedef struct Search {
    Workshop *workshop;
    Manuscripts *manuscripts;
    Leads leads;
    Pool pool;
    Gate gate;
    size_t endless; /* In the real program. */
    Place last_tried;
    Remedies remedies;
} Search;

/* Proposing */

static Proposer *const FOR_ERRORS[] = {propose_habits,       propose_lexical,
                                       propose_rewrites,     propose_insertions,
                                       propose_removals,     propose_respellings,
                                       propose_bindings,     propose_literals,
                                       propose_parentheses,  propose_arguments,
                                       propose_rebracketing, propose_conversions,
                                       propose_overloading,  NULL};
static Proposer *const FOR_WARNINGS[] = {propose_further_clause, propose_parentheses, NULL};

static void propose(Search *search, Proposer *const *proposers) {
    for (size_t i = 0; i < search->leads.count; i++) {
        const Lead *lead = &search->leads.items[i];
        search->pool.manuscript = lead->manuscript;
        for (const Piece *piece = lead->first; piece <= lead->last; piece++) {
            for (Proposer *const *each = proposers; *each; each++) {
                (*each)(&search->pool, piece);
            }
            search->workshop->work += proposers == FOR_ERRORS ? WORK_PER_PIECE : 0;
        }
    }
}

/* The checker knows what is in scope, which the text does not tell. */
static void propose_checkers_spellings(Search *search, const Diagnostic *diagnostic) {
    Pool *pool = &search->pool;
    for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
        Place place = place_of(fix->edits->location);
        pool->manuscript =
            fix->is_respelling ? manuscripts_get(search->manuscripts, place.source) : NULL;
        if (pool->manuscript && pool->symptoms.unbound) {
            propose_for_all_uses(pool, fix->edits->text, RESPELLING + respelling_doubt(pool));
        } else if (pool->manuscript) {
            Slip slip = {&WORDING_CHANGE, RESPELLING, .word = fix->edits->text};
            Piece *piece = manuscript_find(pool->manuscript, place.span.start);
            Candidate *candidate = pool_add(pool, slip, alone(piece));
            candidate_splice(candidate, place.span, slip.word);
            if (candidate) {
                candidate->subject = place.span;
            }
        }
    }
}

static void search_begin(Search *search, Leads leads, bool is_rewound) {
    search->leads = leads;
    search->pool.symptoms = symptoms_of(search->manuscripts, search->workshop, is_rewound);
    search->pool.most_points = MOST_POINTS;
    search->gate.workshop = search->workshop;
}

static void search_end(Search *search) {
    leads_release(&search->leads);
    pool_release(&search->pool);
    gate_release(&search->gate);
}

/* Ranking */

static bool mentions(const Manuscript *manuscript, Span item, const Name *name) {
    const Piece *at = manuscript_find(manuscript, item.start);
    while (at < manuscript->end && at->span.start < item.end && at->name != name) {
        at++;
    }
    return name && at->name == name;
}

/* Whether an error is in the item that has the target or the edit, or uses what that declares. */
static bool is_near(const Search *search, const Candidate *candidate, const Fault *fault) {
    const Fault *target = search->workshop->target;
    const Manuscript *manuscript = candidate->manuscript;
    if (fault->place.source == target->place.source && fault->item.start == target->item.start) {
        return true;
    }
    /* Broken text may have been meant to declare it. */
    if (target->is_of_syntax && fault_is_unbound_name(fault) &&
        fault->place.span.start > target->place.span.start &&
        fault->place.source == manuscript->source && candidate->slip.cost > SURE_SLIP) {
        return true;
    }
    const Piece *edited = manuscript_find(manuscript, candidate->subject.start)[1].item;
    return fault->place.source == manuscript->source &&
           (spans_touch(fault->item, candidate->subject) ||
            mentions(manuscript, fault->item, edited[1].name));
}

static Remedy weigh(Search *search, const Candidate *candidate, Effect effect, Merit merit) {
    const Faults *faults = &search->workshop->faults;
    Remedy remedy = {.removes = ARENA_ARRAY(&search->remedies.arena, bool, faults->count),
                     .shape = merit.shape};
    bool leaves_error = false;
    bool leaves_near_error = false;
    for (size_t i = 0; i < faults->count; i++) {
        const Fault *fault = &faults->items[i];
        remedy.removes[i] = !fault->remains;
        leaves_error |= fault->remains && fault->is_error;
        remedy.score += !fault->remains ? 0 : fault->is_error ? FAR_ERROR_LEFT : 1;
        leaves_near_error = leaves_near_error || (fault->remains && fault->is_error &&
                                                  is_near(search, candidate, fault));
    }
    /* A syntax error hides the warnings of its declaration. */
    int warnings = effect.added_warnings ? WARNING_ADDED : 0;
    remedy.doubt = candidate->slip.cost + (merit.drops_value ? VALUE_DROPPED : 0) +
                   (merit.has_excuses ? UNCERTAIN : 0) + (leaves_near_error ? NEAR_ERROR_LEFT : 0) +
                   (search->workshop->target->is_of_syntax ? 0 : warnings);
    /* A mere guess is offered only if it mends all that is wrong. */
    remedy.doubt += leaves_error && remedy.doubt > MOST_DOUBT_TO_LEAD ? MOST_DOUBT_TO_OFFER : 0;
    remedy.score += remedy.doubt + WARNING_ADDED * (int)effect.added_warnings +
                    candidate->remoteness / 3 + merit.oddness;
    return remedy;
}

/* Trying */

static size_t count_endless(const Search *search, const Replacements *edits) {
    size_t count = 0;
    for (size_t i = 0; i < search->leads.count; i++) {
        count += recursion_count_endless(search->workshop->document,
                                         lead_place(&search->leads.items[i], edits));
    }
    return count;
}

/* All that lies between two trials' edits is parsed again, unless the real text comes between. */
static void approach(Search *search, Place place) {
    Place last = search->last_tried;
    uint32_t distance = last.span.start > place.span.start ? last.span.start - place.span.start
                                                           : place.span.start - last.span.start;
    if (last.source == place.source && distance > FAR_APART) {
        workshop_reread(search->workshop);
    }
    search->last_tried = place;
}

/* Goes on from a candidate to the errors that it has left, or brought to light. */
static void extend(Search *search, const Candidate *candidate, const Replacements *edits) {
    enum { MOST_OBSTACLES = 3 };
    const Workshop *workshop = search->workshop;
    const Source *source = candidate->manuscript->source;
    for (size_t i = 0, count = 0;
         candidate->slip.kin && i < workshop->found.count && count < MOST_OBSTACLES; i++) {
        const Fault *fault = &workshop->found.items[i];
        Span span = {offset_before_edits(edits, source, fault->place.span.start),
                     offset_before_edits(edits, source, fault->place.span.end)};
        const Fault *old = faults_find(&workshop->faults, (Place){source, span}, fault->code);
        bool is_unrelated =
            old == workshop->target || (old && !spans_touch(old->item, workshop->target->item) &&
                                        !spans_touch(old->item, candidate->subject));
        if (fault->is_error && fault->place.source == source && !is_unrelated) {
            const Piece *first = manuscript_find(candidate->manuscript, span.start);
            const Piece *last = manuscript_find(candidate->manuscript, span.end);
            pool_extend(&search->pool, candidate, span_join(first[-1].span, last->span),
                        fault->is_of_syntax && workshop->target->is_of_syntax);
            count++;
        }
    }
}

/* Takes over `edits`. */
static void try_candidate(Search *search, const Candidate *candidate, Replacements edits) {
    Workshop *workshop = search->workshop;
    approach(search, edits.items[0].place);
    Effect effect = workshop_try(workshop, &edits);
    effect.mends = effect.mends && count_endless(search, &edits) <= search->endless;
    Merit merit = effect.mends ? merit_of(workshop->document, &search->leads, &edits) : (Merit){0};
    workshop->work += WORK_PER_PARSED_BYTE * merit.size;
    workshop_take_back(workshop);
    extend(search, candidate, &edits);
    if (!effect.mends || merit.is_unchecked ||
        (effect.added_warnings && !workshop->target->is_error)) {
        replacements_release(&edits);
        return;
    }
    Remedy remedy = weigh(search, candidate, effect, merit);
    remedy.message =
        candidate_word(candidate, candidate->slip.wording->message, &search->remedies.arena);
    remedy.title =
        candidate_word(candidate, candidate->slip.wording->title, &search->remedies.arena);
    remedy.subject = (Place){candidate->manuscript->source, candidate->subject};
    remedy.edits = edits;
    int enough = candidate->remoteness + remedy.doubt + PATIENCE;
    search->pool.most_points =
        enough < search->pool.most_points ? enough : search->pool.most_points;
    remedies_add(&search->remedies, remedy);
}

static void try_all(Search *search, Work limit) {
    Workshop *workshop = search->workshop;
    for (const Candidate *candidate; workshop->work < limit && !workshop_is_spent(workshop) &&
                                     (candidate = pool_take(&search->pool));) {
        Replacements edits = candidate_edits(candidate);
        Span obstacle = {0};
        Passage passage = gate_pass(&search->gate, candidate, &edits, &obstacle);
        if (passage == PASSAGE_FREE) {
            try_candidate(search, candidate, edits);
            continue;
        }
        if (passage == PASSAGE_BARRED_LATER) {
            pool_extend(&search->pool, candidate, obstacle, workshop->target->is_of_syntax);
        }
        replacements_release(&edits);
    }
}

/* The whole */

/* The search must not move once it has candidates. */
static void begin_for_warning(Search *search, const Diagnostic *warning) {
    search_begin(search, leads_nearby(search->manuscripts, search->workshop), false);
    search->pool.most_cost = MOST_DOUBT_FOR_WARNING;
    search->endless = SIZE_MAX; /* None of these edits adds a call. */
    propose_checkers_spellings(search, warning);
    propose(search, FOR_WARNINGS);
}

static void begin_for_error(Search *search, const Diagnostic *error) {
    search_begin(search, leads_find(search->manuscripts, search->workshop, error), true);
    search->pool.most_cost = MOST_DOUBT_TO_OFFER;
    search->endless = count_endless(search, &(Replacements){0});
    propose_checkers_spellings(search, error);
    propose(search, FOR_ERRORS);
}

Remedies search_remedies(Workshop *workshop, Manuscripts *manuscripts, const Diagnostic *diagnostic,
                         Work limit) {
    Search search = {.workshop = workshop, .manuscripts = manuscripts};
    (workshop->target->is_error ? begin_for_error : begin_for_warning)(&search, diagnostic);
    try_all(&search, limit);
    search_end(&search);
    remedies_conclude(&search.remedies);
    return search.remedies;
}

bool search_has_candidates(Workshop *workshop, Manuscripts *manuscripts,
                           const Diagnostic *warning) {
    Search search = {.workshop = workshop, .manuscripts = manuscripts};
    begin_for_warning(&search, warning);
    bool has_any = pool_take(&search.pool) != NULL;
    search_end(&search);
    return has_any;
}
