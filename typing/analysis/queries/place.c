#include "typing/analysis/queries/place.h"

#include <string.h>

Place place_of(Location location) {
    return location.anchor ? (Place){location_source(location), location_span(location)}
                           : (Place){0};
}

static int compare_numbers(uintptr_t left, uintptr_t right) {
    return (left > right) - (left < right);
}

/* Two built-in libraries may each have a file of the same name. */
static int compare_sources(const Source *left, const Source *right) {
    int order = left && right && left != right ? strcmp(left->path, right->path) : 0;
    return order ? order : compare_numbers((uintptr_t)left, (uintptr_t)right);
}

int place_compare(Place left, Place right) {
    int order = compare_sources(left.source, right.source);
    order = order ? order : compare_numbers(left.span.start, right.span.start);
    return order ? order : compare_numbers(left.span.end, right.span.end);
}

static int compare_elements(const void *left, const void *right) {
    return place_compare(*(const Place *)left, *(const Place *)right);
}

size_t places_sort(void *elements, size_t count, size_t size) {
    if (!count) {
        return 0;
    }
    qsort(elements, count, size, compare_elements);
    char *bytes = elements;
    size_t kept = 1;
    for (size_t i = 1; i < count; i++) {
        if (compare_elements(bytes + (kept - 1) * size, bytes + i * size)) {
            memmove(bytes + kept++ * size, bytes + i * size, size);
        }
    }
    return kept;
}

bool places_include(const void *elements, size_t count, size_t size, Place place) {
    return count && bsearch(&place, elements, count, size, compare_elements);
}

void replacements_add(Replacements *replacements, Place place, const char *text) {
    VECTOR_PUSH(replacements, (Replacement){place, memory_copy_text(text, strlen(text))});
}

void replacements_sort(Replacements *replacements) {
    if (replacements->count) {
        qsort(replacements->items, replacements->count, sizeof(Replacement), compare_elements);
    }
}

void replacements_release(Replacements *replacements) {
    for (size_t i = 0; i < replacements->count; i++) {
        free(replacements->items[i].text);
    }
    VECTOR_RELEASE(replacements);
}

void replacements_apply(const Replacement *edits, size_t count, Place range, Buffer *out) {
    const char *text = range.source->text;
    uint32_t copied = range.span.start;
    for (size_t i = 0; i < count; i++) {
        buffer_append_bytes(out, text + copied, edits[i].place.span.start - copied);
        buffer_append(out, edits[i].text);
        copied = edits[i].place.span.end;
    }
    buffer_append_bytes(out, text + copied, range.span.end > copied ? range.span.end - copied : 0);
}
