#include "server/system/stamp.h"

#include "server/system/file_status.h"

#include <time.h>

/* The coarsest file systems count time in steps of two seconds. */
enum { SETTLING_SECONDS = 3 };

static Stamp take(const char *path) {
    FileStatus status;
    if (file_status(path, &status)) {
        return (Stamp){.is_settled = true};
    }
    return (Stamp){status.inode, status.size, status.changed,
                   time(NULL) - status.changed >= SETTLING_SECONDS};
}

bool stamp_renew(Stamp *stamp, const char *path) {
    Stamp old = *stamp;
    *stamp = take(path);
    return !old.is_settled || old.inode != stamp->inode || old.size != stamp->size ||
           old.changed != stamp->changed;
}
