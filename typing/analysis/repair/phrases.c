#include "typing/analysis/repair/phrases.h"

/* No edit reaches further, so a long phrase costs no more than this. */
enum { LONGEST_PHRASE = 64 };

static bool is_word(const Piece *piece) {
    return (piece->kind >= TOKEN_IDENTIFIER && piece->kind <= TOKEN_QUOTATION &&
            !piece->is_infix) ||
           piece->kind == TOKEN_UNDERSCORE;
}

static bool opens_atom(const Piece *piece) {
    return (piece->kind >= TOKEN_LEFT_PARENTHESIS && piece->kind <= TOKEN_LEFT_VECTOR) ||
           piece->kind == TOKEN_LET;
}

static bool closes_atom(const Piece *piece) {
    return (piece->kind >= TOKEN_RIGHT_PARENTHESIS && piece->kind <= TOKEN_RIGHT_BRACE) ||
           piece->kind == TOKEN_END;
}

static bool is_prefix(const Piece *piece) {
    return piece->kind == TOKEN_OP || piece->kind == TOKEN_HASH;
}

bool piece_starts_atom(const Piece *piece) {
    return (is_word(piece) && !is_prefix(piece - 1)) || opens_atom(piece) || is_prefix(piece);
}

bool piece_ends_atom(const Piece *piece) {
    return is_word(piece) || closes_atom(piece) || piece->kind == TOKEN_ELLIPSIS ||
           (piece->kind == TOKEN_EQUALS && piece[-1].kind == TOKEN_OP);
}

bool piece_starts_phrase(const Piece *piece) {
    TokenKind kind = piece->kind;
    return piece_starts_atom(piece) || kind == TOKEN_IF || kind == TOKEN_CASE || kind == TOKEN_FN ||
           kind == TOKEN_RAISE || kind == TOKEN_WHILE;
}

bool piece_is_operator(const Piece *piece) {
    TokenKind kind = piece->kind;
    return piece->is_infix || (kind == TOKEN_EQUALS && !piece->is_in_pattern) ||
           kind == TOKEN_ANDALSO || kind == TOKEN_ORELSE || kind == TOKEN_COLON ||
           kind == TOKEN_ARROW || kind == TOKEN_AS;
}

const Piece *atom_end(const Piece *first) {
    if (!piece_starts_atom(first)) {
        return NULL;
    }
    if (is_prefix(first)) {
        return piece_ends_atom(first + 1) ? first + 1 : NULL;
    }
    return opens_atom(first) ? first->partner : first;
}

const Piece *atom_start(const Piece *last) {
    if (closes_atom(last)) {
        return last->partner && opens_atom(last->partner) ? last->partner : NULL;
    }
    return !piece_ends_atom(last) ? NULL : is_prefix(last - 1) ? last - 1 : last;
}

const Piece *application_end(const Piece *first) {
    const Piece *last = atom_end(first);
    for (size_t i = 0; last && i < LONGEST_PHRASE && atom_end(last + 1); i++) {
        last = atom_end(last + 1);
    }
    return last;
}

const Piece *application_start(const Piece *last) {
    const Piece *first = atom_start(last);
    for (size_t i = 0; first && i < LONGEST_PHRASE && atom_start(first - 1); i++) {
        first = atom_start(first - 1);
    }
    return first;
}

const Piece *operands_end(const Piece *first) {
    const Piece *last = application_end(first);
    for (size_t i = 0;
         last && i < LONGEST_PHRASE && piece_is_operator(last + 1) && application_end(last + 2);
         i++) {
        last = application_end(last + 2);
    }
    return last;
}

Components components_of(const Piece *opener) {
    Components components = {0};
    const Piece *first = opener + 1;
    for (const Piece *at = first; opener->partner && at <= opener->partner; at++) {
        if (at->kind == TOKEN_COMMA || at == opener->partner) {
            if (at == first || components.count == MOST_COMPONENTS) {
                return (Components){0};
            }
            components.items[components.count++] = (Stretch){first, at - 1};
            first = at + 1;
        } else if (at->partner > at) {
            at = at->partner;
        }
    }
    return components;
}

Components atoms_from(const Piece *first) {
    Components atoms = {0};
    for (const Piece *last; atoms.count < MOST_COMPONENTS && (last = atom_end(first));
         first = last + 1) {
        atoms.items[atoms.count++] = (Stretch){first, last};
    }
    return atoms;
}

bool atom_is_group(const Piece *first) {
    return first->kind == TOKEN_LEFT_PARENTHESIS && components_of(first).count == 1;
}
