#include "server/system/directory.h"

#include "server/system/request.h"

static FileType type_of(uv_dirent_type_t type) {
    switch (type) {
    case UV_DIRENT_UNKNOWN:
        return FILE_TYPE_UNKNOWN;
    case UV_DIRENT_FILE:
        return FILE_TYPE_REGULAR;
    case UV_DIRENT_DIR:
        return FILE_TYPE_DIRECTORY;
    default:
        return FILE_TYPE_OTHER;
    }
}

static bool visit_next(uv_dir_t *directory, EntryVisitor *visit, void *context) {
    uv_fs_t request;
    const uv_dirent_t *entry = directory->dirents;
    bool goes_on = uv_fs_readdir(NULL, &request, directory, NULL) > 0 &&
                   visit(context, entry->name, type_of(entry->type));
    uv_fs_req_cleanup(&request);
    return goes_on;
}

int directory_visit(const char *path, EntryVisitor *visit, void *context) {
    uv_fs_t request;
    int result = uv_fs_opendir(NULL, &request, path, NULL);
    uv_dir_t *directory = request.ptr;
    int error = request_finish(&request, result);
    if (error) {
        return error;
    }
    uv_dirent_t entry;
    directory->dirents = &entry;
    directory->nentries = 1;
    while (visit_next(directory, visit, context)) {
    }
    (void)request_finish(&request, uv_fs_closedir(NULL, &request, directory, NULL));
    return 0;
}
