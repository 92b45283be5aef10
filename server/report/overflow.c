#include "server/report/overflow.h"

#include "server/report/display.h"

#include <string.h>

enum { MOST_ROWS = 20, SEVERITY_COUNT = SEVERITY_INFO + 1 };

static const struct {
    const char *heading;
    Style style;
} COLUMNS[SEVERITY_COUNT] = {
    [SEVERITY_ERROR] = {"errors", STYLE_ERROR},
    [SEVERITY_WARNING] = {"warnings", STYLE_WARNING},
    [SEVERITY_INFO] = {"infos", STYLE_INFO},
};

void overflow_add(Overflow *overflow, const char *path, size_t line, Severity severity) {
    const Name *name = names_intern_text(&overflow->paths, path);
    if (name->id == overflow->files.count) {
        VECTOR_PUSH(&overflow->files, (FileCounts){.path = name});
    }
    FileCounts *file = &overflow->files.items[name->id];
    file->by_severity[severity]++;
    if (severity == SEVERITY_ERROR && (!file->first_error || line < file->first_error)) {
        file->first_error = line;
    }
}

/* The most errors first, then the most warnings, then in the order of the report. */
static int compare_files(const void *first, const void *second) {
    const FileCounts *left = first;
    const FileCounts *right = second;
    for (size_t i = 0; i < SEVERITY_COUNT; i++) {
        if (left->by_severity[i] != right->by_severity[i]) {
            return left->by_severity[i] > right->by_severity[i] ? -1 : 1;
        }
    }
    return (left->path->id > right->path->id) - (left->path->id < right->path->id);
}

static FileCounts sum(const FileCounts *files, size_t count) {
    FileCounts total = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < SEVERITY_COUNT; j++) {
            total.by_severity[j] += files[i].by_severity[j];
        }
    }
    return total;
}

static bool has_column(const FileCounts *total, size_t severity) {
    return severity != SEVERITY_INFO || total->by_severity[severity];
}

static void write_heading(Page *page, const FileCounts *total) {
    size_t count = 0;
    for (size_t i = 0; i < SEVERITY_COUNT; i++) {
        count += total->by_severity[i];
    }
    style_format(page, STYLE_STRONG, "%zu more diagnostic%s not shown", count,
                 count == 1 ? " is" : "s are");
    buffer_append(&page->text, "; `--all` shows every one.\n\n");
    for (size_t i = 0; i < SEVERITY_COUNT; i++) {
        if (has_column(total, i)) {
            buffer_format(&page->text, "  %s", COLUMNS[i].heading);
        }
    }
    buffer_append(&page->text, "  file\n");
}

static void write_counts(Page *page, const FileCounts *total, const FileCounts *row) {
    for (size_t i = 0; i < SEVERITY_COUNT; i++) {
        if (has_column(total, i)) {
            style_format(page, row->by_severity[i] ? COLUMNS[i].style : STYLE_PLAIN, "  %*zu",
                         (int)strlen(COLUMNS[i].heading), row->by_severity[i]);
        }
    }
    buffer_append(&page->text, "  ");
}

/* The path comes last and is never folded, so that it can be copied. */
static void write_file(Page *page, const FileCounts *total, const FileCounts *file) {
    write_counts(page, total, file);
    display_append_text(&page->text, file->path->text);
    if (file->first_error) {
        buffer_format(&page->text, " (%serror on line %zu)",
                      file->by_severity[SEVERITY_ERROR] > 1 ? "first " : "", file->first_error);
    }
    buffer_append_byte(&page->text, '\n');
}

void overflow_write(const Overflow *overflow, Page *page) {
    size_t count = overflow->files.count;
    if (!count) {
        return;
    }
    FileCounts *files = memory_zeroed(count, sizeof *files);
    memcpy(files, overflow->files.items, count * sizeof *files);
    qsort(files, count, sizeof *files, compare_files);
    FileCounts total = sum(files, count);
    size_t listed = count <= MOST_ROWS ? count : MOST_ROWS - 1;
    write_heading(page, &total);
    for (size_t i = 0; i < listed; i++) {
        write_file(page, &total, &files[i]);
    }
    if (listed < count) {
        FileCounts others = sum(files + listed, count - listed);
        write_counts(page, &total, &others);
        buffer_format(&page->text, "in %zu other files\n", count - listed);
    }
    buffer_append_byte(&page->text, '\n');
    free(files);
}

void overflow_release(Overflow *overflow) {
    names_release(&overflow->paths);
    VECTOR_RELEASE(&overflow->files);
}
