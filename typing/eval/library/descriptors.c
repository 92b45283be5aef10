/* Open files. A program can use only the descriptors that it opened itself, and the three standard
 * ones, which go through the machine. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/slice.h"
#include "typing/eval/library/state.h"
#include "typing/eval/library/system.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_READ = 64 * 1024 };

static bool is_standard(int64_t descriptor) {
    return descriptor >= STDIN_FILENO && descriptor <= STDERR_FILENO;
}

/* Where the run's state records an open file. */
static int *find_open(Machine *machine, int64_t descriptor) {
    LibraryState *state = library_state(machine);
    for (size_t i = 0; i < state->descriptors.count; i++) {
        if (state->descriptors.items[i] == descriptor) {
            return &state->descriptors.items[i];
        }
    }
    system_raise(machine, EBADF);
}

/* A descriptor that may be handed to the system. */
static int expect_descriptor(Machine *machine, Value value) {
    int64_t descriptor = expect_int(machine, value);
    system_require_access(machine);
    return is_standard(descriptor) ? (int)descriptor : *find_open(machine, descriptor);
}

/* The numbers of the standard streams keep their meaning, even if the process started without them.
 */
static int above_standard(Machine *machine, int descriptor) {
    if (!is_standard(descriptor)) {
        return descriptor;
    }
    int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(descriptor);
    return (int)system_check(machine, moved);
}

static Value open_with(Machine *machine, Value path, int flags) {
    LibraryState *state = library_state(machine);
    int opened = open(expect_system_text(machine, path), flags | O_CLOEXEC, 0666);
    int descriptor = above_standard(machine, (int)system_check(machine, opened));
    VECTOR_PUSH(&state->descriptors, descriptor);
    return value_int(descriptor);
}

static Value open_input(Machine *machine, const Value *arguments) {
    return open_with(machine, arguments[0], O_RDONLY);
}

static Value open_output(Machine *machine, const Value *arguments) {
    return open_with(machine, arguments[0], O_WRONLY | O_CREAT | O_TRUNC);
}

static Value open_append(Machine *machine, const Value *arguments) {
    Value descriptor = open_with(machine, arguments[0], O_WRONLY | O_CREAT | O_APPEND);
    lseek((int)value_to_int(descriptor), 0,
          SEEK_END); /* Fails only where there are no positions. */
    return descriptor;
}

/* The standard streams belong to the host, and stay open. */
static Value descriptor_close(Machine *machine, const Value *arguments) {
    int64_t descriptor = expect_int(machine, arguments[0]);
    if (!is_standard(descriptor)) {
        int *entry = find_open(machine, descriptor);
        LibraryState *state = library_state(machine);
        *entry = state->descriptors.items[--state->descriptors.count];
        system_check(machine, close((int)descriptor));
    }
    return value_unit();
}

/* descriptor * limit -> string */
static Value descriptor_read(Machine *machine, const Value *arguments) {
    int64_t limit = expect_int(machine, arguments[1]);
    if (limit <= 0) {
        return make_string(machine, "", 0);
    }
    char bytes[MAX_READ];
    size_t capacity = limit < MAX_READ ? (size_t)limit : MAX_READ;
    ptrdiff_t count = expect_int(machine, arguments[0]) == STDIN_FILENO
                          ? machine_read(machine, bytes, capacity)
                          : read(expect_descriptor(machine, arguments[0]), bytes, capacity);
    return make_string(machine, bytes, (size_t)system_check(machine, count));
}

static void write_standard(Machine *machine, StandardStream stream, Slice bytes) {
    if (!machine_write(machine, stream, bytes.start, bytes.length) ||
        !machine_flush(machine, stream)) {
        system_raise(machine, errno);
    }
}

/* descriptor * (string or bytes) * start * count -> how many were written */
static Value descriptor_write(Machine *machine, const Value *arguments) {
    int64_t number = expect_int(machine, arguments[0]);
    Slice bytes = slice_select(machine, slice_of_bytes(machine, arguments[1]), arguments + 2);
    if (number == STDOUT_FILENO || number == STDERR_FILENO) {
        write_standard(machine, number == STDOUT_FILENO ? STREAM_OUTPUT : STREAM_ERROR, bytes);
        return value_int((int64_t)bytes.length);
    }
    int descriptor = expect_descriptor(machine, arguments[0]);
    machine_charge(machine, bytes.length / BYTES_PER_STEP);
    return value_int(system_check(machine, write(descriptor, bytes.start, bytes.length)));
}

/* string -> unit */
static Value print(Machine *machine, const Value *arguments) {
    expect_object(machine, arguments[0], KIND_STRING);
    write_standard(machine, STREAM_OUTPUT, slice_of(machine, arguments[0]));
    return value_unit();
}

static Value descriptor_position(Machine *machine, const Value *arguments) {
    off_t position = lseek(expect_descriptor(machine, arguments[0]), 0, SEEK_CUR);
    return make_integer(machine, KIND_INT64, system_check(machine, position));
}

/* descriptor * position -> unit */
static Value descriptor_seek(Machine *machine, const Value *arguments) {
    int descriptor = expect_descriptor(machine, arguments[0]);
    system_check(machine, lseek(descriptor, expect_fixed_integer(machine, arguments[1]), SEEK_SET));
    return value_unit();
}

/* descriptor -> kind * size */
static Value descriptor_status(Machine *machine, const Value *arguments) {
    int descriptor = expect_descriptor(machine, arguments[0]);
    struct stat status;
    system_check(machine, fstat(descriptor, &status));
    bool is_terminal = S_ISCHR(status.st_mode) && isatty(descriptor);
    Value kind = system_string(machine, is_terminal ? "tty" : system_file_kind(status.st_mode));
    return make_pair(machine, kind, make_integer(machine, KIND_INT64, status.st_size));
}

/* SML's sets of events have these as bits 0, 1 and 2. */
static const short EVENTS[] = {POLLIN, POLLOUT, POLLPRI};

static struct pollfd poll_request(Machine *machine, Value pair) {
    const Value *components = expect_tuple(machine, pair, 2);
    struct pollfd request = {.fd = expect_descriptor(machine, components[0])};
    uint64_t wanted = expect_word(machine, components[1]);
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        request.events = (short)(request.events | (wanted >> i & 1 ? EVENTS[i] : 0));
    }
    return request;
}

static uint64_t poll_answer(struct pollfd request) {
    /* After a hang-up or an error, reading and writing do not wait either. */
    int ready = request.revents | (request.revents & (POLLHUP | POLLERR) ? POLLIN | POLLOUT : 0);
    uint64_t events = 0;
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        events |= (uint64_t)((ready & request.events & EVENTS[i]) != 0) << i;
    }
    return events;
}

/* (descriptor * events) list * milliseconds, negative for no limit -> events list */
static Value descriptor_poll(Machine *machine, const Value *arguments) {
    system_require_access(machine);
    int64_t timeout = expect_int(machine, arguments[1]);
    Buffer *storage = machine_scratch_text(machine);
    Value list = arguments[0];
    for (Value pair; list_next(machine, &list, &pair);) {
        struct pollfd request = poll_request(machine, pair);
        buffer_append_bytes(storage, (const char *)&request, sizeof request);
    }
    struct pollfd *requests = (void *)storage->bytes;
    size_t count = storage->length / sizeof *requests;
    timeout = timeout < 0 ? -1 : timeout;
    system_check(machine, poll(requests, count, timeout < INT_MAX ? (int)timeout : INT_MAX));
    Value answers = value_constant(CONSTRUCTOR_NIL);
    while (count > 0) {
        Value events = make_word(machine, KIND_WORD, poll_answer(requests[--count]));
        answers = make_cons(machine, events, answers);
    }
    return answers;
}

const Primitive DESCRIPTOR_PRIMITIVES[] = {
    {"open_input", 1, open_input},
    {"open_output", 1, open_output},
    {"open_append", 1, open_append},
    {"descriptor_close", 1, descriptor_close},
    {"descriptor_read", 2, descriptor_read},
    {"descriptor_write", 4, descriptor_write},
    {"print", 1, print},
    {"descriptor_position", 1, descriptor_position},
    {"descriptor_seek", 2, descriptor_seek},
    {"descriptor_status", 1, descriptor_status},
    {"descriptor_poll", 2, descriptor_poll},
    {0},
};
