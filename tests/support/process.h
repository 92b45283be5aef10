/* Runs programs for tests. Whatever goes wrong fails the test, a death by signal included. */
#pragma once

#include <sys/types.h>

/* The NULL-terminated command that runs the built executable with these arguments. */
#define PRENEX(...) ((const char *const[]){PRENEX_EXECUTABLE, __VA_ARGS__, NULL})

/* The strings belong to the caller, who ends with run_release. */
typedef struct Run {
    int status;
    char *output;
    char *errors;
} Run;

/* Runs a command to its end, with regular files as its three streams. */
Run process_run(const char *const *command, const char *input);
void run_release(Run *run);

/* The descriptors stay the caller's. */
pid_t process_start(const char *const *command, int input, int output, int errors);

/* Returns the exit status. */
int process_wait(pid_t process);

/* Reads until the end of a file, pipe or terminal. The caller frees the text. */
char *process_read_all(int descriptor);
