/* What the benchmarks share. Each prints a table. */
#pragma once

#include "tests/bench/measure.h"

enum { BENCH_PATH_SIZE = 4096 };

typedef struct Bench {
    const char *prenex;
    char **paths;          /* Files and projects given by the user; ends with NULL. */
    const char *directory; /* An empty one, which the benchmarks may fill. */
    bool has_failed;       /* Some figure could not be measured. */
} Bench;

/* A program on disk. Its holder ends with subject_release. */
typedef struct Subject {
    const char *name;
    char root[BENCH_PATH_SIZE];
    char first[BENCH_PATH_SIZE]; /* Its first source file that has a function, or else any. */
    Buffer text;                 /* All its source files, in the order that they are checked. */
} Subject;

typedef enum Shape { SHAPE_MODULES, SHAPE_STRUCTURE, SHAPE_PROJECT } Shape;

/* Writes a generated program of about `lines` lines. */
Subject subject_generate(const Bench *bench, Shape shape, size_t lines);
Subject subject_load(const char *path);
void subject_release(Subject *subject);

size_t subject_lines(const Subject *subject);

/* The median of whole `prenex check` processes. */
Sample subject_time_check(const Bench *bench, const Subject *subject);

/* Writes a file in the directory, and gives its path. */
void bench_write(const Bench *bench, const char *name, const char *text,
                 char path[BENCH_PATH_SIZE]);

void bench_start_up(Bench *bench);
void bench_cold_check(Bench *bench);
void bench_growth(Bench *bench);
void bench_repairs(Bench *bench);
void bench_editing(Bench *bench);
void bench_endurance(Bench *bench);
