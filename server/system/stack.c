#include "server/system/stack.h"

#include "server/system/address_space.h"
#include "server/system/thread.h"
#include "typing/support/limits.h"

#include <stdlib.h> /* Any header of the C library tells which one it is. */

/* Switching stacks costs far less than starting a thread, and keeps malloc on its main arena. But
 * not every C library can do it, and sanitizers lose track. */
#if defined(__GLIBC__) && !defined(PRENEX_SANITIZED)

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>

enum { GUARD_SIZE = 64 * 1024 };

/* makecontext can pass only integers. */
static _Thread_local struct {
    void (*run)(void *);
    void *argument;
} pending;

static void run_pending(void) {
    pending.run(pending.argument);
}

static bool switch_to(void *stack, size_t size) {
    ucontext_t caller;
    ucontext_t callee;
    if (mprotect(stack, GUARD_SIZE, PROT_NONE) || getcontext(&callee)) {
        return false;
    }
    callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = size};
    callee.uc_link = &caller;
    makecontext(&callee, run_pending, 0);
    return !swapcontext(&caller, &callee);
}

bool stack_call(void (*run)(void *), void *argument) {
    pending.run = run;
    pending.argument = argument;
    size_t size = address_space_stack_size();
    limits_fit_stack(size);
    void *stack = mmap(NULL, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK | MAP_NORESERVE, -1, 0);
    bool has_run = stack != MAP_FAILED && switch_to(stack, size);
    if (!has_run) {
        (void)fprintf(stderr, "prenex: cannot make a stack of %zu MiB: %s\n", size >> 20,
                      strerror(errno));
    }
    if (stack != MAP_FAILED) {
        (void)munmap(stack, size);
    }
    return has_run;
}

#else

bool stack_call(void (*run)(void *), void *argument) {
    Thread *thread = thread_start_for_analysis(run, argument);
    if (!thread) {
        return false;
    }
    thread_join(thread);
    return true;
}

#endif
