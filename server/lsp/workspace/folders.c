#include "server/lsp/workspace/folders.h"

#include "protocol/fields.h"
#include "protocol/uri.h"
#include "server/system/links.h"
#include "server/system/working_directory.h"
#include "typing/support/path.h"

#include <string.h>

/* NULL unless the value is the URI of a local file. The caller frees the path. */
static char *read_path(const json_t *uri) {
    char *path = field_name(uri) ? uri_to_path(field_name(uri)) : NULL;
    char *absolute = path ? absolute_path(path) : NULL;
    free(path);
    return absolute;
}

static void add(Workspace *workspace, const json_t *uri) {
    char *path = read_path(uri);
    if (path) {
        VECTOR_PUSH(&workspace->folders, path);
    }
}

static void drop(Workspace *workspace, const json_t *uri) {
    char *path = read_path(uri);
    for (size_t i = 0; path && i < workspace->folders.count; i++) {
        if (!strcmp(workspace->folders.items[i], path)) {
            free(workspace->folders.items[i]);
            workspace->folders.items[i] = workspace->folders.items[--workspace->folders.count];
            break;
        }
    }
    free(path);
}

static void for_each(Workspace *workspace, const json_t *folders,
                     void (*apply)(Workspace *workspace, const json_t *uri)) {
    for (size_t i = 0; i < json_array_size(folders); i++) {
        apply(workspace, json_object_get(json_array_get(folders, i), "uri"));
    }
}

void folders_initialize(Server *server, const json_t *params) {
    for_each(&server->workspace, json_object_get(params, "workspaceFolders"), add);
    if (!server->workspace.folders.count) {
        add(&server->workspace, json_object_get(params, "rootUri"));
    }
}

Reply folders_change(Server *server, const json_t *params) {
    for_each(&server->workspace, field_at(params, "event.removed"), drop);
    for_each(&server->workspace, field_at(params, "event.added"), add);
    server->workspace.has_layout_changed = true;
    return reply_nothing();
}

const char *folders_containing(const Workspace *workspace, const char *path) {
    const char *outermost = NULL;
    for (size_t i = 0; i < workspace->folders.count; i++) {
        if (path_is_within(outermost ? outermost : path, workspace->folders.items[i])) {
            outermost = workspace->folders.items[i];
        }
    }
    return outermost;
}

bool folders_hold(const Workspace *workspace, const KnownFile *file) {
    bool holds = !file->is_local;
    for (size_t i = 0; i < workspace->folders.count && !holds; i++) {
        char *folder = links_identity(workspace->folders.items[i]);
        holds = path_is_within(file->identity, folder);
        free(folder);
    }
    return holds;
}
