/* Clocks and the local time zone. A sandboxed run never waits, and its zone is UTC. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/system.h"

#include <errno.h>
#include <sys/resource.h>

static Value read_clock(Machine *machine, clockid_t clock) {
    struct timespec time;
    system_check(machine, clock_gettime(clock, &time));
    return system_time(machine, time);
}

static Value clock_now(Machine *machine, const Value *arguments) {
    (void)arguments;
    return read_clock(machine, CLOCK_REALTIME);
}

static Value clock_steady(Machine *machine, const Value *arguments) {
    (void)arguments;
    return read_clock(machine, CLOCK_MONOTONIC);
}

static Value coarse_time(Machine *machine, struct timeval time) {
    return system_time(machine,
                       (struct timespec){.tv_sec = time.tv_sec, .tv_nsec = time.tv_usec * 1000L});
}

/* whether of the children -> user time * system time */
static Value clock_usage(Machine *machine, const Value *arguments) {
    struct rusage usage;
    int whose = expect_bool(machine, arguments[0]) ? RUSAGE_CHILDREN : RUSAGE_SELF;
    system_check(machine, getrusage(whose, &usage));
    Value user = coarse_time(machine, usage.ru_utime);
    return make_pair(machine, user, coarse_time(machine, usage.ru_stime));
}

static Value clock_sleep(Machine *machine, const Value *arguments) {
    if (!machine_is_sandboxed(machine)) {
        struct timespec remaining = expect_time(machine, arguments[0]);
        while (nanosleep(&remaining, &remaining) != 0 && errno == EINTR) {
        }
    }
    return value_unit();
}

/* seconds since 1970 -> seconds east of UTC * whether it is summer time * name */
static Value clock_zone(Machine *machine, const Value *arguments) {
    time_t time = expect_int(machine, arguments[0]);
    struct tm local = {0};
    bool known = !machine_is_sandboxed(machine) && localtime_r(&time, &local);
    Value components[] = {
        value_int(known ? local.tm_gmtoff : 0),
        value_bool(known && local.tm_isdst > 0),
        system_string(machine, known ? local.tm_zone : "UTC"),
    };
    return make_tuple(machine, COUNT_OF(components), components);
}

const Primitive CLOCK_PRIMITIVES[] = {
    {"clock_now", 1, clock_now},     {"clock_steady", 1, clock_steady},
    {"clock_usage", 1, clock_usage}, {"clock_sleep", 1, clock_sleep},
    {"clock_zone", 1, clock_zone},   {0},
};
