#include "server/project/configuration_file.h"

#include "server/project/configuration_keys.h"
#include "server/system/links.h"
#include "server/system/respell.h"
#include "server/system/working_directory.h"
#include "typing/support/lookalike.h"
#include "typing/support/path.h"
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

static const char *keep_directory(Arena *arena, const char *path) {
    char *absolute = links_resolve_absolute(path);
    char *directory = path_parent(absolute);
    const char *kept = arena_copy_text(arena, directory, strlen(directory));
    free(directory);
    free(absolute);
    return kept;
}

Configuration *configuration_file_read(Reader reader, const char *path) {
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

Configuration *configuration_file_read_in(Reader reader, const char *directory) {
    char *path = path_join(directory, CONFIGURATION_NAME);
    Configuration *configuration = configuration_file_read(reader, path);
    char *respelled = configuration ? NULL : respell_name(path);
    if (respelled) {
        configuration = configuration_file_read(reader, respelled);
    }
    free(respelled);
    free(path);
    return configuration;
}

static Configuration *read_above(Reader reader, const char *path) {
    char *directory = path_parent(path);
    Configuration *configuration = configuration_file_read_in(reader, directory);
    if (!configuration && !is_top_directory(directory)) {
        configuration = read_above(reader, directory);
    }
    free(directory);
    return configuration;
}

Configuration *configuration_file_read_nearest(Reader reader, const char *path) {
    char *resolved = links_resolve(".", path);
    Configuration *configuration = read_above(reader, resolved);
    free(resolved);
    return configuration;
}
