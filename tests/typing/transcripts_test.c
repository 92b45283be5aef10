/* Everything that the checker says of the programs in transcripts/, word for word. A paragraph
 * there is a program, a line `--`, and what is said. A program of one line `FOLDER/NAME.sml` stands
 * for that fixture. The comment (*?*) asks for a hover on what follows it. PRENEX_REWRITE=1 writes
 * the files again from what is said now. */
#include "tests/typing/harness.h"
#include "typing/analysis/checking.h"
#include "typing/support/lines.h"

#include <stdio.h>
#include <string.h>

static const char HOVER[] = "(*?*)";

static void write_place(Buffer *out, Location location) {
    const Source *source = location_source(location);
    Span span = location_span(location);
    Lines lines = lines_index(source->text, source->length);
    buffer_format(out, "%zu:%u+%u ", lines_find(&lines, span.start) + 1,
                  span.start - margin_start(source->text, span.start) + 1, span.end - span.start);
    lines_release(&lines);
}

static void write_on_one_line(Buffer *out, const char *text) {
    for (; *text; text++) {
        if (*text == '\n') {
            buffer_append(out, "\\n");
        } else {
            buffer_append_byte(out, *text);
        }
    }
}

static void write_fix(Buffer *out, const Fix *fix) {
    buffer_format(out, "  fix: %s", fix->title);
    for (const Edit *edit = fix->edits; edit; edit = edit->next) {
        buffer_append(out, "; ");
        write_place(out, edit->location);
        buffer_append(out, "[");
        write_on_one_line(out, edit->text);
        buffer_append(out, "]");
    }
    buffer_append(out, "\n");
}

static void write_diagnostic(Buffer *out, const Diagnostic *diagnostic) {
    write_place(out, diagnostic->location);
    buffer_format(out, "%s[%s] %s\n", severity_name(diagnostic->severity),
                  diagnostic_code_name(diagnostic->code), diagnostic->message);
    for (const Note *note = diagnostic->notes; note; note = note->next) {
        buffer_format(out, "  %s: %s\n", note->label, note->text);
    }
    for (const Related *related = diagnostic->related; related; related = related->next) {
        buffer_append(out, "  ");
        write_place(out, related->location);
        buffer_format(out, "%s\n", related->message);
    }
    for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
        write_fix(out, fix);
    }
}

static void write_hover(Buffer *out, const Document *document, size_t offset) {
    Hover hover;
    buffer_append(out, "hover: ");
    if (document_hover(document, document_source(document), offset, &hover)) {
        write_on_one_line(out, hover.code);
        buffer_append(out, hover.general ? "; in general " : "");
        write_on_one_line(out, hover.general ? hover.general : "");
        hover_release(&hover);
    } else {
        buffer_append(out, "none");
    }
    buffer_append(out, "\n");
}

static void assert_back_at_top_level(const Checker *checker) {
    const CheckerState *state = &checker->state;
    assert_true(!state->path && !state->item && state->nesting == AT_TOP_LEVEL);
    assert_false(state->is_muted || state->binds_type_variables || state->is_in_core_local);
    assert_int_equal(checker->types.depth + checker->types.functor + checker->types.trail.count, 0);
    assert_int_equal(checker->pending.count + checker->defining.count + checker->facts.count +
                         checker->holes.count + checker->discards.count + checker->open.count,
                     0);
}

/* A first comment `compiler: NAME` chooses one. */
static const Compiler *compiler_for(const char *text) {
    static const char START[] = "(* compiler: ";
    for (size_t i = 0; !strncmp(text, START, strlen(START)) && compiler_at(i); i++) {
        if (!strncmp(text + strlen(START), compiler_at(i)->name, strlen(compiler_at(i)->name))) {
            return compiler_at(i);
        }
    }
    return NULL;
}

/* A fixture states the types that matter to it. */
static void write_answer(Buffer *out, const char *text, bool has_types) {
    Workbench *bench = workbench_check(
        text, (AnalysisOptions){.compiler = compiler_for(text), .for_queries = true});
    for (size_t i = 0; i < document_diagnostic_count(bench->document); i++) {
        write_diagnostic(out, document_diagnostic(bench->document, i));
    }
    if (has_types) {
        document_write_types(bench->document, out);
    }
    for (const char *at = text; (at = strstr(at, HOVER));) {
        at += strlen(HOVER);
        write_hover(out, bench->document, (size_t)(at - text));
    }
    assert_back_at_top_level(&bench->document->sml->checking->checker);
    workbench_destroy(bench);
}

static void write_paragraph(Buffer *out, const char *start, const char *end) {
    const char *rule = strstr(start, "\n--\n");
    Buffer program = {0};
    buffer_append_bytes(&program, start, (size_t)((rule && rule < end ? rule : end) - start));
    buffer_format(out, "%s%s\n--\n", out->length ? "\n" : "", buffer_text(&program));
    if (strchr(buffer_text(&program), ' ')) {
        write_answer(out, buffer_text(&program), true);
    } else {
        Buffer path = {0};
        buffer_format(&path, "tests/fixtures/%s", buffer_text(&program));
        char *text = read_repository_file(buffer_text(&path));
        write_answer(out, text, false);
        free(text);
        buffer_release(&path);
    }
    buffer_release(&program);
}

static void rewrite(const char *path, const Buffer *text) {
    Buffer whole = {0};
    buffer_format(&whole, "%s/%s", PRENEX_SOURCE_DIR, path);
    FILE *file = fopen(buffer_text(&whole), "w");
    assert_true(file && fputs(buffer_text(text), file) >= 0 && !fclose(file));
    buffer_release(&whole);
}

static void compare(const char *path, const char *expected, const char *found) {
    size_t same = 0;
    while (expected[same] && expected[same] == found[same]) {
        same++;
    }
    size_t line = margin_start(expected, (uint32_t)same);
    if (expected[same] != found[same]) {
        fail_msg("%s has:\n%.300s\nbut now:\n%.300s", path, expected + line, found + line);
    }
}

static void check_transcript(const char *path, const char *text) {
    Buffer found = {0};
    for (const char *start = text, *end; *start; start = end + strspn(end, "\n")) {
        end = strstr(start, "\n\n");
        end = end ? end : start + strlen(start) - 1;
        write_paragraph(&found, start, end);
    }
    if (getenv("PRENEX_REWRITE")) {
        rewrite(path, &found);
    } else {
        compare(path, text, buffer_text(&found));
    }
    buffer_release(&found);
}

static void the_checker_says_what_the_transcripts_do(void **state) {
    (void)state;
    visit_repository_files("tests/typing/transcripts/*.txt", check_transcript);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_checker_says_what_the_transcripts_do),
    };
    return RUN_SUITE(tests);
}
