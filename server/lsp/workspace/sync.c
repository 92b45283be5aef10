#include "server/lsp/workspace/sync.h"

#include "protocol/fields.h"
#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/membership.h"
#include "server/lsp/workspace/watch.h"
#include "server/system/clock.h"

#include <string.h>

/* Edits closer together than this are one burst of typing. */
enum { PAUSE_MILLISECONDS = 100 };

/* The client may not know that a URI which the server made up is of the same file. */
static void adopt_spelling(Server *server, KnownFile *file, const char *uri) {
    if (strcmp(file->uri, uri) != 0 && json_array_size(file->published.sent)) {
        diagnostics_withdraw(server, file->uri);
    }
    free(file->uri);
    file->uri = memory_copy_text(uri, strlen(uri));
}

Reply sync_open(Server *server, const json_t *params) {
    const char *uri = params_document_uri(params);
    json_int_t version;
    TextChange content;
    if (!uri || !params_document_version(params, &version) ||
        !params_text_change(json_object_get(params, "textDocument"), &content)) {
        return reply_error(RPC_INVALID_PARAMS,
                           "expected a `textDocument` with `uri`, `version` and `text`");
    }
    KnownFile *file = workspace_open(&server->workspace, uri);
    adopt_spelling(server, file, uri);
    text_set(&file->text, content.text, content.length);
    file->version = version;
    const char *language = field_name(field_at(params, "textDocument.languageId"));
    file->is_marked_fomega = language && !strcmp(language, "fomega");
    workspace_touch(&server->workspace, file);
    /* A file is often opened just after it and its project were written. */
    watch_look(server);
    return reply_nothing();
}

static bool are_changes(const json_t *changes) {
    for (size_t i = 0; i < json_array_size(changes); i++) {
        TextChange change;
        if (!params_text_change(json_array_get(changes, i), &change)) {
            return false;
        }
    }
    return json_is_array(changes);
}

static Twin *find_twin(const Server *server, const json_t *params) {
    const char *uri = params_document_uri(params);
    return uri ? twins_find(&server->workspace.twins, uri) : NULL;
}

static KnownFile *find_file(const Server *server, const json_t *params) {
    const char *uri = params_document_uri(params);
    return uri ? workspace_find(&server->workspace, uri) : NULL;
}

static Reply not_open(void) {
    return reply_error(RPC_INVALID_PARAMS, "`textDocument.uri` names no open document");
}

Reply sync_change(Server *server, const json_t *params) {
    Twin *twin = find_twin(server, params);
    KnownFile *file = twin ? twin->file : find_file(server, params);
    if (!file) {
        return not_open();
    }
    const json_t *changes = json_object_get(params, "contentChanges");
    if (!are_changes(changes)) {
        return reply_error(RPC_INVALID_PARAMS, "`contentChanges` is not a list of changes");
    }
    if (twin) {
        twin_swap(twin);
    }
    for (size_t i = 0; i < json_array_size(changes); i++) {
        TextChange change;
        (void)params_text_change(json_array_get(changes, i), &change);
        text_apply(&file->text, &change);
    }
    /* Older clients may leave the version null. Losing their edit would be the greater harm. */
    json_int_t version;
    if (params_document_version(params, &version)) {
        file->version = version;
    }
    workspace_touch(&server->workspace, file);
    server->pause_time = clock_now() + PAUSE_MILLISECONDS * MILLISECOND;
    return reply_nothing();
}

static void close_file(Server *server, KnownFile *file) {
    /* A preview opens one file of a project as it closes another, which must not cost a reload. */
    for (KnownFile *open = server->workspace.open; open; open = open->next_open) {
        if (open != file) {
            (void)membership_assign(server, open);
        }
    }
    workspace_close(&server->workspace, file);
    membership_drop_unused(server);
    diagnostics_send(server);
}

Reply sync_close(Server *server, const json_t *params) {
    Twin *twin = find_twin(server, params);
    KnownFile *file = twin ? twin->file : find_file(server, params);
    if (!file) {
        return not_open();
    }
    Twin *heir = twin ? NULL : twins_find_of(&server->workspace.twins, file);
    if (heir) {
        twin = heir;
        twin_swap(twin);
        workspace_touch(&server->workspace, file);
    }
    if (twin) {
        diagnostics_withdraw(server, twin->uri);
        twins_remove(&server->workspace.twins, twin);
    } else {
        close_file(server, file);
    }
    return reply_nothing();
}
