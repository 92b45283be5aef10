#include "typing/project/cm/exports.h"

#include "typing/project/cm/cm.h"
#include "typing/project/cm/members.h"
#include "typing/project/locate.h"
#include "typing/support/words.h"

#define SET_STARTERS                                                                               \
    "( " NAMESPACE_KEYWORDS " " SOURCE_KEYWORDS " " GROUP_KEYWORDS " " LIBRARY_KEYWORDS

static void parse_union(CmParser *parser, ExportList *set, uint32_t end);

/* Sets */

static void add_name(ExportList *set, Namespace space, const Name *name, Location location) {
    VECTOR_PUSH(&set->names, (Alias){NULL, space, name, name, location});
}

static void add_definitions(ExportList *set, const GroupSource *source) {
    for (const ModuleDefinition *each = source->definitions; each; each = each->next) {
        add_name(set, each->binding.space, each->binding.name, source->member->mention);
    }
}

static void add_unit(ExportList *set, const ProjectFile *unit, Location location) {
    for (uint32_t i = 0; i < unit->exports->count; i++) {
        const Binding *module = unit->exports->bindings[i];
        add_name(set, module->space, module->name, location);
    }
    set->libraries |= unit->libraries;
    set->is_incomplete |= unit->exports->is_incomplete;
}

static void add_all_sources(ExportList *set, const Group *group) {
    for (size_t i = 0; i < group->sources.count; i++) {
        if (!group->sources.items[i]->is_private) {
            add_definitions(set, group->sources.items[i]);
        }
    }
    set->is_incomplete |= group->lacks_sources;
}

static void add_all_groups(ExportList *set, const Group *group) {
    for (size_t i = 0; i < group->imports.count; i++) {
        const Import *import = group->imports.items[i];
        if (import->unit->is_group) {
            add_unit(set, import->unit, import->mention);
        }
    }
    set->is_incomplete |= group->lacks_sources;
}

static bool is_built_in(const Group *group, unsigned libraries, Alias alias) {
    return group_find_built_in(group, libraries, alias.space, alias.name) != NULL;
}

/* Keeps in `set` the names that are in `other`, or else those that are not. A built-in library
 * cannot be listed, so it stays whole unless the whole of it goes. */
static void filter(const Group *group, ExportList *set, const ExportList *other,
                   bool keeps_common) {
    Table others[SPACE_COUNT] = {{0}};
    for (size_t i = 0; i < other->names.count; i++) {
        Alias *alias = &other->names.items[i];
        table_put(&others[alias->space], alias->name, NULL, alias);
    }
    size_t kept = 0;
    for (size_t i = 0; i < set->names.count; i++) {
        Alias alias = set->names.items[i];
        bool is_common = table_get(&others[alias.space], alias.name, NULL) ||
                         is_built_in(group, other->libraries, alias);
        if (is_common == keeps_common) {
            set->names.items[kept++] = alias;
        }
    }
    set->names.count = kept;
    for (size_t i = 0; keeps_common && i < other->names.count; i++) {
        if (is_built_in(group, set->libraries, other->names.items[i])) {
            VECTOR_PUSH(&set->names, other->names.items[i]);
        }
    }
    set->libraries &= keeps_common ? other->libraries : ~other->libraries;
    set->is_incomplete |= keeps_common && other->is_incomplete;
    for (int space = 0; space < SPACE_COUNT; space++) {
        table_release(&others[space]);
    }
}

/* Named members */

static const Import *find_import(const Group *group, const Source *source) {
    for (size_t i = 0; i < group->imports.count; i++) {
        if (group->imports.items[i]->source == source) {
            return group->imports.items[i];
        }
    }
    return NULL;
}

static void add_member_set(ExportList *set, Group *group, Word path) {
    const Source *source = locate_quietly(group->loader, path);
    const GroupSource *listed = source ? table_get(&group->listed, source, NULL) : NULL;
    const Import *import = find_import(group, source);
    const KnownLibrary *known = locate_known(group->loader, path);
    if (listed) {
        add_definitions(set, listed);
    } else if (import) {
        add_unit(set, import->unit, path.location);
    } else if (known) {
        set->libraries |= known->part ? 0 : 1U << known->library;
    } else {
        /* A member that is missing has been reported on its own line, or in another file. */
        if (source || !group_is_incomplete(group)) {
            loader_report(group->loader, CODE_INVALID_PROJECT, path.location,
                          "`%s` is not among the members", path.text);
        }
        set->is_incomplete = true;
    }
}

/* A library need not be a member to be named, as in `source(-) * library(other.cm)`. */
static void add_library_set(ExportList *set, Group *group, Word path) {
    const Source *source = locate_quietly(group->loader, path);
    if (!source || find_import(group, source)) {
        add_member_set(set, group, path);
        return;
    }
    const ProjectFile *unit =
        loader_import(group->loader, cm_read, source, path.location, group->captures);
    if (unit) {
        add_unit(set, unit, path.location);
    }
    set->is_incomplete |= !unit;
}

/* Grammar */

/* implicit = ("source" | "group" | "library") "(" ("-" | path options) ")" */
static void parse_implicit_set(CmParser *parser, ExportList *set) {
    Scanner *scanner = &parser->scanner;
    const char *keyword = scanner_advance(scanner).text;
    Word opener = scanner->word;
    if (!scanner_expect(scanner, "(")) {
        set->is_incomplete = true;
        return;
    }
    if (scanner_is_at(scanner, ") is IS") || scanner->word.kind == WORD_END) {
        scanner_expected(scanner, "a file or `-`");
        set->is_incomplete = true;
    } else if (is_among(keyword, LIBRARY_KEYWORDS)) {
        add_library_set(set, parser->group, scanner_advance(scanner));
        skip_options(parser);
    } else if (!scanner_accept(scanner, "-")) {
        add_member_set(set, parser->group, scanner_advance(scanner));
    } else if (is_among(keyword, SOURCE_KEYWORDS)) {
        add_all_sources(set, parser->group);
    } else {
        add_all_groups(set, parser->group);
    }
    scanner_close(scanner, ")", opener);
}

/* symbol = ("structure" | "signature" | "functor" | "funsig") name */
static void parse_symbol(CmParser *parser, ExportList *set) {
    Scanner *scanner = &parser->scanner;
    Word keyword = scanner_advance(scanner);
    if (!word_is_identifier(scanner->word) || scanner_is_at(scanner, "is " NAMESPACE_KEYWORDS)) {
        scanner_expected(scanner, "a name");
        set->is_incomplete = true;
        return;
    }
    Word name = scanner_advance(scanner);
    /* A functor signature is reported where it is declared. */
    if (!is_among(keyword.text, "funsig")) {
        add_name(set, word_namespace(keyword),
                 names_intern_text(parser->loader->host->names, name.text), name.location);
    }
}

/* atom = symbol | implicit | "(" union ")" */
static ExportList parse_atom(CmParser *parser, uint32_t end) {
    Scanner *scanner = &parser->scanner;
    ExportList set = {0};
    Word opener = scanner->word;
    if (scanner_is_at(scanner, NAMESPACE_KEYWORDS)) {
        parse_symbol(parser, &set);
    } else if (scanner_accept(scanner, "(")) {
        parse_union(parser, &set, end);
        scanner_close(scanner, ")", opener);
    } else if (scanner_is_at(scanner, SET_STARTERS)) {
        parse_implicit_set(parser, &set);
    } else {
        scanner_expected(scanner, "an export such as `structure Name`, or `is`");
        set.is_incomplete = true;
    }
    return set;
}

/* intersection = atom ("*" atom)* */
static ExportList parse_intersection(CmParser *parser, uint32_t end) {
    ExportList set = parse_atom(parser, end);
    while (scanner_accept(&parser->scanner, "*")) {
        ExportList other = parse_atom(parser, end);
        filter(parser->group, &set, &other, true);
        VECTOR_RELEASE(&other.names);
    }
    return set;
}

/* difference = intersection ("-" intersection)* */
static ExportList parse_difference(CmParser *parser, uint32_t end) {
    ExportList set = parse_intersection(parser, end);
    while (scanner_accept(&parser->scanner, "-")) {
        ExportList other = parse_intersection(parser, end);
        filter(parser->group, &set, &other, false);
        VECTOR_RELEASE(&other.names);
    }
    return set;
}

static bool is_before(const CmParser *parser, uint32_t end) {
    return parser->scanner.word.location.span.start < end;
}

/* union = difference* */
static void parse_union(CmParser *parser, ExportList *set, uint32_t end) {
    Scanner *scanner = &parser->scanner;
    if (!scanner_enter(scanner)) {
        return;
    }
    for (preprocess(parser); is_before(parser, end) && !scanner_is_at(scanner, ")");
         preprocess(parser)) {
        bool is_stray = !scanner_is_at(scanner, SET_STARTERS);
        ExportList other = parse_difference(parser, end);
        for (size_t i = 0; i < other.names.count; i++) {
            VECTOR_PUSH(&set->names, other.names.items[i]);
        }
        set->libraries |= other.libraries;
        set->is_incomplete |= other.is_incomplete;
        VECTOR_RELEASE(&other.names);
        while (is_stray && is_before(parser, end) && scanner->word.kind != WORD_DIRECTIVE &&
               !scanner_is_at(scanner, ") " SET_STARTERS)) {
            scanner_advance(scanner);
        }
    }
    loader_leave(parser->loader);
}

/* ["(" text ")"]: a group's owner or a library's version, neither of which bears on checking. */
static void skip_qualification(Scanner *scanner) {
    Scanner ahead = *scanner;
    if (scanner_accept(&ahead, "(") && !scanner_is_at(&ahead, ") " SET_STARTERS)) {
        scanner_advance(&ahead);
        if (scanner_accept(&ahead, ")")) {
            *scanner = ahead;
        }
    }
}

ExportList parse_exports(CmParser *parser, uint32_t end) {
    ExportList set = {0};
    skip_qualification(&parser->scanner);
    if (!is_before(parser, end)) {
        add_all_sources(&set, parser->group);
        add_all_groups(&set, parser->group);
        return set;
    }
    for (parse_union(parser, &set, end); is_before(parser, end); parse_union(parser, &set, end)) {
        scanner_expected(&parser->scanner, "an export such as `structure Name`, or `is`");
        scanner_advance(&parser->scanner);
    }
    preprocess_finish(parser);
    set.is_incomplete |= parser->conditional || parser->scanner.is_damaged;
    return set;
}
