/* The language server under edits. */
#include "server/system/source_file.h"
#include "tests/bench/bench.h"
#include "tests/bench/client.h"
#include "typing/support/vector.h"

#include <stdio.h>
#include <string.h>

enum { SAMPLES = 600, EARLY_EDITS = 1000, ALL_EDITS = 100000 };

typedef VECTOR(Spot) Spots;

/* The places just after the `=` of each line that starts a function. */
static Spots find_bodies(const char *text) {
    Spots spots = {0};
    for (int line = 0; *text; line++) {
        size_t length = strcspn(text, "\n");
        const char *equals = memchr(text, '=', length);
        if (equals && !strncmp(text + strspn(text, " \t"), "fun ", 4) && equals[-1] == ' ' &&
            strchr(" \n", equals[1]) && !memchr(text, '{', length)) {
            VECTOR_PUSH(&spots, (Spot){line, (int)(equals + 1 - text)});
        }
        text += length + (text[length] != '\0');
    }
    return spots;
}

typedef struct Sitting {
    Client client;
    Spots bodies;
} Sitting;

static Sitting sit_down(const Bench *bench, const Subject *subject) {
    Buffer text = {0};
    (void)source_file_read(subject->first, &text);
    Sitting sitting = {
        client_start(bench->prenex, subject->root, subject->first, buffer_text(&text)),
        find_bodies(buffer_text(&text))};
    buffer_release(&text);
    return sitting;
}

static void stand_up(Sitting *sitting) {
    client_stop(&sitting->client);
    VECTOR_RELEASE(&sitting->bodies);
}

/* A prime stride spreads the edits over the file. */
static Spot body_at(const Sitting *sitting, size_t turn) {
    return sitting->bodies.items[turn * 7919 % sitting->bodies.count];
}

static int compare_seconds(const void *left, const void *right) {
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

static double percentile(double samples[SAMPLES], size_t which) {
    qsort(samples, SAMPLES, sizeof *samples, compare_seconds);
    return samples[SAMPLES * which / 100];
}

static void time_edits(Bench *bench, Subject subject) {
    static const char STEP[] = " if false then raise Match else";
    Sample cold = subject_time_check(bench, &subject);
    Sitting sitting = sit_down(bench, &subject);
    printf("%-22s ", subject.name);
    if (cold.is_valid && sitting.bodies.count) {
        double edits[SAMPLES];
        double hovers[SAMPLES];
        for (size_t i = 0; i < SAMPLES; i++) {
            Spot spot = body_at(&sitting, i / 2);
            edits[i] = client_edit(&sitting.client, spot, i % 2 ? (int)strlen(STEP) : 0,
                                   i % 2 ? "" : STEP);
            hovers[i] = client_hover(&sitting.client, (Spot){spot.line, spot.column - 3});
        }
        printf("%8.2f ms %8.2f ms %8.2f ms %6.1fx %8.2f ms\n", 1e3 * cold.seconds,
               1e3 * percentile(edits, 50), 1e3 * percentile(edits, 95),
               cold.seconds / percentile(edits, 95), 1e3 * percentile(hovers, 95));
    } else {
        printf("not measured: it has errors, or no function\n");
        bench->has_failed = true;
    }
    (void)fflush(stdout);
    stand_up(&sitting);
    subject_release(&subject);
}

void bench_editing(Bench *bench) {
    printf("\nEditing inside functions: from didChange to diagnostics, over %d edits\n"
           "%-22s %11s %11s %11s %7s %11s\n",
           SAMPLES, "", "cold check", "median", "95th", "ratio", "hover 95th");
    time_edits(bench, subject_generate(bench, SHAPE_MODULES, 20000));
    time_edits(bench, subject_generate(bench, SHAPE_STRUCTURE, 20000));
    time_edits(bench, subject_generate(bench, SHAPE_PROJECT, 100000));
    for (char **path = bench->paths; *path; path++) {
        time_edits(bench, subject_load(*path));
    }
}

/* Every other edit brings a name never seen before, and changes a type, makes an error or breaks
 * the syntax. The next takes it back. */
static void make_mess(Sitting *sitting, size_t first_turn, size_t end_turn) {
    static const char *const ENDINGS[] = {" = 0 in raise Match end before", " = 0 in",
                                          " = oops in 0 end ::"};
    for (size_t turn = first_turn; turn < end_turn; turn++) {
        char text[64];
        int length = snprintf(text, sizeof text, " let val name%zu%s", turn,
                              ENDINGS[turn % COUNT_OF(ENDINGS)]);
        client_edit(&sitting->client, body_at(sitting, turn), 0, text);
        client_edit(&sitting->client, body_at(sitting, turn), length, "");
    }
}

void bench_endurance(Bench *bench) {
    Subject subject = subject_generate(bench, SHAPE_MODULES, 2000);
    Sitting sitting = sit_down(bench, &subject);
    make_mess(&sitting, 0, EARLY_EDITS / 2);
    double early = client_megabytes(&sitting.client);
    make_mess(&sitting, EARLY_EDITS / 2, ALL_EDITS / 2);
    double late = client_megabytes(&sitting.client);
    printf("\nEndurance: the server's memory with a file of %zu lines\n"
           "after %d edits %.1f MB, after %d edits %.1f MB, ratio %.2fx\n",
           subject_lines(&subject), EARLY_EDITS, early, ALL_EDITS, late, late / early);
    stand_up(&sitting);
    subject_release(&subject);
}
