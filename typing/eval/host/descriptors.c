#include "typing/eval/host/host.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

static int above_standard(int descriptor) {
    if (descriptor < 0 || descriptor > STDERR_FILENO) {
        return descriptor;
    }
    int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    int error = errno;
    (void)close(descriptor);
    errno = error;
    return moved;
}

int host_open(const char *path, HostOpening opening) {
    static const int FLAGS[] = {
        [HOST_TO_READ] = O_RDONLY,
        [HOST_TO_WRITE] = O_WRONLY | O_CREAT | O_TRUNC,
        [HOST_TO_APPEND] = O_WRONLY | O_CREAT | O_APPEND,
    };
    int descriptor = above_standard(open(path, FLAGS[opening] | O_CLOEXEC, 0666));
    if (descriptor >= 0 && opening == HOST_TO_APPEND) {
        (void)lseek(descriptor, 0, SEEK_END); /* Fails only where there are no positions. */
    }
    return descriptor;
}

int host_close(int descriptor) {
    return close(descriptor);
}

ptrdiff_t host_read(int descriptor, char *bytes, size_t capacity) {
    return read(descriptor, bytes, capacity);
}

ptrdiff_t host_write(int descriptor, const char *bytes, size_t length) {
    return write(descriptor, bytes, length);
}

int64_t host_position(int descriptor) {
    return lseek(descriptor, 0, SEEK_CUR);
}

int64_t host_seek(int descriptor, int64_t position) {
    return lseek(descriptor, position, SEEK_SET);
}

static const short EVENTS[] = {POLLIN, POLLOUT, POLLPRI};

static struct pollfd request_for(HostPoll poll) {
    struct pollfd request = {.fd = poll.descriptor};
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        request.events = (short)(request.events | (poll.wanted >> i & 1 ? EVENTS[i] : 0));
    }
    return request;
}

static uint64_t answer_to(struct pollfd request) {
    /* After a hang-up or an error, reading and writing do not wait either. */
    int ready = request.revents | (request.revents & (POLLHUP | POLLERR) ? POLLIN | POLLOUT : 0);
    uint64_t events = 0;
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        events |= (uint64_t)((ready & request.events & EVENTS[i]) != 0) << i;
    }
    return events;
}

int host_poll(HostPoll *polls, size_t count, int64_t milliseconds) {
    struct pollfd *requests = memory_zeroed(count, sizeof *requests);
    for (size_t i = 0; i < count; i++) {
        requests[i] = request_for(polls[i]);
    }
    int timeout = milliseconds < 0 ? -1 : milliseconds < INT_MAX ? (int)milliseconds : INT_MAX;
    int result = poll(requests, count, timeout);
    int error = errno;
    for (size_t i = 0; i < count; i++) {
        polls[i].ready = answer_to(requests[i]);
    }
    free(requests);
    errno = error;
    return result;
}
