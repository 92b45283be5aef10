/* What the search for repairs adds to `prenex check`. */
#include "tests/bench/bench.h"

#include <stdio.h>
#include <string.h>

enum { RUNS = 11 };

/* The first has a repair. The second has none, so the search spends all that it may. */
static const char *const MISTAKES[] = {
    "val () = print Int.toString 1\n",
    "fun unmendable (a, b) = let val c = [a + 1, b * 2, a - b] in\n"
    "  if null c orelse length (rev c @ c) > a then (map SOME c, b) else Int.toString (hd c) ^ "
    "\"!\" end\n",
};

static Sample time_rejection(const void *command) {
    Buffer output = {0};
    Sample sample = measure_command(command, &output);
    sample.is_valid = strstr(buffer_text(&output), "\n1 error") != NULL;
    buffer_release(&output);
    return sample;
}

/* At the end, so that the search must check the whole program again. */
static void time_mistake(Bench *bench, const Subject *subject, const char *mistake, Sample clean) {
    Buffer text = {0};
    char path[BENCH_PATH_SIZE];
    buffer_format(&text, "%s\n%s", buffer_text(&subject->text), mistake);
    bench_write(bench, "mistaken.sml", buffer_text(&text), path);
    Sample sample =
        measure_median(time_rejection, (const char *[]){bench->prenex, "check", path, NULL}, RUNS);
    printf(" %8.1f ms %5.1fx", 1e3 * sample.seconds, sample.seconds / clean.seconds);
    bench->has_failed |= !sample.is_valid;
    buffer_release(&text);
}

static void time_mistakes(Bench *bench, Subject subject) {
    Sample clean = subject_time_check(bench, &subject);
    printf("%-22s %8zu %8.1f ms", subject.name, subject_lines(&subject), 1e3 * clean.seconds);
    for (size_t i = 0; i < COUNT_OF(MISTAKES); i++) {
        time_mistake(bench, &subject, MISTAKES[i], clean);
    }
    printf("\n");
    subject_release(&subject);
}

void bench_repairs(Bench *bench) {
    printf("\nRepairs: a whole check with one mistake, against the same without it\n%-22s %8s %11s "
           "%18s %18s\n",
           "", "lines", "clean", "with a repair", "with none");
    for (size_t lines = 200; lines <= 200000; lines *= 10) {
        time_mistakes(bench, subject_generate(bench, SHAPE_MODULES, lines));
    }
    for (char **path = bench->paths; *path; path++) {
        time_mistakes(bench, subject_load(*path));
    }
}
