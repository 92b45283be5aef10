/* Writes a missing case as the pattern that would match it. */
#include "typing/core/coverage.h"

#include <string.h>

static bool is_named(const Cover *example, const char *name) {
    return example && example->kind == COVER_CONSTRUCTOR &&
           !strcmp(example->constructor->name->text, name);
}

static const Cover *half_of_cons(const Cover *cons, uint32_t index) {
    const Cover *pair = cons->parts[0];
    for (uint32_t i = 0; pair && i < pair->count; i++) {
        if ((pair->labels ? pair->labels[i]->number : i + 1) == index + 1) {
            return pair->parts[i];
        }
    }
    return NULL;
}

static void write_list(Buffer *out, const Cover *list, bool is_argument) {
    const Cover *last = list;
    while (is_named(last, "::")) {
        last = half_of_cons(last, 1);
    }
    bool is_closed = is_named(last, "nil");
    buffer_append(out, is_closed ? "[" : is_argument ? "(" : "");
    for (; list != last && out->length < LONGEST_EXAMPLE; list = half_of_cons(list, 1)) {
        const Cover *element = half_of_cons(list, 0);
        coverage_write_example(out, element, !is_closed && is_named(element, "::"));
        buffer_append(out, !is_closed ? " :: " : half_of_cons(list, 1) != last ? ", " : "");
    }
    buffer_append(out, list != last ? "..." : is_closed ? "" : "_");
    buffer_append(out, is_closed ? "]" : is_argument ? ")" : "");
}

static void write_parts(Buffer *out, const Cover *example, const char *open, const char *close) {
    buffer_append(out, open);
    for (uint32_t i = 0; i < example->count; i++) {
        buffer_append(out, i ? ", " : "");
        if (out->length >= LONGEST_EXAMPLE) {
            buffer_append(out, "...");
            break;
        }
        if (example->labels) {
            buffer_format(out, "%s = ", example->labels[i]->text);
        }
        coverage_write_example(out, example->parts[i], false);
    }
    buffer_append(out, close);
}

static void write_construction(Buffer *out, const Cover *example, bool is_argument) {
    const Name *name = example->constructor->name;
    bool is_bracketed = is_argument && example->count;
    buffer_append(out, is_bracketed ? "(" : "");
    buffer_append(out, name_is_symbolic(name) && !example->qualifiers ? "op " : "");
    for (const IdentifierList *at = example->qualifiers; at; at = at->next) {
        buffer_format(out, "%s.", at->identifier.name->text);
    }
    buffer_append(out, name->text);
    if (example->count) {
        buffer_append_byte(out, ' ');
        coverage_write_example(out, example->parts[0], true);
    }
    buffer_append(out, is_bracketed ? ")" : "");
}

void coverage_write_example(Buffer *out, const Cover *example, bool is_argument) {
    if (!example || out->length >= LONGEST_EXAMPLE) {
        buffer_append(out, example ? "..." : "_");
    } else if (example->kind == COVER_VECTOR) {
        write_parts(out, example, "#[", "]");
    } else if (example->kind == COVER_RECORD && !example->labels) {
        write_parts(out, example, "(", ")");
    } else if (example->kind == COVER_RECORD) {
        write_parts(out, example, "{", example->is_flexible ? ", ...}" : "}");
    } else if (is_named(example, "::") || is_named(example, "nil")) {
        write_list(out, example, is_argument);
    } else if (example->kind == COVER_CONSTRUCTOR) {
        write_construction(out, example, is_argument);
    } else {
        buffer_append(out, example->text->text);
    }
}

const Cover *coverage_keep(Arena *arena, const Cover *example) {
    if (!example) {
        return NULL;
    }
    Cover *copy = arena_copy(arena, example, sizeof(Cover) + example->count * sizeof(Cover *));
    if (example->kind == COVER_CONSTRUCTOR) {
        copy->constructor = arena_copy(arena, example->constructor, sizeof(Binding));
    } else if (example->kind == COVER_RECORD && example->labels) {
        copy->labels = arena_copy(arena, example->labels, example->count * sizeof(Name *));
    }
    for (uint32_t i = 0; i < example->count; i++) {
        copy->parts[i] = coverage_keep(arena, example->parts[i]);
    }
    return copy;
}
