/* The passes over a whole file, and the short way round them. */
#include "typing/syntax/grammar.h"
#include "typing/syntax/patch.h"

static Parser parser_start(Program *program, Lexer lexer, const Source *source,
                           ParseOptions options, Salvage *salvage) {
    Parser parser = {
        .lexer = lexer,
        .names = lexer.names,
        .dialect = options.dialect,
        .fixities = options.fixities,
        .listener = options.listener,
        .program = program,
        .salvage = salvage,
        .item = item_create(program, source),
    };
    parser.item->length = source->length;
    parser.token = lexer_next(&parser.lexer);
    return parser;
}

static void parser_release(Parser *parser) {
    VECTOR_RELEASE(&parser->operators);
    VECTOR_RELEASE(&parser->type_variables);
}

static void parser_finish(Parser *parser, Item *items) {
    Program *program = parser->program;
    salvage_finish(parser->salvage, program, parser->index);
    if (program->root) {
        item_destroy(program->root);
    }
    program->root = parser->item;
    program->items = items;
    program->has_errors = parser->error_count > 0;
    parser_release(parser);
}

static void parser_abandon(Parser *parser) {
    for (size_t i = 0; i < parser->index.count; i++) {
        if (parser->index.items[i].is_new) {
            item_destroy(parser->index.items[i].item);
        }
    }
    item_destroy(parser->item);
    VECTOR_RELEASE(&parser->index);
    salvage_rewind(parser->salvage);
    parser_release(parser);
}

static bool forbids_line_comments(const Dialect *dialect) {
    return dialect->allowed & dialect->forbidden & EXTENSION_LINE_COMMENTS;
}

/* Allowed ones need no report, and no others are read as line comments. */
static void report_line_comment(Parser *parser, Lexer lexer) {
    while (forbids_line_comments(&parser->dialect) && !lexer.line_comment.end &&
           lexer_next(&lexer).kind != TOKEN_END_OF_FILE) {
    }
    if (lexer.line_comment.end) {
        parser_start_afresh(parser);
        parser_extension(parser, EXTENSION_LINE_COMMENTS, lexer.line_comment, "a line comment");
    }
}

static void report_script_line(Parser *parser, const Source *source) {
    if (lexer_has_script_line(source->text)) {
        parser_start_afresh(parser);
        parser_extension(parser, EXTENSION_SCRIPT_LINE, (Span){0, 2}, "a `#!` line");
    }
}

static Lexer lexer_for(Names *names, const Source *source, ParseOptions options) {
    Lexer lexer = lexer_create(names, source, (Span){0, source->length});
    lexer.has_control_keywords = options.has_control_keywords;
    lexer.has_line_comments = options.dialect.allowed & EXTENSION_LINE_COMMENTS;
    lexer.has_binary_numbers = options.dialect.allowed & EXTENSION_NUMBER_FORMS;
    lexer.has_quotations = options.dialect.allowed & EXTENSION_QUOTATIONS;
    return lexer;
}

bool program_patch(Program *program, Names *names, const Source *source, ParseOptions options,
                   Unchanged unchanged) {
    Patch patch;
    /* The report of a line comment belongs to no item. */
    if (forbids_line_comments(&options.dialect) ||
        !patch_plan(program, source->length, unchanged, &patch)) {
        return false;
    }
    const ItemEntry *entry = &program->index.items[patch.position];
    Fixities standard = options.fixities ? (Fixities){0} : fixities_initial(names);
    /* A structure inside an expression is a mistake, but it has items all the same. */
    Program misplaced = {0};
    Salvage salvage = salvage_start(&misplaced, 0, (Unchanged){0});
    Parser parser = {
        .lexer = lexer_for(names, source, options),
        .names = names,
        .dialect = options.dialect,
        .fixities = options.fixities ? options.fixities : &standard,
        .program = &misplaced,
        .salvage = &salvage,
        .item = entry->item,
        .item_start = entry->start,
        .nesting = entry->item->nesting / 2,
    };
    size_t fixity_mark = fixities_mark(parser.fixities);
    patch_declare_fixities(program, patch, parser.fixities);
    parser.lexer.position = entry->start;
    parser.token = lexer_next(&parser.lexer);
    bool is_patched = parser.fixities->fingerprint == entry->item->fixities &&
                      parse_again(&parser, entry->item, patch.length);
    if (is_patched) {
        patch_apply(program, patch);
    }
    fixities_restore(parser.fixities, fixity_mark);
    fixities_release(&standard);
    salvage_finish(&salvage, &misplaced, parser.index);
    program_destroy(&misplaced);
    parser_release(&parser);
    return is_patched;
}

void program_declare_fixities(const Program *program, Fixities *fixities) {
    for (const Item *item = program->items; program->has_fixity_changes && item;
         item = item->next) {
        item_declare_fixities(item, fixities);
    }
}

void program_update(Program *program, Names *names, const Source *source, ParseOptions options,
                    Unchanged unchanged) {
    Fixities standard = options.fixities ? (Fixities){0} : fixities_initial(names);
    options.fixities = options.fixities ? options.fixities : &standard;
    size_t fixity_mark = fixities_mark(options.fixities);
    Lexer lexer = lexer_for(names, source, options);
    Salvage salvage = salvage_start(program, source->length, unchanged);

    Parser parser = parser_start(program, lexer, source, options, &salvage);
    Item *items = parse_phrases(&parser);
    int32_t missing_ends = parser.error_count && !parser.has_given_up
                               ? blocks_count_missing_ends(lexer, &parser.index)
                               : 0;
    if (missing_ends) {
        parser_abandon(&parser);
        fixities_restore(options.fixities, fixity_mark);
        parser = parser_start(program, lexer, source, options, &salvage);
        parser.missing_ends = missing_ends;
        parser.consults_layout = true;
        items = parse_phrases(&parser);
    }
    report_line_comment(&parser, lexer);
    report_script_line(&parser, source);
    parser_finish(&parser, items);
    fixities_release(&standard);
}

Program parse_program(Names *names, const Source *source, ParseOptions options) {
    Program program = {0};
    program_update(&program, names, source, options, (Unchanged){0});
    return program;
}

Halt parse_to_first_mistake(Names *names, const Source *source, ParseOptions options) {
    Halt halt = {0};
    Program program = {0};
    size_t fixity_mark = fixities_mark(options.fixities);
    Salvage salvage = salvage_start(&program, 0, (Unchanged){0});
    Parser parser =
        parser_start(&program, lexer_for(names, source, options), source, options, &salvage);
    parser.halt = &halt;
    parser_finish(&parser, parse_phrases(&parser));
    program_destroy(&program);
    fixities_restore(options.fixities, fixity_mark);
    return halt;
}

static Program parse_built_in(Lexer lexer, const Source *source, Fixities fixities,
                              Item *(*parse)(Parser *parser)) {
    Program program = {0};
    Salvage salvage = salvage_start(&program, 0, (Unchanged){0});
    Parser parser =
        parser_start(&program, lexer, source, (ParseOptions){.fixities = &fixities}, &salvage);
    parser_finish(&parser, parse(&parser));
    fixities_release(&fixities);
    return program;
}

Program parse_part(Names *names, const Source *source, Span part) {
    return parse_built_in(lexer_create(names, source, part), source, fixities_initial(names),
                          parse_phrases);
}

Program parse_interface(Names *names, const Source *source, Span part) {
    return parse_built_in(lexer_create(names, source, part), source, (Fixities){0},
                          parse_interface_items);
}

void program_renumber(Program *program) {
    program->last_identity = 0;
    for (size_t i = 0; i < program->index.count; i++) {
        program->index.items[i].item->identity = ++program->last_identity;
    }
}

void program_destroy(Program *program) {
    for (size_t i = 0; i < program->index.count; i++) {
        item_destroy(program->index.items[i].item);
    }
    if (program->root) {
        item_destroy(program->root);
    }
    VECTOR_RELEASE(&program->index);
    *program = (Program){0};
}
