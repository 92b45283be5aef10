#include "server/project/disk.h"

#include "server/system/file_status.h"
#include "server/system/links.h"
#include "server/system/respell.h"
#include "server/system/source_file.h"

#include <errno.h>

int disk_read(void *context, const char *path, Buffer *text) {
    (void)context;
    FileStatus status;
    int error = file_status(path, &status);
    if (error) {
        return error;
    }
    if (status.type != FILE_TYPE_REGULAR) {
        return status.type == FILE_TYPE_DIRECTORY ? EISDIR : ENOTSUP;
    }
    return source_file_read(path, text);
}

char *disk_identify(void *context, const char *path) {
    (void)context;
    return links_identity(path);
}

Reader disk_reader(void) {
    return (Reader){.read = disk_read, .identify = disk_identify, .respell = respell_path};
}
