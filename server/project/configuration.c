#include "server/project/configuration.h"

#include "server/project/configuration_keys.h"
#include "server/project/root_list.h"
#include "server/system/path.h"
#include "server/system/respell.h"
#include "typing/support/lookalike.h"
#include "typing/support/utf8.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

static Diagnostic *reject(Configuration *configuration, Span span, const char *what,
                          const char *why) {
    return diagnostic_add(&configuration->diagnostics, &configuration->arena,
                          CODE_INVALID_CONFIGURATION, (Location){&configuration->anchor, span},
                          CONFIGURATION_NAME " %s: %s", what, why);
}

/* The parser stops just after the character that it cannot accept. */
static Span last_character(const Source *source, uint32_t end) {
    uint32_t start = end ? end - 1 : 0;
    while (start && ((unsigned char)source->text[start] & 0xC0) == 0x80) {
        start--;
    }
    return (Span){start, end};
}

static void reject_syntax(Configuration *configuration, const json_error_t *error) {
    const Source *source = &configuration->source;
    Span span = last_character(source, (uint32_t)error->position);
    Diagnostic *mistake = reject(configuration, span, "is not valid JSON", error->text);
    uint32_t code_point = 0;
    if (span.start < source->length) {
        utf8_decode(source->text + span.start, source->length - span.start, &code_point);
    }
    const Lookalike *lookalike = lookalike_find(code_point);
    if (lookalike) {
        diagnostic_hint(mistake, "this is %s (U+%04X); replace it with %s", lookalike->name,
                        code_point, lookalike->replacement);
    } else if (code_point == '/') {
        diagnostic_hint(mistake, "JSON has no comments");
    }
}

static void parse(Configuration *configuration) {
    const Source *source = &configuration->source;
    json_error_t error;
    json_t *json =
        json_loadb(source->text, source->length, JSON_DECODE_ANY | JSON_REJECT_DUPLICATES, &error);
    if (!json) {
        reject_syntax(configuration, &error);
    } else if (json_is_object(json)) {
        configuration_read_keys(configuration);
    } else {
        uint32_t start = (uint32_t)strspn(source->text, " \t\r\n");
        (void)reject(configuration, (Span){start, start + 1}, "has the wrong shape",
                     "expected an object");
    }
    json_decref(json);
}

static const char *keep_directory(Arena *arena, const char *path) {
    char *absolute = path_resolve_absolute(path);
    char *directory = path_parent(absolute);
    const char *kept = arena_copy_text(arena, directory, strlen(directory));
    free(directory);
    free(absolute);
    return kept;
}

static Configuration *read_file(Reader reader, const char *path) {
    Buffer text = {0};
    int error = reader.read(reader.context, path, &text);
    if (error == ENOENT || error == ENOTDIR) {
        buffer_release(&text);
        return NULL;
    }
    Configuration *configuration = memory_zeroed(1, sizeof *configuration);
    configuration->reader = reader;
    Arena *arena = &configuration->arena;
    configuration->source = (Source){
        .path = arena_copy_text(arena, path, strlen(path)),
        .text = arena_copy_text(arena, buffer_text(&text), text.length),
        .length = (uint32_t)text.length,
    };
    configuration->anchor.source = &configuration->source;
    configuration->directory = keep_directory(arena, path);
    if (error || text.length > LIMIT_FILE_SIZE) {
        (void)reject(configuration, (Span){0, 0}, "cannot be read",
                     strerror(error ? error : EFBIG));
    } else {
        parse(configuration);
    }
    buffer_release(&text);
    return configuration;
}

Configuration *configuration_load(Reader reader, const char *path) {
    Configuration *configuration = read_file(reader, path);
    root_list_complete(configuration);
    return configuration;
}

Configuration *configuration_read_in(Reader reader, const char *directory) {
    char *path = path_join(directory, CONFIGURATION_NAME);
    Configuration *configuration = read_file(reader, path);
    char *respelled = configuration ? NULL : path_respell_name(path);
    if (respelled) {
        configuration = read_file(reader, respelled);
    }
    free(respelled);
    free(path);
    return configuration;
}

bool configuration_is_in(const char *directory) {
    char *path = path_join(directory, CONFIGURATION_NAME);
    bool exists = path_exists(path);
    char *respelled = exists ? NULL : path_respell_name(path);
    exists |= respelled != NULL;
    free(respelled);
    free(path);
    return exists;
}

bool configuration_is_named(const char *path) {
    return !strcasecmp(path_name(path), CONFIGURATION_NAME);
}

static Configuration *read_above(Reader reader, const char *path) {
    char *directory = path_parent(path);
    Configuration *configuration = configuration_read_in(reader, directory);
    if (!configuration && !path_is_top(directory)) {
        configuration = read_above(reader, directory);
    }
    free(directory);
    return configuration;
}

Configuration *configuration_find(Reader reader, const char *path) {
    char *resolved = path_resolve(".", path);
    Configuration *configuration = read_above(reader, resolved);
    root_list_complete(configuration);
    free(resolved);
    return configuration;
}

const char *configuration_resolve(Configuration *configuration, const char *path) {
    char *directory = path_parent(configuration->source.path);
    char *resolved = path_resolve(directory, path);
    const char *kept = arena_copy_text(&configuration->arena, resolved, strlen(resolved));
    free(resolved);
    free(directory);
    return kept;
}

void configuration_destroy(Configuration *configuration) {
    if (configuration) {
        VECTOR_RELEASE(&configuration->roots);
        VECTOR_RELEASE(&configuration->root_entries);
        VECTOR_RELEASE(&configuration->variables);
        arena_release(&configuration->arena);
        free(configuration);
    }
}

bool configuration_has_errors(const Configuration *configuration) {
    const Diagnostic *diagnostic = configuration ? configuration->diagnostics.first : NULL;
    while (diagnostic && diagnostic->severity != SEVERITY_ERROR) {
        diagnostic = diagnostic->next;
    }
    return diagnostic != NULL;
}

/* Takes over the absolute `path`. Any directory on it may be the configuration's by another name.
 */
static bool excludes_spelling(const Configuration *configuration, char *path) {
    bool is_directory = path_is_directory(path);
    bool is_excluded = false;
    for (const char *slash = path; slash && !is_excluded; slash = strchr(slash + 1, '/')) {
        char *above = memory_copy_text(path, (size_t)(slash - path) + 1);
        is_excluded = path_patterns_exclude(configuration->exclusions, slash + 1, is_directory) &&
                      path_is_same_file(above, configuration->directory);
        free(above);
    }
    free(path);
    return is_excluded;
}

bool configuration_excludes(const Configuration *configuration, const char *path) {
    return configuration && configuration->exclusions &&
           (excludes_spelling(configuration, path_resolve_absolute(path)) ||
            excludes_spelling(configuration, path_identity(path)));
}

static bool matches_exclusion(const void *configuration, const char *path) {
    return configuration_excludes(configuration, path);
}

void configuration_apply(const Configuration *configuration, AnalysisOptions *options) {
    if (!configuration) {
        return;
    }
    if (configuration->discipline) {
        options->preferred = configuration->discipline;
    }
    if (configuration->exclusions) {
        options->excluded = (PathFilter){matches_exclusion, configuration};
    }
    options->compiler = options->compiler ? options->compiler : configuration->compiler;
    options->defaults = configuration->defaults;
    options->variables = configuration->variables.items;
    options->variable_count = configuration->variables.count;
    memcpy(options->treatments, configuration->treatments, sizeof options->treatments);
}
