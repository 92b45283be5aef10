#include "typing/project/mlb.h"

#include "typing/project/annotation.h"
#include "typing/project/locate.h"
#include "typing/project/variables.h"
#include "typing/support/limits.h"
#include "typing/support/path.h"
#include "typing/support/spelling.h"
#include "typing/support/words.h"

#include <string.h>

#define KEYWORDS "and ann bas basis end functor in let local open signature structure"

/* Of the bases in scope, as what a misspelt name may have meant. */
enum { MOST_CANDIDATES = 200 };

/* No program sees the name of a basis, so the loader's scope is free to file it as a structure. */
typedef struct BasisName {
    Binding binding;
    struct BasisName *next;  /* In the same declaration. */
    const ProjectFile *unit; /* NULL after a mistake. */
} BasisName;

typedef struct Mlb {
    Loader *loader;
    Scanner scanner;
    Annotations annotations;
} Mlb;

static void parse_declarations(Mlb *mlb, Steps *steps);

/* Names */

static bool is_at_name(const Mlb *mlb) {
    return word_is_identifier(mlb->scanner.word) && !scanner_is_at(&mlb->scanner, KEYWORDS);
}

/* Gives the empty name if there is none. */
static const Name *parse_name(Mlb *mlb) {
    const char *text = "";
    if (is_at_name(mlb)) {
        text = scanner_advance(&mlb->scanner).text;
    } else {
        scanner_expected(&mlb->scanner, "a name");
    }
    return names_intern_text(mlb->loader->host->names, text);
}

static bool is_anything_missing(const Scope *scope) {
    for (size_t i = scope_mark(scope); scope->unknowns && i-- > scope->floor;) {
        if (!scope->entries.items[i].binding) {
            return true;
        }
    }
    return false;
}

static void report_unbound(Loader *loader, const Name *name, Location location) {
    const Scope *scope = &loader->scope;
    if (is_anything_missing(scope)) {
        return; /* It may have come from there. */
    }
    Spelling spelling = spelling_start(name);
    for (size_t i = scope->floor; i < scope_mark(scope) && i - scope->floor < MOST_CANDIDATES;
         i++) {
        spelling_consider(&spelling, scope->entries.items[i].binding->name);
    }
    Diagnostic *diagnostic = loader_report(loader, CODE_INVALID_PROJECT, location,
                                           "there is no basis named `%s`", name->text);
    if (spelling.best) {
        diagnostic_hint(diagnostic, "did you mean `%s`?", spelling.best->text);
    }
}

/* basid. Gives NULL after a mistake. */
static const ProjectFile *parse_basis_name(Mlb *mlb) {
    Location location = mlb->scanner.word.location;
    const Name *name = parse_name(mlb);
    const Binding *binding = scope_find(&mlb->loader->scope, SPACE_STRUCTURE, name);
    if (!binding && name->length > 0) {
        report_unbound(mlb->loader, name, location);
    }
    return binding ? ((const BasisName *)binding)->unit : NULL;
}

static bool may_open(Mlb *mlb, const ProjectFile *unit) {
    Loader *loader = mlb->loader;
    if (loader->opened_names > LIMIT_OPENED_BASES) {
        return false;
    }
    loader->opened_names += unit->exports->count;
    if (loader->opened_names > LIMIT_OPENED_BASES) {
        loader_report(loader, CODE_LIMIT_EXCEEDED, mlb->scanner.word.location,
                      "the project brings names of bases into scope more than %d times",
                      LIMIT_OPENED_BASES);
    }
    return true;
}

/* NULL stands for something that is missing. */
static void open_unit(Mlb *mlb, Steps *steps, const ProjectFile *unit) {
    Loader *loader = mlb->loader;
    if (unit && may_open(mlb, unit)) {
        loader_add(loader, steps, (Step){.kind = STEP_OPEN, .basis = unit->basis});
        scope_open(&loader->scope, unit->exports);
    } else {
        loader_add_unknown(loader, steps);
        scope_push(&loader->scope, NULL);
    }
}

/* Blocks */

static void parse_basis(Mlb *mlb, Steps *steps);

/* basdec "in" body "end", after `local` or `let` */
static void parse_local(Mlb *mlb, Steps *steps, void (*parse_body)(Mlb *, Steps *)) {
    Scope *scope = &mlb->loader->scope;
    Word opener = scanner_advance(&mlb->scanner);
    Steps hidden = {0};
    Steps body = {0};
    size_t start = scope_mark(scope);
    parse_declarations(mlb, &hidden);
    size_t middle = scope_mark(scope);
    if (!scanner_is_at(&mlb->scanner, "in")) {
        open_unit(mlb, &body, NULL);
    }
    scanner_close(&mlb->scanner, "in", opener);
    parse_body(mlb, &body);
    scanner_close(&mlb->scanner, "end", opener);
    scope_hide(scope, start, middle);
    loader_add(mlb->loader, steps,
               (Step){.kind = STEP_LOCAL, .hidden = hidden.first, .body = body.first});
}

/* basexp = "bas" basdec "end" | "let" basdec "in" basexp "end" | basid
 * Binds what the basis has. */
static void parse_basis(Mlb *mlb, Steps *steps) {
    if (!scanner_enter(&mlb->scanner)) {
        return;
    }
    Word opener = mlb->scanner.word;
    if (scanner_accept(&mlb->scanner, "bas")) {
        parse_declarations(mlb, steps);
        scanner_close(&mlb->scanner, "end", opener);
    } else if (scanner_is_at(&mlb->scanner, "let")) {
        parse_local(mlb, steps, parse_basis);
    } else {
        open_unit(mlb, steps, parse_basis_name(mlb));
    }
    loader_leave(mlb->loader);
}

/* basbind = basid "=" basexp */
static BasisName *parse_basis_binding(Mlb *mlb, Steps *steps) {
    Loader *loader = mlb->loader;
    BasisName *name = ARENA_NEW(&loader->scratch, BasisName);
    name->binding = (Binding){.name = parse_name(mlb), .space = SPACE_STRUCTURE};
    scanner_expect(&mlb->scanner, "=");
    size_t mark = scope_mark(&loader->scope);
    Steps body = {0};
    parse_basis(mlb, &body);
    ProjectFile *unit = ARENA_NEW(&loader->scratch, ProjectFile);
    unit->basis = loader_capture(loader, steps, body, false);
    unit->exports = scope_capture(&loader->scope, mark, &loader->scratch);
    scope_restore(&loader->scope, mark);
    name->unit = unit;
    return name;
}

/* "basis" basbind ("and" basbind)* */
static void parse_basis_declaration(Mlb *mlb, Steps *steps) {
    BasisName *names = NULL;
    BasisName **last = &names;
    do {
        scanner_advance(&mlb->scanner);
        *last = parse_basis_binding(mlb, steps);
        last = &(*last)->next;
    } while (scanner_is_at(&mlb->scanner, "and"));
    for (const BasisName *name = names; name; name = name->next) {
        scope_push(&mlb->loader->scope, &name->binding);
    }
}

static void obey_annotation(Mlb *mlb, Word annotation) {
    Buffer hint = {0};
    annotation_apply(annotation.text, &mlb->annotations);
    annotation_describe_mistake(annotation.text, mlb->loader->host->names, &hint);
    if (hint.length && annotation.kind == WORD_QUOTED) {
        Diagnostic *warning = loader_report(mlb->loader, CODE_INVALID_PROJECT, annotation.location,
                                            "this annotation has no effect");
        warning->severity = SEVERITY_WARNING;
        diagnostic_hint(warning, "%s", buffer_text(&hint));
    }
    buffer_release(&hint);
}

/* "ann" string+ "in" basdec "end" */
static void parse_annotated(Mlb *mlb, Steps *steps) {
    Annotations outer = mlb->annotations;
    Word opener = scanner_advance(&mlb->scanner);
    if (mlb->scanner.word.kind != WORD_QUOTED) {
        scanner_expected(&mlb->scanner, "an annotation in quotes");
    }
    while (mlb->scanner.word.kind == WORD_QUOTED || is_at_name(mlb)) {
        obey_annotation(mlb, scanner_advance(&mlb->scanner));
    }
    scanner_close(&mlb->scanner, "in", opener);
    parse_declarations(mlb, steps);
    scanner_close(&mlb->scanner, "end", opener);
    mlb->annotations = outer;
}

/* Simple declarations */

/* "open" basid+ */
static void parse_open(Mlb *mlb, Steps *steps) {
    scanner_advance(&mlb->scanner);
    VECTOR(const ProjectFile *) units = {0};
    do {
        VECTOR_PUSH(&units, parse_basis_name(mlb));
    } while (is_at_name(mlb));
    for (size_t i = 0; i < units.count; i++) {
        open_unit(mlb, steps, units.items[i]);
    }
    VECTOR_RELEASE(&units);
}

/* ("structure" | "signature" | "functor") id ["=" id] ("and" id ["=" id])* */
static void parse_aliases(Mlb *mlb, Steps *steps) {
    Namespace space = word_namespace(scanner_advance(&mlb->scanner));
    const Alias *aliases = NULL;
    const Alias **last = &aliases;
    do {
        Alias *alias = ARENA_NEW(&mlb->loader->plan->arena, Alias);
        *alias = (Alias){.space = space, .location = mlb->scanner.word.location};
        alias->name = alias->original = parse_name(mlb);
        if (scanner_accept(&mlb->scanner, "=")) {
            alias->location = mlb->scanner.word.location;
            alias->original = parse_name(mlb);
        }
        if (alias->name->length > 0 && alias->original->length > 0) {
            *last = alias;
            last = &alias->next;
        } else {
            open_unit(mlb, steps, NULL);
        }
    } while (scanner_accept(&mlb->scanner, "and"));
    loader_add(mlb->loader, steps, (Step){.kind = STEP_ALIAS, .aliases = aliases});
}

static void add_import(Mlb *mlb, Steps *steps, Located located, Location mention) {
    Loader *loader = mlb->loader;
    bool was_quiet = loader->is_quiet;
    bool forced_use = loader->forces_use;
    loader->is_quiet = located.is_installed;
    loader->forces_use = mlb->annotations.forces_use;
    const ProjectFile *unit = loader_import(loader, mlb_read, located.source, mention, steps);
    loader->is_quiet = was_quiet;
    loader->forces_use = forced_use;
    open_unit(mlb, steps, unit);
}

static void add_source(Mlb *mlb, Steps *steps, Located located, Location mention) {
    Member *member = loader_new_member(mlb->loader, located.source, mention, &COMPILER_MLTON);
    member->dialect = mlb->annotations.dialect;
    member->is_quiet = located.is_installed;
    loader_add(mlb->loader, steps, (Step){.kind = STEP_SOURCE, .member = member});
}

/* What is left of the line most likely belongs to the same mistake. */
static void skip_stray_words(Mlb *mlb, Steps *steps) {
    Scanner *scanner = &mlb->scanner;
    Diagnostic *diagnostic =
        scanner_expected(scanner, "a declaration, or a file ending in .sml, .sig, .fun or .mlb");
    bool has_path = false;
    for (scanner_advance(scanner); scanner->word.kind == WORD_PLAIN && !scanner->word.starts_line &&
                                   !scanner_is_at(scanner, KEYWORDS);) {
        has_path |= strchr(scanner_advance(scanner).text, '.') != NULL;
    }
    if (has_path) {
        diagnostic_hint(diagnostic, "a path with spaces needs double quotes");
    }
    open_unit(mlb, steps, NULL);
}

/* path | string */
static void parse_path(Mlb *mlb, Steps *steps) {
    Word path = mlb->scanner.word;
    path.text = variables_parenthesize(mlb->loader, path.text);
    const char *expanded = locate_known(mlb->loader, path) ? NULL : locate_path(mlb->loader, path);
    const char *extension = path_extension(expanded ? expanded : path.text);
    if (expanded && !is_among(extension, "sml sig fun ML mlb")) {
        skip_stray_words(mlb, steps);
        return;
    }
    Located located = locate(mlb->loader, path);
    if (located.known) {
        add_known_library(mlb->loader, steps, located.known, path.location);
    } else if (located.source) {
        (is_among(extension, "mlb") ? add_import : add_source)(mlb, steps, located, path.location);
    } else {
        open_unit(mlb, steps, NULL);
    }
    if (located.may_extend_basis) {
        loader_add(mlb->loader, steps, (Step){.kind = STEP_UNKNOWN_BASIS});
    }
    scanner_advance(&mlb->scanner);
}

static void parse_primitives(Mlb *mlb, Steps *steps) {
    Location location = scanner_advance(&mlb->scanner).location;
    Diagnostic *warning = loader_report(mlb->loader, CODE_NOT_SUPPORTED, location,
                                        "Prenex does not know MLton's primitive environment, so "
                                        "what comes from it is not checked");
    warning->severity = SEVERITY_WARNING;
    diagnostic_set_subject(warning, "_prim");
    loader_obstruct(mlb->loader, location, "MLton's primitive environment is not implemented");
    mlb->loader->plan->builds_basis = true;
    open_unit(mlb, steps, NULL);
}

/* basdec = (local | basis | annotated | open | aliases | "_prim" | path | ";")* */
static void parse_declarations(Mlb *mlb, Steps *steps) {
    Scanner *scanner = &mlb->scanner;
    if (!scanner_enter(&mlb->scanner)) {
        return;
    }
    while (scanner->word.kind != WORD_END && !scanner_is_at(scanner, "in end")) {
        if (scanner_is_at(scanner, "local")) {
            parse_local(mlb, steps, parse_declarations);
        } else if (scanner_is_at(scanner, "basis")) {
            parse_basis_declaration(mlb, steps);
        } else if (scanner_is_at(scanner, "ann")) {
            parse_annotated(mlb, steps);
        } else if (scanner_is_at(scanner, "open")) {
            parse_open(mlb, steps);
        } else if (scanner_is_at(scanner, "structure signature functor")) {
            parse_aliases(mlb, steps);
        } else if (scanner_is_at(scanner, "_prim")) {
            parse_primitives(mlb, steps);
        } else if (!scanner_accept(scanner, ";")) {
            parse_path(mlb, steps);
        }
    }
    loader_leave(mlb->loader);
}

void mlb_read(Loader *loader, const Source *source, Steps *steps, ProjectFile *unit) {
    Mlb mlb = {loader,
               scanner_create(loader, source, ";="),
               {compiler_dialect(loader->host->compiler, &COMPILER_MLTON),
                .forces_use = loader->forces_use}};
    scanner_advance(&mlb.scanner);
    parse_declarations(&mlb, steps);
    while (mlb.scanner.word.kind != WORD_END) {
        skip_stray_words(&mlb, steps);
        parse_declarations(&mlb, steps);
    }
    if (mlb.scanner.is_damaged) {
        open_unit(&mlb, steps, NULL);
    }
    unit->exports = scope_capture(&loader->scope, loader->scope.floor, &loader->scratch);
}
