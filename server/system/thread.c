#include "server/system/thread.h"

#include "typing/support/limits.h"

#include <stdio.h>

bool thread_start_for_analysis(uv_thread_t *thread, uv_thread_cb run, void *argument) {
    const uv_thread_options_t options = {
        .flags = UV_THREAD_HAS_STACK_SIZE,
        .stack_size = LIMIT_STACK_SIZE,
    };
    int status = uv_thread_create_ex(thread, &options, run, argument);
    if (status) {
        (void)fprintf(stderr, "prenex: cannot start a thread with a stack of %d MiB: %s\n",
                      LIMIT_STACK_SIZE >> 20, uv_strerror(status));
    }
    return !status;
}
