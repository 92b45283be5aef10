#include "typing/analysis/repair/pool.h"

#include <ctype.h>
#include <string.h>

/* What it costs to have made a slip once more. Only an everyday one is thought to be repeated. */
enum { HABIT_AGAIN = 1, SLIP_AGAIN = 4, DEAREST_SEQUEL = 12, MOST_SEQUELS = 6 };

static void enqueue(Pool *pool, Candidate *candidate) {
    int points = candidate->slip.cost + candidate->remoteness;
    if (points <= pool->most_points && candidate->slip.cost <= pool->most_cost) {
        *(pool->firsts[points] ? &pool->lasts[points]->next : &pool->firsts[points]) = candidate;
        pool->lasts[points] = candidate;
    }
}

Candidate *pool_add(Pool *pool, Slip slip, Stretch subject) {
    int remoteness = subject.first->remoteness < subject.last->remoteness
                         ? subject.first->remoteness
                         : subject.last->remoteness;
    slip.cost = slip.cost < 0 ? 0 : slip.cost;
    slip.kin = slip.cost <= DEAREST_SEQUEL ? slip.kin : NULL;
    if (slip.cost > pool->most_cost || (slip.cost + remoteness > pool->most_points && !slip.kin)) {
        return NULL;
    }
    Candidate *candidate = ARENA_NEW(&pool->arena, Candidate);
    *candidate = (Candidate){.arena = &pool->arena,
                             .manuscript = pool->manuscript,
                             .slip = slip,
                             .remoteness = remoteness,
                             .subject = stretch_span(subject)};
    enqueue(pool, candidate);
    if (slip.kin) {
        VECTOR_PUSH(&pool->sequels, candidate);
    }
    return candidate;
}

/* The cost of a slip on top of the first; or -1 if they do not go together. */
static int further_cost(Slip first, Slip slip, bool is_of_syntax) {
    if (slip.is_habit && (first.is_habit || is_of_syntax)) {
        return HABIT_AGAIN + slip.cost / 4;
    }
    return slip.kin == first.kin ? SLIP_AGAIN : is_of_syntax ? slip.cost + 2 : -1;
}

static bool changes_overlap(const Change *left, const Change *others) {
    for (; left; left = left->next) {
        for (const Change *right = others; right; right = right->next) {
            bool is_twice = left->span.start == right->span.start &&
                            !strchr(")]", right->text[0]) && strcmp(right->text, " end") != 0;
            if (is_twice ||
                (left->span.start < right->span.end && right->span.start < left->span.end)) {
                return true;
            }
        }
    }
    return false;
}

static void add_sequel(Pool *pool, const Candidate *parent, const Change *further, int cost) {
    Candidate *both = arena_copy(&pool->arena, parent, sizeof *parent);
    both->next = NULL;
    both->changes = both->last_change = NULL;
    both->slip.cost += cost;
    for (const Change *own = parent->changes; own || further;) {
        const Change **first =
            !further || (own && own->span.start <= further->span.start) ? &own : &further;
        candidate_splice(both, (*first)->span, (*first)->text);
        *first = (*first)->next;
    }
    enqueue(pool, both);
}

void pool_extend(Pool *pool, const Candidate *parent, Span obstacle, bool is_of_syntax) {
    size_t count = 0;
    for (size_t i = 0; parent->slip.kin && i < pool->sequels.count && count < MOST_SEQUELS; i++) {
        const Candidate *sequel = pool->sequels.items[i];
        if (!spans_touch(sequel->subject, obstacle) || sequel->manuscript != parent->manuscript) {
            continue;
        }
        int cost = further_cost(parent->slip, sequel->slip, is_of_syntax);
        if (cost >= 0 && !changes_overlap(parent->changes, sequel->changes)) {
            add_sequel(pool, parent, sequel->changes, cost);
            count += !is_of_syntax;
        }
    }
}

void pool_release(Pool *pool) {
    arena_release(&pool->arena);
    VECTOR_RELEASE(&pool->sequels);
    VECTOR_RELEASE(&pool->symptoms.uses);
}

Candidate *pool_take(Pool *pool) {
    for (int points = 0; points <= pool->most_points; points++) {
        Candidate *first = pool->firsts[points];
        if (first) {
            pool->firsts[points] = first->next;
            return first;
        }
    }
    return NULL;
}

const char *pool_text(Pool *pool, Stretch stretch) {
    Span span = stretch_span(stretch);
    return arena_copy_text(&pool->arena, pool->manuscript->source->text + span.start,
                           span.end - span.start);
}

/* Changes */

/* Two removals may both claim the space between them. */
void candidate_splice(Candidate *candidate, Span span, const char *text) {
    if (!candidate) {
        return;
    }
    uint32_t free_from = candidate->last_change ? candidate->last_change->span.end : 0;
    span.start = span.start < free_from ? free_from : span.start;
    span.end = span.end < span.start ? span.start : span.end;
    Change *change = ARENA_NEW(candidate->arena, Change);
    *change = (Change){NULL, span, text};
    *(candidate->last_change ? &candidate->last_change->next : &candidate->changes) = change;
    candidate->last_change = change;
}

void candidate_prefix(Candidate *candidate, const Piece *piece, const char *text) {
    candidate_splice(candidate, (Span){piece->span.start, piece->span.start}, text);
}

void candidate_suffix(Candidate *candidate, const Piece *piece, const char *text) {
    candidate_splice(candidate, (Span){piece->span.end, piece->span.end}, text);
}

void candidate_replace(Candidate *candidate, Stretch stretch, const char *text) {
    candidate_splice(candidate, stretch_span(stretch), text);
}

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

static bool is_one_of(char byte, const char *set) {
    return !byte || strchr(set, byte);
}

void candidate_remove(Candidate *candidate, Stretch stretch) {
    if (!candidate) {
        return;
    }
    const char *text = candidate->manuscript->source->text;
    Span span = stretch_span(stretch);
    Span wide = span;
    while (wide.start && is_blank(text[wide.start - 1])) {
        wide.start--;
    }
    wide.end += (uint32_t)strspn(text + wide.end, " \t");
    bool starts_line = !wide.start || is_one_of(text[wide.start - 1], "\r\n");
    if (starts_line && is_one_of(text[wide.end], "\r\n")) {
        wide.end += text[wide.end] == '\r';
        wide.end += text[wide.end] == '\n';
        span = wide;
    } else if (is_one_of(text[wide.end], "\r\n)]},;")) {
        span.start = starts_line ? span.start : wide.start;
    } else if (wide.start < span.start || starts_line || is_one_of(text[span.start - 1], "([{")) {
        span.end = wide.end;
    }
    candidate_splice(candidate, span, "");
}

/* Edits */

static bool is_word_part(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte == '\'';
}

static bool is_symbol(char byte) {
    return byte && strchr("!%&$#+-/:<=>?@\\~`^|*", byte);
}

bool characters_join(char left, char right) {
    return (is_word_part(left) && is_word_part(right)) || (is_symbol(left) && is_symbol(right)) ||
           (left == '(' && right == '*') || (left == '*' && right == ')');
}

/* Writes a change's text as it goes between two characters. */
static void write_spaced(Buffer *out, char before, const char *text, char after) {
    size_t length = strlen(text);
    if (length > 1 && text[0] == ' ' && text[1] != ' ' && is_one_of(before, " \t\r\n([{")) {
        text++;
        length--;
    }
    length -= length > 1 && text[length - 1] == ' ' && is_one_of(after, " \t\r\n)]},;");
    if (characters_join(before, *(length ? text : &after))) {
        buffer_append_byte(out, ' ');
    }
    buffer_append_bytes(out, text, length);
    if (length && characters_join(text[length - 1], after)) {
        buffer_append_byte(out, ' ');
    }
}

Replacements candidate_edits(const Candidate *candidate) {
    const Source *source = candidate->manuscript->source;
    Replacements edits = {0};
    Buffer joined = {0};
    Buffer spaced = {0};
    for (const Change *change = candidate->changes; change; change = change->next) {
        Span span = change->span;
        buffer_append(&joined, change->text);
        for (; change->next && change->next->span.start == change->span.end;) {
            change = change->next;
            buffer_append(&joined, change->text);
        }
        span.end = change->span.end;
        write_spaced(&spaced, *(span.start ? source->text + span.start - 1 : "\n"),
                     buffer_text(&joined), source->text[span.end]);
        replacements_add(&edits, (Place){source, span}, buffer_text(&spaced));
        buffer_truncate(&joined, 0);
        buffer_truncate(&spaced, 0);
    }
    buffer_release(&joined);
    buffer_release(&spaced);
    return edits;
}

const char *candidate_word(const Candidate *candidate, const char *form, Arena *arena) {
    const Anchor anchor = {.source = candidate->manuscript->source};
    Buffer text = {0};
    for (; *form; form++) {
        if (*form != '$') {
            buffer_append_byte(&text, *form);
            continue;
        }
        form++;
        buffer_append(&text, *form == '1'
                                 ? location_quote((Location){&anchor, candidate->subject}, arena)
                             : *form == '2' ? candidate->slip.word
                                            : candidate->slip.detail);
    }
    const char *kept = arena_copy_text(arena, text.bytes, text.length);
    buffer_release(&text);
    return kept;
}
