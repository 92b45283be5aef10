/* Usage: bench PRENEX [FILE...]
 *
 * Times Prenex beside Poly/ML. A benchmark is a function that prints rows; to add one, list it in
 * BENCHMARKS. The status is 1 if some figure could not be measured. */
#include "server/system/source_file.h"
#include "tests/bench/poly.h"
#include "tests/bench/running.h"
#include "tests/bench/workload.h"
#include "typing/support/lines.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PRENEX_RUNS = 21, POLY_RUNS = 5, WORKLOAD_GROUPS = 200 };

typedef struct Bench {
    const char *prenex;
    char **files;        /* Given by the user; ends with NULL. */
    const char *scratch; /* A file that a benchmark may overwrite. */
    bool has_failed;
} Bench;

static void write_scratch(const Bench *bench, const char *text) {
    FILE *file = fopen(bench->scratch, "w");
    if (!file || fputs(text, file) < 0 || fclose(file)) {
        perror(bench->scratch);
        exit(2);
    }
}

static Sample run_check(const void *command) {
    Buffer output = {0};
    Sample sample = measure_command(command, &output);
    buffer_release(&output);
    return sample;
}

static Sample time_prenex(const Bench *bench, const char *path) {
    const char *const command[] = {bench->prenex, "check", "--", path, NULL};
    return measure_median(run_check, command, PRENEX_RUNS);
}

static void print_heading(const char *title) {
    printf("\n%s\n%-24s %8s %11s %9s %11s %7s\n", title, "", "lines", "prenex", "memory", "Poly/ML",
           "ratio");
}

static void print_row(Bench *bench, const char *name, const char *text, Sample prenex,
                      Sample poly) {
    Lines lines = lines_index(text, strlen(text));
    printf("%-24s %8zu ", name, lines.starts.count - 1);
    lines_release(&lines);
    if (prenex.is_valid && poly.is_valid) {
        printf("%8.2f ms %6.1f MB %8.2f ms %6.1fx\n", 1e3 * prenex.seconds, prenex.megabytes,
               1e3 * poly.seconds, poly.seconds / prenex.seconds);
    } else {
        printf("not measured: %s does not accept it\n", prenex.is_valid ? "Poly/ML" : "prenex");
        bench->has_failed = true;
    }
    (void)fflush(stdout);
}

static void compare_front_ends(Bench *bench, const char *name, const char *path, const char *text) {
    Sample prenex = time_prenex(bench, path);
    Buffer wrapped = {0};
    poly_wrap(text, &wrapped);
    write_scratch(bench, buffer_text(&wrapped));
    buffer_release(&wrapped);
    Sample poly = measure_median(poly_time_front_end, bench->scratch, POLY_RUNS);
    print_row(bench, name, text, prenex, poly);
}

static void bench_start_up(Bench *bench) {
    static const char PROGRAM[] = "val answer = 6 * 7\n";
    print_heading("Start-up: a whole check, against Poly/ML's start and stop");
    write_scratch(bench, PROGRAM);
    Sample prenex = time_prenex(bench, bench->scratch);
    print_row(bench, "one line", PROGRAM, prenex, measure_median(poly_time_start, NULL, POLY_RUNS));
}

static void bench_cold_check(Bench *bench) {
    print_heading("Cold check: a whole process, against Poly/ML's front end alone");
    Buffer text = {0};
    workload_write(WORKLOAD_GROUPS, &text);
    write_scratch(bench, buffer_text(&text));
    compare_front_ends(bench, "generated modules", bench->scratch, buffer_text(&text));
    for (char **path = bench->files; *path; path++) {
        buffer_truncate(&text, 0);
        int error = source_file_read(*path, &text);
        if (error) {
            printf("%s: %s\n", *path, strerror(error));
            bench->has_failed = true;
        } else {
            const char *slash = strrchr(*path, '/');
            compare_front_ends(bench, slash ? slash + 1 : *path, *path, buffer_text(&text));
        }
    }
    buffer_release(&text);
}

static void bench_running(Bench *bench) {
    bench->has_failed |= !running_compare(bench->prenex, bench->scratch);
}

static void (*const BENCHMARKS[])(Bench *) = {bench_start_up, bench_cold_check, bench_running};

int main(int argc, char **argv) {
    if (argc < 2) {
        (void)fputs("Usage: bench PRENEX [FILE...]\n", stderr);
        return 2;
    }
    char scratch[] = "/tmp/prenex-bench-XXXXXX";
    int descriptor = mkstemp(scratch);
    if (descriptor < 0 || close(descriptor)) {
        perror(scratch);
        return 2;
    }
    Bench bench = {.prenex = argv[1], .files = argv + 2, .scratch = scratch};
    printf("Medians of %d runs of prenex and %d of Poly/ML.\n", PRENEX_RUNS, POLY_RUNS);
    for (size_t i = 0; i < COUNT_OF(BENCHMARKS); i++) {
        BENCHMARKS[i](&bench);
    }
    (void)unlink(scratch);
    return bench.has_failed;
}
