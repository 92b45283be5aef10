/* Threads with the stack that analysis needs, which is more than a process starts with. */
#pragma once

#include <stdbool.h>
#include <uv.h>

/* The caller joins the thread. On failure, says so on standard error and returns false. */
bool thread_start_for_analysis(uv_thread_t *thread, uv_thread_cb run, void *argument);
