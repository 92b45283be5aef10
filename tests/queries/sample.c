#include "tests/queries/sample.h"

#include <string.h>

static void add_file(Sample *sample, const char *path, size_t length) {
    VECTOR_PUSH(&sample->files, (MemoryFile){memory_copy_text(path, length), {0}});
}

/* Returns the position of the file that has the cursor. */
static size_t read_string(Sample *sample, const char *text) {
    size_t chosen = 0;
    sample->has_headings = !strncmp(text, "--- ", 4);
    if (!sample->has_headings) {
        add_file(sample, "main.sml", strlen("main.sml"));
    }
    for (const char *at = text; *at;) {
        const char *start = at;
        if (sample->has_headings && (at == text || at[-1] == '\n') && !strncmp(at, "--- ", 4)) {
            add_file(sample, at + 4, strcspn(at + 4, "\n"));
            at += strcspn(at, "\n") + 1;
        } else if (!strncmp(at, "^^", 2)) {
            chosen = sample->files.count - 1;
            sample->offset = sample->files.items[chosen].text.length;
            start = at += 2;
        } else if (!strncmp(at, "[|", 2) || !strncmp(at, "|]", 2)) {
            at += 2;
        } else {
            buffer_append_byte(&sample->files.items[sample->files.count - 1].text, *at++);
        }
        buffer_append_bytes(&sample->marked, start, (size_t)(at - start));
    }
    return chosen;
}

void sample_analyze(Sample *sample) {
    for (size_t i = 0; i < sample->files.count; i++) {
        document_invalidate(sample->document, sample->files.items[i].path);
    }
    assert_true(document_refresh(sample->document,
                                 &(AnalysisOptions){.for_queries = true, .for_editing = true}));
}

void sample_open(Sample *sample, const char *text) {
    *sample = (Sample){.session = session_create()};
    size_t chosen = read_string(sample, text);
    session_set_reader(sample->session, memory_files_reader(&sample->files));
    sample->document = document_create(sample->session, sample->files.items[0].path);
    sample_analyze(sample);
    sample->source = document_find_source(sample->document, sample->files.items[chosen].path);
    assert_non_null(sample->source);
}

void sample_close(Sample *sample) {
    document_destroy(sample->document);
    session_destroy(sample->session);
    memory_files_release(&sample->files);
    buffer_release(&sample->marked);
}

char *sample_edited(const Sample *sample, const Replacements *edits) {
    Buffer out = {0};
    size_t applied = 0;
    for (size_t i = 0; i < sample->files.count; i++) {
        const MemoryFile *file = &sample->files.items[i];
        const char *text = buffer_text(&file->text);
        if (sample->has_headings) {
            buffer_format(&out, "--- %s\n", file->path);
        }
        uint32_t copied = 0;
        for (size_t j = 0; j < edits->count; j++) {
            Place place = edits->items[j].place;
            if (!strcmp(place.source->path, file->path)) {
                assert_true(copied <= place.span.start);
                buffer_append_bytes(&out, text + copied, place.span.start - copied);
                buffer_append(&out, edits->items[j].text);
                copied = place.span.end;
                applied++;
            }
        }
        buffer_append(&out, text + copied);
    }
    assert_int_equal(applied, edits->count);
    return buffer_take(&out);
}

void sample_assert_places(const Sample *sample, const Place *places, size_t count) {
    Replacements marks = {0};
    for (size_t i = 0; i < count; i++) {
        Span span = places[i].span;
        Buffer text = {0};
        buffer_format(&text, "[|%.*s|]", (int)(span.end - span.start),
                      places[i].source->text + span.start);
        replacements_add(&marks, places[i], buffer_text(&text));
        buffer_release(&text);
    }
    replacements_sort(&marks);
    char *marked = sample_edited(sample, &marks);
    assert_string_equal(marked, buffer_text(&sample->marked));
    free(marked);
    replacements_release(&marks);
}

void sample_assert_intact(const Sample *sample) {
    for (size_t i = 0; i < sample->files.count; i++) {
        const MemoryFile *file = &sample->files.items[i];
        assert_string_equal(document_find_source(sample->document, file->path)->text,
                            buffer_text(&file->text));
    }
}

char *sample_verdict(const Sample *sample) {
    Buffer out = {0};
    for (size_t i = 0; i < document_diagnostic_count(sample->document); i++) {
        buffer_format(&out, "%s\n",
                      diagnostic_code_name(document_diagnostic(sample->document, i)->code));
    }
    document_write_types(sample->document, &out);
    return buffer_take(&out);
}
