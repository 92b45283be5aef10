/* Items: each is parsed anew, or taken over from the last parse. */
#include "typing/syntax/grammar.h"

typedef void ItemGrammar(Parser *parser, Declaration *declaration);

static ItemGrammar parse_stray_item;

Item *item_create(Program *program, const Source *source) {
    Item *item = memory_zeroed(1, sizeof(Item));
    item->anchor.source = source;
    item->revision = ++program->last_revision;
    return item;
}

static void attach(Parser *parser, Item *item, uint32_t start) {
    Item *parent = parser->item;
    item->anchor.parent = &parent->anchor;
    item->anchor.offset = start - parser->item_start;
    item->next = NULL;
    item->ends_phrase = false;
    item->older_sibling = parent->children;
    parent->children = item;
}

static void record_effects(Parser *parser, Item *item, size_t fixity_mark) {
    item->length = item->declaration->span.end;
    item->reach = parser_token_span(parser).end;
    item->fixity_change_count = (uint32_t)(fixities_mark(parser->fixities) - fixity_mark);
    if (item->fixity_change_count) {
        item->fixity_changes =
            arena_copy(&item->arena, parser->fixities->changes.items + fixity_mark,
                       item->fixity_change_count * sizeof(FixityChange));
    }
}

/* An item parses the same only at the same depth, and on the same side of any `struct`. */
static uint32_t parser_depth(const Parser *parser) {
    return 2 * parser->nesting + parser->is_in_structure;
}

static Item *parse_new_item(Parser *parser, ItemGrammar *grammar) {
    Item *parent = parser->item;
    uint32_t parent_start = parser->item_start;
    bool *parent_is_broken = parser->is_broken;
    size_t position = parser->index.count;
    size_t fixity_mark = fixities_mark(parser->fixities);
    size_t error_count = parser->error_count;
    Item *item = item_create(parser->program, parent->anchor.source);
    attach(parser, item, parser->token.span.start);
    item->fixities = parser->fixities->fingerprint;
    item->nesting = parser_depth(parser);
    parser->item = item;
    parser->item_start = parser->token.span.start;
    VECTOR_PUSH(&parser->index, (ItemEntry){item, parser->item_start, 1, true});

    item->declaration = PARSER_NEW(parser, Declaration);
    parser->is_broken = &item->declaration->is_broken;
    grammar(parser, item->declaration);
    item->declaration->span = parser_span_from(parser, 0);
    item->has_errors = parser->error_count > error_count;
    record_effects(parser, item, fixity_mark);

    parser->index.items[position].size = (uint32_t)(parser->index.count - position);
    parser->type_variables.count = 0;
    parser->last_match = NULL;
    parser->item = parent;
    parser->item_start = parent_start;
    parser->is_broken = parent_is_broken;
    return item;
}

static Item *keep_item(Parser *parser, const ItemEntry *entry, uint32_t start) {
    salvage_keep(parser->salvage, entry, start, &parser->index);
    attach(parser, entry->item, start);
    return entry->item;
}

static void pass_over(Parser *parser, const Item *item) {
    item_declare_fixities(item, parser->fixities);
    parser_start_afresh(parser);
    parser->previous_end = parser->lexer.position = parser->token.span.start + item->length;
    parser->token = lexer_next(&parser->lexer);
}

/* One declaration, as an item inside the current one. */
static Item *parse_item(Parser *parser, ItemGrammar *grammar) {
    uint32_t start = parser->token.span.start;
    const ItemEntry *old =
        salvage_find(parser->salvage, start, parser->fixities->fingerprint, parser_depth(parser));
    if (old && !parser->consults_layout && grammar != parse_stray_item) {
        pass_over(parser, old->item);
        return keep_item(parser, old, start);
    }
    Item *item = parse_new_item(parser, grammar);
    if (!old || old->size > 1 || !item_is_sound(item) || item->length != old->item->length) {
        return item;
    }
    /* The layout changed nothing, and the old item may have been checked already. */
    parser->index.count--;
    parser->item->children = item->older_sibling;
    item_destroy(item);
    return keep_item(parser, old, start);
}

static void parse_fresh_declaration(Parser *parser, Declaration *declaration) {
    parser_start_afresh(parser);
    parser_descend(parser);
    if (!parser->has_given_up) {
        parse_module_declaration(parser, declaration);
    }
    parser_ascend(parser);
}

/* Section 3.5: signatures and functors are declared only at top level. */
static void parse_inner_declaration(Parser *parser, Declaration *declaration) {
    bool is_top_level_only = parser_at(parser, TOKEN_SIGNATURE) || parser_at(parser, TOKEN_FUNCTOR);
    if (is_top_level_only && !parser->is_in_structure) {
        parser_start_afresh(parser);
        parser_extension(parser, EXTENSION_LIBERTIES, parser_token_span(parser),
                         "a signature or functor inside `local`");
    } else if (parser_at(parser, TOKEN_FUNCTOR) &&
               !(parser->dialect.forbidden & EXTENSION_SMLNJ_MODULES)) {
        parser_start_afresh(parser);
        parser_extension(parser, EXTENSION_SMLNJ_MODULES, parser_token_span(parser),
                         "a functor inside a structure");
    } else if (is_top_level_only) {
        parser_start_afresh(parser);
        parser_error(parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
                     "a %s can be declared only at top level", token_kind_text(parser->token.kind));
        declaration->is_broken = false;
    }
    parse_fresh_declaration(parser, declaration);
}

static void parse_stray_item(Parser *parser, Declaration *declaration) {
    Item *previous = parser->item->older_sibling;
    bool is_next_to_it =
        previous && !previous->ends_phrase && previous->declaration->kind < DECLARATION_STRUCTURE;
    declaration->is_broken = true;
    parse_stray_text(parser, "a declaration",
                     is_next_to_it ? &previous->declaration->is_broken : NULL);
    if (is_next_to_it && previous->declaration->is_broken) {
        previous->revision = ++parser->program->last_revision;
    }
}

static void parse_fresh_expression(Parser *parser, Declaration *declaration) {
    parser_start_afresh(parser);
    parse_top_level_expression(parser, declaration);
}

Item *parse_items(Parser *parser) {
    uint32_t start = parser->token.span.start;
    Item *first = NULL;
    for (Item **tail = &first; parser_continues_sequence(parser, start); tail = &(*tail)->next) {
        *tail = parse_item(parser, parser_at_declaration(parser) ? parse_inner_declaration
                                                                 : parse_stray_item);
    }
    return first;
}

/* program ::= topdec ; [program]  |  exp ; [program] */
Item *parse_phrases(Parser *parser) {
    Item *first = NULL;
    Item *last = NULL;
    size_t count = 0;
    while (!parser_at(parser, TOKEN_END_OF_FILE)) {
        if (parser_accept(parser, TOKEN_SEMICOLON)) {
            if (last) {
                last->ends_phrase = true;
            }
            continue;
        }
        ItemGrammar *grammar = parse_stray_item;
        if (parser_at_declaration(parser)) {
            grammar = parse_fresh_declaration;
        } else if (parser_at_functor_signature(parser)) {
            grammar = parse_functor_signature;
        } else if ((!last || last->ends_phrase) && token_starts_expression(parser->token.kind) &&
                   !(parser->is_recovering && !parser->token.starts_line)) {
            grammar = parse_fresh_expression;
        }
        Item *item = parse_item(parser, grammar);
        *(last ? &last->next : &first) = item;
        last = item;
        if (parser->listener.notify) {
            parser->listener.notify(parser->listener.context, item, count++);
        }
    }
    return first;
}

bool parse_again(Parser *parser, Item *item, uint32_t length) {
    Item old = *item;
    size_t fixity_mark = fixities_mark(parser->fixities);
    item->arena = (Arena){0};
    item->diagnostics = (DiagnosticList){0};
    item->declaration = PARSER_NEW(parser, Declaration);
    parser->is_broken = &item->declaration->is_broken;
    TokenKind keyword = parser->token.kind;
    bool is_core = parser_at_declaration(parser) && keyword != TOKEN_LOCAL &&
                   keyword != TOKEN_STRUCTURE && keyword != TOKEN_SIGNATURE &&
                   keyword != TOKEN_FUNCTOR;
    if (is_core) {
        parse_fresh_declaration(parser, item->declaration);
    }
    item->declaration->span = parser_span_from(parser, 0);
    record_effects(parser, item, fixity_mark);
    bool fits =
        is_core && !parser->error_count && item->length == length && !item->fixity_change_count;
    arena_release(fits ? &old.arena : &item->arena);
    if (!fits) {
        *item = old;
    }
    return fits;
}

Item *parse_interface_items(Parser *parser) {
    Item *item = parse_item(parser, parse_interface_declaration);
    if (!parser_at(parser, TOKEN_END_OF_FILE)) {
        item->next = parse_item(parser, parse_stray_item);
    }
    return item;
}
