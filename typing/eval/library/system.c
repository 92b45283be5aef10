#include "typing/eval/library/system.h"

#include "typing/eval/library/library.h"

#include <errno.h>

enum { NANOSECONDS_PER_SECOND = 1000 * 1000 * 1000 };

/* The names are those of Posix.Error. */
static const struct {
    int error;
    const char *name;
} ERRORS[] = {
    {EACCES, "acces"},
    {EAGAIN, "again"},
    {EBADF, "badf"},
    {EBADMSG, "badmsg"},
    {EBUSY, "busy"},
    {ECANCELED, "canceled"},
    {ECHILD, "child"},
    {EDEADLK, "deadlk"},
    {EDOM, "dom"},
    {EEXIST, "exist"},
    {EFAULT, "fault"},
    {EFBIG, "fbig"},
    {EINPROGRESS, "inprogress"},
    {EINTR, "intr"},
    {EINVAL, "inval"},
    {EIO, "io"},
    {EISDIR, "isdir"},
    {ELOOP, "loop"},
    {EMFILE, "mfile"},
    {EMLINK, "mlink"},
    {EMSGSIZE, "msgsize"},
    {ENAMETOOLONG, "nametoolong"},
    {ENFILE, "nfile"},
    {ENODEV, "nodev"},
    {ENOENT, "noent"},
    {ENOEXEC, "noexec"},
    {ENOLCK, "nolck"},
    {ENOMEM, "nomem"},
    {ENOSPC, "nospc"},
    {ENOSYS, "nosys"},
    {ENOTDIR, "notdir"},
    {ENOTEMPTY, "notempty"},
    {ENOTSUP, "notsup"},
    {ENOTTY, "notty"},
    {ENXIO, "nxio"},
    {EPERM, "perm"},
    {EPIPE, "pipe"},
    {ERANGE, "range"},
    {EROFS, "rofs"},
    {ESPIPE, "spipe"},
    {ESRCH, "srch"},
    {E2BIG, "toobig"},
    {EXDEV, "xdev"},
};

Value system_string(Machine *machine, const char *text) {
    return make_string(machine, text, strlen(text));
}

static _Noreturn void raise_with(Machine *machine, const char *message, Value error) {
    machine_raise_with(machine, EXCEPTION_SYS_ERR,
                       make_pair(machine, system_string(machine, message), error));
}

void system_raise(Machine *machine, int error) {
    raise_with(machine, strerror(error), make_some(machine, value_int(error)));
}

int64_t system_check(Machine *machine, int64_t result) {
    if (result < 0) {
        system_raise(machine, errno);
    }
    return result;
}

void system_require_access(Machine *machine) {
    if (machine_is_sandboxed(machine)) {
        raise_with(machine, "A sandboxed run has no files or processes",
                   value_constant(CONSTRUCTOR_NONE));
    }
}

const char *expect_system_text(Machine *machine, Value text) {
    Object *string = expect_object(machine, text, KIND_STRING);
    system_require_access(machine);
    if (strlen(object_bytes(string)) != string->length) {
        system_raise(machine, EINVAL);
    }
    return object_bytes(string);
}

const char *system_file_kind(HostFileKind kind) {
    static const char *const NAMES[] = {
        [HOST_FILE] = "file",     [HOST_DIRECTORY] = "dir", [HOST_LINK] = "symlink",
        [HOST_PIPE] = "pipe",     [HOST_SOCKET] = "socket", [HOST_TERMINAL] = "tty",
        [HOST_DEVICE] = "device",
    };
    return NAMES[kind];
}

Value system_time(Machine *machine, HostTime time) {
    mpz_ptr total = machine_scratch_integer(machine, 0);
    mpz_set_si(total, time.seconds);
    mpz_mul_ui(total, total, NANOSECONDS_PER_SECOND);
    mpz_add_ui(total, total, (unsigned long)time.nanoseconds);
    return make_large_integer(machine, KIND_INTINF, total);
}

HostTime expect_time(Machine *machine, Value time) {
    IntegerView view;
    mpz_srcptr total = expect_integer(machine, time, &view);
    if (mpz_size(total) > 2) {
        system_raise(machine, EOVERFLOW);
    }
    mpz_ptr seconds = machine_scratch_integer(machine, 0);
    long nanoseconds = (long)mpz_fdiv_q_ui(seconds, total, NANOSECONDS_PER_SECOND);
    if (!mpz_fits_slong_p(seconds)) {
        system_raise(machine, EOVERFLOW);
    }
    return (HostTime){mpz_get_si(seconds), nanoseconds};
}

static Value error_message(Machine *machine, const Value *arguments) {
    return system_string(machine, strerror((int)expect_int(machine, arguments[0])));
}

/* unit -> (error * name) list */
static Value error_names(Machine *machine, const Value *arguments) {
    (void)arguments;
    Value list = value_constant(CONSTRUCTOR_NIL);
    for (size_t i = 0; i < COUNT_OF(ERRORS); i++) {
        Value name = system_string(machine, ERRORS[i].name);
        list = make_cons(machine, make_pair(machine, value_int(ERRORS[i].error), name), list);
    }
    return list;
}

const Primitive ERROR_PRIMITIVES[] = {
    {"error_message", 1, error_message},
    {"error_names", 1, error_names},
    {0},
};
