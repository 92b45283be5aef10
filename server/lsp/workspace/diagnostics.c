#include "server/lsp/workspace/diagnostics.h"

#include "server/lsp/workspace/diagnostic_json.h"
#include "server/lsp/workspace/library_copies.h"
#include "server/lsp/workspace/location_json.h"
#include "typing/support/path.h"

#include <string.h>

enum { HINT = 4 }; /* A DiagnosticSeverity. */

/* Collecting */

static bool is_only_second_opinion(const Workspace *workspace, const Analysis *analysis) {
    const KnownFile *file = workspace->open;
    while (file && file->analysis != analysis) {
        file = file->next_open;
    }
    return !file;
}

static void gather(Workspace *workspace, const Analysis *analysis) {
    bool is_second = is_only_second_opinion(workspace, analysis);
    DiagnosticSelection all = analysis_diagnostics(analysis);
    for (size_t i = 0; i < all.count; i++) {
        Location location = all.items[i]->location;
        KnownFile *file = location_is_in_file(location)
                              ? location_file(&workspace->inventory, location)
                              : analysis->root;
        bool is_hint = all.items[i]->severity == SEVERITY_HINT;
        if ((!is_hint && !is_second) || file_is_checked_in(file, analysis)) {
            VECTOR_PUSH(&file->published.batch, all.items[i]);
        }
    }
    VECTOR_RELEASE(&all);
}

/* Returns an empty one if the analysis has said nothing of the file. */
static Contribution take_contribution(Publication *published, const Analysis *analysis) {
    Contribution *all = published->contributions.items;
    for (size_t i = 0; i < published->contributions.count; i++) {
        Contribution found = all[i];
        if (found.analysis == analysis) {
            memmove(all + i, all + i + 1, (--published->contributions.count - i) * sizeof *all);
            return found;
        }
    }
    return (Contribution){.analysis = analysis};
}

static json_t *encode_batch(Server *server, KnownFile *file) {
    json_t *list = json_array();
    for (size_t i = 0; i < file->published.batch.count; i++) {
        json_array_append_new(list, diagnostic_json(server, file, file->published.batch.items[i]));
    }
    return list;
}

static void contribute(Server *server, const Analysis *analysis, KnownFile *file) {
    Publication *published = &file->published;
    uint64_t fingerprint = 0;
    for (size_t i = 0; i < published->batch.count; i++) {
        fingerprint = diagnostic_fingerprint(fingerprint, &server->workspace.inventory, file,
                                             published->batch.items[i]);
    }
    Contribution contribution = take_contribution(published, analysis);
    if (fingerprint != contribution.fingerprint) {
        json_decref(contribution.diagnostics);
        contribution = (Contribution){analysis, fingerprint,
                                      published->batch.count ? encode_batch(server, file) : NULL};
        published->has_changed = true;
    }
    if (contribution.diagnostics) {
        VECTOR_PUSH(&published->contributions, contribution);
    }
    published->batch.count = 0;
}

/* Replaces all that the analysis has said with the batches. */
static void contribute_all(Server *server, const Analysis *analysis) {
    const Inventory *inventory = &server->workspace.inventory;
    for (size_t i = 0; i < inventory->all.count; i++) {
        contribute(server, analysis, inventory->all.items[i]);
    }
}

void diagnostics_forget(Server *server, const Analysis *analysis) {
    contribute_all(server, analysis);
}

void diagnostics_collect(Server *server, Analysis *analysis) {
    /* The interface of a library is no program, so would seem to be full of mistakes. */
    if (!library_copies_include(analysis->root->path)) {
        gather(&server->workspace, analysis);
    }
    contribute_all(server, analysis);
    analysis->freshness = ANALYSIS_CURRENT;
}

/* Sending */

/* Two programs may write the types in one mistake differently, so only its place and code count. */
static const Name *key_of(Names *keys, const json_t *diagnostic) {
    json_t *key = json_pack("[OO]", json_object_get(diagnostic, "range"),
                            json_object_get(diagnostic, "code"));
    char *text = json_dumps(key, JSON_COMPACT);
    const Name *name = names_intern_text(keys, text);
    free(text);
    json_decref(key);
    return name;
}

static json_t *attributed(const json_t *diagnostic, const Analysis *analysis) {
    json_t *copy = json_deep_copy(diagnostic);
    json_object_set_new(copy, "message",
                        client_text("%s\nproject: %s",
                                    json_string_value(json_object_get(copy, "message")),
                                    path_name(analysis->root->path)));
    return copy;
}

static bool is_among(const json_t *diagnostic, const json_t *list) {
    bool is_found = false;
    for (size_t i = 0; i < json_array_size(list) && !is_found; i++) {
        const json_t *each = json_array_get(list, i);
        is_found =
            json_equal(json_object_get(each, "range"), json_object_get(diagnostic, "range")) &&
            json_equal(json_object_get(each, "code"), json_object_get(diagnostic, "code"));
    }
    return is_found;
}

/* A name is unused only if it is so in all the programs that have the file. */
static bool is_disputed_hint(const KnownFile *file, const json_t *diagnostic) {
    if (json_integer_value(json_object_get(diagnostic, "severity")) != HINT) {
        return false;
    }
    size_t agreeing = 0;
    for (size_t i = 0; i < file->published.contributions.count; i++) {
        agreeing += is_among(diagnostic, file->published.contributions.items[i].diagnostics);
    }
    return agreeing <= file->others.count;
}

static void merge_into(json_t *list, Names *keys, const KnownFile *file,
                       const Contribution *contribution) {
    bool is_attributed = file->is_open && contribution->analysis != file->analysis;
    uint32_t known = keys->count;
    for (size_t i = 0; i < json_array_size(contribution->diagnostics); i++) {
        json_t *diagnostic = json_array_get(contribution->diagnostics, i);
        if (key_of(keys, diagnostic)->id >= known && !is_disputed_hint(file, diagnostic)) {
            json_array_append_new(list, is_attributed
                                            ? attributed(diagnostic, contribution->analysis)
                                            : json_incref(diagnostic));
        }
    }
}

/* The file's own program speaks first. What only another says is marked as that one's. */
static json_t *merge(const Workspace *workspace, const KnownFile *file) {
    const Contribution *all = file->published.contributions.items;
    size_t count = file->published.contributions.count;
    if (count == 1 && !file->others.count && (!file->is_open || all->analysis == file->analysis)) {
        return json_incref(all->diagnostics);
    }
    json_t *list = json_array();
    Names keys = {0};
    for (size_t i = 0; i < count; i++) {
        if (all[i].analysis == file->analysis) {
            merge_into(list, &keys, file, &all[i]);
        }
    }
    for (const Analysis *other = workspace->analyses; other; other = other->next) {
        for (size_t i = 0; i < count && other != file->analysis; i++) {
            if (all[i].analysis == other) {
                merge_into(list, &keys, file, &all[i]);
            }
        }
    }
    names_release(&keys);
    return list;
}

static void publish(Server *server, const char *uri, json_t *version, json_t *list) {
    client_notify(&server->client, "textDocument/publishDiagnostics",
                  json_pack("{ss so* sO}", "uri", uri, "version", version, "diagnostics", list));
}

/* A second buffer with other text has none, since nothing has checked that text. */
static void publish_to_twins(Server *server, const KnownFile *file) {
    json_t *none = json_array();
    for (size_t i = 0; i < server->workspace.twins.count; i++) {
        const Twin *twin = &server->workspace.twins.items[i];
        if (twin->file == file) {
            publish(server, twin->uri, json_integer(twin->version),
                    twin_agrees(twin) ? file->published.sent : none);
        }
    }
    json_decref(none);
}

static bool is_ready(const KnownFile *file) {
    bool is_ready =
        !file->is_open || (file->analysis && file->analysis->freshness == ANALYSIS_CURRENT);
    for (size_t i = 0; i < file->published.contributions.count; i++) {
        is_ready &= file->published.contributions.items[i].analysis->freshness == ANALYSIS_CURRENT;
    }
    return is_ready;
}

static void send_if_due(Server *server, KnownFile *file) {
    Publication *published = &file->published;
    if (!(published->has_changed || published->is_owed) || !is_ready(file)) {
        return;
    }
    json_t *list = merge(&server->workspace, file);
    bool is_new = published->sent ? !json_equal(list, published->sent) : json_array_size(list) > 0;
    json_decref(published->sent);
    published->sent = list;
    if (is_new || published->is_owed) {
        publish(server, file->uri, file->is_open ? json_integer(file->version) : NULL, list);
        publish_to_twins(server, file);
    }
    published->has_changed = published->is_owed = false;
}

void diagnostics_send(Server *server) {
    /* The file being edited comes first. */
    for (KnownFile *file = server->workspace.open; file; file = file->next_open) {
        send_if_due(server, file);
    }
    const Inventory *inventory = &server->workspace.inventory;
    for (size_t i = 0; i < inventory->all.count; i++) {
        send_if_due(server, inventory->all.items[i]);
    }
}

bool diagnostics_are_showing(Server *server, KnownFile *file, const Diagnostic *diagnostic) {
    json_t *json = diagnostic_json(server, file, diagnostic);
    bool is_showing = !is_disputed_hint(file, json);
    json_decref(json);
    return is_showing;
}

void diagnostics_withdraw(Server *server, const char *uri) {
    json_t *none = json_array();
    publish(server, uri, NULL, none);
    json_decref(none);
}
