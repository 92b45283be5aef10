#include "typing/project/variables.h"

#include <string.h>

/* Bounds the work on variables that are defined by one another. */
enum { MOST_EXPANSIONS = 100 };

/* How far above the root's directory an mlb-path-map is looked for. */
enum { MOST_LEVELS = 4 };

#define NAME_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"

typedef struct PathMap {
    const Source *source; /* NULL if there is none. */
    PathVariable *variables;
    size_t count;
} PathMap;

/* What MLton defines on 64-bit Linux, but for SML_LIB. Those for numbers are by NumberKind. */
static const PathVariable DEFAULTS[] = {
    {"DEFAULT_INT", "int32"}, {"DEFAULT_WORD", "word32"}, {"DEFAULT_REAL", "real64"},
    {"TARGET_ARCH", "amd64"}, {"TARGET_OS", "linux"},
};

static const char *find_variable(const PathVariable *variables, size_t count, const char *name) {
    while (count-- > 0) {
        if (strcmp(variables[count].name, name) == 0) {
            return variables[count].value;
        }
    }
    return NULL;
}

/* Each line has a name and a path. */
static void read_path_map(Loader *loader, PathMap *map) {
    map->variables = ARENA_ARRAY(&loader->scratch, PathVariable, map->source->length / 4 + 1);
    for (const char *at = map->source->text; *(at += strspn(at, " \t\r\n"));) {
        int name_length = (int)strcspn(at, " \t\r\n");
        const char *value = at + name_length + strspn(at + name_length, " \t");
        int value_length = (int)strcspn(value, " \t\r\n");
        if (value_length) {
            map->variables[map->count++] =
                (PathVariable){loader_text(loader, "%.*s", name_length, at),
                               loader_text(loader, "%.*s", value_length, value)};
        }
        at += strcspn(at, "\r\n");
    }
}

static const PathMap *path_map_of(Loader *loader) {
    if (loader->path_map) {
        return loader->path_map;
    }
    PathMap *map = loader->path_map = ARENA_NEW(&loader->scratch, PathMap);
    bool is_for_mlton = project_implied_compiler(loader->root->path) == &COMPILER_MLTON;
    const char *path = "mlb-path-map";
    for (int level = 0, error; is_for_mlton && level <= MOST_LEVELS && !map->source; level++) {
        map->source = loader->host->source(loader->host->context, loader->root->path, path, &error);
        path = loader_text(loader, "../%s", path);
    }
    if (map->source) {
        read_path_map(loader, map);
    }
    return map;
}

static const char *default_value(const ProjectHost *host, const char *name) {
    for (NumberKind kind = 0; kind < NUMBER_KIND_COUNT; kind++) {
        if (host->defaults.of[kind].is_given && !strcmp(name, DEFAULTS[kind].name)) {
            return default_type_name(host->defaults.of[kind].type);
        }
    }
    return find_variable(DEFAULTS, COUNT_OF(DEFAULTS), name);
}

static const char *value_of(Loader *loader, const char *name, Expansion *expansion) {
    for (const AnchorBinding *binding = loader->anchors; binding; binding = binding->next) {
        if (strcmp(binding->anchor, name) == 0) {
            return binding->directory;
        }
    }
    const char *value = find_variable(loader->host->variables, loader->host->variable_count, name);
    if (value) {
        return value;
    }
    const PathMap *map = path_map_of(loader);
    value = find_variable(map->variables, map->count, name);
    expansion->map = value ? map->source->path : expansion->map;
    return value ? value : default_value(loader->host, name);
}

static Expansion expand_variables(Loader *loader, const char *path) {
    Expansion expansion = {0};
    for (int i = 0; i < MOST_EXPANSIONS; i++) {
        const char *start = strstr(path, "$(");
        const char *end = start ? strchr(start, ')') : NULL;
        if (!end) {
            expansion.path = path;
            break;
        }
        const char *name = loader_text(loader, "%.*s", (int)(end - start - 2), start + 2);
        const char *value = value_of(loader, name, &expansion);
        if (!value) {
            return (Expansion){.unset = name};
        }
        path = loader_text(loader, "%.*s%s%s", (int)(start - path), path, value, end + 1);
    }
    return expansion;
}

Expansion variables_expand(Loader *loader, const char *path) {
    if (path[0] != '$' || path[1] == '(') {
        return expand_variables(loader, path);
    }
    /* `$anchor/rest`; and `$/file`, which is short for `$file/file`. */
    const char *name = path + (path[1] == '/' ? 2 : 1);
    int length = (int)strcspn(name, "/");
    const char *rest = path[1] == '/' ? path + 1 : name + length;
    return expand_variables(loader, loader_text(loader, "$(%.*s)%s", length, name, rest));
}

const char *variables_parenthesize(Loader *loader, const char *path) {
    if (!strchr(path, '$')) {
        return path;
    }
    Buffer out = {0};
    for (const char *at = path; *at; at++) {
        int length = *at == '$' ? (int)strspn(at + 1, NAME_CHARACTERS) : 0;
        /* The anchors of CM, such as `$a-lib.cm/`, are understood too. */
        if (length && (at > path || at[1 + length] == '/')) {
            buffer_format(&out, "$(%.*s)", length, at + 1);
            at += length;
        } else {
            buffer_append_byte(&out, *at);
        }
    }
    const char *text = loader_text(loader, "%s", buffer_text(&out));
    buffer_release(&out);
    return text;
}
