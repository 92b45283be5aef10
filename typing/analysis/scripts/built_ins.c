/* The library functions that load files, or that make the names of files. */
#include "typing/analysis/scripts/known.h"
#include "typing/support/words.h"

#include <string.h>

static const Known TRUTH = {.kind = KNOWN_TRUE};

/* Loading */

static void add_load(Script *script, const Known *call, const Known *path, bool is_project) {
    if (!script->result) {
        return;
    }
    bool is_known = path->kind == KNOWN_STRING && !script->conditions;
    Load load = {is_project,
                 script->handlers > 0,
                 is_known ? path->string : (ScriptPath){0},
                 script->directory,
                 is_known && path->literal.anchor ? path->literal : script->call,
                 call->expression};
    VECTOR_PUSH(&script->result->loads, load);
}

static const Known *apply_use(Script *script, const Known *call) {
    add_load(script, call, call->parts[0], false);
    return &UNKNOWN_VALUE;
}

static const Known *apply_make(Script *script, const Known *call) {
    add_load(script, call, call->parts[0], true);
    return &TRUTH;
}

/* Poly/ML looks for a file for each name that it finds unbound. */
static const Known *apply_poly_make(Script *script, const Known *call) {
    add_load(script, call, &UNKNOWN_VALUE, false);
    return &UNKNOWN_VALUE;
}

/* Strings and paths */

static const Known *string_of(Script *script, ScriptPath string) {
    return string.text ? known_create(script, (Known){KNOWN_STRING, .string = string})
                       : &UNKNOWN_VALUE;
}

static ScriptPath join(Script *script, ScriptPath left, const char *between, ScriptPath right) {
    enum { LONGEST_PATH = 4096 };
    if (!left.text || !right.text || right.is_rooted ||
        strlen(left.text) + strlen(right.text) > LONGEST_PATH) {
        return (ScriptPath){0};
    }
    Buffer text = {0};
    buffer_format(&text, "%s%s%s", left.text, *left.text ? between : "", right.text);
    left.text = arena_copy_text(&script->arena, buffer_text(&text), text.length);
    buffer_release(&text);
    return left;
}

static const Known *join_all(Script *script, const Known *sequence, const char *between) {
    if ((sequence->kind != KNOWN_TUPLE && sequence->kind != KNOWN_LIST) || !sequence->count) {
        return &UNKNOWN_VALUE;
    }
    ScriptPath whole = sequence->parts[0]->string;
    for (size_t i = 1; i < sequence->count; i++) {
        whole = join(script, whole, between, sequence->parts[i]->string);
    }
    return string_of(script, whole);
}

static const Known *apply_concat(Script *script, const Known *call) {
    return join_all(script, call->parts[0], "");
}

static const Known *apply_join_paths(Script *script, const Known *call) {
    return join_all(script, call->parts[0], "/");
}

static const Known *apply_get_directory(Script *script, const Known *call) {
    (void)call;
    ScriptPath directory = script->directory;
    directory.text = directory.text && !*directory.text ? "." : directory.text;
    return string_of(script, directory);
}

static const Known *apply_change_directory(Script *script, const Known *call) {
    ScriptPath path = script->conditions ? (ScriptPath){0} : call->parts[0]->string;
    if (script->result) {
        bool starts_afresh = path.is_rooted || (path.text && path.text[0] == '/');
        script->directory = starts_afresh ? path : join(script, script->directory, "/", path);
    }
    return &UNKNOWN_VALUE;
}

/* Lists and functions */

static const Known *apply_map(Script *script, const Known *call) {
    const Known *list = call->parts[1];
    if (list->kind != KNOWN_LIST) {
        script->conditions++;
        known_apply(script, call->parts[0], &UNKNOWN_VALUE);
        script->conditions--;
        return &UNKNOWN_VALUE;
    }
    const Known **images = ARENA_ARRAY(&script->arena, const Known *, list->count);
    for (size_t i = 0; i < list->count; i++) {
        images[i] = known_apply(script, call->parts[0], list->parts[i]);
    }
    return known_create(script, (Known){KNOWN_LIST, .parts = images, .count = list->count});
}

static bool is_pair(const Known *value) {
    return value->kind == KNOWN_TUPLE && value->count == 2;
}

static const Known *apply_append(Script *script, const Known *call) {
    enum { LONGEST_LIST = 10000 };
    const Known *pair = call->parts[0];
    if (!is_pair(pair) || pair->parts[0]->kind != KNOWN_LIST ||
        pair->parts[1]->kind != KNOWN_LIST ||
        pair->parts[0]->count + pair->parts[1]->count > LONGEST_LIST) {
        return &UNKNOWN_VALUE;
    }
    Known *whole = known_create(script, (Known){.kind = KNOWN_LIST});
    whole->parts =
        ARENA_ARRAY(&script->arena, const Known *, pair->parts[0]->count + pair->parts[1]->count);
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < pair->parts[side]->count; i++) {
            whole->parts[whole->count++] = pair->parts[side]->parts[i];
        }
    }
    return whole;
}

static const Known *apply_compose(Script *script, const Known *call) {
    const Known *pair = call->parts[0];
    return is_pair(pair) ? known_apply(script, pair->parts[0],
                                       known_apply(script, pair->parts[1], call->parts[1]))
                         : &UNKNOWN_VALUE;
}

static const Known *apply_ignore(Script *script, const Known *call) {
    (void)script;
    (void)call;
    return &UNKNOWN_VALUE;
}

static const BuiltInFunction FUNCTIONS[] = {
    {"use PolyML.use Backend.Interact.useFile", 1, true, apply_use},
    {"CM.make CM.autoload", 1, true, apply_make},
    {"PolyML.make", 1, true, apply_poly_make},
    {"OS.FileSys.chDir", 1, true, apply_change_directory},
    {"OS.FileSys.getDir", 1, false, apply_get_directory},
    {"^ concat String.concat String.^", 1, false, apply_concat},
    {"OS.Path.concat", 1, false, apply_join_paths},
    {"app map List.app List.map", 2, false, apply_map},
    {"@ List.@", 1, false, apply_append},
    {"o", 2, false, apply_compose},
    {"ignore", 1, false, apply_ignore},
};

const BuiltInFunction *built_in_named(const Script *script, const char *name) {
    if ((!script->options.has_compilation_manager && !strncmp(name, "CM.", strlen("CM."))) ||
        (!script->options.has_poly_ml && !strncmp(name, "PolyML.", strlen("PolyML.")))) {
        return NULL;
    }
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        if (is_among(name, FUNCTIONS[i].names)) {
            return &FUNCTIONS[i];
        }
    }
    return NULL;
}
