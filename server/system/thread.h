/* Threads with the stack that analysis needs, which is more than a process starts with. The limits
 * on nesting are fitted to that stack. */
#pragma once

#include <stddef.h>

typedef struct Thread Thread;

/* The caller ends with thread_join. On failure, says so on standard error and returns NULL. */
Thread *thread_start_for_analysis(void (*run)(void *argument), void *argument);
void thread_join(Thread *thread);

/* How many threads can analyse at once, the caller's included. At least 1. */
size_t thread_count_affordable(void);
