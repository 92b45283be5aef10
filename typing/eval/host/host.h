/* All that a running program asks of the operating system. Nothing else in typing/ knows which one
 * that is, so a port replaces only the sources beside this header, which are for POSIX.
 *
 * A function that returns an integer gives a negative one on failure, and sets errno. Nothing here
 * knows of the sandbox, or owns memory. */
#pragma once

#include "typing/support/buffer.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct HostTime {
    int64_t seconds;
    long nanoseconds; /* From 0 to just under a second. */
} HostTime;

typedef enum HostFileKind {
    HOST_FILE,
    HOST_DIRECTORY,
    HOST_LINK,
    HOST_PIPE,
    HOST_SOCKET,
    HOST_TERMINAL, /* Only an open file is known to be one. */
    HOST_DEVICE,
} HostFileKind;

typedef struct HostStatus {
    HostFileKind kind;
    int64_t size;
    HostTime modified;
    uint64_t device;
    uint64_t inode;
} HostStatus;

/* Open files (descriptors.c) */

enum { HOST_INPUT, HOST_OUTPUT, HOST_ERROR_OUTPUT };

typedef enum HostOpening { HOST_TO_READ, HOST_TO_WRITE, HOST_TO_APPEND } HostOpening;

/* Never gives the number of a standard stream, even if the process started without it. */
int host_open(const char *path, HostOpening opening);
int host_close(int descriptor);

/* These return the number of bytes. */
ptrdiff_t host_read(int descriptor, char *bytes, size_t capacity);
ptrdiff_t host_write(int descriptor, const char *bytes, size_t length);

int64_t host_position(int descriptor);
int64_t host_seek(int descriptor, int64_t position);

/* In both sets, bits 0, 1 and 2 stand for input, output and urgent input. */
typedef struct HostPoll {
    int descriptor;
    uint64_t wanted;
    uint64_t ready;
} HostPoll;

/* Waits until one is ready, without limit if `milliseconds` is negative. */
int host_poll(HostPoll *polls, size_t count, int64_t milliseconds);

/* Files and directories (files.c). A Buffer is appended to. */

int host_status(const char *path, bool follows_link, HostStatus *status);
int host_descriptor_status(int descriptor, HostStatus *status);
bool host_allows(const char *path, bool reading, bool writing, bool executing);

/* NULL stands for the present time, which needs less permission than a chosen one. */
int host_set_time(const char *path, const HostTime *time);

int host_remove(const char *path);
int host_rename(const char *old_path, const char *new_path);
int host_read_link(const char *path, Buffer *target);
int host_full_path(const char *path, Buffer *full);

/* Makes a new, empty file that only its owner can use. */
int host_make_unique(const char *prefix, const char *suffix, Buffer *path);

/* Each name is followed by a NUL. */
int host_list_directory(const char *path, Buffer *names);
int host_make_directory(const char *path);
int host_remove_directory(const char *path);
int host_current_directory(Buffer *path);
int host_change_directory(const char *path);

/* Time (clocks.c) */

typedef enum HostClock { HOST_CALENDAR, HOST_STEADY } HostClock;

int host_read_clock(HostClock clock, HostTime *time);
int host_processor_time(bool of_children, HostTime *in_program, HostTime *in_system);
void host_sleep(HostTime duration);

typedef struct HostZone {
    long seconds_east;
    bool is_summer;
    const char *name; /* Lent until the next call. */
} HostZone;

/* The local zone at a time since 1970. Leaves `zone` alone if it is not known. */
void host_find_zone(int64_t seconds, HostZone *zone);

/* Processes (processes.c) */

/* Lent until a variable is set; NULL if there is none. */
const char *host_variable(const char *name);
int host_set_variable(const char *name, const char *value);

enum { HOST_SIGNALLED = 256 };

/* Runs a command in the shell. Returns its exit code, or HOST_SIGNALLED plus the signal that ended
 * it. */
int host_run(const char *command);

enum { HOST_NAME_CAPACITY = 257 };

typedef struct HostNames {
    char system[HOST_NAME_CAPACITY];
    char release[HOST_NAME_CAPACITY];
    char processor[HOST_NAME_CAPACITY];
} HostNames;

int host_names(HostNames *names);

/* The computer's memory, or 0 if that is not known. */
uint64_t host_memory(void);

/* What the process may reserve, whether it uses it or not; UINT64_MAX if there is no limit. */
uint64_t host_address_space(void);
