#include "server/lsp/features/actions.h"

#include "protocol/fields.h"
#include "server/lsp/features/annotation.h"
#include "server/lsp/features/commands.h"
#include "server/lsp/features/lenses.h"
#include "server/lsp/workspace/diagnostic_json.h"
#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/location_json.h"
#include "server/lsp/workspace/scheduling.h"
#include "server/lsp/workspace/status_bar.h"
#include "server/report/json_text.h"

#include <string.h>

enum { TRIGGERED_AUTOMATICALLY = 2 };

static const char QUICK_FIX[] = "quickfix";
static const char SOURCE[] = "source";

/* Kinds form a hierarchy, in which "refactor" includes "refactor.rewrite". */
static bool includes_kind(const char *general, const char *kind) {
    size_t length = strlen(general);
    return !length || (!strncmp(general, kind, length) && (!kind[length] || kind[length] == '.'));
}

static bool is_kind_wanted(const json_t *params, const char *kind) {
    const json_t *only = field_at(params, "context.only");
    for (size_t i = 0; i < json_array_size(only); i++) {
        const char *wanted = field_name(json_array_get(only, i));
        if (wanted && includes_kind(wanted, kind)) {
            return true;
        }
    }
    return !json_array_size(only);
}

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

static void add_fixes(Server *server, const FileQuery *query, const Diagnostic *diagnostic,
                      json_t *actions) {
    for (const Fix *fix = diagnostic->fixes; fix; fix = fix->next) {
        json_array_append_new(
            actions, json_pack("{so ss s[o] so}", "title", json_text(fix->title), "kind", QUICK_FIX,
                               "diagnostics", diagnostic_json(server, query->file, diagnostic),
                               "edit", encode_edits(&server->workspace.inventory, fix->edits)));
    }
}

/* Returns whether any of the diagnostics there is an error. */
static bool add_all_fixes(Server *server, const FileQuery *query, json_t *actions) {
    DiagnosticSelection all = analysis_diagnostics(query->analysis);
    bool has_error = false;
    for (size_t i = 0; i < all.count; i++) {
        if (query_touches(query, all.items[i]->location) &&
            diagnostics_are_showing(server, query->file, all.items[i])) {
            has_error |= all.items[i]->severity == SEVERITY_ERROR;
            add_fixes(server, query, all.items[i], actions);
        }
    }
    VECTOR_RELEASE(&all);
    return has_error;
}

/* Takes over `command`. */
static void add_command(json_t *actions, json_t *command) {
    json_array_append_new(actions,
                          json_pack("{sO ss so}", "title", json_object_get(command, "title"),
                                    "kind", SOURCE, "command", command));
}

static void add_lenses(const Server *server, const FileQuery *query, json_t *actions) {
    json_t *lenses = lenses_list(server, query);
    for (size_t i = 0; i < json_array_size(lenses); i++) {
        add_command(actions, json_incref(json_object_get(json_array_get(lenses, i), "command")));
    }
    json_decref(lenses);
}

static void add_translation(const FileQuery *query, json_t *actions) {
    DocumentKind kind = document_kind(query->document);
    if (kind == DOCUMENT_FOMEGA) {
        add_command(actions, commands_encode(json_string("Convert to continuation-passing style"),
                                             "prenex.cps", query->file));
    } else if (kind == DOCUMENT_SML) {
        add_command(actions, commands_encode(json_string("Elaborate to F-omega"),
                                             "prenex.elaborate", query->file));
    }
}

static void add_switches(const FileQuery *query, json_t *actions) {
    json_t *choices = status_bar_choices(query->analysis);
    for (size_t i = 0; i < json_array_size(choices); i++) {
        json_t *name = json_object_get(json_array_get(choices, i), "name");
        if (strcmp(json_string_value(name), document_mode(query->document)) != 0) {
            json_t *command = commands_encode(client_text("Switch to %s", json_string_value(name)),
                                              "prenex.setDiscipline", query->file);
            json_array_append(json_object_get(command, "arguments"), name);
            add_command(actions, command);
        }
    }
    json_decref(choices);
}

/* Takes over `actions`. A client that knows only commands is asked to apply an edit by one. */
static json_t *as_commands(const Server *server, const KnownFile *file, json_t *actions) {
    json_t *commands = json_array();
    for (size_t i = 0; i < json_array_size(actions); i++) {
        const json_t *action = json_array_get(actions, i);
        json_t *edit = json_object_get(action, "edit");
        if (!edit) {
            json_array_append(commands, json_object_get(action, "command"));
        } else if (server->client.capabilities.applies_edits) {
            json_t *command = commands_encode(json_incref(json_object_get(action, "title")),
                                              "prenex.applyEdit", file);
            json_array_append(json_object_get(command, "arguments"), edit);
            json_array_append_new(commands, command);
        }
    }
    json_decref(actions);
    return commands;
}

Reply actions_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_in_range(server, params, &query)) {
        return query.refusal;
    }
    bool is_explained = scheduling_explain(server, query.analysis);
    json_t *actions = json_array();
    bool lacks_fixes = is_kind_wanted(params, QUICK_FIX) &&
                       add_all_fixes(server, &query, actions) && !is_explained;
    bool wants_commands = is_kind_wanted(params, SOURCE);
    /* A fix should not wait for a run, and an editor that is only following the cursor for
     * anything. */
    json_int_t trigger = json_integer_value(field_at(params, "context.triggerKind"));
    if (trigger != TRIGGERED_AUTOMATICALLY &&
        (lacks_fixes ||
         (wants_commands && !json_array_size(actions) && !lenses_prepare(server, &query)))) {
        json_decref(actions);
        return reply_later();
    }
    if (is_kind_wanted(params, ANNOTATION_KIND)) {
        annotation_offer(server, &query, actions);
    }
    if (wants_commands) {
        add_lenses(server, &query, actions);
        add_translation(&query, actions);
        add_switches(&query, actions);
    }
    return reply_with(server->client.capabilities.takes_action_literals
                          ? actions
                          : as_commands(server, query.file, actions));
}
