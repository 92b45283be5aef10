/* A name or keyword that is misspelt, or that lacks a space or has one. */
#include "typing/analysis/repair/edits.h"
#include "typing/support/spelling.h"

#include <string.h>

static const Wording UNSPACED = {"`$1` is read as one name; it needs a space", "Change to `$2`"};
static const Wording SPACED = {"`$1` is written without a space", "Change to `$2`"};

enum {
    MISSPELT = 5, /* And one for each half edit. */
    SHORT = 5,    /* Any edit makes one short name of another. */
    BOUND = 8,    /* A name that means something as it stands. */
    NUMBERED = 15,
    SPLIT = 7,
    JOINED = 9,
    NEAR = 12,
};

enum { SHORTEST_DISTINCT = 3, LONGEST_NAME = 100 };

static void propose_word(Pool *pool, const Wording *wording, Stretch stretch, const char *word,
                         int cost) {
    candidate_replace(pool_add(pool, (Slip){wording, cost, .word = word}, stretch), stretch, word);
}

/* As `test1` and `test2` do, which are two things and not two spellings. */
static bool differ_in_number(const Name *left, const Name *right) {
    size_t stem = strcspn(left->text, "0123456789");
    return stem == strcspn(right->text, "0123456789") && left->text[stem] && right->text[stem] &&
           !strncmp(left->text, right->text, stem) &&
           strtol(left->text + stem, NULL, 10) != strtol(right->text + stem, NULL, 10);
}

/* `:=` for `:=!` would drop the `!`. */
static int cost_of_dropping(const Name *written, const char *meant) {
    return name_is_symbolic(written) && strlen(meant) < written->length ? BOUND : 0;
}

static void propose_keywords(Pool *pool, const Piece *piece) {
    Manuscript *manuscript = pool->manuscript;
    int cost = MISSPELT + (piece->name->length < SHORTEST_DISTINCT ? 2 : 0) +
               (manuscript_count(manuscript, piece->name) > 1 ? BOUND : 0);
    if (name_is_symbolic(piece->name) &&
        (piece->name->length == 1 || !pool->symptoms.is_of_syntax)) {
        return;
    }
    for (TokenKind kind = TOKEN_END; kind < TOKEN_LETCC; kind++) {
        const Name *keyword = names_find(manuscript->names, token_kind_text(kind));
        unsigned distance =
            !keyword ? SPELLING_FAR
            : spelling_differs_only_in_case(piece->name, keyword)
                ? 1
                : spelling_distance(piece->name, keyword,
                                    keyword->length > 2 * SHORTEST_DISTINCT ? 2 * SPELLING_EDIT
                                                                            : SPELLING_EDIT);
        if (distance != SPELLING_FAR) {
            propose_word(pool, &WORDING_CHANGE, alone(piece), keyword->text,
                         cost + (int)distance + cost_of_dropping(piece->name, keyword->text));
        }
    }
}

void propose_for_all_uses(Pool *pool, const char *meant, int cost) {
    const Name *known = names_find(pool->manuscript->names, meant);
    cost += cost_of_dropping(pool->symptoms.unbound, meant) +
            (known && differ_in_number(pool->symptoms.unbound, known) ? NUMBERED : 0);
    const Places *uses = &pool->symptoms.uses;
    const Piece *first = manuscript_find(pool->manuscript, uses->items[0].span.start);
    Candidate *candidate =
        pool_add(pool, (Slip){&WORDING_CHANGE, cost, .word = meant}, alone(first));
    for (size_t i = 0; candidate && i < uses->count; i++) {
        candidate_splice(candidate, uses->items[i].span, meant);
        candidate->subject = uses->items[0].span;
    }
}

/* What it costs to take `written` for `meant`, or 0 if they are too far apart. */
static int misspelling_cost(const Name *written, const Name *meant) {
    const Name *longer = written->length > meant->length ? written : meant;
    unsigned tolerance = spelling_tolerance(longer);
    unsigned distance =
        spelling_distance(written, meant, tolerance > SPELLING_EDIT ? tolerance : SPELLING_EDIT);
    if (written == meant || longer->length == 1 ||
        (written->text[0] == '\'') != (meant->text[0] == '\'')) {
        return 0;
    }
    if (distance > SPELLING_EDIT && spelling_differs_only_in_case(written, meant)) {
        distance = SPELLING_EDIT;
    }
    return distance == SPELLING_FAR
               ? 0
               : MISSPELT + (int)(distance + (distance > SPELLING_EDIT ? distance : 0)) +
                     (longer->length < SHORTEST_DISTINCT ? SHORT : 0);
}

int respelling_doubt(const Pool *pool) {
    size_t count = manuscript_count(pool->manuscript, pool->symptoms.unbound);
    return (count > pool->symptoms.uses.count ? 5 : 0) + (pool->symptoms.uses.count > 1 ? 4 : 0);
}

static void propose_for_unbound(Pool *pool) {
    const Manuscript *manuscript = pool->manuscript;
    for (size_t i = 0; i < manuscript->vocabulary.count; i++) {
        const Name *meant = manuscript->vocabulary.items[i];
        int cost = misspelling_cost(pool->symptoms.unbound, meant);
        if (cost) {
            propose_for_all_uses(pool, meant->text, cost + respelling_doubt(pool));
        }
    }
}

static void propose_name(Pool *pool, const Piece *piece, const Name *meant, int extra) {
    int cost = misspelling_cost(piece->name, meant);
    extra += cost && differ_in_number(piece->name, meant) ? NUMBERED : 0;
    Candidate *candidate =
        cost ? pool_add(pool, (Slip){&WORDING_CHANGE, cost + extra, .word = meant->text},
                        alone(piece))
             : NULL;
    if (candidate) {
        candidate->subject.start = piece->span.end - piece->name->length;
        candidate_splice(candidate, candidate->subject, meant->text);
    }
}

/* Whether the letters of a name around the place where it differs from another stand elsewhere in
 * the file too, as those of a real word are likely to. */
static bool has_usual_letters(const Manuscript *manuscript, const Name *name, const Name *other) {
    enum { WIDTH = 4 };
    uint32_t at = 0;
    while (name->text[at] && name->text[at] == other->text[at]) {
        at++;
    }
    at = at + WIDTH - 1 > name->length && name->length >= WIDTH ? name->length - WIDTH
                                                                : at - (at > 0);
    char letters[WIDTH + 1] = {0};
    memcpy(letters, name->text + at, name->length - at < WIDTH ? name->length - at : WIDTH);
    size_t count = 0;
    size_t own = manuscript_count(manuscript, name);
    for (const char *found = manuscript->source->text;
         count <= own && (found = strstr(found, letters)); found++) {
        count++;
    }
    return count > own && !strstr(other->text, letters);
}

/* Where each spelling occurs once, the use is taken to be wrong, unless the letters say otherwise.
 */
static int cost_of_blaming_declaration(const Pool *pool, const Name *declared) {
    const Manuscript *manuscript = pool->manuscript;
    const Name *used = pool->symptoms.unbound;
    if (manuscript_count(manuscript, declared) > 1 || manuscript_count(manuscript, used) > 1) {
        return manuscript_count(manuscript, declared) > 1 ? BOUND / 2 : 0;
    }
    bool is_odd = has_usual_letters(manuscript, used, declared) &&
                  !has_usual_letters(manuscript, declared, used);
    return is_odd ? -5 : 4;
}

/* The declaration may be what is misspelt, and a misspelling may give another name. */
static void propose_for_bound(Pool *pool, const Piece *piece) {
    const Manuscript *manuscript = pool->manuscript;
    bool is_rare = manuscript_count(manuscript, piece->name) == 1;
    if (pool->symptoms.unbound && misspelling_cost(piece->name, pool->symptoms.unbound)) {
        propose_name(pool, piece, pool->symptoms.unbound,
                     cost_of_blaming_declaration(pool, piece->name));
    }
    bool is_suspect = is_rare ? piece->remoteness <= NEAR : piece->remoteness <= NEAR / 2;
    for (size_t i = 0; is_suspect && i < manuscript->vocabulary.count; i++) {
        const Name *meant = manuscript->vocabulary.items[i];
        if (spelling_distance(piece->name, meant, SPELLING_EDIT) != SPELLING_FAR) {
            propose_name(pool, piece, meant, is_rare ? BOUND / 2 : BOUND + 2);
        }
    }
}

static bool is_known(const Manuscript *manuscript, const Name *name) {
    return name && (name->keyword || manuscript_count(manuscript, name) || name_is_symbolic(name));
}

static bool is_number(const char *text) {
    return !text[strspn(text, "0123456789")];
}

/* In `x::xs` or `f(x)`, nothing but the lost token kept two names apart. */
static void propose_lost_separators(Pool *pool, const Piece *piece, const char *left,
                                    const char *right) {
    static const char *const SEPARATORS[] = {"(", "[", ")", ".", "::", ",", "+",
                                             "-", "*", "^", "@", ":",  "="};
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++) {
        const char *word = arena_format(&pool->arena, "%s%s%s", left, SEPARATORS[i], right);
        propose_word(pool, &WORDING_CHANGE, alone(piece), word, SPLIT + 2 + (int)i);
    }
}

static void propose_splits(Pool *pool, const Piece *piece) {
    const Manuscript *manuscript = pool->manuscript;
    const char *text = piece->name->text;
    for (uint32_t at = 1; at < piece->name->length; at++) {
        const char *left = arena_copy_text(&pool->arena, text, at);
        const Name *first = names_find(manuscript->names, left);
        const Name *second = names_find(manuscript->names, text + at);
        bool is_symbolic = name_is_symbolic(piece->name);
        if (!first || !(second || is_number(text + at)) ||
            (!is_known(manuscript, first) && !is_known(manuscript, second))) {
            continue;
        }
        propose_word(pool, &UNSPACED, alone(piece),
                     arena_format(&pool->arena, "%s %s", left, text + at),
                     SPLIT + (is_symbolic ? 0 : 3));
        if (!is_symbolic) {
            propose_lost_separators(pool, piece, left, text + at);
        }
    }
}

static void propose_joining(Pool *pool, const Piece *piece) {
    const Manuscript *manuscript = pool->manuscript;
    const Piece *next = piece + 1;
    if (!piece->name || !next->name || piece_starts_line(next) || piece_is_glued(next)) {
        return;
    }
    const char *joined =
        arena_format(&pool->arena, "%.*s%.*s", piece_length(piece), piece_text(manuscript, piece),
                     piece_length(next), piece_text(manuscript, next));
    if (!piece->name->length || names_find(manuscript->names, joined)) {
        propose_word(pool, &SPACED, (Stretch){piece, next}, joined, JOINED);
    } else if (piece->is_unbound && joined[0] >= 'A' && joined[0] <= 'Z') {
        const char *dotted = arena_format(&pool->arena, "%.*s.%s", piece_length(piece), joined,
                                          joined + piece_length(piece));
        propose_word(pool, &WORDING_CHANGE, (Stretch){piece, next}, dotted, JOINED);
    }
}

static bool is_first_use(const Pool *pool, const Piece *piece) {
    const Symptoms *symptoms = &pool->symptoms;
    return symptoms->unbound && symptoms->uses.items[0].source == pool->manuscript->source &&
           piece == manuscript_find(pool->manuscript, symptoms->uses.items[0].span.start);
}

void propose_respellings(Pool *pool, const Piece *piece) {
    propose_joining(pool, piece);
    if (piece->kind < TOKEN_IDENTIFIER || piece->kind > TOKEN_TYPE_VARIABLE ||
        piece_length(piece) > LONGEST_NAME) {
        return;
    }
    if (is_first_use(pool, piece)) {
        propose_for_unbound(pool);
    } else if (!piece->is_unbound) {
        propose_for_bound(pool, piece);
    }
    bool is_doubtful = piece->is_unbound || manuscript_count(pool->manuscript, piece->name) == 1 ||
                       (pool->symptoms.is_of_syntax && piece->remoteness <= NEAR / 2);
    if (piece->kind == TOKEN_IDENTIFIER && is_doubtful) {
        propose_keywords(pool, piece);
        propose_splits(pool, piece);
    }
}
