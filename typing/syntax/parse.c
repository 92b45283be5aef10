/* Programs, and the items that they are made of. */
#include "typing/syntax/grammar.h"

typedef void ItemGrammar(Parser *parser, Declaration *declaration);

static Item *item_create(Anchor anchor) {
    Item *item = memory_zeroed(1, sizeof(Item));
    item->anchor = anchor;
    return item;
}

static void item_destroy(Item *item) {
    for (Item *child = item->children; child;) {
        Item *older = child->older_sibling;
        item_destroy(child);
        child = older;
    }
    arena_release(&item->arena);
    free(item);
}

/* Parses one declaration as a new item inside the current one. */
static Item *parse_item(Parser *parser, ItemGrammar *grammar) {
    Item *parent = parser->item;
    uint32_t parent_start = parser->item_start;
    bool *parent_is_broken = parser->is_broken;
    Item *item =
        item_create((Anchor){&parent->anchor, parent->anchor.source, parser_position(parser)});
    item->identity = ++parser->item_count;
    item->fixities = parser->fixities.fingerprint;
    item->older_sibling = parent->children;
    parent->children = parser->item = item;
    parser->item_start = parser->token.span.start;

    item->declaration = PARSER_NEW(parser, Declaration);
    parser->is_broken = &item->declaration->is_broken;
    grammar(parser, item->declaration);
    item->declaration->span = parser_span_from(parser, 0);
    item->length = item->declaration->span.end;

    parser->type_variables.count = 0;
    parser->item = parent;
    parser->item_start = parent_start;
    parser->is_broken = parent_is_broken;
    return item;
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
    if (parser_at(parser, TOKEN_SIGNATURE) || parser_at(parser, TOKEN_FUNCTOR)) {
        parser_start_afresh(parser);
        parser_error(parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
                     "a %s can be declared only at top level", token_kind_text(parser->token.kind));
        declaration->is_broken = false;
    }
    parse_fresh_declaration(parser, declaration);
}

static void parse_stray_item(Parser *parser, Declaration *declaration) {
    const Item *previous = parser->item->older_sibling;
    bool is_next_to_it =
        previous && !previous->ends_phrase && previous->declaration->kind < DECLARATION_STRUCTURE;
    declaration->is_broken = true;
    parse_stray_text(parser, "a declaration",
                     is_next_to_it ? &previous->declaration->is_broken : NULL);
}

static void parse_fresh_expression(Parser *parser, Declaration *declaration) {
    parser_start_afresh(parser);
    parse_top_level_expression(parser, declaration);
}

Item *parse_items(Parser *parser) {
    uint32_t start = parser->token.span.start;
    Item *first = NULL;
    for (Item **tail = &first; parser_continues_sequence(parser, start); tail = &(*tail)->next) {
        *tail = parse_item(parser, token_starts_declaration(parser->token.kind)
                                       ? parse_inner_declaration
                                       : parse_stray_item);
    }
    return first;
}

/* program ::= topdec ; [program]  |  exp ; [program] */
static Item *parse_phrases(Parser *parser) {
    Item *first = NULL;
    Item *last = NULL;
    while (!parser_at(parser, TOKEN_END_OF_FILE)) {
        if (parser_accept(parser, TOKEN_SEMICOLON)) {
            if (last) {
                last->ends_phrase = true;
            }
            continue;
        }
        ItemGrammar *grammar = parse_stray_item;
        if (token_starts_declaration(parser->token.kind)) {
            grammar = parse_fresh_declaration;
        } else if ((!last || last->ends_phrase) && token_starts_expression(parser->token.kind) &&
                   !(parser->is_recovering && !parser->token.starts_line)) {
            grammar = parse_fresh_expression;
        }
        Item *item = parse_item(parser, grammar);
        *(last ? &last->next : &first) = item;
        last = item;
    }
    return first;
}

static Parser parser_start(Lexer lexer, const Source *source, int32_t missing_ends) {
    Parser parser = {
        .lexer = lexer,
        .names = lexer.names,
        .item = item_create((Anchor){NULL, source, 0}),
        .missing_ends = missing_ends,
    };
    parser.item->length = source->length;
    parser.token = lexer_next(&parser.lexer);
    return parser;
}

static Program parser_finish(Parser *parser, Item *items) {
    fixities_release(&parser->fixities);
    VECTOR_RELEASE(&parser->operators);
    VECTOR_RELEASE(&parser->type_variables);
    return (Program){parser->item, items, parser->item_count};
}

static Program parse_text(Lexer lexer, const Source *source, int32_t missing_ends,
                          bool *has_errors) {
    Parser parser = parser_start(lexer, source, missing_ends);
    parser.fixities = fixities_initial(lexer.names);
    Item *items = parse_phrases(&parser);
    *has_errors = parser.has_errors && !parser.has_given_up;
    return parser_finish(&parser, items);
}

Program parse_program(Names *names, const Source *source, ParseOptions options) {
    Lexer lexer = {names, source->text, 0, source->length, options.has_control_keywords, {0, 0}};
    bool has_errors;
    Program program = parse_text(lexer, source, 0, &has_errors);
    int32_t missing_ends = has_errors ? blocks_count_missing_ends(lexer) : 0;
    if (missing_ends) {
        program_destroy(&program);
        program = parse_text(lexer, source, missing_ends, &has_errors);
    }
    return program;
}

Program parse_interface(Names *names, const Source *source, Span part) {
    Lexer lexer = {names, source->text, part.start, part.end, false, {0, 0}};
    Parser parser = parser_start(lexer, source, 0);
    Item *item = parse_item(&parser, parse_interface_declaration);
    if (!parser_at(&parser, TOKEN_END_OF_FILE)) {
        item->next = parse_item(&parser, parse_stray_item);
    }
    return parser_finish(&parser, item);
}

void program_destroy(Program *program) {
    if (program->root) {
        item_destroy(program->root);
    }
    *program = (Program){0};
}
