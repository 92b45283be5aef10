/* Clocks and the local time zone. A sandboxed run never waits, and its zone is UTC. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/system.h"

static Value read_clock(Machine *machine, HostClock clock) {
    HostTime time;
    system_check(machine, host_read_clock(clock, &time));
    return system_time(machine, time);
}

static Value clock_now(Machine *machine, const Value *arguments) {
    (void)arguments;
    return read_clock(machine, HOST_CALENDAR);
}

static Value clock_steady(Machine *machine, const Value *arguments) {
    (void)arguments;
    return read_clock(machine, HOST_STEADY);
}

/* whether of the children -> user time * system time */
static Value clock_usage(Machine *machine, const Value *arguments) {
    HostTime in_program;
    HostTime in_system;
    system_check(machine,
                 host_processor_time(expect_bool(machine, arguments[0]), &in_program, &in_system));
    Value user = system_time(machine, in_program);
    return make_pair(machine, user, system_time(machine, in_system));
}

static Value clock_sleep(Machine *machine, const Value *arguments) {
    if (!machine_is_sandboxed(machine)) {
        host_sleep(expect_time(machine, arguments[0]));
    }
    return value_unit();
}

/* seconds since 1970 -> seconds east of UTC * whether it is summer time * name */
static Value clock_zone(Machine *machine, const Value *arguments) {
    int64_t seconds = expect_int(machine, arguments[0]);
    HostZone zone = {.name = "UTC"};
    if (!machine_is_sandboxed(machine)) {
        host_find_zone(seconds, &zone);
    }
    Value components[] = {
        value_int(zone.seconds_east),
        value_bool(zone.is_summer),
        system_string(machine, zone.name),
    };
    return make_tuple(machine, COUNT_OF(components), components);
}

const Primitive CLOCK_PRIMITIVES[] = {
    {"clock_now", 1, clock_now},     {"clock_steady", 1, clock_steady},
    {"clock_usage", 1, clock_usage}, {"clock_sleep", 1, clock_sleep},
    {"clock_zone", 1, clock_zone},   {0},
};
