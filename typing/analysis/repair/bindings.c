/* A name that is declared too late or never, and one that is never used. */
#include "typing/analysis/repair/edits.h"
#include "typing/core/shapes.h"
#include "typing/support/lines.h"
#include "typing/syntax/recovery.h"

#include <string.h>

static const Wording TOO_LATE = {
    "`$3` is used before it is declared; `and` declares the two together",
    "Join the declarations with `and`"};
static const Wording MOVE = {"`$3` is used before it is declared",
                             "Move the declaration of `$3` before its use"};
static const Wording SECOND_FUN = {
    "this `fun` hides the `$3` before it; a further clause starts with `|`", "Change to `|`"};

static const Wording UNDECLARED = {"the exception `$1` has not been declared",
                                   "Declare `exception $1`"};
static const Wording UNPARAMETRIC = {"`$1` uses `$2`, so it must take that as a parameter",
                                     "Give `$1` the parameter `$2`"};

enum { LONGEST_MOVED = 4000, LONGEST_ITEM = 600, MOST_IDLE = 6 };

/* The name that a declaration's keyword introduces. */
static const Piece *declared_name(const Piece *keyword) {
    const Piece *name = keyword + 1;
    name += name->kind == TOKEN_TYPE_VARIABLE || name->kind == TOKEN_OP || name->kind == TOKEN_REC;
    bool has_parameters = name->kind == TOKEN_LEFT_PARENTHESIS && name->partner &&
                          name[1].kind == TOKEN_TYPE_VARIABLE;
    return has_parameters ? name->partner + 1 : name;
}

static void replace_keyword(Candidate *candidate, const Piece *keyword, const char *text) {
    if (keyword[-1].kind == TOKEN_SEMICOLON) {
        candidate_remove(candidate, alone(keyword - 1));
    }
    candidate_replace(candidate, alone(keyword), text);
}

/* The piece must start its line. */
static void put_line_before(Pool *pool, Candidate *candidate, const Piece *piece,
                            const char *line) {
    const char *text = pool->manuscript->source->text;
    uint32_t start = margin_start(text, piece->span.start);
    candidate_prefix(candidate, piece,
                     arena_format(&pool->arena, "%s%s%.*s", line, pool->manuscript->line_end,
                                  (int)strspn(text + start, " \t"), text + start));
}

static void propose_move(Pool *pool, const Piece *keyword, const Name *name) {
    const Piece *user = pool->symptoms.item;
    const Piece *last = manuscript_find(pool->manuscript, keyword->item_end - 1);
    last += last[1].kind == TOKEN_SEMICOLON;
    if (last->span.end - keyword->span.start > LONGEST_MOVED || !piece_starts_line(user) ||
        !piece_starts_line(keyword) || !piece_starts_line(last + 1)) {
        return;
    }
    Stretch moved = {keyword, last};
    Candidate *candidate = pool_add(pool, (Slip){&MOVE, 13, .detail = name->text}, alone(keyword));
    put_line_before(pool, candidate, user, pool_text(pool, moved));
    candidate_remove(candidate, moved);
}

static void propose_earlier_declaration(Pool *pool, const Piece *keyword) {
    const Symptoms *symptoms = &pool->symptoms;
    if (declared_name(keyword)->name != symptoms->unbound ||
        symptoms->uses.items[0].source != pool->manuscript->source ||
        symptoms->uses.items[0].span.start > keyword->span.start) {
        return;
    }
    Slip slip = {&TOO_LATE, 5, .detail = symptoms->unbound->text};
    replace_keyword(pool_add(pool, slip, alone(keyword)), keyword, "and");
    if (keyword->item_end) {
        propose_move(pool, keyword, symptoms->unbound);
    }
}

void propose_further_clause(Pool *pool, const Piece *piece) {
    if (piece->kind != TOKEN_FUN) {
        return;
    }
    const Piece *earlier = piece - 1;
    for (; earlier > piece->item && earlier->kind != TOKEN_FUN; earlier--) {
        earlier = earlier->partner && earlier->partner < earlier ? earlier->partner : earlier;
    }
    const Name *name = declared_name(piece)->name;
    if (earlier->kind == TOKEN_FUN && name && declared_name(earlier)->name == name) {
        Slip slip = {&SECOND_FUN, 5, .detail = name->text, .kin = &SECOND_FUN};
        replace_keyword(pool_add(pool, slip, alone(piece)), piece,
                        piece_starts_line(piece) ? "  |" : "|");
    }
}

/* Whether the piece binds a variable that the rest of its clause or item never names. */
static bool is_idle(const Piece *piece, const Piece *end) {
    if (piece->kind != TOKEN_IDENTIFIER || !piece->is_in_pattern || piece->is_infix ||
        piece->name->text[0] < 'a' || piece[-1].kind == TOKEN_COLON ||
        (piece[-1].kind == TOKEN_BAR && piece_starts_atom(piece + 1)) || piece - 1 == piece->item) {
        return false;
    }
    for (const Piece *at = piece + 1; at < end; at++) {
        if (at->name == piece->name) {
            return at->is_in_pattern;
        }
    }
    return true;
}

/* What the user has yet to write is no slip, and nothing here could guess it. */
static bool is_unfinished(const Pool *pool, const Piece *next) {
    if (next[-1].partner == next) {
        return true; /* `()` or `[]` may hold the place of it. */
    }
    return pool->symptoms.is_of_syntax && !piece_is_operator(next) && !piece_starts_atom(next) &&
           next->kind != TOKEN_COMMA;
}

/* A variable that is never used may be what was meant here, or what is missing. */
static void propose_idle_variables(Pool *pool, const Piece *piece) {
    const Symptoms *symptoms = &pool->symptoms;
    const Piece *first = piece - piece->item > LONGEST_ITEM ? piece - LONGEST_ITEM : piece->item;
    const Piece *end = piece + 1;
    while (end < pool->manuscript->end && !end->item_end && end - piece < LONGEST_ITEM) {
        end++;
    }
    bool is_use = symptoms->unbound && piece->span.start == symptoms->uses.items[0].span.start;
    size_t count = 0;
    for (const Piece *at = piece - 1; at > first && count < MOST_IDLE; at--) {
        if (!is_idle(at, end)) {
            continue;
        }
        count++;
        if (is_use && symptoms->unbound->text[0] >= 'a') {
            propose_for_all_uses(pool, at->name->text, 17);
        }
        if (!is_unfinished(pool, piece)) {
            propose_operand(
                pool, (Slip){.cost = symptoms->is_of_syntax ? 20 : 17, .word = at->name->text},
                piece);
        }
    }
}

static void propose_missing_parameter(Pool *pool, const Piece *piece) {
    const Symptoms *symptoms = &pool->symptoms;
    /* Any unbound name would do as a parameter of a function that nothing calls. */
    if (symptoms->code == CODE_UNBOUND_VALUE && symptoms->unbound->text[0] >= 'a' &&
        manuscript_count(pool->manuscript, declared_name(piece->item)->name) > 1) {
        const char *name = symptoms->unbound->text;
        propose_operand(pool, (Slip){.cost = 19, .word = name}, piece);
        if (piece->kind == TOKEN_RIGHT_PARENTHESIS) {
            propose_operand(
                pool, (Slip){.cost = 20, .word = arena_format(&pool->arena, ", %s", name)}, piece);
        }
    }
    if (symptoms->is_of_syntax || symptoms->code == CODE_CONSTRUCTOR_ARITY) {
        propose_operand(pool, (Slip){.cost = 22, .word = "_"}, piece);
    }
}

static void propose_unit(Pool *pool, const Piece *piece) {
    unsigned shapes = pool->symptoms.shapes;
    bool follows_name =
        piece[-1].kind == TOKEN_IDENTIFIER || piece[-1].kind == TOKEN_LONG_IDENTIFIER;
    bool names_function =
        piece[-2].kind == TOKEN_FUN && (piece->kind == TOKEN_EQUALS || piece->kind == TOKEN_COLON);
    if (piece_ends_atom(piece - 1) && (names_function || (shapes & SHAPE_FUNCTION))) {
        propose_operand(pool, (Slip){.cost = follows_name ? 11 : 16, .word = "()"}, piece);
    }
}

static void propose_exception(Pool *pool, const Piece *name) {
    const Piece *item = pool->symptoms.item;
    if (name->name == pool->symptoms.unbound && !piece_starts_atom(name + 1) &&
        piece_starts_line(item) && name->name->text[0] <= 'Z') {
        Candidate *candidate =
            pool_add(pool, (Slip){.wording = &UNDECLARED, .cost = 17}, alone(name));
        put_line_before(pool, candidate, item,
                        arena_format(&pool->arena, "exception %s", name->name->text));
    }
}

/* Those of the item, as they are written before a type's name. */
static const char *type_parameters_of(Pool *pool, const Piece *keyword) {
    Table seen = {0};
    const char *list = "";
    for (const Piece *at = keyword;
         at < pool->manuscript->end && at->span.start < keyword->item_end; at++) {
        if (at->kind == TOKEN_TYPE_VARIABLE && seen.count < MOST_COMPONENTS &&
            !table_get(&seen, at->name, NULL)) {
            list =
                arena_format(&pool->arena, "%s%s%s", list, seen.count ? ", " : "", at->name->text);
            table_put(&seen, at->name, NULL, pool);
        }
    }
    list = seen.count > 1 ? arena_format(&pool->arena, "(%s)", list) : list;
    table_release(&seen);
    return list;
}

/* The datatype's own uses of its name need it too. */
static void propose_type_parameter(Pool *pool, const Piece *keyword) {
    const Piece *name = keyword + 1;
    const char *parameter = type_parameters_of(pool, keyword);
    Candidate *candidate = pool_add(pool, (Slip){&UNPARAMETRIC, 7, .word = parameter}, alone(name));
    for (const Piece *at = name; at < pool->manuscript->end && at->span.start < keyword->item_end;
         at++) {
        if (at->name == name->name && !piece_ends_atom(at - 1)) {
            candidate_prefix(candidate, at, arena_format(&pool->arena, "%s ", parameter));
        }
    }
}

void propose_bindings(Pool *pool, const Piece *piece) {
    if (pool->symptoms.unbound && token_starts_declaration(piece->kind)) {
        propose_earlier_declaration(pool, piece);
    }
    if (pool->symptoms.code == CODE_UNBOUND_TYPE_VARIABLE && piece == pool->symptoms.item &&
        piece->item_end && piece[1].kind == TOKEN_IDENTIFIER) {
        propose_type_parameter(pool, piece);
    }
    if (piece->kind == TOKEN_IDENTIFIER && piece[-1].kind == TOKEN_RAISE) {
        propose_exception(pool, piece);
    }
    propose_further_clause(pool, piece);
    propose_unit(pool, piece);
    if (piece->is_in_pattern) {
        propose_missing_parameter(pool, piece);
    } else if (piece->remoteness <= MOST_POINTS / 3) {
        propose_idle_variables(pool, piece);
    }
}
