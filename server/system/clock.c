#include "server/system/clock.h"

#include <uv.h>

uint64_t clock_now(void) {
    return uv_hrtime();
}
