#include "server/system/stamp.h"

#include <sys/stat.h>
#include <time.h>

/* The coarsest file systems count time in steps of two seconds. */
enum { SETTLING_SECONDS = 3 };

static Stamp take(const char *path) {
    struct stat status;
    if (stat(path, &status)) {
        return (Stamp){.is_settled = true};
    }
    return (Stamp){status.st_ino, (uint64_t)status.st_size, status.st_ctime,
                   time(NULL) - status.st_ctime >= SETTLING_SECONDS};
}

bool stamp_renew(Stamp *stamp, const char *path) {
    Stamp old = *stamp;
    *stamp = take(path);
    return !old.is_settled || old.inode != stamp->inode || old.size != stamp->size ||
           old.changed != stamp->changed;
}
