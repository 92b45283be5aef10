#include "tests/bench/measure.h"

#include "server/system/source_file.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <uv.h>

extern char **environ;

/* Returns 0 if the command could not be started. */
static pid_t spawn(const char *const *command, int output) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    pid_t process;
    int error = posix_spawnp(&process, command[0], &actions, NULL, (char *const *)command, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error ? 0 : process;
}

Sample measure_command(const char *const *command, Buffer *output) {
    int ends[2];
    if (pipe(ends)) {
        return (Sample){0};
    }
    uint64_t start = uv_hrtime();
    pid_t process = spawn(command, ends[1]);
    (void)close(ends[1]);
    (void)source_file_read_descriptor(ends[0], output);
    (void)close(ends[0]);
    int status;
    struct rusage usage;
    if (!process || wait4(process, &status, 0, &usage) < 0) {
        return (Sample){0};
    }
    return (Sample){
        .is_valid = WIFEXITED(status) && WEXITSTATUS(status) == 0,
        .seconds = (double)(uv_hrtime() - start) / 1e9,
        .megabytes = (double)usage.ru_maxrss / 1024,
    };
}

static int compare_times(const void *left, const void *right) {
    double difference = ((const Sample *)left)->seconds - ((const Sample *)right)->seconds;
    return (difference > 0) - (difference < 0);
}

Sample measure_median(Sample (*run)(const void *context), const void *context, size_t count) {
    Sample *samples = memory_zeroed(count, sizeof *samples);
    for (size_t i = 0; i < count; i++) {
        samples[i] = run(context);
        if (!samples[i].is_valid) {
            free(samples);
            return (Sample){0};
        }
    }
    qsort(samples, count, sizeof *samples, compare_times);
    Sample median = samples[count / 2];
    free(samples);
    return median;
}
