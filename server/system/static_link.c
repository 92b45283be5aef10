/* Part of the executable only when it is linked statically. libuv refers to the user database,
 * which glibc reaches through shared libraries that a static program cannot safely load. Prenex has
 * no use for it, so this takes its place. */
#include <errno.h>
#include <pwd.h>
#include <stddef.h>

/* NOLINTNEXTLINE(readability-*): the C library dictates the parameters. */
int getpwuid_r(uid_t user, struct passwd *entry, char *text, size_t size, struct passwd **found) {
    (void)user;
    (void)entry;
    (void)text;
    (void)size;
    *found = NULL;
    return ENOSYS;
}
