#include "server/lsp/features/actions.h"

#include "protocol/fields.h"
#include "server/lsp/features/annotation.h"
#include "server/lsp/features/commands.h"
#include "server/lsp/features/lenses.h"
#include "server/lsp/features/quick_fixes.h"
#include "server/lsp/workspace/scheduling.h"
#include "server/lsp/workspace/status_bar.h"

#include <string.h>

enum { TRIGGERED_AUTOMATICALLY = 2 };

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
    bool wants_fixes = is_kind_wanted(params, QUICK_FIX_KIND);
    bool wants_commands = is_kind_wanted(params, SOURCE);
    /* A fix should not wait for a run, and an editor that is only following the cursor for
     * anything. A repair may lie far from its error. */
    bool may_wait =
        json_integer_value(field_at(params, "context.triggerKind")) != TRIGGERED_AUTOMATICALLY;
    if (may_wait && wants_fixes && !is_explained && scheduling_awaits_repair(query.analysis)) {
        return reply_later();
    }
    json_t *actions = json_array();
    bool lacks_fixes = wants_fixes && quick_fixes_offer(server, &query, actions) && !is_explained;
    if (may_wait && (lacks_fixes || (wants_commands && !json_array_size(actions) &&
                                     !lenses_prepare(server, &query)))) {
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
