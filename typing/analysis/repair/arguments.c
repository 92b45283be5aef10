/* Arguments in the wrong order, or with or without a tuple. */
#include "typing/analysis/repair/edits.h"

static const Wording SWAPPED = {"`$2` and `$3` are the wrong way round", "Swap `$2` and `$3`"};
static const Wording CURRY = {"$3 come one at a time, and not as a tuple", "Separate `$1`"};
static const Wording UNCURRY = {"$3 go in one tuple, as in `(a, b)`", "Make a tuple of `$1`"};

/* A call is more often wrong than the function that it calls. */
enum { IN_PATTERN = 4, LONGEST_SWAPPED = 2000 };

static int site_cost(const Piece *piece) {
    return piece->is_in_pattern ? IN_PATTERN : 0;
}

static const char *abridged(Pool *pool, Stretch stretch) {
    const Anchor anchor = {.source = pool->manuscript->source};
    return location_quote((Location){&anchor, stretch_span(stretch)}, &pool->arena);
}

/* As in "the arguments of `f`". */
static const char *describe_arguments(Pool *pool, const Piece *first) {
    const Piece *head = piece_is_argument(first) ? application_start(first - 1) : NULL;
    const char *noun = first->is_in_pattern ? "parameters" : "arguments";
    return head && head->name ? arena_format(&pool->arena, "the %s of `%s`", noun,
                                             abridged(pool, (Stretch){head, atom_end(head)}))
                              : arena_format(&pool->arena, "these %s", noun);
}

static void propose_swap(Pool *pool, Stretch left, Stretch right, int cost) {
    Stretch both = {left.first, right.last};
    Candidate *candidate =
        stretch_span(both).end - stretch_span(both).start > LONGEST_SWAPPED
            ? NULL
            : pool_add(pool, (Slip){.wording = &SWAPPED, .cost = cost + site_cost(left.first)},
                       both);
    if (candidate) {
        candidate->slip.word = abridged(pool, left);
        candidate->slip.detail = abridged(pool, right);
        candidate_replace(candidate, left, pool_text(pool, right));
        candidate_replace(candidate, right, pool_text(pool, left));
    }
}

static void propose_swaps_with_first(Pool *pool, const Stretch *parts, size_t count, int cost) {
    for (size_t i = 1; i < count; i++) {
        propose_swap(pool, parts[0], parts[i], cost + (i > 1 ? 3 : 0));
    }
}

static void propose_swapped_operands(Pool *pool, const Piece *operator) {
    const Piece *first = application_start(operator- 1);
    const Piece *last = application_end(operator+ 1);
    if (first && last) {
        propose_swap(pool, (Stretch){first, operator - 1}, (Stretch){operator + 1, last}, 19);
    }
}

/* `f (a, b + 1)` to `f a (b + 1)`, and `fn (a, b) =>` to `fn a => fn b =>`. */
static void propose_currying(Pool *pool, const Piece *opener, Components parts) {
    bool is_after_fn = opener[-1].kind == TOKEN_FN;
    Slip slip = {&CURRY, 9 + site_cost(opener), .detail = describe_arguments(pool, opener),
                 .kin = &CURRY};
    Candidate *candidate = pool_add(pool, slip, (Stretch){opener, opener->partner});
    const char *close = "";
    for (size_t i = 0; candidate && i < parts.count; i++) {
        Stretch part = parts.items[i];
        bool is_bare = is_after_fn || stretch_is_atom(part);
        bool is_spaced = i ? piece_starts_line(part.first) : !piece_is_glued(opener);
        const char *space = is_spaced ? "" : " ";
        Span separator = {part.first[-1].span.start,
                          *space ? part.first->span.start : part.first[-1].span.end};
        candidate_splice(
            candidate, separator,
            arena_format(&pool->arena, "%s%s%s", close, i && is_after_fn ? " => fn" : "", space));
        candidate_prefix(candidate, part.first, is_bare ? "" : "(");
        close = is_bare ? "" : ")";
    }
    candidate_replace(candidate, alone(opener->partner), close);
}

/* `f a (b + 1)` to `f (a, b + 1)`. A tuple among them may be a part of the one that was meant. */
static void propose_tuple(Pool *pool, const Stretch *atoms, size_t count, int cost, bool flattens) {
    Stretch whole = {atoms[0].first, atoms[count - 1].last};
    Candidate *candidate = pool_add(
        pool,
        (Slip){&UNCURRY, cost, .detail = describe_arguments(pool, whole.first), .kin = &UNCURRY},
        whole);
    for (size_t i = 0; candidate && i < count; i++) {
        Stretch atom = atoms[i];
        bool is_opened =
            atom_is_group(atom.first) || (flattens && atom.first->kind == TOKEN_LEFT_PARENTHESIS);
        candidate_prefix(candidate, atom.first, i ? "" : "(");
        if (is_opened) {
            candidate_replace(candidate, alone(atom.first), "");
            candidate_replace(candidate, alone(atom.last), "");
        }
        candidate_suffix(candidate, atom.last, i + 1 < count ? ", " : ")");
    }
}

static void propose_tuples(Pool *pool, Components atoms) {
    const Piece *first = atoms.items[0].first;
    bool follows_head =
        !piece_is_argument(first) || application_start(first - 1) == atom_start(first - 1);
    bool has_tuple = false;
    for (size_t count = 1; count <= atoms.count; count++) {
        const Piece *opener = atoms.items[count - 1].first;
        has_tuple |= opener->kind == TOKEN_LEFT_PARENTHESIS && components_of(opener).count > 1;
        int cost = 9 + site_cost(first) + (follows_head ? 0 : 2) + (count < atoms.count ? 2 : 0);
        if (count > 1) {
            propose_tuple(pool, atoms.items, count, cost, false);
        }
        if (count > 1 && has_tuple) {
            propose_tuple(pool, atoms.items, count, cost + 3, true);
        }
    }
}

/* `fn a => fn b =>` to `fn (a, b) =>`. */
static void propose_one_fn(Pool *pool, const Piece *keyword) {
    const Piece *first = atom_end(keyword + 1);
    const Piece *second = first && first[1].kind == TOKEN_DOUBLE_ARROW && first[2].kind == TOKEN_FN
                              ? atom_end(first + 3)
                              : NULL;
    if (second) {
        Candidate *candidate =
            pool_add(pool, (Slip){.wording = &UNCURRY, .cost = 10, .detail = "these parameters"},
                     (Stretch){keyword + 1, second});
        candidate_prefix(candidate, keyword + 1, "(");
        candidate_splice(candidate, (Span){first->span.end, first[3].span.start}, ", ");
        candidate_suffix(candidate, second, ")");
    }
}

void propose_arguments(Pool *pool, const Piece *piece) {
    bool is_argument = piece_is_argument(piece) || piece[-1].kind == TOKEN_FN;
    Components atoms = atoms_from(piece);
    bool is_clause_name =
        piece[-1].kind == TOKEN_FUN || piece[-1].kind == TOKEN_AND || piece[-1].kind == TOKEN_BAR;
    if (atoms.count > 1 && !is_clause_name) {
        propose_swaps_with_first(pool, atoms.items, is_argument ? atoms.count : 2,
                                 is_argument ? 10 : 15);
    }
    if (atoms.count > 1 && is_argument) {
        propose_tuples(pool, atoms);
    }
    Components parts =
        piece->kind == TOKEN_LEFT_PARENTHESIS ? components_of(piece) : (Components){0};
    for (size_t i = 0; i + 1 < parts.count; i++) {
        propose_swaps_with_first(pool, parts.items + i, parts.count - i, 11);
    }
    if (parts.count > 1 && is_argument) {
        propose_currying(pool, piece, parts);
    }
    if (piece->kind == TOKEN_FN) {
        propose_one_fn(pool, piece);
    } else if (piece->is_infix) {
        propose_swapped_operands(pool, piece);
    }
}
