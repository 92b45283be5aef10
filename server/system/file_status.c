#include "server/system/file_status.h"

#include "server/system/request.h"

static FileType type_of(uint64_t mode) {
    return (mode & S_IFMT) == S_IFREG   ? FILE_TYPE_REGULAR
           : (mode & S_IFMT) == S_IFDIR ? FILE_TYPE_DIRECTORY
                                        : FILE_TYPE_OTHER;
}

static int read_status(uv_fs_t *request, int result, FileStatus *status) {
    const uv_stat_t *found = &request->statbuf;
    *status = result < 0 ? (FileStatus){0}
                         : (FileStatus){type_of(found->st_mode), found->st_dev, found->st_ino,
                                        found->st_size, found->st_ctim.tv_sec};
    return request_finish(request, result);
}

int file_status(const char *path, FileStatus *status) {
    uv_fs_t request;
    return read_status(&request, uv_fs_stat(NULL, &request, path, NULL), status);
}

int file_status_of_link(const char *path, FileStatus *status) {
    uv_fs_t request;
    return read_status(&request, uv_fs_lstat(NULL, &request, path, NULL), status);
}

bool file_exists(const char *path) {
    uv_fs_t request;
    return !request_finish(&request, uv_fs_access(NULL, &request, path, 0, NULL));
}

bool file_is_directory(const char *path) {
    FileStatus status;
    return !file_status(path, &status) && status.type == FILE_TYPE_DIRECTORY;
}

bool file_is_same(const char *left, const char *right) {
    FileStatus first;
    FileStatus second;
    return !file_status(left, &first) && !file_status(right, &second) &&
           first.device == second.device && first.inode == second.inode;
}

bool file_is_read_only(const char *path) {
    enum { WRITABLE = 0222 };
    uv_fs_t request;
    int result = uv_fs_stat(NULL, &request, path, NULL);
    bool is_writable = request.statbuf.st_mode & WRITABLE;
    return !request_finish(&request, result) && !is_writable;
}
