#include "typing/eval/host/host.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

const char *host_variable(const char *name) {
    return getenv(name);
}

int host_set_variable(const char *name, const char *value) {
    return setenv(name, value, true);
}

int host_run(const char *command) {
    /* NOLINTNEXTLINE(cert-env33-c): running the shell is what OS.Process.system is for. */
    int status = system(command);
    if (status < 0) {
        return status;
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : HOST_SIGNALLED + WTERMSIG(status);
}

int host_names(HostNames *names) {
    struct utsname host;
    if (uname(&host) < 0) {
        return -1;
    }
    (void)snprintf(names->system, HOST_NAME_CAPACITY, "%s", host.sysname);
    (void)snprintf(names->release, HOST_NAME_CAPACITY, "%s", host.release);
    (void)snprintf(names->processor, HOST_NAME_CAPACITY, "%s", host.machine);
    return 0;
}

uint64_t host_memory(void) {
    long pages = sysconf(_SC_PHYS_PAGES);
    long page_size = sysconf(_SC_PAGESIZE);
    return pages > 0 && page_size > 0 ? (uint64_t)pages * (uint64_t)page_size : 0;
}

uint64_t host_address_space(void) {
    struct rlimit allowed;
    bool is_limited = !getrlimit(RLIMIT_AS, &allowed) && allowed.rlim_cur != RLIM_INFINITY;
    return is_limited ? allowed.rlim_cur : UINT64_MAX;
}
