/* Checks each file of tests/fixtures against its own comments. CONTRIBUTING.md gives their forms.
 */
#include "tests/typing/harness.h"

#include <string.h>

typedef struct Fixture {
    const char *text;
    const Document *document;
    bool *is_expected;      /* By diagnostic. */
    const Diagnostic *last; /* The one that the latest comment named. */
    Hover hover;            /* Likewise. */
    Span code_line;         /* The latest line that is no expectation. */
    size_t line_number;
    Buffer types;
} Fixture;

static void require(const Fixture *fixture, bool holds, const char *wanted, const char *found) {
    if (!holds) {
        fail_msg("line %zu: wanted \"%s\", found \"%s\"", fixture->line_number, wanted,
                 found ? found : "nothing");
    }
}

/* Carets stop at the end of the line, though a span may not. */
static bool is_marked(const Fixture *fixture, Location location, Span carets) {
    Span span = location_span(location);
    uint32_t end = span.end < fixture->code_line.end ? span.end : fixture->code_line.end;
    return span.start == carets.start && (end == carets.end || span.start == span.end);
}

static void expect_diagnostic(Fixture *fixture, Span carets, const char *code, const char *text) {
    for (size_t i = 0; i < document_diagnostic_count(fixture->document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(fixture->document, i);
        if (!fixture->is_expected[i] && is_marked(fixture, diagnostic->location, carets) &&
            !strcmp(diagnostic_code_name(diagnostic->code), code)) {
            require(fixture, strstr(diagnostic->message, text), text, diagnostic->message);
            fixture->is_expected[i] = true;
            fixture->last = diagnostic;
            return;
        }
    }
    require(fixture, false, code, NULL);
}

static void expect_related(const Fixture *fixture, Span carets, const char *text) {
    for (size_t i = 0; i < document_diagnostic_count(fixture->document); i++) {
        for (const Related *at = document_diagnostic(fixture->document, i)->related; at;
             at = at->next) {
            if (is_marked(fixture, at->location, carets) && strstr(at->message, text)) {
                return;
            }
        }
    }
    require(fixture, false, text, NULL);
}

static void expect_hover(Fixture *fixture, Span carets, const char *text) {
    hover_release(&fixture->hover);
    document_hover(fixture->document, document_source(fixture->document), carets.start,
                   &fixture->hover);
    require(fixture, fixture->hover.code && !strcmp(fixture->hover.code, text), text,
            fixture->hover.code);
}

static void expect_note(const Fixture *fixture, const char *label, const char *text) {
    const Note *note = fixture->last ? fixture->last->notes : NULL;
    while (note && (strcmp(note->label, label) != 0 || !strstr(note->text, text))) {
        note = note->next;
    }
    require(fixture, note, text,
            fixture->last && fixture->last->notes ? fixture->last->notes->text : NULL);
}

static size_t count_like(const Document *document, const Diagnostic *model) {
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        count += diagnostic->code == model->code && !strcmp(diagnostic->message, model->message);
    }
    return count;
}

static size_t count_errors(const Document *document) {
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        count += diagnostic->severity == SEVERITY_ERROR && diagnostic->code != CODE_TYPED_HOLE;
    }
    return count;
}

/* The fix must remove its diagnostic, and bring no error. */
static void expect_fix(const Fixture *fixture, const char *title) {
    const Fix *fix = fixture->last ? fixture->last->fixes : NULL;
    while (fix && !strstr(fix->title, title)) {
        fix = fix->next;
    }
    if (!fix) {
        require(fixture, false, title, NULL);
        return;
    }
    char *text = apply_fix(fixture->text, fix);
    Workbench *fixed = workbench_check(text, (AnalysisOptions){0});
    size_t errors_left =
        count_errors(fixture->document) - (fixture->last->severity == SEVERITY_ERROR);
    require(fixture,
            count_like(fixed->document, fixture->last) <
                    count_like(fixture->document, fixture->last) &&
                count_errors(fixed->document) <= errors_left,
            "a fix that works", text);
    workbench_destroy(fixed);
    free(text);
}

static void expect_detail(const Fixture *fixture, const char *kind, const char *text) {
    if (!strcmp(kind, "fix")) {
        expect_fix(fixture, text);
    } else if (!strcmp(kind, "general") || !strcmp(kind, "doc")) {
        const char *found = kind[0] == 'g' ? fixture->hover.general : fixture->hover.documentation;
        require(fixture, found && !strcmp(found, text), text, found);
    } else {
        expect_note(fixture, kind, text);
    }
}

/* `comment` is a line from its start up to the comment's end. */
static void expect(Fixture *fixture, char *comment) {
    char *marks = comment + 2 + strspn(comment + 2, " ");
    char *kind = marks + strspn(marks, "^+ ");
    char *colon = strchr(kind, ':');
    assert_non_null(colon);
    *colon = '\0';
    const char *text = colon + 1 + (colon[1] == ' ');
    uint32_t start = fixture->code_line.start + (uint32_t)(marks - comment);
    Span carets = {start, start + (uint32_t)strspn(marks, "^")};
    if (*marks == '+') {
        expect_detail(fixture, kind, text);
    } else if (!strcmp(kind, "hover")) {
        expect_hover(fixture, carets, text);
    } else if (!strcmp(kind, "related")) {
        expect_related(fixture, carets, text);
    } else {
        expect_diagnostic(fixture, carets, kind, text);
    }
}

static void read_line(Fixture *fixture, Span span) {
    char *line = memory_copy_text(fixture->text + span.start, span.end - span.start);
    size_t length = strlen(line);
    bool is_comment = length > 6 && !strncmp(line, "(*", 2) && !strcmp(line + length - 3, " *)");
    char mark = (char)(is_comment ? line[2 + strspn(line + 2, " ")] : '\0');
    line[is_comment ? length - 3 : length] = '\0';
    if (mark == '=') {
        buffer_format(&fixture->types, "%s\n", line + strlen("(*= "));
    } else if (mark == '^' || mark == '+') {
        expect(fixture, line);
    } else {
        fixture->code_line = span;
    }
    free(line);
}

static void check_remainder(const Fixture *fixture) {
    for (size_t i = 0; i < document_diagnostic_count(fixture->document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(fixture->document, i);
        if (!fixture->is_expected[i]) {
            fail_msg("unexpected at \"%.30s\": %s",
                     fixture->text + location_span(diagnostic->location).start,
                     diagnostic->message);
        }
    }
    if (fixture->types.length) {
        Buffer types = {0};
        document_write_types(fixture->document, &types);
        assert_string_equal(buffer_text(&types), buffer_text(&fixture->types));
        buffer_release(&types);
    }
}

static void check_fixture(const char *text, bool for_editing) {
    Workbench *bench =
        workbench_check(text, (AnalysisOptions){.for_queries = true, .for_editing = for_editing});
    Fixture fixture = {.text = text, .document = bench->document};
    fixture.is_expected =
        memory_zeroed(document_diagnostic_count(bench->document) + 1, sizeof(bool));
    for (uint32_t start = 0, end; text[start]; start = end + (text[end] != '\0')) {
        end = start + (uint32_t)strcspn(text + start, "\n");
        fixture.line_number++;
        read_line(&fixture, (Span){start, end});
    }
    check_remainder(&fixture);
    hover_release(&fixture.hover);
    buffer_release(&fixture.types);
    free(fixture.is_expected);
    workbench_destroy(bench);
}

/* The command line and the editor must agree, though they take different paths through the checker.
 */
static void fixture_holds(void **state) {
    char *text = read_repository_file(*state);
    check_fixture(text, false);
    check_fixture(text, true);
    free(text);
}

static void write_verdict(const Document *document, Buffer *out) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            buffer_format(out, "reject %s", diagnostic_code_name(diagnostic->code));
            return;
        }
    }
    buffer_append(out, "accept");
}

/* Each line of verdicts.txt is `accept`, or `reject` and the code of the first error; then two
 * spaces, and a program in a corner of the Definition. */
static void verdicts_hold(void **state) {
    (void)state;
    char *table = read_repository_file("tests/typing/verdicts.txt");
    char *rest = table;
    for (const char *line; (line = strtok_r(rest, "\n", &rest));) {
        const char *program = strstr(line, "  ");
        Workbench *bench = workbench_check(program, (AnalysisOptions){.strict = true});
        Buffer found = {0};
        write_verdict(bench->document, &found);
        buffer_append(&found, program);
        assert_string_equal(buffer_text(&found), line);
        buffer_release(&found);
        workbench_destroy(bench);
    }
    free(table);
}

int main(void) {
    char **paths = list_repository_files("tests/fixtures/*/*.sml");
    VECTOR(struct CMUnitTest) tests = {0};
    VECTOR_PUSH(&tests, (struct CMUnitTest)cmocka_unit_test(verdicts_hold));
    for (char **path = paths; *path; path++) {
        VECTOR_PUSH(&tests, (struct CMUnitTest){*path, fixture_holds, NULL, NULL, *path});
    }
    int failures = run_suite("fixtures", tests.items, tests.count);
    for (char **path = paths; *path; path++) {
        free(*path);
    }
    free(paths);
    VECTOR_RELEASE(&tests);
    return failures;
}
