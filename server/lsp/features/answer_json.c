#include "server/lsp/features/answer_json.h"

#include "server/lsp/workspace/library_copies.h"
#include "server/lsp/workspace/location_json.h"
#include "server/report/json_text.h"
#include "server/report/markdown.h"

static json_t *encode_range(KnownFile *file, Place place) {
    Anchor whole = {.source = place.source};
    return range_to_json(location_range(file, (Location){&whole, place.span}));
}

static KnownFile *file_of_source(Server *server, const Source *source) {
    if (!source->is_built_in) {
        return inventory_at_path(&server->workspace.inventory, source->path);
    }
    char *path = library_copy_write(source);
    if (!path) {
        client_show(&server->client, IMPORTANCE_ERROR,
                    "Prenex cannot show its built-in %s, because the cache directory cannot be "
                    "written. Set XDG_CACHE_HOME to one that can.",
                    source->path);
        return NULL;
    }
    KnownFile *file = inventory_at_path(&server->workspace.inventory, path);
    free(path);
    return file;
}

json_t *answer_json_place(Server *server, Place place) {
    KnownFile *file = file_of_source(server, place.source);
    return file ? json_pack("{ss so}", "uri", file->uri, "range", encode_range(file, place)) : NULL;
}

/* Adds an empty list of edits for the file, and lends it. The version lets the client refuse edits
 * to a buffer that has changed since. */
static json_t *begin_file(json_t *changes, const KnownFile *file) {
    json_t *list = json_array();
    if (json_is_object(changes)) {
        json_object_set_new(changes, file->uri, list);
    } else {
        json_t *version = file->is_open ? json_integer(file->version) : json_null();
        json_array_append_new(changes, json_pack("{s{ss so} so}", "textDocument", "uri", file->uri,
                                                 "version", version, "edits", list));
    }
    return list;
}

json_t *answer_json_edits(Server *server, const Replacements *edits) {
    bool has_versions = server->client.capabilities.takes_versioned_edits;
    json_t *changes = has_versions ? json_array() : json_object();
    json_t *list = NULL;
    for (size_t i = 0; i < edits->count; i++) {
        Place place = edits->items[i].place;
        KnownFile *file = inventory_at_path(&server->workspace.inventory, place.source->path);
        if (!i || place.source != edits->items[i - 1].place.source) {
            list = begin_file(changes, file);
        }
        json_array_append_new(list, json_pack("{so so}", "range", encode_range(file, place),
                                              "newText", json_text(edits->items[i].text)));
    }
    return json_pack("{so}", has_versions ? "documentChanges" : "changes", changes);
}

json_t *answer_json_documentation(const char *text, bool is_markdown) {
    if (!text || !is_markdown) {
        return text ? json_text(text) : NULL;
    }
    Buffer markdown = {0};
    markdown_append_prose(&markdown, text);
    json_t *value = json_text(buffer_text(&markdown));
    buffer_release(&markdown);
    return json_pack("{ss so}", "kind", "markdown", "value", value);
}
