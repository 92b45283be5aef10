#include "server/project/configuration_keys.h"

#include "server/system/file_status.h"
#include "server/system/respell.h"
#include "typing/support/path.h"
#include "typing/support/spelling.h"

#include <errno.h>
#include <string.h>

PRINTF_LIKE(3, 4)
static Diagnostic *reject(Configuration *configuration, LocatedJson part, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *mistake = diagnostic_add_list(
        &configuration->diagnostics, &configuration->arena, CODE_INVALID_CONFIGURATION,
        (Location){&configuration->anchor, part.span}, format, arguments);
    va_end(arguments);
    return mistake;
}

/* Lists the names that a word could have been. NULL follows the last. */
typedef const char *Choices(size_t index);

/* The index of the NULL if the word is none of them. */
static size_t find_choice(const char *word, Choices *choices) {
    size_t index = 0;
    while (choices(index) && strcmp(choices(index), word) != 0) {
        index++;
    }
    return index;
}

/* Returns false if no choice is close enough to suggest. */
static bool suggest(Diagnostic *mistake, const char *word, Choices *choices) {
    Names names = {0};
    Spelling spelling = spelling_start(names_intern_text(&names, word));
    for (size_t i = 0; choices(i); i++) {
        spelling_consider(&spelling, names_intern_text(&names, choices(i)));
    }
    bool is_close = spelling.best != NULL;
    if (is_close) {
        diagnostic_hint(mistake, "did you mean `%s`?", spelling.best->text);
    }
    names_release(&names);
    return is_close;
}

static void list_choices(Diagnostic *mistake, Choices *choices) {
    Buffer list = {0};
    for (size_t i = 0; choices(i); i++) {
        buffer_format(&list, "%s%s", !i ? "" : choices(i + 1) ? ", " : " or ", choices(i));
    }
    diagnostic_hint(mistake, "choose %s", buffer_text(&list));
    buffer_release(&list);
}

/* Returns false, having said so, if the value is not one of the choices. */
static bool read_choice(Configuration *configuration, LocatedJson value, const char *what,
                        Choices *choices, size_t *index) {
    const char *word = json_string_value(value.json);
    if (!word) {
        list_choices(reject(configuration, value, "expected a %s, as a string", what), choices);
        return false;
    }
    *index = find_choice(word, choices);
    if (!choices(*index)) {
        list_choices(reject(configuration, value, "`%s` is not a %s", word, what), choices);
    }
    return choices(*index) != NULL;
}

/* Only a warning, so that a file written for a later version still works. */
static Diagnostic *warn_unknown(Configuration *configuration, LocatedJson key, const char *what) {
    Diagnostic *warning =
        reject(configuration, key, "unknown %s `%s`", what, json_string_value(key.json));
    warning->severity = SEVERITY_WARNING;
    return warning;
}

static const char *keep(Configuration *configuration, const char *text) {
    return arena_copy_text(&configuration->arena, text, strlen(text));
}

static int try_reading(const Configuration *configuration, const char *path) {
    Buffer text = {0};
    int error = configuration->reader.read(configuration->reader.context, path, &text);
    buffer_release(&text);
    return error;
}

static const char *compiler_name(size_t index) {
    return compiler_at(index) ? compiler_at(index)->name : NULL;
}

static void read_compiler(Configuration *configuration, const JsonCursor *member) {
    size_t index;
    if (read_choice(configuration, member->value, "compiler", compiler_name, &index)) {
        configuration->compiler = compiler_at(index);
    }
}

static void read_default_type(Configuration *configuration, const JsonCursor *element) {
    size_t index;
    if (read_choice(configuration, element->value, "default type", default_type_at, &index)) {
        default_types_give(&configuration->defaults, index);
    }
}

static const char *discipline_name(size_t index) {
    return index < discipline_count() ? discipline_at(index)->name : NULL;
}

static void read_discipline(Configuration *configuration, const JsonCursor *member) {
    size_t index;
    if (read_choice(configuration, member->value, "discipline", discipline_name, &index)) {
        configuration->discipline = discipline_at(index);
    }
}

/* Returns `earlier`, having said so, if the value can match nothing. */
static const PathPattern *read_pattern(Configuration *configuration, LocatedJson value,
                                       const char *text, const PathPattern *earlier,
                                       Severity severity) {
    const PathPattern *pattern = path_patterns_add(&configuration->arena, earlier,
                                                   configuration->source.path, text, strlen(text));
    const char *fault = pattern == earlier ? NULL : path_pattern_fault(pattern);
    if (fault) {
        reject(configuration, value, "the pattern `%s` can match nothing: %s",
               json_string_value(value.json), fault)
            ->severity = severity;
    }
    return fault ? earlier : pattern;
}

static void read_exclusion(Configuration *configuration, const JsonCursor *element) {
    const char *written = json_string_value(element->value.json);
    if (written) {
        configuration->exclusions = read_pattern(configuration, element->value, written,
                                                 configuration->exclusions, SEVERITY_WARNING);
    } else {
        (void)reject(configuration, element->value, "expected a pattern, as a string");
    }
}

/* A path in `roots` may start with `./`, so a pattern there may too. It anchors, as `/` does. */
static void read_root_pattern(Configuration *configuration, LocatedJson value) {
    const char *written = json_string_value(value.json);
    const char *rest = written + (*written == '!');
    Buffer text = {0};
    buffer_append(&text, *written == '!' ? "!" : *written == '#' ? "\\" : "");
    buffer_append(&text, rest + !strncmp(rest, "./", 2));
    const PathPattern *pattern =
        read_pattern(configuration, value, buffer_text(&text), NULL, SEVERITY_ERROR);
    if (pattern) {
        VECTOR_PUSH(&configuration->root_entries, (RootEntry){NULL, pattern, value.span});
        configuration->has_root_patterns = true;
    }
    buffer_release(&text);
}

static void suggest_spelling(const Configuration *configuration, Diagnostic *mistake,
                             const char *written) {
    Buffer path = {0};
    buffer_format(&path, "%s/", configuration->directory);
    size_t start = path_is_absolute(written) ? 0 : path.length;
    buffer_truncate(&path, start);
    buffer_append(&path, written);
    char *respelled = respell_path(buffer_text(&path));
    if (respelled) {
        diagnostic_hint(mistake, "did you mean `%s`?", respelled + start);
    }
    free(respelled);
    buffer_release(&path);
}

static void reject_root(Configuration *configuration, LocatedJson value, int error) {
    const char *written = json_string_value(value.json);
    Diagnostic *mistake =
        reject(configuration, value, "cannot read the root `%s`: %s", written, strerror(error));
    if (error == EISDIR) {
        char *pattern = path_join(written, "**");
        diagnostic_hint(mistake, "write `%s` for the programs in it", pattern);
        free(pattern);
    } else {
        suggest_spelling(configuration, mistake, written);
    }
}

static void read_root(Configuration *configuration, const JsonCursor *element) {
    const char *written = json_string_value(element->value.json);
    if (!written) {
        (void)reject(configuration, element->value, "expected the path of a file, as a string");
        return;
    }
    const char *path = configuration_resolve(configuration, written);
    if ((*written == '!' || strpbrk(written, "*?[")) && !file_exists(path)) {
        read_root_pattern(configuration, element->value);
        return;
    }
    int error = try_reading(configuration, path);
    if (error) {
        reject_root(configuration, element->value, error);
    } else {
        RootEntry entry = {keep(configuration, written), NULL, element->value.span};
        VECTOR_PUSH(&configuration->root_entries, entry);
    }
}

static void read_variable(Configuration *configuration, const JsonCursor *member) {
    const char *name = json_string_value(member->key.json);
    const char *value = json_string_value(member->value.json);
    if (!value) {
        (void)reject(configuration, member->value, "expected a path for `%s`, as a string", name);
        return;
    }
    /* A value may also be part of a name, as in `os-$(TARGET_OS).sml`, or use another variable. */
    const char *path = configuration_resolve(configuration, value);
    bool is_path = *value && *value != '$' &&
                   (strchr(value, '/') || try_reading(configuration, path) != ENOENT);
    PathVariable variable = {keep(configuration, name),
                             is_path ? path : keep(configuration, value)};
    VECTOR_PUSH(&configuration->variables, variable);
}

static const char *code_name(size_t index) {
    return index < CODE_COUNT ? diagnostic_code_name((DiagnosticCode)index) : NULL;
}

/* In the order of Treatment, from TREAT_AS_ERROR. */
static const char *treatment_name(size_t index) {
    static const char *const NAMES[] = {"error", "warning", "info", "off", NULL};
    return NAMES[index];
}

static void read_treatment(Configuration *configuration, const JsonCursor *member) {
    const char *name = json_string_value(member->key.json);
    size_t code = find_choice(name, code_name);
    size_t index;
    if (code == CODE_COUNT) {
        (void)suggest(warn_unknown(configuration, member->key, "diagnostic code"), name, code_name);
    } else if (read_choice(configuration, member->value, "severity", treatment_name, &index)) {
        configuration->treatments[code] = (uint8_t)(TREAT_AS_ERROR + index);
    }
}

typedef struct Key {
    const char *name;
    /* Reads the member; or if `shape` is not NULL, each part of a value of this type. */
    void (*read)(Configuration *configuration, const JsonCursor *cursor);
    const char *shape;
    json_type type;
} Key;

static const Key KEYS[] = {
    {"discipline", read_discipline, NULL, JSON_STRING},
    {"compiler", read_compiler, NULL, JSON_STRING},
    {"defaultTypes", read_default_type, "a list of types, such as [\"int64\"]", JSON_ARRAY},
    {"roots", read_root, "a list of paths", JSON_ARRAY},
    {"exclude", read_exclusion, "a list of patterns", JSON_ARRAY},
    {"pathVariables", read_variable, "an object that maps names to paths", JSON_OBJECT},
    {"diagnostics", read_treatment, "an object that maps codes to severities", JSON_OBJECT},
};

static const char *key_name(size_t index) {
    return index < COUNT_OF(KEYS) ? KEYS[index].name : NULL;
}

static void read_key(Configuration *configuration, const Key *key, const JsonCursor *member) {
    if (!key->shape) {
        key->read(configuration, member);
    } else if (json_typeof(member->value.json) != key->type) {
        (void)reject(configuration, member->value, "`%s` must be %s", key->name, key->shape);
    } else {
        JsonCursor part = located_json_enter(member->source, member->value.span.start);
        while (located_json_next(&part)) {
            key->read(configuration, &part);
        }
    }
}

void configuration_read_keys(Configuration *configuration) {
    JsonCursor member = located_json_enter(&configuration->source, 0);
    while (located_json_next(&member)) {
        const char *name = json_string_value(member.key.json);
        size_t index = find_choice(name, key_name);
        if (index < COUNT_OF(KEYS)) {
            read_key(configuration, &KEYS[index], &member);
        } else if (strcmp(name, "$schema") != 0) {
            Diagnostic *warning = warn_unknown(configuration, member.key, "key");
            if (!suggest(warning, name, key_name)) {
                list_choices(warning, key_name);
            }
        }
    }
}
