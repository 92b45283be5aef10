#include "typing/eval/host/host.h"

#include <errno.h>
#include <sys/resource.h>
#include <time.h>

int host_read_clock(HostClock clock, HostTime *time) {
    struct timespec now = {0};
    int result = clock_gettime(clock == HOST_STEADY ? CLOCK_MONOTONIC : CLOCK_REALTIME, &now);
    *time = (HostTime){now.tv_sec, now.tv_nsec};
    return result;
}

static HostTime from_microseconds(struct timeval time) {
    return (HostTime){time.tv_sec, time.tv_usec * 1000L};
}

int host_processor_time(bool of_children, HostTime *in_program, HostTime *in_system) {
    struct rusage usage = {0};
    int result = getrusage(of_children ? RUSAGE_CHILDREN : RUSAGE_SELF, &usage);
    *in_program = from_microseconds(usage.ru_utime);
    *in_system = from_microseconds(usage.ru_stime);
    return result;
}

void host_sleep(HostTime duration) {
    struct timespec remaining = {.tv_sec = duration.seconds, .tv_nsec = duration.nanoseconds};
    while (nanosleep(&remaining, &remaining) != 0 && errno == EINTR) {
    }
}

void host_find_zone(int64_t seconds, HostZone *zone) {
    time_t time = seconds;
    struct tm local;
    if (localtime_r(&time, &local)) {
        *zone = (HostZone){local.tm_gmtoff, local.tm_isdst > 0, local.tm_zone};
    }
}
