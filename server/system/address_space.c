#include "server/system/address_space.h"

#include "typing/support/limits.h"

#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <uv.h>

enum { STACK_SHARE = 4, PLENTY_OF_STACKS = 8 };

static uv_once_t once = UV_ONCE_INIT;
static size_t allowance;
static size_t stack_size;

static size_t lower_to_limit(size_t size, int resource) {
    struct rlimit limit;
    return !getrlimit(resource, &limit) && limit.rlim_cur < size ? (size_t)limit.rlim_cur : size;
}

/* A system that never promises more memory than it has may refuse what no limit forbids. */
static bool can_reserve(size_t size) {
    void *block = mmap(NULL, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return block != MAP_FAILED && !munmap(block, size);
}

static void measure(void) {
    allowance = lower_to_limit(lower_to_limit(SIZE_MAX, RLIMIT_AS), RLIMIT_DATA);
    stack_size = LIMIT_STACK_SIZE;
    while (stack_size > LIMIT_LEAST_STACK_SIZE &&
           (stack_size > allowance / STACK_SHARE || !can_reserve(stack_size))) {
        stack_size /= 2;
    }
}

size_t address_space_stack_size(void) {
    uv_once(&once, measure);
    return stack_size;
}

size_t address_space_stack_count(void) {
    uv_once(&once, measure);
    return allowance / 2 / stack_size;
}

bool address_space_is_scarce(void) {
    return address_space_stack_count() < PLENTY_OF_STACKS;
}
