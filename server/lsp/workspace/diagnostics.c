#include "server/lsp/workspace/diagnostics.h"

#include "server/lsp/workspace/diagnostic_json.h"
#include "server/lsp/workspace/library_copies.h"
#include "server/lsp/workspace/location_json.h"

static bool may_publish(const Analysis *analysis, const KnownFile *file) {
    const Analysis *owner = file->is_open ? file->analysis : file->published.publisher;
    return owner == analysis || (!owner && !file->is_open);
}

static void add_to_batch(Inventory *inventory, const Analysis *analysis,
                         const Diagnostic *diagnostic) {
    Location location = diagnostic->location;
    KnownFile *file =
        location_is_in_file(location) ? location_file(inventory, location) : analysis->root;
    if (may_publish(analysis, file)) {
        VECTOR_PUSH(&file->published.batch, diagnostic);
    }
}

static void gather(Inventory *inventory, const Analysis *analysis) {
    const Configuration *configuration = analysis->configuration;
    const Diagnostic *mistake = configuration ? configuration->diagnostics.first : NULL;
    for (; mistake; mistake = mistake->next) {
        add_to_batch(inventory, analysis, mistake);
    }
    size_t count = analysis->document ? document_diagnostic_count(analysis->document) : 0;
    for (size_t i = 0; i < count; i++) {
        add_to_batch(inventory, analysis, document_diagnostic(analysis->document, i));
    }
    const Diagnostic *finding = analysis_run_diagnostic(analysis);
    if (finding) {
        add_to_batch(inventory, analysis, finding);
    }
}

static void send_batch(Server *server, KnownFile *file) {
    json_t *list = json_array();
    for (size_t i = 0; i < file->published.batch.count; i++) {
        const Diagnostic *diagnostic = file->published.batch.items[i];
        json_array_append_new(list,
                              diagnostic_json(&server->workspace.inventory, file, diagnostic));
    }
    json_t *version = file->is_open ? json_integer(file->version) : NULL;
    client_notify(
        &server->client, "textDocument/publishDiagnostics",
        json_pack("{ss so* so}", "uri", file->uri, "version", version, "diagnostics", list));
}

/* Another program may have had something to say about the file all along. */
static void give_up(Workspace *workspace, KnownFile *file) {
    file->published.publisher = NULL;
    file->published.fingerprint = 0;
    for (Analysis *other = workspace->analyses; other && !file->is_open; other = other->next) {
        if (other->freshness == ANALYSIS_CURRENT) {
            other->freshness = ANALYSIS_UNPUBLISHED;
        }
    }
}

static void settle(Server *server, const Analysis *analysis, KnownFile *file) {
    Publication *published = &file->published;
    uint64_t fingerprint = 0;
    for (size_t i = 0; i < published->batch.count; i++) {
        fingerprint = diagnostic_fingerprint(fingerprint, &server->workspace.inventory, file,
                                             published->batch.items[i]);
    }
    if (published->is_owed || fingerprint != published->fingerprint) {
        send_batch(server, file);
    }
    if (published->batch.count) {
        published->publisher = analysis;
        published->fingerprint = fingerprint;
    } else if (published->publisher) {
        give_up(&server->workspace, file);
    }
    published->batch.count = 0;
    published->is_owed = false;
}

void diagnostics_publish(Server *server, Analysis *analysis) {
    Inventory *inventory = &server->workspace.inventory;
    /* The interface of a library is no program, so would seem to be full of mistakes. */
    if (!library_copies_include(analysis->root->path)) {
        gather(inventory, analysis);
    }
    /* The file being edited comes first. */
    for (KnownFile *file = server->workspace.open; file; file = file->next_open) {
        if (may_publish(analysis, file)) {
            settle(server, analysis, file);
        }
    }
    for (size_t i = 0; i < inventory->all.count; i++) {
        KnownFile *file = inventory->all.items[i];
        if (!file->is_open && may_publish(analysis, file)) {
            settle(server, analysis, file);
        }
    }
    analysis->freshness = ANALYSIS_CURRENT;
}

void diagnostics_withdraw(Server *server, KnownFile *file) {
    client_notify(&server->client, "textDocument/publishDiagnostics",
                  json_pack("{ss s[]}", "uri", file->uri, "diagnostics"));
    file->published.is_owed = file->is_open;
    give_up(&server->workspace, file);
}

void diagnostics_withdraw_all(Server *server, const Analysis *analysis) {
    const Inventory *inventory = &server->workspace.inventory;
    for (size_t i = 0; i < inventory->all.count; i++) {
        if (inventory->all.items[i]->published.publisher == analysis) {
            diagnostics_withdraw(server, inventory->all.items[i]);
        }
    }
}
