#include "tests/support/suite.h"

#include "typing/support/limits.h"

#include <pthread.h>

typedef struct Suite {
    const char *name;
    const struct CMUnitTest *tests;
    size_t count;
    int failures;
} Suite;

static void *run_on_thread(void *argument) {
    Suite *suite = argument;
    suite->failures = _cmocka_run_group_tests(suite->name, suite->tests, suite->count, NULL, NULL);
    return NULL;
}

int run_suite(const char *name, const struct CMUnitTest *tests, size_t count) {
    Suite suite = {name, tests, count, 1};
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LIMIT_STACK_SIZE);
    if (!pthread_create(&thread, &attributes, run_on_thread, &suite)) {
        pthread_join(thread, NULL);
    }
    pthread_attr_destroy(&attributes);
    return suite.failures;
}
