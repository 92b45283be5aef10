#include "server/cli/heap.h"

#include "server/system/allocator.h"
#include "server/system/file_status.h"
#include "server/system/source_file.h"

enum { LONG_FILE = 32 * 1024 };

void heap_prepare_for(const char *path) {
    FileStatus status;
    if (!file_status(path, &status) &&
        (status.size >= LONG_FILE || status.type == FILE_TYPE_DIRECTORY ||
         source_file_kind(path) == FILE_PROJECT)) {
        allocator_expect_much();
    }
}
