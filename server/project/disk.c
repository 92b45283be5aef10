#include "server/project/disk.h"

#include "server/system/path.h"
#include "server/system/respell.h"
#include "server/system/source_file.h"

#include <errno.h>
#include <sys/stat.h>

int disk_read(void *context, const char *path, Buffer *text) {
    (void)context;
    struct stat status;
    if (stat(path, &status)) {
        return errno;
    }
    if (!S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? EISDIR : ENOTSUP;
    }
    return source_file_read(path, text);
}

char *disk_identify(void *context, const char *path) {
    (void)context;
    return path_identity(path);
}

Reader disk_reader(void) {
    return (Reader){.read = disk_read, .identify = disk_identify, .respell = path_respell};
}
