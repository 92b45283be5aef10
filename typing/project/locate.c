#include "typing/project/locate.h"

#include "typing/project/variables.h"
#include "typing/support/path.h"
#include "typing/support/reader.h"

#include <errno.h>
#include <string.h>

/* SML_LIB, as the packages of Debian, Fedora, Homebrew and MacPorts and MLton's own install it. */
static const char *const INSTALLATIONS[] = {
    "/usr/local/lib/mlton/sml",    "/usr/lib/mlton/sml",       "/usr/lib64/mlton/sml",
    "/opt/homebrew/lib/mlton/sml", "/opt/local/lib/mlton/sml",
};

static const char *plain_spelling(Loader *loader, Word word) {
    return path_beside(&loader->scratch, "", word.text);
}

/* A variable that stands for a directory is not relative to the file that uses it. */
static const char *origin_of(Word word) {
    const char *text = word.text;
    bool is_rooted =
        text[0] == '$' && (text[1] != '(' || strncmp(text + strcspn(text, ")"), ")/", 2) == 0);
    return is_rooted ? "" : location_source(word.location)->path;
}

const char *locate_path(Loader *loader, Word path) {
    const char *expanded = variables_expand(loader, path.text).path;
    return expanded ? path_beside(&loader->scratch, origin_of(path), expanded) : NULL;
}

/* Files */

static const Source *read_source(Loader *loader, const char *from, const char *path, int *error) {
    return loader->host->source(loader->host->context, from, path, error);
}

/* MLton takes even the value of a variable to be relative to the project file, so that is the
 * second place to look. */
static const Source *search_for_source(Loader *loader, Word word, Expansion expansion, int *error) {
    if (!expansion.path) {
        return NULL;
    }
    const char *from = expansion.map ? expansion.map : origin_of(word);
    const char *beside = location_source(word.location)->path;
    const Source *source = read_source(loader, from, expansion.path, error);
    if (source || from == beside || path_is_absolute(expansion.path) ||
        (word.text[0] == '$' && word.text[1] != '(')) {
        return source;
    }
    return read_source(loader, beside, expansion.path, error);
}

/* The word for a generated file has the location of the file that it is generated from. */
static const Source *find_source(Loader *loader, Word word, Expansion expansion, int *error) {
    const Source *source = search_for_source(loader, word, expansion, error);
    Span span = word.location.span;
    if (source && strlen(word.text) + (word.kind == WORD_QUOTED ? 2 : 0) <= span.end - span.start) {
        Listed listed = {loader->plan->listed, word.location, source};
        loader->plan->listed = arena_copy(&loader->plan->arena, &listed, sizeof listed);
    }
    return source;
}

const Source *locate_quietly(Loader *loader, Word path) {
    int error = 0;
    return find_source(loader, path, variables_expand(loader, path.text), &error);
}

const KnownLibrary *locate_known(Loader *loader, Word word) {
    return libraries_find(plain_spelling(loader, word));
}

static const Source *find_installed(Loader *loader, const char *path) {
    const char *rest = strchr(path, '/');
    const Source *source = NULL;
    for (size_t i = 0; rest && i < COUNT_OF(INSTALLATIONS) && !source; i++) {
        int error;
        source =
            read_source(loader, "", loader_text(loader, "%s%s", INSTALLATIONS[i], rest), &error);
    }
    return source;
}

/* Reports */

static bool is_first_mention(Loader *loader, const char *path) {
    const Name *name = names_intern_text(loader->host->names, path);
    bool is_first = !table_get(&loader->reported, name, NULL);
    if (!loader->is_quiet) {
        table_put(&loader->reported, name, NULL, loader);
    }
    return is_first;
}

static void report_library(Loader *loader, Word path, const char *unset, Provenance provenance) {
    const char *meant = libraries_correct(loader->host->names, plain_spelling(loader, path));
    if (meant) {
        diagnostic_suggest(loader_report(loader, CODE_UNKNOWN_LIBRARY, path.location,
                                         "there is no library `%s`", path.text),
                           path.location, meant);
        return;
    }
    bool is_error = provenance == PROVENANCE_UNKNOWN || !loader_has_tools(loader, path.location);
    if (!is_first_mention(loader, is_error ? unset : plain_spelling(loader, path))) {
        return;
    }
    if (is_error) {
        Diagnostic *error = loader_report(
            loader, CODE_UNKNOWN_LIBRARY, path.location,
            "`%s` is not built in, and the path variable `%s` is not set", path.text, unset);
        diagnostic_hint(error, "set `%s` under \"pathVariables\" in prenex.json", unset);
        return;
    }
    Diagnostic *warning = loader_report(
        loader, CODE_UNKNOWN_LIBRARY, path.location,
        "Prenex does not have the library `%s`, so uses of it are not checked", path.text);
    warning->severity = SEVERITY_WARNING;
    if (provenance != PROVENANCE_BASIS) {
        diagnostic_hint(warning, "to check them, set `%s` under \"pathVariables\" in prenex.json",
                        unset);
    }
    loader_obstruct(loader, path.location, "Prenex does not have this library, so cannot run it");
}

static void report_unreadable(Loader *loader, Word path, int error) {
    const char *fault = error == ENOENT || error == ENOTDIR ? "does not exist"
                        : error == EISDIR                   ? "is a directory"
                        : error == EFBIG                    ? "is too large"
                                                            : "cannot be read";
    Diagnostic *diagnostic =
        loader_report(loader, CODE_MISSING_FILE, path.location, "`%s` %s", path.text, fault);
    const char *expanded = locate_path(loader, path);
    const char *existing = loader->host->respell(loader->host->context, expanded);
    if (strchr(path.text, '$')) {
        diagnostic_note(diagnostic, "path", "%s", expanded);
    }
    if (existing) {
        reader_hint_at_spelling(diagnostic, path.text, existing);
    } else if (strstr(path.text, ".grm.") || strstr(path.text, ".lex.")) {
        diagnostic_hint(diagnostic, "run the parser or lexer generator that makes it");
    }
}

static Located report_absence(Loader *loader, Word path, Expansion expansion, int error) {
    Provenance provenance = libraries_provenance(plain_spelling(loader, path));
    if (expansion.path) {
        report_unreadable(loader, path, error);
    } else if (expansion.unset) {
        report_library(loader, path, expansion.unset, provenance);
    } else {
        loader_report(loader, CODE_INVALID_PROJECT, path.location,
                      "the variables in `%s` are defined in a circle", path.text);
    }
    bool is_generated = strstr(path.text, ".grm.") || strstr(path.text, ".lex.");
    return (Located){.may_extend_basis = provenance != PROVENANCE_COMPILER && !is_generated};
}

Located locate(Loader *loader, Word path) {
    if (path.is_malformed) {
        return (Located){0};
    }
    const KnownLibrary *known = locate_known(loader, path);
    /* The sources of a compiler's Basis Library need that compiler's primitives. */
    if (known && known->library < BUILT_IN_SMLNJ_LIB) {
        return (Located){.known = known};
    }
    Expansion expansion = variables_expand(loader, path.text);
    int error = 0;
    const Source *source = find_source(loader, path, expansion, &error);
    if (source) {
        return (Located){source, .is_installed = loader->is_quiet};
    }
    const char *plain = plain_spelling(loader, path);
    if (expansion.unset && !strncmp(plain, "$(SML_LIB)/", strlen("$(SML_LIB)/")) &&
        libraries_provenance(plain) != PROVENANCE_BASIS) {
        source = find_installed(loader, plain);
    }
    return source  ? (Located){source, .is_installed = true}
           : known ? (Located){.known = known}
                   : report_absence(loader, path, expansion, error);
}

void locate_note_library(Loader *loader, const KnownLibrary *known, Location mention) {
    if (known->library >= BUILT_IN_SMLNJ_LIB) {
        diagnostic_hint(
            loader_obstruct(loader, mention,
                            "Prenex has only the types of this library, so cannot run it"),
            "point `pathVariables` in prenex.json at its sources");
    }
}

void add_known_library(Loader *loader, Steps *steps, const KnownLibrary *known, Location mention) {
    Step library = {.kind = STEP_LIBRARY, .library = known->library};
    locate_note_library(loader, known, mention);
    if (!known->part) {
        loader_add(loader, steps, library);
    } else if (known->part[0]) {
        const Name *name = names_intern_text(loader->host->names, known->part);
        Alias *alias = ARENA_NEW(&loader->plan->arena, Alias);
        *alias = (Alias){NULL, SPACE_STRUCTURE, name, name, mention};
        Steps hidden = {0};
        loader_add(loader, &hidden, library);
        loader_add_filter(loader, steps, hidden, alias);
    }
}
