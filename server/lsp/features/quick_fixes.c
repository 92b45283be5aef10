#include "server/lsp/features/quick_fixes.h"

#include "server/lsp/workspace/diagnostic_json.h"
#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/location_json.h"
#include "server/lsp/workspace/scheduling.h"
#include "server/report/json_text.h"
#include "typing/analysis/repair/repair.h"

static json_t *encode_edits(Inventory *inventory, const Edit *edit) {
    json_t *changes = json_object();
    for (; edit; edit = edit->next) {
        KnownFile *file = location_file(inventory, edit->location);
        if (!json_object_get(changes, file->uri)) {
            json_object_set_new(changes, file->uri, json_array());
        }
        json_t *range = range_to_json(location_range(file, edit->location));
        json_array_append_new(
            json_object_get(changes, file->uri),
            json_pack("{so so}", "range", range, "newText", json_text(edit->text)));
    }
    return json_pack("{so}", "changes", changes);
}

static void add_fix(Server *server, KnownFile *file, const Diagnostic *diagnostic, const Fix *fix,
                    json_t *actions) {
    json_t *action =
        json_pack("{so ss s[o] so}", "title", json_text(fix->title), "kind", QUICK_FIX_KIND,
                  "diagnostics", diagnostic_json(server, file, diagnostic), "edit",
                  encode_edits(&server->workspace.inventory, fix->edits));
    if (fix->is_preferred) {
        json_object_set_new(action, "isPreferred", json_true());
    }
    json_array_append_new(actions, action);
}

/* A guess at a spelling is left to the search, if there is to be one. */
static void add_fixes(Server *server, const FileQuery *query, const Diagnostic *diagnostic,
                      json_t *actions) {
    for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
        if (fix->is_checked && !(fix->is_respelling && scheduling_awaits_repair(query->analysis))) {
            add_fix(server, query->file, diagnostic, fix, actions);
        }
    }
}

bool quick_fixes_offer(Server *server, const FileQuery *query, json_t *actions) {
    Document *document = query->analysis->document;
    DiagnosticSelection all = analysis_diagnostics(query->analysis);
    VECTOR(Diagnostic *) copies = {0};
    Arena arena = {0};
    bool has_error = false;
    for (size_t i = 0; i < all.count; i++) {
        const Diagnostic *each = all.items[i];
        if (query_touches(query, each->location) &&
            diagnostics_are_showing(server, query->file, each)) {
            has_error |= each->severity == SEVERITY_ERROR;
            if (each->fixes) {
                VECTOR_PUSH(&copies, repair_copy_diagnostic(document, each, &arena));
            }
        }
    }
    repair_check_fixes(document, copies.items, copies.count);
    for (size_t i = 0; i < copies.count; i++) {
        add_fixes(server, query, copies.items[i], actions);
    }
    VECTOR_RELEASE(&all);
    VECTOR_RELEASE(&copies);
    arena_release(&arena);
    return has_error;
}
