/* Open files. A program can use only the descriptors that it opened itself, and the three standard
 * ones, which go through the machine. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/slice.h"
#include "typing/eval/library/state.h"
#include "typing/eval/library/system.h"

#include <errno.h>

enum { MAX_READ = 64 * 1024 };

static bool is_standard(int64_t descriptor) {
    return descriptor >= HOST_INPUT && descriptor <= HOST_ERROR_OUTPUT;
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

static Value open_with(Machine *machine, Value path, HostOpening opening) {
    LibraryState *state = library_state(machine);
    int descriptor =
        (int)system_check(machine, host_open(expect_system_text(machine, path), opening));
    VECTOR_PUSH(&state->descriptors, descriptor);
    return value_int(descriptor);
}

static Value open_input(Machine *machine, const Value *arguments) {
    return open_with(machine, arguments[0], HOST_TO_READ);
}

static Value open_output(Machine *machine, const Value *arguments) {
    return open_with(machine, arguments[0], HOST_TO_WRITE);
}

static Value open_append(Machine *machine, const Value *arguments) {
    return open_with(machine, arguments[0], HOST_TO_APPEND);
}

/* The standard streams belong to the host, and stay open. */
static Value descriptor_close(Machine *machine, const Value *arguments) {
    int64_t descriptor = expect_int(machine, arguments[0]);
    if (!is_standard(descriptor)) {
        int *entry = find_open(machine, descriptor);
        LibraryState *state = library_state(machine);
        *entry = state->descriptors.items[--state->descriptors.count];
        system_check(machine, host_close((int)descriptor));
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
    ptrdiff_t count = expect_int(machine, arguments[0]) == HOST_INPUT
                          ? machine_read(machine, bytes, capacity)
                          : host_read(expect_descriptor(machine, arguments[0]), bytes, capacity);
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
    if (number == HOST_OUTPUT || number == HOST_ERROR_OUTPUT) {
        write_standard(machine, number == HOST_OUTPUT ? STREAM_OUTPUT : STREAM_ERROR, bytes);
        return value_int((int64_t)bytes.length);
    }
    int descriptor = expect_descriptor(machine, arguments[0]);
    machine_charge(machine, bytes.length / BYTES_PER_STEP);
    return value_int(system_check(machine, host_write(descriptor, bytes.start, bytes.length)));
}

/* string -> unit */
static Value print(Machine *machine, const Value *arguments) {
    expect_object(machine, arguments[0], KIND_STRING);
    write_standard(machine, STREAM_OUTPUT, slice_of(machine, arguments[0]));
    return value_unit();
}

static Value descriptor_position(Machine *machine, const Value *arguments) {
    int64_t position = host_position(expect_descriptor(machine, arguments[0]));
    return make_integer(machine, KIND_INT64, system_check(machine, position));
}

/* descriptor * position -> unit */
static Value descriptor_seek(Machine *machine, const Value *arguments) {
    int descriptor = expect_descriptor(machine, arguments[0]);
    system_check(machine, host_seek(descriptor, expect_fixed_integer(machine, arguments[1])));
    return value_unit();
}

/* descriptor -> kind * size */
static Value descriptor_status(Machine *machine, const Value *arguments) {
    int descriptor = expect_descriptor(machine, arguments[0]);
    HostStatus status;
    system_check(machine, host_descriptor_status(descriptor, &status));
    Value kind = system_string(machine, system_file_kind(status.kind));
    return make_pair(machine, kind, make_integer(machine, KIND_INT64, status.size));
}

static HostPoll poll_request(Machine *machine, Value pair) {
    const Value *components = expect_tuple(machine, pair, 2);
    int descriptor = expect_descriptor(machine, components[0]);
    return (HostPoll){.descriptor = descriptor, .wanted = expect_word(machine, components[1])};
}

/* (descriptor * events) list * milliseconds, negative for no limit -> events list */
static Value descriptor_poll(Machine *machine, const Value *arguments) {
    system_require_access(machine);
    int64_t timeout = expect_int(machine, arguments[1]);
    Buffer *storage = machine_scratch_text(machine);
    Value list = arguments[0];
    for (Value pair; list_next(machine, &list, &pair);) {
        HostPoll request = poll_request(machine, pair);
        buffer_append_bytes(storage, (const char *)&request, sizeof request);
    }
    HostPoll *requests = (void *)storage->bytes;
    size_t count = storage->length / sizeof *requests;
    system_check(machine, host_poll(requests, count, timeout));
    Value answers = value_constant(CONSTRUCTOR_NIL);
    while (count > 0) {
        Value events = make_word(machine, KIND_WORD, requests[--count].ready);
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
