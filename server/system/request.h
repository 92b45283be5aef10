/* What calls on libuv's file system share. It is for this folder alone: the rest of Prenex knows
 * errors by their errno values. */
#pragma once

#include <uv.h>

/* Room for a path that libuv is to write. */
enum { LONGEST_PATH = 4096 };

/* Releases a request, given what its call returned. Gives the errno value, or 0 for a success. */
static inline int request_finish(uv_fs_t *request, int result) {
    uv_fs_req_cleanup(request);
    return result < 0 ? -result : 0;
}
