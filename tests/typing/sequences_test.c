/* The edits of sequences.txt, each aimed at one thing that reuse must notice. */
#include "tests/typing/freshness.h"

#include <string.h>

static const char HEADING[] = "==> ";

/* Writes one version of a program. Returns false if no place in it has so many. */
static bool write_version(const char *program, size_t version, Buffer *out) {
    bool exists = false;
    for (const char *open; (open = strstr(program, "<<"));) {
        const char *close = strstr(open, ">>");
        const char *start = open + 2;
        const char *end = strstr(start, "~~");
        size_t passed = 0;
        for (; passed < version && end && end < close; passed++) {
            start = end + 2;
            end = strstr(start, "~~");
        }
        exists |= passed == version;
        buffer_format(out, "%.*s%.*s", (int)(open - program), program,
                      (int)((end && end < close ? end : close) - start), start);
        program = close + 2;
    }
    buffer_append(out, program);
    return exists;
}

static char *path_in(const char *file) {
    file += strlen(HEADING);
    return memory_copy_text(file, strcspn(file, "\n"));
}

static void write_files(Workbench *bench, const char *files) {
    for (const char *file = files, *next; file; file = next) {
        const char *start = strchr(file, '\n') + 1;
        next = strstr(start, HEADING);
        char *path = path_in(file);
        char *text = memory_copy_text(start, next ? (size_t)(next - start) : strlen(start));
        workbench_write(bench, path, strncmp(text, "GONE", strlen("GONE")) ? text : NULL);
        free(text);
        free(path);
    }
}

static void go_through_versions(const char *program) {
    VECTOR(char *) versions = {0};
    Buffer text = {0};
    while (write_version(program, versions.count, &text)) {
        VECTOR_PUSH(&versions, buffer_take(&text));
    }
    buffer_release(&text);
    assert_true(versions.count > 1);
    char *root = path_in(program);
    Workbench *bench = workbench_create(root);
    const char *before = "";
    for (size_t step = 0; step + 1 < 2 * versions.count; step++) {
        size_t index = step < versions.count ? step : 2 * versions.count - 2 - step;
        write_files(bench, versions.items[index]);
        assert_as_if_fresh(bench, before, versions.items[index], step);
        before = versions.items[index];
    }
    workbench_destroy(bench);
    free(root);
    while (versions.count) {
        free(versions.items[--versions.count]);
    }
    VECTOR_RELEASE(&versions);
}

/* `before` and `after` surround each program that is one file. */
static void try_each_paragraph(const char *before, const char *after) {
    char *text = read_repository_file("tests/typing/sequences.txt");
    for (const char *start = text, *end; *start; start = end + strspn(end, "\n")) {
        end = strstr(start, "\n\n");
        end = end ? end : start + strlen(start);
        bool is_one_file = strncmp(start, HEADING, strlen(HEADING)) != 0;
        Buffer program = {0};
        buffer_format(&program, "%s%s%.*s\n%s", is_one_file ? "==> test.sml\n" : "",
                      is_one_file ? before : "", (int)(end - start), start,
                      is_one_file ? after : "");
        if (*start != '#') {
            go_through_versions(buffer_text(&program));
        }
        buffer_release(&program);
    }
    free(text);
}

static void at_top_level(void **state) {
    (void)state;
    try_each_paragraph("", "");
}

static void inside_a_structure(void **state) {
    (void)state;
    try_each_paragraph("structure Around = struct\n", "end\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(at_top_level),
        cmocka_unit_test(inside_a_structure),
    };
    return RUN_SUITE(tests);
}
