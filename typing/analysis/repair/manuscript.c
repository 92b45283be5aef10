#include "typing/analysis/repair/manuscript.h"

#include "typing/analysis/files.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/support/lines.h"
#include "typing/syntax/recovery.h"

#include <string.h>

enum { MARGIN_PIECES = 4, TAB_WIDTH = 8, MOST_UNCLOSED = 4 };

static uint32_t advance_column(const char *text, uint32_t from, uint32_t to, uint32_t column) {
    for (; from < to; from++) {
        column = text[from] == '\n' || text[from] == '\r' ? 0
                 : text[from] == '\t'                     ? (column / TAB_WIDTH + 1) * TAB_WIDTH
                                                          : column + 1;
    }
    return column;
}

uint32_t column_at(const char *text, uint32_t offset) {
    return advance_column(text, margin_start(text, offset), offset, 0);
}

static void declare_fixities(Manuscript *manuscript, const Document *document, const Unit *unit) {
    manuscript->fixities = fixities_initial(manuscript->names);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        const Unit *other = document->sml->parsed.items[i];
        if (other == unit && document->kind == DOCUMENT_PROJECT) {
            break;
        }
        program_declare_fixities(&other->program, &manuscript->fixities);
    }
    for (size_t i = 0; unit->program.has_fixity_changes && i < unit->program.index.count; i++) {
        item_declare_fixities(unit->program.index.items[i].item, &manuscript->fixities);
    }
}

static void read_pieces(Manuscript *manuscript, Lexer lexer) {
    /* Growing would copy them, and what is reserved but not used costs nothing. */
    enum { FEWEST_BYTES_PER_TOKEN = 3 };
    manuscript->pieces.capacity = lexer.end / FEWEST_BYTES_PER_TOKEN + 2 * MARGIN_PIECES;
    manuscript->pieces.items = memory_resize(NULL, manuscript->pieces.capacity, sizeof(Piece));
    for (size_t i = 0; i < MARGIN_PIECES; i++) {
        VECTOR_PUSH(&manuscript->pieces, (Piece){.kind = TOKEN_SEMICOLON});
    }
    uint32_t column = 0;
    uint32_t reached = 0;
    for (size_t ends = 0; ends < MARGIN_PIECES;) {
        Token token = lexer_next(&lexer);
        column = advance_column(lexer.text, reached, token.span.start, column);
        reached = token.span.start;
        ends += token.kind == TOKEN_END_OF_FILE;
        /* Until the pieces have stopped moving, `line` only says whether this starts one. */
        static const Piece STARTS_LINE = {0};
        VECTOR_PUSH(&manuscript->pieces,
                    (Piece){token.kind, token.span, column, token.name,
                            .line = token.starts_line || ends ? &STARTS_LINE : NULL});
    }
    manuscript->first = manuscript->pieces.items + MARGIN_PIECES;
    manuscript->end = manuscript->pieces.items + manuscript->pieces.count - MARGIN_PIECES;
    for (size_t i = 0; i < manuscript->pieces.count; i++) {
        Piece *piece = &manuscript->pieces.items[i];
        piece->line = piece->line || piece <= manuscript->first ? piece : piece[-1].line;
        piece->item = manuscript->first;
        piece->remoteness = OUT_OF_REACH;
    }
}

static void count_piece(Manuscript *manuscript, const Piece *piece) {
    manuscript->kind_counts[piece->kind]++;
    manuscript->line_start_counts[piece->kind] += piece_starts_line(piece);
    manuscript->line_end_counts[piece->kind] += piece_starts_line(piece + 1);
    if (piece->kind == TOKEN_IDENTIFIER || piece->kind == TOKEN_LONG_IDENTIFIER ||
        piece->kind == TOKEN_TYPE_VARIABLE) {
        size_t count = manuscript_count(manuscript, piece->name);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): a table's values are pointers.
        table_put(&manuscript->counts, piece->name, NULL, (void *)(count + 1));
        if (!count) {
            VECTOR_PUSH(&manuscript->vocabulary, piece->name);
        }
    }
}

static TokenKind closer_of(TokenKind kind) {
    switch (kind) {
    case TOKEN_LEFT_PARENTHESIS:
        return TOKEN_RIGHT_PARENTHESIS;
    case TOKEN_LEFT_BRACKET:
    case TOKEN_LEFT_VECTOR:
        return TOKEN_RIGHT_BRACKET;
    case TOKEN_LEFT_BRACE:
        return TOKEN_RIGHT_BRACE;
    default:
        return token_opens_block(kind) ? TOKEN_END : TOKEN_END_OF_FILE;
    }
}

/* A closer passes over a few openers that lack theirs. */
static void match_brackets(Manuscript *manuscript) {
    VECTOR(Piece *) open = {0};
    for (Piece *piece = manuscript->first; piece < manuscript->end; piece++) {
        if (closer_of(piece->kind) != TOKEN_END_OF_FILE) {
            VECTOR_PUSH(&open, piece);
            continue;
        }
        for (size_t i = open.count; i && open.count - i < MOST_UNCLOSED; i--) {
            if (closer_of(open.items[i - 1]->kind) == piece->kind) {
                piece->partner = open.items[i - 1];
                open.items[i - 1]->partner = piece;
                open.count = i - 1;
                break;
            }
        }
    }
    VECTOR_RELEASE(&open);
}

static bool precedes_pattern(TokenKind kind) {
    return kind == TOKEN_FUN || kind == TOKEN_FN || kind == TOKEN_VAL || kind == TOKEN_BAR ||
           kind == TOKEN_OF || kind == TOKEN_HANDLE || kind == TOKEN_AND;
}

static void mark_roles(Manuscript *manuscript) {
    bool is_in_pattern = false;
    const Piece *record_end = NULL;
    for (Piece *piece = manuscript->first; piece < manuscript->end; piece++) {
        piece->is_infix = piece->kind == TOKEN_IDENTIFIER && piece[-1].kind != TOKEN_OP &&
                          fixity_of(&manuscript->fixities, piece->name).associativity != NONFIX;
        piece->is_in_pattern = is_in_pattern && !token_starts_declaration(piece->kind);
        if (piece->is_in_pattern && piece->kind == TOKEN_LEFT_BRACE && !record_end) {
            record_end = piece->partner;
        }
        if (piece->is_in_pattern && piece->kind == TOKEN_IDENTIFIER) {
            table_put(&manuscript->declared, piece->name, NULL, piece);
        }
        record_end = piece == record_end ? NULL : record_end;
        bool ends_pattern = piece->kind == TOKEN_DOUBLE_ARROW || piece->kind == TOKEN_END ||
                            (piece->kind == TOKEN_EQUALS && !record_end);
        is_in_pattern = precedes_pattern(piece->kind) || (piece->is_in_pattern && !ends_pattern);
    }
}

static void mark_items(Manuscript *manuscript, const Program *program) {
    for (size_t i = 0; i < program->index.count; i++) {
        const ItemEntry *entry = &program->index.items[i];
        Piece *piece = manuscript_find(manuscript, entry->start);
        if (token_starts_declaration(piece->kind)) {
            piece->item_end = entry->start + entry->item->length;
            piece->is_nested = entry->item->nesting != 0;
        }
    }
    for (Piece *piece = manuscript->first; piece < manuscript->end; piece++) {
        piece[1].item = piece->item_end ? piece : piece->item;
    }
}

static Manuscript *create(const Document *document, const Unit *unit) {
    const Source *source = &unit->file->source;
    Manuscript *manuscript = memory_zeroed(1, sizeof(Manuscript));
    manuscript->source = source;
    const char *line_end = source->text + strcspn(source->text, "\r\n");
    manuscript->line_end = *line_end != '\r' ? "\n" : line_end[1] == '\n' ? "\r\n" : "\r";
    manuscript->names = &document->session->names;
    manuscript->grammar =
        (ParseOptions){unit->has_control_keywords, unit->dialect, &manuscript->fixities, {0}};
    declare_fixities(manuscript, document, unit);
    read_pieces(manuscript, unit_lexer(document, unit, 0));
    for (const Piece *piece = manuscript->first; piece < manuscript->end; piece++) {
        count_piece(manuscript, piece);
    }
    match_brackets(manuscript);
    mark_roles(manuscript);
    mark_items(manuscript, &unit->program);
    return manuscript;
}

Manuscript *manuscripts_get(Manuscripts *manuscripts, const Source *source) {
    Manuscript **found = &manuscripts->first;
    while (*found && (*found)->source != source) {
        found = &(*found)->next;
    }
    const File *file = source->is_built_in ? NULL : file_of(source);
    if (!*found && file && file->units_taken && file_reports(file)) {
        *found = create(manuscripts->document, file->units.items[0]);
    }
    return *found;
}

void manuscripts_release(Manuscripts *manuscripts) {
    while (manuscripts->first) {
        Manuscript *manuscript = manuscripts->first;
        manuscripts->first = manuscript->next;
        fixities_release(&manuscript->fixities);
        VECTOR_RELEASE(&manuscript->pieces);
        VECTOR_RELEASE(&manuscript->vocabulary);
        table_release(&manuscript->counts);
        table_release(&manuscript->declared);
        free(manuscript);
    }
}

Piece *manuscript_find(const Manuscript *manuscript, uint32_t offset) {
    Piece *low = manuscript->first;
    for (Piece *high = manuscript->end; low < high;) {
        Piece *middle = low + (high - low) / 2;
        if (middle->span.end <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t manuscript_count(const Manuscript *manuscript, const Name *name) {
    return name ? (uintptr_t)table_get(&manuscript->counts, name, NULL) : 0;
}

bool token_is_paired(TokenKind kind) {
    return closer_of(kind) != TOKEN_END_OF_FILE ||
           (kind >= TOKEN_RIGHT_PARENTHESIS && kind <= TOKEN_RIGHT_BRACE) || kind == TOKEN_END ||
           kind == TOKEN_IN || kind == TOKEN_IF || kind == TOKEN_THEN || kind == TOKEN_ELSE ||
           kind == TOKEN_WHILE || kind == TOKEN_DO;
}

static int count_unclosed(const Manuscript *manuscript, TokenKind closer) {
    int unclosed = -manuscript->kind_counts[closer];
    for (int kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        unclosed += closer_of((TokenKind)kind) == closer ? manuscript->kind_counts[kind] : 0;
    }
    return unclosed;
}

int manuscript_lack(const Manuscript *manuscript, TokenKind kind) {
    const int *counts = manuscript->kind_counts;
    switch (kind) {
    case TOKEN_IN:
        return counts[TOKEN_LET] + counts[TOKEN_LOCAL] - counts[TOKEN_IN];
    case TOKEN_IF:
        return counts[TOKEN_THEN] - counts[TOKEN_IF];
    case TOKEN_THEN:
    case TOKEN_ELSE:
        return counts[TOKEN_IF] - counts[kind];
    case TOKEN_WHILE:
        return counts[TOKEN_DO] - counts[TOKEN_WHILE];
    case TOKEN_DO:
        return counts[TOKEN_WHILE] - counts[TOKEN_DO];
    default:
        return !token_is_paired(kind) ? 0
               : closer_of(kind) == TOKEN_END_OF_FILE
                   ? count_unclosed(manuscript, kind)
                   : -count_unclosed(manuscript, closer_of(kind));
    }
}

bool piece_is(const Manuscript *manuscript, const Piece *piece, const char *text) {
    size_t length = (size_t)piece_length(piece);
    return !strncmp(piece_text(manuscript, piece), text, length) && !text[length];
}
