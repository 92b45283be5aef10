/* `fuzz TARGET ARGUMENT...` drives one target on a thread whose stack is large enough. */
#include "tests/fuzz/targets.h"
#include "typing/support/limits.h"
#include "typing/support/memory.h"

#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    Target *target;
} TARGETS[] = {
    {"sml", fuzz_sml}, {"fw", fuzz_fomega},      {"mlb", fuzz_mlb},
    {"cm", fuzz_cm},   {"eval", fuzz_evaluator}, {"protocol", fuzz_protocol},
};

typedef struct Job {
    Target *target;
    int count;
    char **arguments;
    int status;
} Job;

void promise_broken(const char *promise) {
    (void)fprintf(stderr, "It is not true that %s.\n", promise);
    abort();
}

/* libFuzzer notices a hang only if its alarm reaches the thread that runs the target. */
static void mask_alarm(int how) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGALRM);
    pthread_sigmask(how, &signals, NULL);
}

static void *run_job(void *argument) {
    Job *job = argument;
    mask_alarm(SIG_UNBLOCK);
    job->status = drive(job->target, job->count, job->arguments);
    return NULL;
}

static int run_on_large_stack(Job job) {
    pthread_attr_t attributes;
    pthread_t thread;
    mask_alarm(SIG_BLOCK);
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LIMIT_STACK_SIZE);
    require(!pthread_create(&thread, &attributes, run_job, &job), "a thread can be started");
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    return job.status;
}

int main(int count, char **arguments) {
    for (size_t i = 0; count > 1 && i < COUNT_OF(TARGETS); i++) {
        if (!strcmp(arguments[1], TARGETS[i].name)) {
            return run_on_large_stack((Job){TARGETS[i].target, count - 1, arguments + 1, 0});
        }
    }
    (void)fputs("Usage: fuzz sml|fw|mlb|cm|eval|protocol ARGUMENT...\n", stderr);
    return 2;
}
