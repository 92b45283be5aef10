#include "server/system/thread.h"

#include "server/system/address_space.h"
#include "server/system/allocator.h"
#include "typing/support/limits.h"
#include "typing/support/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <uv.h>

struct Thread {
    uv_thread_t handle;
    void (*run)(void *argument);
    void *argument;
};

static void begin(void *argument) {
    const Thread *thread = argument;
    limits_fit_stack(address_space_stack_size());
    thread->run(thread->argument);
}

Thread *thread_start_for_analysis(void (*run)(void *argument), void *argument) {
    const uv_thread_options_t options = {
        .flags = UV_THREAD_HAS_STACK_SIZE,
        .stack_size = address_space_stack_size(),
    };
    allocator_expect_threads();
    Thread *thread = memory_allocate(sizeof *thread);
    *thread = (Thread){.run = run, .argument = argument};
    int status = uv_thread_create_ex(&thread->handle, &options, begin, thread);
    if (status) {
        (void)fprintf(stderr, "prenex: cannot start a thread with a stack of %zu MiB: %s\n",
                      options.stack_size >> 20, uv_strerror(status));
        free(thread);
        return NULL;
    }
    return thread;
}

void thread_join(Thread *thread) {
    (void)uv_thread_join(&thread->handle);
    free(thread);
}

static size_t count_processors(void) {
#if UV_VERSION_HEX >= 0x012C00
    return uv_available_parallelism();
#else
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 0 ? (size_t)count : 1;
#endif
}

size_t thread_count_affordable(void) {
    size_t processors = count_processors();
    size_t stacks = address_space_stack_count();
    return stacks > processors ? processors : stacks ? stacks : 1;
}
