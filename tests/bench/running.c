#include "tests/bench/running.h"

#include "server/system/source_file.h"
#include "tests/bench/measure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { RUNS = 5 };

static const char *const PROGRAMS[] = {"calls", "lists", "trees", "reals", "strings"};

/* Processor time, so that other work on the computer matters less. */
static const char DRIVER[] =
    ";\nval () =\n"
    "  let val timer = Timer.startCPUTimer ()\n"
    "      val result = main ()\n"
    "      val {usr, sys} = Timer.checkCPUTimer timer\n"
    "  in print (Time.fmt 6 (Time.+ (usr, sys)) ^ \" \" ^ Int.toString result ^ \"\\n\");\n"
    "     OS.Process.terminate OS.Process.success\n"
    "  end;\n";

typedef struct Runner {
    const char *const *command;
    long long *result;
} Runner;

static Sample run_once(const void *context) {
    const Runner *runner = context;
    Buffer output = {0};
    Sample sample = measure_command(runner->command, &output);
    char *rest;
    sample.seconds = strtod(buffer_text(&output), &rest);
    *runner->result = strtoll(rest, &rest, 10);
    sample.is_valid = sample.is_valid && sample.seconds > 0 && *rest == '\n';
    buffer_release(&output);
    return sample;
}

static bool write_program(const char *name, const char *scratch) {
    Buffer path = {0};
    Buffer text = {0};
    buffer_format(&path, "%s/%s.sml", PROGRAM_DIRECTORY, name);
    FILE *file = source_file_read(buffer_text(&path), &text) ? NULL : fopen(scratch, "w");
    bool is_written = file && fprintf(file, "%s%s", buffer_text(&text), DRIVER) > 0;
    is_written = file && !fclose(file) && is_written;
    buffer_release(&path);
    buffer_release(&text);
    return is_written;
}

/* Prints a row, and gives the ratio of the times, or 0. */
static double compare_program(const char *prenex, const char *name, const char *scratch) {
    if (!write_program(name, scratch)) {
        printf("%-24s not measured: cannot prepare the program\n", name);
        return 0;
    }
    long long results[2];
    Runner ours = {(const char *const[]){prenex, "run", scratch, NULL}, &results[0]};
    Runner theirs = {(const char *const[]){"poly", "--script", scratch, NULL}, &results[1]};
    Sample evaluated = measure_median(run_once, &ours, RUNS);
    Sample native = measure_median(run_once, &theirs, RUNS);
    if (!evaluated.is_valid || !native.is_valid || results[0] != results[1]) {
        printf("%-24s not measured: a run failed, or the results differ\n", name);
        return 0;
    }
    printf("%-24s %8.1f ms %6.1f MB %8.1f ms %6.1fx\n", name, 1e3 * evaluated.seconds,
           evaluated.megabytes, 1e3 * native.seconds, evaluated.seconds / native.seconds);
    (void)fflush(stdout);
    return evaluated.seconds / native.seconds;
}

bool running_compare(const char *prenex, const char *scratch) {
    printf("\nRunning: processor time as a multiple of Poly/ML's native code, medians of %d\n"
           "%-24s %11s %9s %11s %7s\n",
           RUNS, "", "prenex", "memory", "Poly/ML", "slower");
    double product = 1;
    size_t count = COUNT_OF(PROGRAMS);
    for (size_t i = 0; i < count; i++) {
        product *= compare_program(prenex, PROGRAMS[i], scratch);
    }
    if (product > 0) {
        printf("%-58s %6.1fx\n", "geometric mean", pow(product, 1.0 / (double)count));
    }
    return product > 0;
}
