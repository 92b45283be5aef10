/* Whole runs of `prenex check`. */
#include "tests/bench/bench.h"
#include "tests/bench/poly.h"

#include <stdio.h>

enum { POLY_RUNS = 3, LINES = 20000 };

static void print_heading(const char *title) {
    printf("\n%s\n%-22s %8s %11s %9s %11s %7s\n", title, "", "lines", "prenex", "memory", "Poly/ML",
           "ratio");
}

static void print_row(Bench *bench, const Subject *subject, Sample prenex, Sample poly) {
    printf("%-22s %8zu ", subject->name, subject_lines(subject));
    if (!prenex.is_valid) {
        printf("not measured: prenex does not accept it\n");
    } else if (!poly.is_valid) {
        printf("%8.2f ms %6.1f MB   Poly/ML does not accept it as one file\n", 1e3 * prenex.seconds,
               prenex.megabytes);
    } else {
        printf("%8.2f ms %6.1f MB %8.2f ms %6.1fx\n", 1e3 * prenex.seconds, prenex.megabytes,
               1e3 * poly.seconds, poly.seconds / prenex.seconds);
    }
    bench->has_failed |= !prenex.is_valid || !poly.is_valid;
    (void)fflush(stdout);
}

void bench_start_up(Bench *bench) {
    print_heading("Start-up: a whole check, against Poly/ML's start and stop");
    Subject subject = {.name = "one line"};
    buffer_append(&subject.text, "val answer = 6 * 7\n");
    bench_write(bench, "line.sml", buffer_text(&subject.text), subject.root);
    print_row(bench, &subject, subject_time_check(bench, &subject),
              measure_median(poly_time_start, NULL, POLY_RUNS));
    subject_release(&subject);
}

static void compare_front_ends(Bench *bench, Subject subject) {
    Sample prenex = subject_time_check(bench, &subject);
    Buffer wrapped = {0};
    char path[BENCH_PATH_SIZE];
    poly_wrap(buffer_text(&subject.text), &wrapped);
    bench_write(bench, "wrapped.txt", buffer_text(&wrapped), path);
    print_row(bench, &subject, prenex, measure_median(poly_time_front_end, path, POLY_RUNS));
    buffer_release(&wrapped);
    subject_release(&subject);
}

void bench_cold_check(Bench *bench) {
    print_heading("Cold check: a whole process, against Poly/ML's front end alone");
    compare_front_ends(bench, subject_generate(bench, SHAPE_MODULES, LINES));
    compare_front_ends(bench, subject_generate(bench, SHAPE_STRUCTURE, LINES));
    compare_front_ends(bench, subject_generate(bench, SHAPE_PROJECT, LINES));
    for (char **path = bench->paths; *path; path++) {
        compare_front_ends(bench, subject_load(*path));
    }
}

void bench_growth(Bench *bench) {
    printf("\nGrowth: %d lines, then ten times as many\n%-22s %11s %11s %7s %9s %9s %7s\n", LINES,
           "", "time", "then", "ratio", "memory", "then", "ratio");
    for (Shape shape = SHAPE_MODULES; shape <= SHAPE_PROJECT; shape++) {
        Subject small = subject_generate(bench, shape, LINES);
        Sample before = subject_time_check(bench, &small);
        Subject large = subject_generate(bench, shape, (size_t)10 * LINES);
        Sample after = subject_time_check(bench, &large);
        printf("%-22s %8.2f ms %8.2f ms %6.1fx %6.1f MB %6.1f MB %6.1fx\n", small.name,
               1e3 * before.seconds, 1e3 * after.seconds, after.seconds / before.seconds,
               before.megabytes, after.megabytes, after.megabytes / before.megabytes);
        bench->has_failed |= !before.is_valid || !after.is_valid;
        subject_release(&small);
        subject_release(&large);
    }
}
