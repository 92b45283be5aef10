#include "typing/project/locate.h"

#include "typing/project/path.h"

#include <errno.h>
#include <string.h>

/* Bounds the work on variables that are defined by one another. */
enum { MOST_EXPANSIONS = 100 };

/* What MLton defines on 64-bit Linux, but for SML_LIB. */
static const PathVariable DEFAULT_VARIABLES[] = {
    {"TARGET_ARCH", "amd64"},   {"TARGET_OS", "linux"},     {"DEFAULT_INT", "int32"},
    {"DEFAULT_WORD", "word32"}, {"DEFAULT_REAL", "real64"},
};

static const KnownLibrary KNOWN_LIBRARIES[] = {
    {"$(SML_LIB)/basis/basis.mlb", BUILT_IN_BASIS, NULL},
    {"$(SML_LIB)/basis/basis-1997.mlb", BUILT_IN_BASIS, NULL},
    {"$(SML_LIB)/basis/basis-2002.mlb", BUILT_IN_BASIS, NULL},
    {"$(SML_LIB)/basis/mlton.mlb", BUILT_IN_BASIS, "MLton"},
    {"$(SML_LIB)/basis/sml-nj.mlb", BUILT_IN_BASIS, "SMLofNJ"},
    {"$(SML_LIB)/basis/unsafe.mlb", BUILT_IN_BASIS, "Unsafe"},
    {"$(SML_LIB)/basis/basis-none.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/equal.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/infixes.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/overloads.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/pervasive.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/pervasive-exns.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/pervasive-types.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/basis/pervasive-vals.mlb", BUILT_IN_BASIS, ""},
    {"$(SML_LIB)/smlnj-lib/Util/smlnj-lib.mlb", BUILT_IN_SMLNJ_LIB, NULL},
    {"$(SML_LIB)/mlyacc-lib/mlyacc-lib.mlb", BUILT_IN_ML_YACC, NULL},
    {"$(SML_LIB)/ml-yacc-lib/ml-yacc-lib.mlb", BUILT_IN_ML_YACC, NULL},
    {"$/basis.cm", BUILT_IN_SMLNJ_BASIS, NULL},
    {"$/basis-2004.cm", BUILT_IN_BASIS, NULL},
    {"$basis.cm/basis.cm", BUILT_IN_SMLNJ_BASIS, NULL},
    {"$SMLNJ-BASIS/basis.cm", BUILT_IN_SMLNJ_BASIS, NULL},
    {"$smlnj/basis/basis.cm", BUILT_IN_SMLNJ_BASIS, NULL},
    {"$/smlnj-lib.cm", BUILT_IN_SMLNJ_LIB, NULL},
    {"$smlnj-lib.cm/smlnj-lib.cm", BUILT_IN_SMLNJ_LIB, NULL},
    {"$SMLNJ-LIB/Util/smlnj-lib.cm", BUILT_IN_SMLNJ_LIB, NULL},
    {"$smlnj/smlnj-lib/smlnj-lib.cm", BUILT_IN_SMLNJ_LIB, NULL},
    {"$/ml-yacc-lib.cm", BUILT_IN_ML_YACC, NULL},
    {"$ml-yacc-lib.cm/ml-yacc-lib.cm", BUILT_IN_ML_YACC, NULL},
    {"$SMLNJ-ML-YACC-LIB/ml-yacc-lib.cm", BUILT_IN_ML_YACC, NULL},
    {"$smlnj/ml-yacc/ml-yacc-lib.cm", BUILT_IN_ML_YACC, NULL},
};

/* Variables and anchors */

typedef struct Expansion {
    const char *path;  /* NULL if it failed. */
    const char *unset; /* The variable to blame for that, or NULL if they are circular. */
} Expansion;

static const char *find_variable(const PathVariable *variables, size_t count, const char *name) {
    while (count-- > 0) {
        if (strcmp(variables[count].name, name) == 0) {
            return variables[count].value;
        }
    }
    return NULL;
}

static const char *value_of(const Loader *loader, const char *name) {
    for (const AnchorBinding *binding = loader->anchors; binding; binding = binding->next) {
        if (strcmp(binding->anchor, name) == 0) {
            return binding->directory;
        }
    }
    const char *value = find_variable(loader->host->variables, loader->host->variable_count, name);
    return value ? value : find_variable(DEFAULT_VARIABLES, COUNT_OF(DEFAULT_VARIABLES), name);
}

/* Replaces each `$(NAME)`, also in what replaces it. */
static Expansion expand_variables(Loader *loader, const char *path) {
    for (int i = 0; i < MOST_EXPANSIONS; i++) {
        const char *start = strstr(path, "$(");
        const char *end = start ? strchr(start, ')') : NULL;
        if (!end) {
            return (Expansion){.path = path};
        }
        const char *name = loader_text(loader, "%.*s", (int)(end - start - 2), start + 2);
        const char *value = value_of(loader, name);
        if (!value) {
            return (Expansion){.unset = name};
        }
        path = loader_text(loader, "%.*s%s%s", (int)(start - path), path, value, end + 1);
    }
    return (Expansion){0};
}

/* `$anchor/rest`; and `$/file`, which is short for `$file/file`. */
static Expansion expand_anchor(Loader *loader, const char *path) {
    const char *name = path + (path[1] == '/' ? 2 : 1);
    int length = (int)strcspn(name, "/");
    const char *rest = path[1] == '/' ? path + 1 : name + length;
    return expand_variables(loader, loader_text(loader, "$(%.*s)%s", length, name, rest));
}

static Expansion expand(Loader *loader, Word word) {
    const char *text = word.text;
    bool is_anchored = text[0] == '$' && text[1] != '(';
    /* A variable that stands for a directory is not relative to the file that uses it. */
    bool is_rooted =
        is_anchored || (text[0] == '$' && strncmp(text + strcspn(text, ")"), ")/", 2) == 0);
    Expansion expansion =
        is_anchored ? expand_anchor(loader, text) : expand_variables(loader, text);
    if (expansion.path) {
        const char *from = is_rooted ? "" : location_source(word.location)->path;
        expansion.path = project_path_resolve(&loader->scratch, from, expansion.path);
    }
    return expansion;
}

const char *locate_path(Loader *loader, Word path) {
    return expand(loader, path).path;
}

/* Files */

static const Source *read_source(Loader *loader, const char *path, int *error) {
    return path ? loader->host->source(loader->host->context, path, error) : NULL;
}

/* MLton takes even the value of a variable to be relative to the project file, so that is the
 * second place to look. */
static const Source *find_source(Loader *loader, Word word, const char *path, int *error) {
    const Source *source = read_source(loader, path, error);
    if (source || !path || path[0] == '/' || word.text[0] != '$' || word.text[1] != '(') {
        return source;
    }
    const char *beside =
        project_path_resolve(&loader->scratch, location_source(word.location)->path,
                             expand_variables(loader, word.text).path);
    return read_source(loader, beside, error);
}

const Source *locate_quietly(Loader *loader, Word path) {
    int error = 0;
    return find_source(loader, path, locate_path(loader, path), &error);
}

const KnownLibrary *locate_known(Loader *loader, Word word) {
    const char *path = project_path_resolve(&loader->scratch, "", word.text);
    for (size_t i = 0; i < COUNT_OF(KNOWN_LIBRARIES); i++) {
        if (strcmp(KNOWN_LIBRARIES[i].path, path) == 0) {
            return &KNOWN_LIBRARIES[i];
        }
    }
    return NULL;
}

static void report_expansion(Loader *loader, Word path, const char *unset) {
    if (!unset) {
        loader_report(loader, CODE_INVALID_PROJECT, path.location,
                      "the variables in `%s` are defined in a circle", path.text);
        return;
    }
    Diagnostic *diagnostic = loader_report(
        loader, CODE_UNKNOWN_LIBRARY, path.location,
        "`%s` is not built in, and the path variable `%s` is not set", path.text, unset);
    diagnostic_hint(diagnostic, "set `%s` under \"pathVariables\" in prenex.json", unset);
}

static void report_unreadable(Loader *loader, Word path, const char *expanded, int error) {
    const char *fault = error == ENOENT || error == ENOTDIR ? "does not exist"
                        : error == EISDIR                   ? "is a directory"
                        : error == EFBIG                    ? "is too large"
                                                            : "cannot be read";
    Diagnostic *diagnostic =
        loader_report(loader, CODE_MISSING_FILE, path.location, "`%s` %s", path.text, fault);
    if (strchr(path.text, '$')) {
        diagnostic_note(diagnostic, "path", "%s", expanded);
    }
    if (strstr(path.text, ".grm.") || strstr(path.text, ".lex.")) {
        diagnostic_hint(diagnostic, "run the parser or lexer generator that makes it");
    }
}

Located locate(Loader *loader, Word path) {
    if (path.is_malformed) {
        return (Located){0};
    }
    const KnownLibrary *known = locate_known(loader, path);
    /* The sources of a compiler's Basis Library need that compiler's primitives. */
    if (known && known->library <= BUILT_IN_SMLNJ_BASIS) {
        return (Located){.known = known};
    }
    Expansion expansion = expand(loader, path);
    int error = 0;
    const Source *source = find_source(loader, path, expansion.path, &error);
    if (source || known) {
        return (Located){source, source ? NULL : known};
    }
    if (expansion.path) {
        report_unreadable(loader, path, expansion.path, error);
    } else {
        report_expansion(loader, path, expansion.unset);
    }
    return (Located){0};
}

void add_known_library(Loader *loader, Steps *steps, const KnownLibrary *known, Location mention) {
    Step library = {.kind = STEP_LIBRARY, .library = known->library, .location = mention};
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
