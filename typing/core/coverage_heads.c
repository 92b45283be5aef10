#include "typing/core/coverage_heads.h"

#include <stdio.h>
#include <string.h>

enum { CHARACTER_COUNT = 256, LONGEST_EXAMPLE_STRING = 8 };

static int compare_numbers(uint64_t left, uint64_t right) {
    return (left > right) - (left < right);
}

static int compare_literals(const Literal *left, const Literal *right) {
    int order = compare_numbers(left->magnitude, right->magnitude);
    if (!order && left->magnitude) {
        order = compare_numbers(left->is_negative, right->is_negative);
    }
    if (!order) {
        order = compare_numbers(left->length, right->length);
    }
    return order || !left->length ? order : memcmp(left->text, right->text, left->length);
}

static int compare_heads(const Cover *left, const Cover *right) {
    switch (left->kind) {
    case COVER_CONSTRUCTOR:
        return name_compare(left->constructor->name, right->constructor->name);
    case COVER_EXCEPTION:
        return compare_numbers((uintptr_t)left->constructor, (uintptr_t)right->constructor);
    case COVER_CONSTANT:
        return compare_literals(left->literal, right->literal);
    default:
        return compare_numbers(left->count, right->count);
    }
}

static int compare_test_heads(const void *left, const void *right) {
    return compare_heads(((const Test *)left)->head, ((const Test *)right)->head);
}

static int compare_tests(const void *left, const void *right) {
    int order = compare_test_heads(left, right);
    return order ? order : compare_numbers(((const Test *)left)->line, ((const Test *)right)->line);
}

void heads_sort(Heads *heads) {
    qsort(heads->tests, heads->count, sizeof(Test), compare_tests);
}

size_t heads_group_end(const Heads *heads, size_t start) {
    size_t end = start + 1;
    while (end < heads->count && !compare_test_heads(&heads->tests[start], &heads->tests[end])) {
        end++;
    }
    return end;
}

static bool has_head(const Heads *heads, const Cover *head) {
    return bsearch(&(Test){head, 0}, heads->tests, heads->count, sizeof(Test), compare_test_heads);
}

bool heads_are_complete(const Heads *heads) {
    size_t distinct = 0;
    for (size_t start = 0; start < heads->count; start = heads_group_end(heads, start)) {
        distinct++;
    }
    const Cover *last = heads->tests[heads->count - 1].head;
    if (last->kind == COVER_CONSTANT && last->literal->kind == LITERAL_CHARACTER) {
        return distinct == CHARACTER_COUNT && last->literal->magnitude == CHARACTER_COUNT - 1;
    }
    return last->kind == COVER_CONSTRUCTOR && distinct >= last->constructor->family->count;
}

static Cover *constant_example(const Heads *heads, const char *text) {
    Cover *example = cover_create(heads->arena, COVER_CONSTANT, 0);
    example->text = names_intern_text(heads->names, text);
    return example;
}

static Cover *constructor_example(const Heads *heads, const Cover *sibling, FamilyMember member) {
    Cover *example = cover_create(heads->arena, COVER_CONSTRUCTOR, member.has_argument);
    Binding constructor = {.name = member.name, .family = sibling->constructor->family};
    example->constructor = arena_copy(heads->arena, &constructor, sizeof constructor);
    example->qualifiers = sibling->qualifiers;
    return example;
}

static Cover *absent_constructor(const Heads *heads, const Cover *sibling) {
    const Family *family = sibling->constructor->family;
    Cover *probe = cover_create(heads->arena, COVER_CONSTRUCTOR, 0);
    for (uint32_t i = 0; i < family->count; i++) {
        FamilyMember member = family->members[i];
        probe->constructor = &(Binding){.name = member.name};
        if (!has_head(heads, probe)) {
            return constructor_example(heads, sibling, member);
        }
    }
    return NULL;
}

/* The `n`th constant to try, with its text. Returns false when there are no more. */
static bool nth_constant(LiteralKind kind, unsigned n, Literal *literal, char text[static 32]) {
    *literal = (Literal){.kind = kind, .magnitude = n};
    if (kind == LITERAL_CHARACTER) {
        unsigned code = ('a' + n) % CHARACTER_COUNT;
        bool is_plain = code >= ' ' && code <= '~' && code != '"' && code != '\\';
        (void)snprintf(text, 32, is_plain ? "#\"%c\"" : "#\"\\%03u\"", code);
        text[31] = (char)code;
        *literal = (Literal){.kind = kind, .magnitude = code, .text = text + 31, .length = 1};
        return n < CHARACTER_COUNT;
    }
    if (kind == LITERAL_STRING) {
        (void)snprintf(text, 32, "\"%.*s\"", (int)n, "aaaaaaaa");
        *literal = (Literal){.kind = kind, .magnitude = n ? 'a' : 0, .text = text + 1, .length = n};
        return n <= LONGEST_EXAMPLE_STRING;
    }
    (void)snprintf(text, 32, kind == LITERAL_WORD ? "0w%u" : "%u", n);
    return true;
}

static Cover *absent_constant(const Heads *heads, LiteralKind kind) {
    Cover *probe = cover_create(heads->arena, COVER_CONSTANT, 0);
    Literal literal;
    char text[32];
    for (unsigned n = 0; nth_constant(kind, n, &literal, text); n++) {
        probe->literal = &literal;
        if (!has_head(heads, probe)) {
            return constant_example(heads, text);
        }
    }
    return NULL;
}

Cover *heads_find_absent(const Heads *heads) {
    const Cover *last = heads->tests[heads->count - 1].head;
    switch (last->kind) {
    case COVER_CONSTRUCTOR:
        return absent_constructor(heads, last);
    case COVER_CONSTANT:
        return absent_constant(heads, last->literal->kind);
    case COVER_VECTOR:
        return cover_create(heads->arena, COVER_VECTOR, last->count + 1);
    default:
        return NULL;
    }
}

Cover *heads_example(const Heads *heads, const Cover *head) {
    if (head->kind == COVER_CONSTRUCTOR) {
        return constructor_example(heads, head,
                                   (FamilyMember){head->constructor->name, head->count});
    }
    Literal literal;
    char text[32];
    unsigned place = (unsigned)head->literal->magnitude + CHARACTER_COUNT - 'a';
    nth_constant(LITERAL_CHARACTER, place % CHARACTER_COUNT, &literal, text);
    return constant_example(heads, text);
}
