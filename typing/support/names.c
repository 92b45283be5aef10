#include "typing/support/names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 32;
}

/* Four bytes at a time; the last four may overlap those before. */
static uint32_t hash_text(const char *text, size_t length) {
    uint32_t word = 0;
    uint64_t hash = length;
    for (size_t i = 0; i + sizeof word < length; i += sizeof word) {
        memcpy(&word, text + i, sizeof word);
        hash = mix(hash, word);
    }
    if (length >= sizeof word) {
        memcpy(&word, text + length - sizeof word, sizeof word);
    } else if (length) {
        const unsigned char *bytes = (const unsigned char *)text;
        word = (uint32_t)bytes[0] << 8 | (uint32_t)bytes[length / 2] << 16 |
               (uint32_t)bytes[length - 1] << 24;
    }
    return (uint32_t)mix(hash, word);
}

static uint32_t numeric_value(const char *text, size_t length) {
    uint32_t value = 0;
    if (length > 9) {
        return 0;
    }
    for (size_t i = 0; i < length; i++) {
        if (text[i] < '0' || text[i] > '9') {
            return 0;
        }
        value = 10 * value + (uint32_t)(text[i] - '0');
    }
    return value;
}

static void grow(Names *names) {
    uint32_t capacity = names->capacity ? 2 * names->capacity : 64;
    Name **slots = memory_zeroed(capacity, sizeof(Name *));
    for (uint32_t i = 0; i < names->capacity; i++) {
        Name *name = names->slots[i];
        if (name) {
            uint32_t index = name->hash & (capacity - 1);
            while (slots[index]) {
                index = (index + 1) & (capacity - 1);
            }
            slots[index] = name;
        }
    }
    free(names->slots);
    names->slots = slots;
    names->capacity = capacity;
}

/* The slot that holds the text, or the empty one where it belongs. */
static Name **find_slot(const Names *names, const char *text, size_t length, uint32_t hash) {
    for (uint32_t index = hash;; index++) {
        Name **slot = &names->slots[index & (names->capacity - 1)];
        if (!*slot || ((*slot)->hash == hash && (*slot)->length == length &&
                       !memcmp((*slot)->text, text, length))) {
            return slot;
        }
    }
}

const Name *names_find(const Names *names, const char *text) {
    size_t length = strlen(text);
    return names->count ? *find_slot(names, text, length, hash_text(text, length)) : NULL;
}

static Name *intern(Names *names, const char *text, size_t length) {
    if (2 * names->count >= names->capacity) {
        grow(names);
    }
    uint32_t hash = hash_text(text, length);
    Name **slot = find_slot(names, text, length, hash);
    if (*slot) {
        return *slot;
    }
    Name *name = arena_allocate(&names->arena, sizeof(Name) + length + 1);
    name->id = names->count++;
    name->hash = hash;
    name->length = (uint32_t)length;
    name->number = numeric_value(text, length);
    memcpy(name->text, text, length);
    return *slot = name;
}

const Name *names_intern(Names *names, const char *text, size_t length) {
    return intern(names, text, length);
}

const Name *names_intern_text(Names *names, const char *text) {
    return intern(names, text, strlen(text));
}

const Name *names_number(Names *names, uint32_t number) {
    if (number >= names->number_count) {
        uint32_t count = 2 * number + 8;
        names->numbers = memory_resize(names->numbers, count, sizeof(Name *));
        for (; names->number_count < count; names->number_count++) {
            char digits[16];
            (void)snprintf(digits, sizeof digits, "%u", (unsigned)names->number_count);
            names->numbers[names->number_count] = names_intern_text(names, digits);
        }
    }
    return names->numbers[number];
}

void names_reserve(Names *names, const char *text, uint8_t keyword) {
    intern(names, text, strlen(text))->keyword = keyword;
}

void names_release(Names *names) {
    arena_release(&names->arena);
    free(names->slots);
    free(names->numbers);
    *names = (Names){0};
}

int name_compare(const Name *left, const Name *right) {
    if (left == right) {
        return 0;
    }
    if (left->number && right->number) {
        return left->number < right->number ? -1 : 1;
    }
    if (left->number || right->number) {
        return left->number ? -1 : 1;
    }
    return strcmp(left->text, right->text);
}
