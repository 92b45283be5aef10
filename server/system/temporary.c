#include "server/system/temporary.h"

#include "server/system/directory.h"
#include "server/system/request.h"
#include "server/system/writing.h"
#include "typing/support/path.h"

#include <stdlib.h>
#include <string.h>

char *temporary_create(void) {
    char parent[LONGEST_PATH];
    size_t size = sizeof parent;
    bool is_usable = !uv_os_tmpdir(parent, &size) && path_is_absolute(parent);
    char *pattern = path_join(is_usable ? parent : "/tmp", "prenex-XXXXXX");
    uv_fs_t request;
    char *directory = uv_fs_mkdtemp(NULL, &request, pattern, NULL) < 0
                          ? NULL
                          : memory_copy_text(request.path, strlen(request.path));
    uv_fs_req_cleanup(&request);
    free(pattern);
    return directory;
}

static bool remove_entry(void *directory, const char *name, FileType type) {
    (void)type;
    char *path = path_join(directory, name);
    uv_fs_t request;
    (void)request_finish(&request, uv_fs_unlink(NULL, &request, path, NULL));
    free(path);
    return true;
}

void temporary_destroy(char *directory) {
    (void)directory_visit(directory, remove_entry, directory);
    uv_fs_t request;
    (void)request_finish(&request, uv_fs_rmdir(NULL, &request, directory, NULL));
    free(directory);
}

char *temporary_write(const char *directory, const char *name, const char *text) {
    char *path = path_join(directory, name);
    if (!write_file(path, text, strlen(text))) {
        free(path);
        return NULL;
    }
    return path;
}
