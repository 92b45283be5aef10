#include "tests/support/process.h"

#include "tests/support/assertions.h"
#include "typing/support/buffer.h"

#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

pid_t process_start(const char *const *command, int input, int output, int errors) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO);
    pid_t process = 0;
    int error = posix_spawnp(&process, command[0], &actions, NULL, (char *const *)command, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error) {
        fail_msg("cannot start %s: %s", command[0], strerror(error));
    }
    return process;
}

int process_wait(pid_t process) {
    int status = 0;
    assert_int_equal(waitpid(process, &status, 0), process);
    if (!WIFEXITED(status)) {
        fail_msg("the process died of signal %d", WTERMSIG(status));
    }
    return WEXITSTATUS(status);
}

char *process_read_all(int descriptor) {
    Buffer text = {0};
    char chunk[4096];
    for (ssize_t count; (count = read(descriptor, chunk, sizeof chunk)) > 0;) {
        buffer_append_bytes(&text, chunk, (size_t)count);
    }
    return buffer_take(&text);
}

static FILE *file_holding(const char *text) {
    FILE *file = tmpfile();
    assert_non_null(file);
    assert_int_equal(pwrite(fileno(file), text, strlen(text), 0), strlen(text));
    return file;
}

static char *read_and_close(FILE *file) {
    assert_int_equal(lseek(fileno(file), 0, SEEK_SET), 0);
    char *text = process_read_all(fileno(file));
    assert_int_equal(fclose(file), 0);
    return text;
}

Run process_run(const char *const *command, const char *input) {
    FILE *source = file_holding(input);
    FILE *output = file_holding("");
    FILE *errors = file_holding("");
    int status =
        process_wait(process_start(command, fileno(source), fileno(output), fileno(errors)));
    assert_int_equal(fclose(source), 0);
    return (Run){status, read_and_close(output), read_and_close(errors)};
}

void run_release(Run *run) {
    free(run->output);
    free(run->errors);
}
