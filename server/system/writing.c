#include "server/system/writing.h"

#include "server/system/descriptor.h"
#include "server/system/links.h"
#include "server/system/request.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>

enum { MODE_USUAL = 0666, MODE_READ_ONLY = 0444, MODE_PRIVATE = 0700, MODE_BITS = 07777 };

static bool fill_and_close(int descriptor, const char *bytes, size_t length) {
    bool is_written = !descriptor_write_all(descriptor, bytes, length);
    return !descriptor_close(descriptor) && is_written;
}

bool write_file(const char *path, const char *bytes, size_t length) {
    uv_fs_t request;
    int flags = UV_FS_O_WRONLY | UV_FS_O_CREAT | UV_FS_O_TRUNC;
    int descriptor = uv_fs_open(NULL, &request, path, flags, MODE_USUAL, NULL);
    return !request_finish(&request, descriptor) && fill_and_close(descriptor, bytes, length);
}

/* A failure shows when the file is made. */
static void make_parents(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        uv_fs_t request;
        *slash = '\0';
        (void)request_finish(&request, uv_fs_mkdir(NULL, &request, path, MODE_PRIVATE, NULL));
        *slash = '/';
    }
}

/* Makes a new file beside `path`, and puts its name in `draft`. Negative on failure. */
static int open_draft(const char *path, Buffer *draft) {
    buffer_format(draft, "%s.XXXXXX", path);
    uv_fs_t request;
    int descriptor = uv_fs_mkstemp(NULL, &request, draft->bytes, NULL);
    if (descriptor >= 0) {
        buffer_truncate(draft, 0);
        buffer_append(draft, request.path);
    }
    uv_fs_req_cleanup(&request);
    return descriptor;
}

static bool put_in_place(const char *draft, const char *path, int mode) {
    uv_fs_t request;
    return !request_finish(&request, uv_fs_chmod(NULL, &request, draft, mode, NULL)) &&
           !request_finish(&request, uv_fs_rename(NULL, &request, draft, path, NULL));
}

static bool write_whole(const char *path, const char *bytes, size_t length, int mode) {
    Buffer draft = {0};
    int descriptor = open_draft(path, &draft);
    bool is_written = descriptor >= 0 && fill_and_close(descriptor, bytes, length) &&
                      put_in_place(draft.bytes, path, mode);
    if (descriptor >= 0 && !is_written) {
        uv_fs_t request;
        (void)request_finish(&request, uv_fs_unlink(NULL, &request, draft.bytes, NULL));
    }
    buffer_release(&draft);
    return is_written;
}

bool write_shared_file(const char *path, const char *bytes, size_t length) {
    char *copy = memory_copy_text(path, strlen(path));
    make_parents(copy);
    free(copy);
    return write_whole(path, bytes, length, MODE_READ_ONLY);
}

bool write_file_anew(const char *path, const char *bytes, size_t length) {
    char *real = links_identity(path);
    uv_fs_t request;
    int result = uv_fs_stat(NULL, &request, real, NULL);
    int mode = (int)(request.statbuf.st_mode & MODE_BITS);
    bool is_written = !request_finish(&request, result) && write_whole(real, bytes, length, mode);
    free(real);
    return is_written;
}
