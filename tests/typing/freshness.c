#include "tests/typing/freshness.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/completion/completion.h"

#include <stdio.h>

enum { HOVER_SAMPLES = 40 };

uint32_t random_below(uint64_t *seed, size_t bound) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)((*seed >> 33) % bound);
}

size_t line_start(const char *text, size_t at) {
    while (at && text[at - 1] != '\n') {
        at--;
    }
    return at;
}

static void write_location(Buffer *out, Location location) {
    if (location.anchor) {
        buffer_format(out, " %s:%u-%u ", location_source(location)->path,
                      location_span(location).start, location_span(location).end);
    }
}

static void write_diagnostics(Buffer *out, const Document *document) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        write_location(out, diagnostic->location);
        diagnostic_write_text(diagnostic, out);
        for (const Related *related = diagnostic->related; related; related = related->next) {
            write_location(out, related->location);
            buffer_append(out, related->message);
        }
        for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
            for (const Edit *edit = fix->edits; edit; edit = edit->next) {
                write_location(out, edit->location);
                buffer_append(out, edit->text);
            }
        }
        buffer_append_byte(out, '\n');
    }
}

static void write_items(Buffer *out, const Item *item) {
    for (const Item *child = item->children; child; child = child->older_sibling) {
        write_location(out, (Location){&child->anchor, {0, child->length}});
        buffer_format(out, "%u %u %d %d %d %d {", child->reach, child->declaration->span.end,
                      (int)child->declaration->kind, child->declaration->is_broken,
                      child->ends_phrase, child->next != NULL);
        write_items(out, child);
        buffer_append(out, "}\n");
    }
}

/* Every expression, pattern and name of the tree has a fact, so this covers its shape too. */
static void write_facts(Buffer *out, const Checker *checker) {
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count; j++) {
            const Fact *fact = &item->facts[j];
            write_location(out, (Location){&item->item->anchor, fact->span});
            write_location(out, fact->binding ? binding_location(fact->binding) : (Location){0});
            TypePrinter printer = checker_printer(checker);
            if (fact->type) {
                type_printer_write(&printer, out, fact->type);
            }
            type_printer_release(&printer);
            buffer_append_byte(out, '\n');
        }
    }
}

static void write_hovers(Buffer *out, const Document *document, const Source *source,
                         uint64_t seed) {
    for (size_t i = 0; i < HOVER_SAMPLES; i++) {
        Hover hover;
        if (document_hover(document, source, random_below(&seed, source->length + 1), &hover)) {
            buffer_format(out, "%u-%u %s %s %s\n", hover.span.start, hover.span.end, hover.code,
                          hover.general ? hover.general : "",
                          hover.documentation ? hover.documentation : "");
            hover_release(&hover);
        }
    }
}

/* Only a document that is for editing remembers its scopes, so hovers come from `edited`. */
static char *describe(const Document *document, const Document *edited, uint64_t seed) {
    Buffer out = {0};
    write_diagnostics(&out, document);
    document_write_types(document, &out);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        write_items(&out, document->sml->parsed.items[i]->program.root);
        write_hovers(&out, edited, &edited->sml->parsed.items[i]->file->source, seed);
    }
    for (size_t i = 0; i < COUNT_OF(document->sml->checking->checker.state.tallies.all); i++) {
        buffer_format(&out, "%u ", document->sml->checking->checker.state.tallies.all[i]);
    }
    write_facts(&out, &document->sml->checking->checker);
    return buffer_take(&out);
}

/* Completion checks another text, part of the way, which must leave no trace. */
static void try_completing(Document *document, uint64_t seed) {
    size_t count = document->sml->parsed.count;
    if (count && !random_below(&seed, 3)) {
        const Source *source =
            &document->sml->parsed.items[random_below(&seed, count)]->file->source;
        Completions completions =
            document_complete(document, source, random_below(&seed, source->length + 1), true);
        completions_release(&completions);
    }
}

static bool is_any_path(const void *context, const char *path) {
    (void)context;
    return path != NULL;
}

void assert_as_if_fresh(Workbench *bench, const char *before, const char *after, uint64_t seed) {
    PathFilter all = {is_any_path, NULL};
    workbench_refresh(bench,
                      (AnalysisOptions){.for_queries = true, .for_editing = true, .dimmed = all});
    try_completing(bench->document, seed);
    Document *fresh = document_fork(bench->document);
    fresh->options.dimmed = all;
    assert_true(document_refresh_fork(fresh, NULL));
    Document *reopened = document_fork(bench->document);
    reopened->options.for_editing = true;
    assert_true(document_refresh_fork(reopened, NULL));
    char *expected = describe(fresh, reopened, seed);
    char *found = describe(bench->document, bench->document, seed);
    size_t same = 0;
    while (expected[same] && expected[same] == found[same]) {
        same++;
    }
    if (expected[same] != found[same]) {
        same = line_start(expected, same);
        printf("Before:\n%s\nAfter:\n%s\n", before, after);
        fail_msg("fresh:\n%.300s\nincremental:\n%.300s", expected + same, found + same);
    }
    free(expected);
    free(found);
    document_destroy(reopened);
    document_destroy(fresh);
}
