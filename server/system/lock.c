#include "server/system/lock.h"

#include "typing/support/memory.h"

#include <stdlib.h>
#include <uv.h>

struct Lock {
    uv_mutex_t mutex;
    uv_cond_t changed;
};

Lock *lock_create(void) {
    Lock *lock = memory_allocate(sizeof *lock);
    if (uv_mutex_init(&lock->mutex) || uv_cond_init(&lock->changed)) {
        memory_exhausted();
    }
    return lock;
}

void lock_destroy(Lock *lock) {
    uv_cond_destroy(&lock->changed);
    uv_mutex_destroy(&lock->mutex);
    free(lock);
}

void lock_enter(Lock *lock) {
    uv_mutex_lock(&lock->mutex);
}

void lock_leave(Lock *lock) {
    uv_mutex_unlock(&lock->mutex);
}

void lock_wait(Lock *lock) {
    uv_cond_wait(&lock->changed, &lock->mutex);
}

void lock_wait_at_most(Lock *lock, uint64_t nanoseconds) {
    (void)uv_cond_timedwait(&lock->changed, &lock->mutex, nanoseconds);
}

void lock_notify(Lock *lock) {
    uv_cond_signal(&lock->changed);
}
