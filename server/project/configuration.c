#include "server/project/configuration.h"

#include "server/project/configuration_keys.h"
#include "server/system/path.h"
#include "typing/support/lookalike.h"
#include "typing/support/utf8.h"

#include <errno.h>
#include <string.h>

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

Configuration *configuration_load(Reader reader, const char *path) {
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
    if (error || text.length > LIMIT_FILE_SIZE) {
        (void)reject(configuration, (Span){0, 0}, "cannot be read",
                     strerror(error ? error : EFBIG));
    } else {
        parse(configuration);
    }
    buffer_release(&text);
    return configuration;
}

static bool is_top(const char *directory) {
    char *absolute = path_absolute(directory);
    bool result = !strcmp(absolute, "/");
    free(absolute);
    return result;
}

Configuration *configuration_find(Reader reader, const char *path) {
    char *directory = path_parent(path);
    char *candidate = path_join(directory, CONFIGURATION_NAME);
    Configuration *configuration = configuration_load(reader, candidate);
    if (!configuration && !is_top(directory)) {
        configuration = configuration_find(reader, directory);
    }
    free(candidate);
    free(directory);
    return configuration;
}

void configuration_destroy(Configuration *configuration) {
    if (configuration) {
        VECTOR_RELEASE(&configuration->roots);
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

void configuration_apply(const Configuration *configuration, AnalysisOptions *options) {
    if (!configuration) {
        return;
    }
    if (configuration->discipline) {
        options->preferred = configuration->discipline;
    }
    options->variables = configuration->variables.items;
    options->variable_count = configuration->variables.count;
    memcpy(options->treatments, configuration->treatments, sizeof options->treatments);
}
