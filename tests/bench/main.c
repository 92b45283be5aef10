/* Usage: bench PRENEX [--only NAME] [PATH...]
 *
 * Times Prenex beside Poly/ML, on generated programs and on any files or projects given. To add a
 * benchmark, list it in BENCHMARKS. The status is 1 if some figure could not be measured. */
#include "tests/bench/bench.h"
#include "tests/bench/running.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void bench_running(Bench *bench) {
    char scratch[BENCH_PATH_SIZE];
    bench_write(bench, "running.sml", "", scratch);
    bench->has_failed |= !running_compare(bench->prenex, scratch);
}

static const struct {
    const char *name;
    void (*run)(Bench *bench);
} BENCHMARKS[] = {
    {"start", bench_start_up}, {"cold", bench_cold_check},     {"growth", bench_growth},
    {"edit", bench_editing},   {"endurance", bench_endurance}, {"run", bench_running},
    {"repair", bench_repairs},
};

static void remove_directory(const char *path) {
    DIR *directory = opendir(path);
    for (const struct dirent *entry; directory && (entry = readdir(directory));) {
        (void)unlinkat(dirfd(directory), entry->d_name, 0);
    }
    if (directory) {
        (void)closedir(directory);
    }
    (void)rmdir(path);
}

static int usage(void) {
    (void)fputs(
        "Usage: bench PRENEX [--only start|cold|growth|edit|endurance|run|repair] [PATH...]\n",
        stderr);
    return 2;
}

int main(int argc, char **argv) {
    if (argc < 2) {
        return usage();
    }
    const char *only = argc > 3 && !strcmp(argv[2], "--only") ? argv[3] : NULL;
    char directory[] = "/tmp/prenex-bench-XXXXXX";
    if (!mkdtemp(directory)) {
        perror(directory);
        return 2;
    }
    Bench bench = {.prenex = argv[1], .paths = argv + (only ? 4 : 2), .directory = directory};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(BENCHMARKS); i++) {
        if (!only || !strcmp(only, BENCHMARKS[i].name)) {
            BENCHMARKS[i].run(&bench);
            count++;
        }
    }
    remove_directory(directory);
    return count ? bench.has_failed : usage();
}
