/* A mutex, whose holder can also wait for a change to what it guards. The caller owns it until
 * lock_destroy. */
#pragma once

#include <stdint.h>

typedef struct Lock Lock;

Lock *lock_create(void);
void lock_destroy(Lock *lock);

void lock_enter(Lock *lock);
void lock_leave(Lock *lock);

/* These leave the lock while they wait. They may return early, so test again what was awaited. */
void lock_wait(Lock *lock);
void lock_wait_at_most(Lock *lock, uint64_t nanoseconds);

/* Wakes one thread that is waiting. */
void lock_notify(Lock *lock);
