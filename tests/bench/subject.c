#include "tests/bench/bench.h"

#include "server/project/disk.h"
#include "server/system/source_file.h"
#include "server/system/stack.h"
#include "tests/bench/workload.h"
#include "typing/analysis/document.h"

#include <stdio.h>
#include <string.h>

enum { CHECK_RUNS = 21 };

void bench_write(const Bench *bench, const char *name, const char *text,
                 char path[BENCH_PATH_SIZE]) {
    (void)snprintf(path, BENCH_PATH_SIZE, "%s/%s", bench->directory, name);
    FILE *file = fopen(path, "w");
    if (!file || fputs(text, file) < 0 || fclose(file)) {
        perror(path);
        exit(2);
    }
}

static void generate_project(const Bench *bench, Subject *subject, size_t file_count) {
    Buffer listing = {0};
    buffer_append(&listing, "$(SML_LIB)/basis/basis.mlb\n");
    for (size_t i = 0; i < file_count; i++) {
        char name[32];
        size_t start = subject->text.length;
        (void)snprintf(name, sizeof name, "part%zu.sml", i);
        workload_write_member(i, &subject->text);
        bench_write(bench, name, subject->text.bytes + start, i ? subject->root : subject->first);
        buffer_format(&listing, "%s\n", name);
    }
    bench_write(bench, "parts.mlb", buffer_text(&listing), subject->root);
    buffer_release(&listing);
}

Subject subject_generate(const Bench *bench, Shape shape, size_t lines) {
    static const char *const NAMES[] = {"generated modules", "generated structure",
                                        "generated project"};
    Subject subject = {.name = NAMES[shape]};
    if (shape == SHAPE_PROJECT) {
        generate_project(bench, &subject, lines / 333);
        return subject;
    }
    if (shape == SHAPE_MODULES) {
        workload_write(lines / 100, &subject.text);
    } else {
        workload_write_structure(lines / 32, &subject.text);
    }
    bench_write(bench, shape == SHAPE_MODULES ? "modules.sml" : "structure.sml",
                buffer_text(&subject.text), subject.root);
    memcpy(subject.first, subject.root, sizeof subject.first);
    return subject;
}

static void add_file(void *context, const char *path, size_t done, size_t total) {
    (void)done;
    (void)total;
    Subject *subject = context;
    Buffer text = {0};
    (void)source_file_read(path, &text);
    if (!strstr(buffer_text(&subject->text), "fun ")) {
        (void)snprintf(subject->first, sizeof subject->first, "%s", path);
    }
    buffer_format(&subject->text, "%s\n", buffer_text(&text));
    buffer_release(&text);
}

static void gather_project(void *argument) {
    Subject *subject = argument;
    Session *session = session_create();
    session_set_reader(session, disk_reader());
    Document *document = document_create(session, subject->root);
    document_refresh(document, &(AnalysisOptions){.progress = {add_file, subject}});
    document_destroy(document);
    session_destroy(session);
}

Subject subject_load(const char *path) {
    const char *slash = strrchr(path, '/');
    Subject subject = {.name = slash ? slash + 1 : path};
    char *absolute = realpath(path, NULL);
    (void)snprintf(subject.root, sizeof subject.root, "%s", absolute ? absolute : path);
    free(absolute);
    if (!project_is_project_file(path)) {
        add_file(&subject, subject.root, 0, 1);
    } else {
        (void)stack_call(gather_project, &subject);
    }
    return subject;
}

void subject_release(Subject *subject) {
    buffer_release(&subject->text);
}

size_t subject_lines(const Subject *subject) {
    size_t count = 0;
    for (const char *at = buffer_text(&subject->text); (at = strchr(at, '\n')); at++) {
        count++;
    }
    return count;
}

static Sample run_check(const void *command) {
    Buffer output = {0};
    Sample sample = measure_command(command, &output);
    buffer_release(&output);
    return sample;
}

Sample subject_time_check(const Bench *bench, const Subject *subject) {
    const char *const command[] = {bench->prenex, "check", "--", subject->root, NULL};
    return measure_median(run_check, command, CHECK_RUNS);
}
