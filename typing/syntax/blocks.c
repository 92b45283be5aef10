#include "typing/syntax/blocks.h"

#include "typing/support/table.h"
#include "typing/syntax/recovery.h"

enum { TAB_WIDTH = 8, LONGEST_LINE = 1000 };

int32_t blocks_count_missing_ends(Lexer lexer, const ItemIndex *index) {
    int32_t missing = 0;
    size_t next = 0;
    for (Token token = lexer_next(&lexer); token.kind != TOKEN_END_OF_FILE;
         token = lexer_next(&lexer)) {
        while (next < index->count && index->items[next].start < token.span.start) {
            next++;
        }
        const ItemEntry *entry = next < index->count ? &index->items[next] : NULL;
        if (entry && entry->start == token.span.start && item_is_sound(entry->item) &&
            entry->item->length) {
            lexer.position = entry->start + entry->item->length;
            next += entry->size;
        } else {
            missing += token_opens_block(token.kind) - (token.kind == TOKEN_END);
        }
    }
    return missing;
}

/* Looks back only so far, since layout says nothing about very long lines. */
static uint32_t line_start(const char *text, uint32_t position) {
    uint32_t start = position;
    while (start && position - start < LONGEST_LINE && text[start - 1] != '\n' &&
           text[start - 1] != '\r') {
        start--;
    }
    return start;
}

static uint32_t column_of(const Parser *parser, uint32_t position) {
    const char *text = parser->lexer.text;
    uint32_t column = 0;
    for (uint32_t at = line_start(text, position); at < position; at++) {
        column += text[at] == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
    }
    return column;
}

/* The indentation of the line on which a block opens. */
static uint32_t margin_of(const Parser *parser, const OpenBlock *block) {
    const char *text = parser->lexer.text;
    uint32_t at = line_start(text, block->opener.span.start);
    while (text[at] == ' ' || text[at] == '\t') {
        at++;
    }
    return column_of(parser, at);
}

static bool lines_up_with(const Parser *parser, const OpenBlock *block, uint32_t column) {
    return column == margin_of(parser, block) ||
           column == column_of(parser, block->opener.span.start);
}

static bool end_belongs_further_out(const Parser *parser, const OpenBlock *block) {
    if (parser->missing_ends <= 0 || !parser->token.starts_line || !block->outer) {
        return false;
    }
    uint32_t column = column_of(parser, parser->token.span.start);
    return column < margin_of(parser, block) && lines_up_with(parser, block->outer, column);
}

/* If the guess at its end is wrong, what follows still belongs to it and uses its names. */
static void doubt_names(Parser *parser, const OpenBlock *block) {
    Table seen = {0};
    Lexer lexer = parser->lexer;
    lexer.position = block->opener.span.end;
    for (Token token = lexer_next(&lexer); token.span.start < parser->token.span.start;
         token = lexer_next(&lexer)) {
        if (token.kind == TOKEN_IDENTIFIER && !table_get(&seen, token.name, NULL)) {
            table_put(&seen, token.name, NULL, parser);
            parser_prepend_identifier(
                parser, &parser->item->spilled,
                (Identifier){token.name, parser_relative(parser, token.span)});
        }
    }
    table_release(&seen);
}

static void abandon(Parser *parser, OpenBlock *block) {
    Span opener = parser_relative(parser, block->opener.span);
    Diagnostic *error = parser_error(parser, CODE_MISSING_END, opener, "this `%s` has no `end`",
                                     token_kind_text(block->opener.kind));
    Span last = parser_relative(parser, (Span){parser->previous_end - 1, parser->previous_end});
    diagnostic_relate(error, parser_locate(parser, last), "it seems to finish here");
    diagnostic_hint(error, "add `end` where it finishes");
    parser->missing_ends -= parser->missing_ends > 0;
}

void block_open(Parser *parser, OpenBlock *block) {
    *block = (OpenBlock){parser->block, parser->token, parser->awaited};
    parser->block = block;
    /* While the `end`s add up, this one is sure to come before anything further out. */
    parser->awaited = (parser->missing_ends > 0 ? parser->awaited : 0) | TOKEN_BIT(TOKEN_END);
    if (!parser_at(parser, TOKEN_STRUCT) && !parser_at(parser, TOKEN_SIG)) {
        parser->awaited |= TOKEN_BIT(parser_at(parser, TOKEN_ABSTYPE) ? TOKEN_WITH : TOKEN_IN);
    }
    parser_advance(parser);
}

bool block_expect_middle(Parser *parser, TokenKind middle) {
    OpenBlock *block = parser->block;
    bool is_there = parser_accept(parser, middle);
    if (!is_there) {
        Diagnostic *error = parser_expected(parser, middle == TOKEN_IN ? "`in`" : "`with`");
        diagnostic_relate(error, parser_locate(parser, parser_relative(parser, block->opener.span)),
                          "to go with this `%s`", token_kind_text(block->opener.kind));
        parser_skip(parser, 0);
        is_there = parser_accept(parser, middle);
    }
    parser->awaited &= ~TOKEN_BIT(middle) | (parser->missing_ends > 0 ? block->outer_awaited : 0);
    return is_there;
}

static bool could_follow_block(const Parser *parser, const OpenBlock *block) {
    TokenKind kind = parser->token.kind;
    return kind == TOKEN_END_OF_FILE ||
           (parser->missing_ends > 0 &&
            (token_starts_declaration(kind) || token_is_in(kind, block->outer_awaited)));
}

/* Passes over whatever stands between here and the `end`, declarations included. */
static void skip_to_end(Parser *parser) {
    for (parser_skip(parser, 0); parser->missing_ends <= 0 && !parser_at(parser, TOKEN_END) &&
                                 !parser_at(parser, TOKEN_END_OF_FILE);
         parser_skip(parser, 0)) {
        bool opens = token_opens_block(parser->token.kind);
        parser_discard(parser);
        if (opens) {
            parser_descend(parser);
            skip_to_end(parser);
            parser_ascend(parser);
        }
    }
    parser_accept(parser, TOKEN_END);
}

void block_close(Parser *parser, OpenBlock *block) {
    if (parser_at(parser, TOKEN_END) && !end_belongs_further_out(parser, block)) {
        parser_advance(parser);
    } else if (parser_at(parser, TOKEN_END) || could_follow_block(parser, block)) {
        abandon(parser, block);
        if (block->opener.kind == TOKEN_STRUCT && !block->outer &&
            !parser_at(parser, TOKEN_END_OF_FILE)) {
            doubt_names(parser, block);
        }
    } else {
        Diagnostic *error = parser_expected(parser, "`end`");
        diagnostic_relate(error, parser_locate(parser, parser_relative(parser, block->opener.span)),
                          "to close this `%s`", token_kind_text(block->opener.kind));
        skip_to_end(parser);
    }
    parser->block = block->outer;
    parser->awaited = block->outer_awaited;
}

bool block_is_outdented(Parser *parser, uint32_t first) {
    if (parser->missing_ends <= 0 || !parser->block || !parser->token.starts_line) {
        return false;
    }
    TokenKind kind = parser->token.kind;
    uint32_t margin = margin_of(parser, parser->block);
    uint32_t column = column_of(parser, parser->token.span.start);
    return kind == TOKEN_SIGNATURE || kind == TOKEN_FUNCTOR ||
           (column <= margin && column < column_of(parser, first));
}

bool block_at_surplus_end(Parser *parser, uint32_t first) {
    if (parser->missing_ends >= 0 || !parser->block || !parser_at(parser, TOKEN_END)) {
        return false;
    }
    uint32_t inside = column_of(parser, first);
    uint32_t margin = margin_of(parser, parser->block);
    if (inside <= margin || column_of(parser, parser->token.span.start) < inside) {
        return false;
    }
    Token next = parser_peek(parser);
    bool closes = next.kind == TOKEN_END || next.kind == TOKEN_IN;
    uint32_t column = column_of(parser, next.span.start);
    bool is_surplus = next.starts_line &&
                      (closes ? lines_up_with(parser, parser->block, column) : column == inside);
    parser->missing_ends += is_surplus;
    return is_surplus;
}
