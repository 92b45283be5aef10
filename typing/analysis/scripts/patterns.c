/* Matching, as far as values are known. */
#include "typing/analysis/scripts/known.h"

#include <string.h>

void known_bind(Binder binder, const Name *name, const Known *value) {
    KnownVariable variable = {binder.at->variables, name, value};
    binder.at->variables = arena_copy(&binder.script->arena, &variable, sizeof variable);
}

void known_bind_nothing(void *binder, Namespace space, const Name *name) {
    if (space == SPACE_VALUE) {
        known_bind(*(Binder *)binder, name, &UNKNOWN_VALUE);
    }
}

static Matches match_tuple(Binder binder, const Row *row, const Known *tuple) {
    Matches matches = MATCHES_ALWAYS;
    size_t i = 0;
    for (const Field *field = row->fields; field; field = field->next, i++) {
        bool is_known = row->is_tuple && tuple->kind == KNOWN_TUPLE && i < tuple->count;
        matches = matches_least(matches, known_match(binder, field->pattern,
                                                     is_known ? tuple->parts[i] : &UNKNOWN_VALUE));
    }
    return matches;
}

static Matches match_list(Binder binder, const Pattern *pattern, const Known *list) {
    bool wants_empty = pattern->kind != PATTERN_CONSTRUCTED;
    if (wants_empty || !list->count) {
        return wants_empty == !list->count ? MATCHES_ALWAYS : MATCHES_NEVER;
    }
    const Known **parts = ARENA_ARRAY(&binder.script->arena, const Known *, 2);
    parts[0] = list->parts[0];
    parts[1] = known_create(
        binder.script, (Known){KNOWN_LIST, .parts = list->parts + 1, .count = list->count - 1});
    return known_match(
        binder, pattern->constructed.argument,
        known_create(binder.script, (Known){KNOWN_TUPLE, .parts = parts, .count = 2}));
}

static bool is_name(const LongIdentifier *name, const char *text) {
    return !name->qualifiers && !strcmp(name->name->text, text);
}

static bool is_nil_or_cons(const Pattern *pattern) {
    return (pattern->kind == PATTERN_LIST && !pattern->elements) ||
           (pattern->kind == PATTERN_IDENTIFIER && is_name(&pattern->identifier, "nil")) ||
           (pattern->kind == PATTERN_CONSTRUCTED &&
            is_name(&pattern->constructed.constructor, "::"));
}

/* Constructors start with a capital, by convention. */
static bool looks_like_variable(const Pattern *pattern) {
    const LongIdentifier *name = &pattern->identifier;
    return pattern->kind == PATTERN_IDENTIFIER && !name->qualifiers && !is_nil_or_cons(pattern) &&
           !is_name(name, "true") && !is_name(name, "false") &&
           !(name->name->text[0] >= 'A' && name->name->text[0] <= 'Z');
}

Matches known_match(Binder binder, const Pattern *pattern, const Known *value) {
    if (pattern->kind == PATTERN_TYPED) {
        return known_match(binder, pattern->typed.pattern, value);
    }
    if (pattern->kind == PATTERN_RECORD) {
        return match_tuple(binder, &pattern->row, value);
    }
    if (value->kind == KNOWN_LIST && is_nil_or_cons(pattern)) {
        return match_list(binder, pattern, value);
    }
    if (pattern->kind == PATTERN_IDENTIFIER && !pattern->identifier.qualifiers) {
        known_bind(binder, pattern->identifier.name, value);
    } else {
        declared_by_pattern(pattern, (NameVisitor){known_bind_nothing, &binder});
    }
    return pattern->kind == PATTERN_WILDCARD || looks_like_variable(pattern) ? MATCHES_ALWAYS
                                                                             : MATCHES_PERHAPS;
}
