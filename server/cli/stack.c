#include "server/cli/stack.h"

#include "server/cli/complaint.h"
#include "server/system/thread.h"
#include "typing/support/limits.h"

/* Switching stacks costs far less than starting a thread, and keeps malloc on its main arena. But
 * not every C library can do it, and sanitizers lose track. */
#if defined(__GLIBC__) && !defined(PRENEX_SANITIZED)

#include <errno.h>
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

static bool switch_to(void *stack) {
    ucontext_t caller;
    ucontext_t callee;
    if (mprotect(stack, GUARD_SIZE, PROT_NONE) || getcontext(&callee)) {
        return false;
    }
    callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = LIMIT_STACK_SIZE};
    callee.uc_link = &caller;
    makecontext(&callee, run_pending, 0);
    return !swapcontext(&caller, &callee);
}

bool stack_call(void (*run)(void *), void *argument) {
    pending.run = run;
    pending.argument = argument;
    void *stack = mmap(NULL, LIMIT_STACK_SIZE, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK | MAP_NORESERVE, -1, 0);
    bool has_run = stack != MAP_FAILED && switch_to(stack);
    if (!has_run) {
        complain("cannot make a stack of %d MiB: %s", LIMIT_STACK_SIZE >> 20, strerror(errno));
    }
    if (stack != MAP_FAILED) {
        (void)munmap(stack, LIMIT_STACK_SIZE);
    }
    return has_run;
}

#else

bool stack_call(void (*run)(void *), void *argument) {
    uv_thread_t thread;
    return thread_start_for_analysis(&thread, run, argument) && !uv_thread_join(&thread);
}

#endif
