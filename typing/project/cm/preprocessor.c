#include "typing/project/cm/preprocessor.h"

#include "typing/project/cm/condition.h"
#include "typing/support/words.h"

#include <string.h>

typedef struct Conditional {
    struct Conditional *outer;
    Location location;
    bool is_active;  /* The text under its current branch counts. */
    bool is_settled; /* No later branch can count. */
    bool has_else;
} Conditional;

typedef struct Directive {
    const char *name;
    Location location; /* From the `#` to the end of the name. */
    Lexer lexer;       /* Stands after the name. */
} Directive;

static Directive read_directive(const Scanner *scanner) {
    const Source *source = scanner->anchor->source;
    const char *name = source->text + scanner->position;
    name += strspn(name, " \t");
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz");
    uint32_t end = (uint32_t)(name + length - source->text);
    return (Directive){
        arena_copy_text(&scanner->loader->scratch, name, length),
        {scanner->anchor, {scanner->word.location.span.start, end}},
        lexer_create(scanner->loader->host->names, source, (Span){end, source->length})};
}

/* Goes on after the words of the directive's line. A comment that starts there may end later. */
static void finish_directive(Scanner *scanner, Directive directive) {
    if (!is_among(directive.name, "if elif else endif")) {
        scanner_skip_line(scanner, directive.lexer.position);
        return;
    }
    scanner->position = directive.lexer.position;
    do {
        scanner_advance(scanner);
    } while (scanner->word.kind != WORD_END && !scanner->word.starts_line);
}

void skip_directive(Scanner *scanner) {
    finish_directive(scanner, read_directive(scanner));
}

static bool is_active(const CmParser *parser) {
    return !parser->conditional || parser->conditional->is_active;
}

static void open_conditional(CmParser *parser, Location location) {
    Conditional conditional = {parser->conditional, location, .is_settled = !is_active(parser)};
    parser->conditional = arena_copy(&parser->loader->scratch, &conditional, sizeof conditional);
}

static void start_branch(CmParser *parser, Directive *directive) {
    Conditional *conditional = parser->conditional;
    if (conditional->has_else) {
        loader_report(parser->loader, CODE_INVALID_PROJECT, directive->location,
                      "`#%s` cannot follow `#else`", directive->name);
    }
    conditional->has_else = is_among(directive->name, "else");
    conditional->is_active =
        !conditional->is_settled &&
        (conditional->has_else ||
         condition_holds(parser->group, &directive->lexer, parser->scanner.anchor));
    conditional->is_settled |= conditional->is_active;
}

static void report_error_line(CmParser *parser, const Directive *directive) {
    const char *text = directive->lexer.text + directive->lexer.position;
    text += strspn(text, " \t");
    loader_report(parser->loader, CODE_INVALID_PROJECT, directive->location, "#error %.*s",
                  (int)strcspn(text, "\r\n"), text);
    parser->group->lacks_sources = true;
}

static void obey(CmParser *parser, Directive *directive) {
    const char *name = directive->name;
    if (is_among(name, "if")) {
        open_conditional(parser, directive->location);
        start_branch(parser, directive);
    } else if (is_among(name, "elif else endif") && !parser->conditional) {
        loader_report(parser->loader, CODE_INVALID_PROJECT, directive->location,
                      "this `#%s` has no `#if`", name);
    } else if (is_among(name, "elif else")) {
        start_branch(parser, directive);
    } else if (is_among(name, "endif")) {
        parser->conditional = parser->conditional->outer;
    } else if (!is_among(name, "error line")) {
        loader_report(parser->loader, CODE_INVALID_PROJECT, directive->location,
                      "expected `#if`, `#elif`, `#else`, `#endif` or `#error`");
    } else if (is_among(name, "error") && is_active(parser)) {
        report_error_line(parser, directive);
    }
}

void preprocess(CmParser *parser) {
    Scanner *scanner = &parser->scanner;
    while (scanner->word.kind != WORD_END) {
        if (scanner->word.kind == WORD_DIRECTIVE) {
            Directive directive = read_directive(scanner);
            obey(parser, &directive);
            finish_directive(scanner, directive);
        } else if (is_active(parser) || scanner_is_at(scanner, "is IS")) {
            return;
        } else {
            scanner_advance(scanner);
        }
    }
}

void preprocess_finish(CmParser *parser) {
    if (parser->conditional && !parser->scanner.is_damaged) {
        loader_report(parser->loader, CODE_INVALID_PROJECT, parser->conditional->location,
                      "this `#if` has no `#endif`");
    }
    parser->group->lacks_sources |= parser->conditional || parser->scanner.is_damaged;
}
