#include "server/lsp/features/commands.h"

#include "protocol/fields.h"
#include "server/lsp/features/query.h"
#include "server/lsp/features/results.h"
#include "server/lsp/workspace/scheduling.h"
#include "server/lsp/workspace/settings.h"
#include "server/report/wording.h"
#include "server/system/clock.h"

#include <string.h>

typedef struct EditorCommand {
    const char *name;
    /* `argument` is the one after the URI, and may be NULL. */
    Reply (*run)(Server *server, const FileQuery *query, const json_t *argument);
} EditorCommand;

/* A null name withdraws the choice. */
static Reply set_discipline(Server *server, const FileQuery *query, const json_t *argument) {
    const char *name = field_name(argument);
    if (!name && !json_is_null(argument)) {
        return reply_error(RPC_INVALID_PARAMS, "the second argument must be a name or null");
    }
    bool is_fomega = analysis_is_fomega(query->analysis);
    const Discipline *discipline = name && !is_fomega ? discipline_named(name) : NULL;
    const Strategy *strategy = name && is_fomega ? strategy_named(name) : NULL;
    if (name && !discipline && !strategy) {
        char *reason =
            is_fomega ? wording_unknown_strategy(name) : wording_unknown_discipline(name);
        return (Reply){.error = RPC_INVALID_PARAMS, .reason = reason};
    }
    query->analysis->chosen_discipline = discipline;
    query->analysis->chosen_strategy = strategy;
    workspace_reconsider(&server->workspace, query->analysis);
    return reply_nothing();
}

static Reply perform(Server *server, const FileQuery *query, Task task) {
    const EvaluationJob *job = scheduling_request(server, query->analysis, task);
    if (!job) {
        return reply_later();
    }
    if (job->refusal) {
        return reply_error(RPC_REQUEST_FAILED, "%s", job->refusal);
    }
    /* A lens may have been waiting for this click. */
    server->workspace.has_changed = true;
    inbox_set_alarm(server->inbox, clock_now());
    results_show(server, job->result);
    return reply_with(json_deep_copy(job->result));
}

static Reply perform_run(Server *server, const FileQuery *query, Task task) {
    if (settings_evaluate(server) == EVALUATE_OFF) {
        return reply_error(RPC_REQUEST_FAILED,
                           "nothing is run while the setting `evaluate` is off");
    }
    if (document_has_errors(query->document)) {
        return reply_error(RPC_REQUEST_FAILED, "the program has errors under %s, so it cannot run",
                           document_mode(query->document));
    }
    return perform(server, query, task);
}

static Reply compare(Server *server, const FileQuery *query, const json_t *argument) {
    (void)argument;
    bool runs = settings_evaluate(server) != EVALUATE_OFF;
    return perform(server, query, runs ? TASK_COMPARE : TASK_COMPARE_WITHOUT_RUNS);
}

static Reply run(Server *server, const FileQuery *query, const json_t *argument) {
    (void)argument;
    return perform_run(server, query, TASK_RUN);
}

static Reply trace(Server *server, const FileQuery *query, const json_t *argument) {
    const json_t *only = json_object_get(argument, "only");
    if (field_is_absent(only)) {
        return perform_run(server, query, TASK_TRACE);
    }
    if (!field_name(only) || strcmp(field_name(only), "control") != 0) {
        return reply_error(RPC_INVALID_PARAMS, "`only` must be \"control\"");
    }
    return perform_run(server, query, TASK_TRACE_CONTROL);
}

static Reply elaborate(Server *server, const FileQuery *query, const json_t *argument) {
    (void)argument;
    return perform(server, query, TASK_ELABORATE);
}

static Reply convert(Server *server, const FileQuery *query, const json_t *argument) {
    const json_t *optimize = json_object_get(argument, "optimize");
    return perform(server, query, json_is_true(optimize) ? TASK_CONVERT_OPTIMIZED : TASK_CONVERT);
}

static Reply apply_edit(Server *server, const FileQuery *query, const json_t *argument) {
    (void)query;
    if (!json_is_object(argument) || !server->client.capabilities.applies_edits) {
        return reply_error(RPC_INVALID_PARAMS,
                           "this needs a workspace edit, and a client that applies one");
    }
    (void)client_request(&server->client, "workspace/applyEdit",
                         json_pack("{so}", "edit", json_deep_copy(argument)));
    return reply_nothing();
}

static const EditorCommand COMMANDS[] = {
    {"prenex.setDiscipline", set_discipline},
    {"prenex.compare", compare},
    {"prenex.run", run},
    {"prenex.trace", trace},
    {"prenex.elaborate", elaborate},
    {"prenex.cps", convert},
    {"prenex.applyEdit", apply_edit},
};

json_t *commands_names(void) {
    json_t *names = json_array();
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        json_array_append_new(names, json_string(COMMANDS[i].name));
    }
    return names;
}

json_t *commands_encode(json_t *title, const char *name, const KnownFile *file) {
    return json_pack("{so ss s[s]}", "title", title, "command", name, "arguments", file->uri);
}

static const EditorCommand *find_command(const char *name) {
    for (size_t i = 0; name && i < COUNT_OF(COMMANDS); i++) {
        if (!strcmp(COMMANDS[i].name, name)) {
            return &COMMANDS[i];
        }
    }
    return NULL;
}

Reply commands_execute(Server *server, const json_t *params) {
    const char *name = field_name(json_object_get(params, "command"));
    const EditorCommand *command = find_command(name);
    if (!command) {
        return reply_error(RPC_INVALID_PARAMS, "unknown command `%s`", name ? name : "");
    }
    const json_t *arguments = json_object_get(params, "arguments");
    const char *uri = field_name(json_array_get(arguments, 0));
    FileQuery query;
    if (query_about_file(server, uri ? workspace_find(&server->workspace, uri) : NULL, &query)) {
        return command->run(server, &query, json_array_get(arguments, 1));
    }
    return query.refusal.error
               ? query.refusal
               : reply_error(RPC_INVALID_PARAMS,
                             "the first argument must be the URI of an open file of a program");
}
