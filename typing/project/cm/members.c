#include "typing/project/cm/members.h"

#include "typing/project/cm/cm.h"
#include "typing/project/locate.h"
#include "typing/project/variables.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

#include <ctype.h>
#include <string.h>

/* `name`, `name:value` or `name:(options)`. A lone value is a list of one option. */
typedef struct Option {
    const struct Option *next;
    Word name;
    const struct Option *value;
} Option;

typedef struct Generator {
    const char *classes;
    const char *extensions; /* Those that imply it. */
    const char *command;
    const char *suffixes[2]; /* Each makes the path of a result from the member's. */
    bool replaces_extension;
} Generator;

static const Generator GENERATORS[] = {
    {"mlyacc ml-yacc", "grm y", "ml-yacc", {".sig", ".sml"}, false},
    {"mllex ml-lex", "lex l", "ml-lex", {".sml"}, false},
    {"ml-ulex", "", "ml-ulex", {".sml"}, false},
    {"ml-antlr", "", "ml-antlr", {".sml"}, false},
    {"mlburg ml-burg", "burg", "ml-burg", {".sml"}, true},
};

/* Options */

static bool is_at_text(const Scanner *scanner) {
    return scanner->word.kind == WORD_QUOTED ||
           (scanner->word.kind == WORD_PLAIN && !scanner_is_at(scanner, "( ) :"));
}

static Option *parse_word(CmParser *parser) {
    Option *option = ARENA_NEW(&parser->loader->scratch, Option);
    option->name = scanner_advance(&parser->scanner);
    return option;
}

/* options = ["(" (text [":" (text | options)])* ")"] */
static const Option *parse_options(CmParser *parser) {
    Scanner *scanner = &parser->scanner;
    Word opener = scanner->word;
    if (!scanner_accept(scanner, "(") || !scanner_enter(scanner)) {
        return NULL;
    }
    const Option *options = NULL;
    for (const Option **last = &options; is_at_text(scanner);) {
        Option *option = parse_word(parser);
        if (scanner_accept(scanner, ":")) {
            option->value = is_at_text(scanner) ? parse_word(parser) : parse_options(parser);
        }
        *last = option;
        last = &option->next;
    }
    scanner->is_damaged |= !scanner_close(scanner, ")", opener);
    loader_leave(parser->loader);
    return options;
}

void skip_options(CmParser *parser) {
    parse_options(parser);
}

static const Option *find_option(const Option *options, const char *name) {
    while (options && strcmp(options->name.text, name) != 0) {
        options = options->next;
    }
    return options;
}

static const Option *value_of(const Option *options, const char *name) {
    const Option *option = find_option(options, name);
    return option ? option->value : NULL;
}

/* `with:parser.succ-ml=true`, or `with:(name:parser.succ-ml value:true)` */
static bool asks_for_successor_ml(const Option *options) {
    const Option *with = value_of(options, "with");
    return find_option(with, "parser.succ-ml=true") ||
           (find_option(value_of(with, "name"), "parser.succ-ml") &&
            find_option(value_of(with, "value"), "true"));
}

/* The anchors in force, and those of each `bind:(anchor:name value:path)`. */
static const AnchorBinding *bind_anchors(Loader *loader, const Option *options) {
    const AnchorBinding *anchors = loader->anchors;
    for (; (options = find_option(options, "bind")); options = options->next) {
        const Option *anchor = value_of(options->value, "anchor");
        const Option *value = value_of(options->value, "value");
        const char *directory = anchor && value ? locate_path(loader, value->name) : NULL;
        if (directory) {
            AnchorBinding binding = {anchors, anchor->name.text, directory};
            anchors = arena_copy(&loader->scratch, &binding, sizeof binding);
        }
    }
    return anchors;
}

/* Classes */

static void add_source(Group *group, Word path, const Option *options) {
    const Source *source = locate(group->loader, path).source;
    if (!source) {
        group->lacks_sources = true;
        return;
    }
    Member *member = loader_new_member(group->loader, source, path.location, &COMPILER_SMLNJ);
    member->is_in_group = true;
    if (asks_for_successor_ml(options)) {
        member->dialect.allowed |= EXTENSIONS_OF_SUCCESSOR_ML;
    }
    group_add_source(group, (GroupSource){.member = member,
                                          .written = path.text,
                                          .is_private = find_option(options, "local") != NULL});
}

const ProjectFile *members_add_import(Group *group, Located located, Word path) {
    const ProjectFile *unit = located.source ? loader_import(group->loader, cm_read, located.source,
                                                             path.location, group->captures)
                                             : NULL;
    if (unit) {
        group_add_import(group, (Import){located.source, unit, path.text, path.location});
    } else if (located.known) {
        group_add_library(group, located.known, path.location);
    } else {
        *(path.text[0] == '$' ? &group->lacks_libraries : &group->lacks_sources) = true;
        group->may_have_other_basis |= located.may_extend_basis;
    }
    return unit;
}

static void add_description(Group *group, Word path, const Option *options) {
    Loader *loader = group->loader;
    Located located = locate(loader, path);
    const AnchorBinding *outer = loader->anchors;
    loader->anchors = bind_anchors(loader, options);
    members_add_import(group, located, path);
    loader->anchors = outer;
}

/* For what CM would make by itself, and Prenex never does. */
static Diagnostic *report_unmade(Group *group, DiagnosticCode code, Word path, const char *fault) {
    Loader *loader = group->loader;
    Diagnostic *diagnostic = loader_report(loader, code, path.location, "%s", fault);
    if (group->compiler->has_tools) {
        diagnostic->severity = SEVERITY_WARNING;
        diagnostic_note(diagnostic, "note",
                        "uses of the modules that it would define are not checked");
        loader_obstruct(loader, path.location, "%s, so the program cannot be run", fault);
    }
    group->lacks_sources = true;
    return diagnostic;
}

static Diagnostic *report_ungenerated(Group *group, Word result) {
    return report_unmade(group, CODE_MISSING_FILE, result,
                         loader_text(group->loader, "`%s` has not been generated", result.text));
}

static Word result_of(Loader *loader, const Generator *generator, Word path, const char *suffix) {
    size_t dropped = generator->replaces_extension ? strlen(path_extension(path.text)) : 0;
    size_t kept = strlen(path.text) - (dropped ? dropped + 1 : 0);
    path.text = loader_text(loader, "%.*s%s", (int)kept, path.text, suffix);
    return path;
}

static void add_generated(Group *group, const Generator *generator, Word path) {
    Loader *loader = group->loader;
    for (size_t i = 0; i < COUNT_OF(generator->suffixes) && generator->suffixes[i]; i++) {
        Word result = result_of(loader, generator, path, generator->suffixes[i]);
        if (locate_quietly(loader, result)) {
            add_source(group, result, NULL);
            continue;
        }
        if (locate(loader, path).source) {
            diagnostic_hint(report_ungenerated(group, result), "run `%s %s`", generator->command,
                            path.text);
        }
        group->lacks_sources = true;
        return;
    }
}

static const Generator *find_generator(const char *class_name, const char *extension) {
    for (size_t i = 0; i < COUNT_OF(GENERATORS); i++) {
        if (class_name ? is_among(class_name, GENERATORS[i].classes)
                       : is_among(extension, GENERATORS[i].extensions)) {
            return &GENERATORS[i];
        }
    }
    return NULL;
}

static const char *in_lower_case(Loader *loader, const char *text) {
    char *copy = arena_copy_text(&loader->scratch, text, strlen(text));
    for (char *letter = copy; *letter; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    return copy;
}

static void add_member(Group *group, Word path, const Option *class_word, const Option *options);

/* What `make` or a shell command is to leave. */
static void add_target(Group *group, Word path, const Option *options) {
    if (locate_quietly(group->loader, path)) {
        add_member(group, path, value_of(options, "class"), value_of(options, "options"));
    } else {
        report_ungenerated(group, path);
    }
}

/* Without a `class_word`, the extension decides. */
static void add_member(Group *group, Word path, const Option *class_word, const Option *options) {
    const char *name = class_word ? in_lower_case(group->loader, class_word->name.text) : NULL;
    const char *extension = path_extension(path.text);
    const Generator *generator = find_generator(name, extension);
    if (!name) {
        name = is_among(extension, "cm") ? "cm" : is_among(extension, "nw") ? "noweb" : "sml";
    }
    if (generator) {
        add_generated(group, generator, path);
    } else if (is_among(name, "sml")) {
        add_source(group, path, options);
    } else if (is_among(name, "cm cmfile")) {
        add_description(group, path, options);
    } else if (is_among(name, "make shell")) {
        const Option *target = value_of(options, "target");
        add_target(group, target ? target->name : path, options);
    } else if (!is_among(name, "tool suffix")) {
        const char *fault =
            loader_text(group->loader, "members of the class `%s` are not supported", name);
        diagnostic_hint(report_unmade(group, CODE_NOT_SUPPORTED, path, fault),
                        "list the SML files that the tool makes");
    }
}

/* member = path [":" class] options */
static void parse_member(CmParser *parser) {
    Scanner *scanner = &parser->scanner;
    Word path = scanner_advance(scanner);
    const Option *class_word = NULL;
    if (scanner_accept(scanner, ":")) {
        if (scanner->word.kind == WORD_PLAIN && is_at_text(scanner) &&
            !strchr(scanner->word.text, '.')) {
            class_word = parse_word(parser);
        } else {
            scanner_expected(scanner, "a class such as `sml`");
        }
    }
    add_member(parser->group, path, class_word, parse_options(parser));
}

void parse_members(CmParser *parser) {
    Scanner *scanner = &parser->scanner;
    for (preprocess(parser); scanner->word.kind != WORD_END; preprocess(parser)) {
        if (is_at_text(scanner) && !scanner_is_at(scanner, "is IS structure signature functor")) {
            parse_member(parser);
        } else {
            scanner_expected(scanner, "a file");
            scanner_skip_line(scanner, scanner->position);
            parser->group->lacks_sources = true;
        }
    }
    preprocess_finish(parser);
    group_finish_sources(parser->group);
}
