#include "server/report/locator.h"

#include <string.h>

/* A run has copies of the sources, so one diagnostic may name a file by two. */
static bool is_same_file(const Source *left, const Source *right) {
    return left == right || (left->length == right->length && !strcmp(left->path, right->path));
}

static const Lines *index_source(Locator *locator, const Source *source) {
    for (const IndexedSource *entry = locator->indexed; entry; entry = entry->next) {
        if (is_same_file(entry->source, source)) {
            return &entry->lines;
        }
    }
    IndexedSource *entry = memory_allocate(sizeof *entry);
    *entry = (IndexedSource){locator->indexed, source, lines_index(source->text, source->length)};
    locator->indexed = entry;
    return &entry->lines;
}

FileRange locator_place(Locator *locator, Location location) {
    bool is_in_file = location_is_in_file(location);
    const Source *source = is_in_file ? location_source(location) : locator->root;
    Span span = is_in_file ? location_span(location) : (Span){0, 0};
    size_t end = span.end < source->length ? span.end : source->length;
    size_t start = span.start < end ? span.start : end;
    return (FileRange){source->path, index_source(locator, source), start, end};
}

void locator_release(Locator *locator) {
    while (locator->indexed) {
        IndexedSource *entry = locator->indexed;
        locator->indexed = entry->next;
        lines_release(&entry->lines);
        free(entry);
    }
}

const char *locator_plain_path(FileRange place) {
    const char *path = place.path;
    while (path[0] == '.' && path[1] == '/') {
        path += 1 + strspn(path + 1, "/");
    }
    return path;
}

LineColumn locator_line_column(const Lines *lines, size_t offset) {
    return (LineColumn){lines_find(lines, offset) + 1, lines_column(lines, offset) + 1};
}
