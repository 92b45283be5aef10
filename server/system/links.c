#include "server/system/links.h"

#include "server/system/working_directory.h"
#include "typing/support/path.h"

#include <stdlib.h>
#include <string.h>
#include <uv.h>

/* Links in a row, beyond which they are taken to go round in a loop. */
enum { MOST_LINKS = 40 };

typedef int PathQuestion(uv_loop_t *loop, uv_fs_t *request, const char *path, uv_fs_cb done);

/* NULL if there is no answer. */
static char *ask(PathQuestion *question, const char *path) {
    uv_fs_t request;
    char *answer = question(NULL, &request, path, NULL) < 0
                       ? NULL
                       : memory_copy_text(request.ptr, strlen(request.ptr));
    uv_fs_req_cleanup(&request);
    return answer;
}

static void follow(Buffer *path, const char *steps, int *links_left);

/* While the last arc is a link, puts its target in its place. */
static void replace_link(Buffer *path, int *links_left) {
    for (char *target; *links_left && (target = ask(uv_fs_readlink, buffer_text(path)));) {
        --*links_left;
        path_follow(path, "..", 2);
        follow(path, target, links_left);
        free(target);
    }
}

/* With no links left to follow, this goes by the text alone. */
static void follow(Buffer *path, const char *steps, int *links_left) {
    const char *unfollowed = steps;
    while (*steps) {
        size_t length = strcspn(steps, "/");
        if (length == 2 && !strncmp(steps, "..", 2)) {
            path_follow(path, unfollowed, (size_t)(steps - unfollowed));
            replace_link(path, links_left);
            unfollowed = steps;
        }
        steps += length + (steps[length] == '/');
    }
    path_follow(path, unfollowed, strlen(unfollowed));
}

char *links_resolve(const char *directory, const char *path) {
    Buffer resolved = {0};
    int links_left = MOST_LINKS;
    follow(&resolved, directory, &links_left);
    follow(&resolved, path, &links_left);
    if (!resolved.length) {
        buffer_append_byte(&resolved, '.');
    }
    return buffer_take(&resolved);
}

char *links_resolve_absolute(const char *path) {
    char *start = absolute_path(path_is_absolute(path) ? "/" : ".");
    char *resolved = links_resolve(start, path);
    free(start);
    return resolved;
}

char *links_identity(const char *path) {
    char *real = ask(uv_fs_realpath, path);
    if (real) {
        return real;
    }
    char *parent = memory_copy_text(path, path_directory_length(path));
    char *real_parent = ask(uv_fs_realpath, *parent ? parent : ".");
    char *identity = real_parent ? path_join(real_parent, path_name(path)) : absolute_path(path);
    free(real_parent);
    free(parent);
    return identity;
}
