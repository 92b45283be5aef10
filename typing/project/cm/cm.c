#include "typing/project/cm/cm.h"

#include "typing/project/cm/exports.h"
#include "typing/project/cm/members.h"
#include "typing/project/cm/order.h"

#include <string.h>

/* Parsing */

/* Moves on to one of `words`. If a file is named first, that word has been left out. */
static void skip_to(Scanner *scanner, const char *words) {
    bool is_argument = false;
    while (scanner->word.kind != WORD_END && !scanner_is_at(scanner, words)) {
        if (scanner->word.kind == WORD_DIRECTIVE) {
            skip_directive(scanner);
            continue;
        }
        if (!is_argument && strchr(scanner->word.text, '.')) {
            return;
        }
        is_argument =
            scanner_is_at(scanner, "( :") || (is_argument && !scanner_is_at(scanner, ")"));
        scanner_advance(scanner);
    }
}

/* description = privilege* ("Group" | "Library") exports "is" members
 * The exports may ask what the members define, so they are passed over, and parsed last. */
static ExportList parse_description(Group *group, const Source *source, ProjectFile *unit) {
    CmParser members = {group, group->loader, scanner_create(group->loader, source, "():"), NULL};
    Scanner *scanner = &members.scanner;
    scanner_advance(scanner);
    skip_to(scanner, GROUP_KEYWORDS " " LIBRARY_KEYWORDS " " NAMESPACE_KEYWORDS " is IS");
    unit->is_group = !scanner_accept(scanner, LIBRARY_KEYWORDS);
    if (unit->is_group && !scanner_accept(scanner, GROUP_KEYWORDS)) {
        scanner_expected(scanner, "`Group` or `Library`");
        /* It may be no description at all, so its other faults are not worth a word. */
        scanner->last_complaint = UINT32_MAX;
    }
    CmParser exports = members;
    exports.scanner.is_rereading = true;
    skip_to(scanner, "is IS");
    uint32_t end = scanner->word.location.span.start;
    if (!scanner_accept(scanner, "is IS")) {
        scanner_expected(scanner, "`is` before the members");
    }
    parse_members(&members);
    return parse_exports(&exports, end);
}

/* Steps */

static void add_imports(const Group *group, Steps *steps) {
    /* The Basis Library is visible anyway, and would only hide what replaces parts of it. */
    for (BuiltIn library = BUILT_IN_BASIS + 1; library < BUILT_IN_COUNT; library++) {
        if (group->libraries & (1U << library)) {
            loader_add(group->loader, steps, (Step){.kind = STEP_LIBRARY, .library = library});
        }
    }
    for (size_t i = 0; i < group->imports.count; i++) {
        uint32_t basis = group->imports.items[i]->unit->basis;
        loader_add(group->loader, steps, (Step){.kind = STEP_OPEN, .basis = basis});
    }
    /* CM would not let two imports have the same name. */
    if (group->may_have_other_basis && !(group->libraries & LIBRARY_BIT(BASIS))) {
        loader_add(group->loader, steps, (Step){.kind = STEP_UNKNOWN_BASIS});
    }
}

/* Describes the exports to importers, and gives an alias for each. One that nothing defines is
 * exported all the same: its alias draws the only complaint. */
static const Alias *publish(Group *group, const ExportList *exports, ProjectFile *unit) {
    Loader *loader = group->loader;
    const Alias *aliases = NULL;
    const Alias **last = &aliases;
    for (size_t i = 0; i < exports->names.count; i++) {
        const Alias *wanted = &exports->names.items[i];
        if (scope_find(&loader->scope, wanted->space, wanted->name)) {
            continue;
        }
        const Binding *module = group_find(group, wanted->space, wanted->name);
        Binding unknown = {.name = wanted->name, .space = wanted->space};
        scope_push(&loader->scope,
                   module ? module : arena_copy(&loader->scratch, &unknown, sizeof unknown));
        Alias *alias = arena_copy(&loader->plan->arena, wanted, sizeof *wanted);
        *last = alias;
        last = &alias->next;
    }
    if (exports->is_incomplete) {
        scope_push(&loader->scope, NULL);
    }
    unit->exports = scope_capture(&loader->scope, loader->scope.floor, &loader->scratch);
    unit->libraries = exports->libraries & group->libraries;
    return aliases;
}

static Group group_start(Loader *loader, Steps *steps) {
    return (Group){loader, compiler_or(loader->host->compiler, &COMPILER_SMLNJ), .captures = steps};
}

void cm_make(Loader *loader, const Source *source, Word path, Steps *steps) {
    Group group = group_start(loader, steps);
    const ProjectFile *unit = members_add_import(
        &group, source ? (Located){.source = source} : locate(loader, path), path);
    if (unit) {
        usage_settle(&loader->usage, unit->exports);
    }
    add_imports(&group, steps);
    if (group_is_incomplete(&group)) {
        loader_add_unknown(loader, steps);
    }
    group_release(&group);
}

void cm_read(Loader *loader, const Source *source, Steps *steps, ProjectFile *unit) {
    Group group = group_start(loader, steps);
    ExportList exports = parse_description(&group, source, unit);
    Steps hidden = {0};
    add_imports(&group, &hidden);
    order_sources(&group, &hidden);
    if (group_is_incomplete(&group)) {
        loader_add_unknown(loader, &hidden);
    }
    loader_add_filter(loader, steps, hidden, publish(&group, &exports, unit));
    VECTOR_RELEASE(&exports.names);
    group_release(&group);
}
