#include "server/lsp/commands.h"

#include "protocol/fields.h"
#include "server/report/wording.h"

#include <string.h>

typedef struct EditorCommand {
    const char *name;
    Reply (*run)(Server *server, OpenDocument *document, const json_t *arguments);
} EditorCommand;

/* [uri, name]. A null name withdraws the choice. */
static Reply set_discipline(Server *server, OpenDocument *document, const json_t *arguments) {
    const json_t *choice = json_array_get(arguments, 1);
    const char *name = field_name(choice);
    if (!name && !json_is_null(choice)) {
        return reply_error(RPC_INVALID_PARAMS, "the second argument must be a discipline or null");
    }
    if (name && !discipline_named(name)) {
        return (Reply){.error = RPC_INVALID_PARAMS, .reason = wording_unknown_discipline(name)};
    }
    document->chosen = name ? discipline_named(name) : NULL;
    workspace_touch(&server->workspace, document);
    return reply_nothing();
}

static const EditorCommand COMMANDS[] = {
    {"prenex.setDiscipline", set_discipline},
};

json_t *commands_names(void) {
    json_t *names = json_array();
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        json_array_append_new(names, json_string(COMMANDS[i].name));
    }
    return names;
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
    OpenDocument *document = uri ? workspace_find(&server->workspace, uri) : NULL;
    if (!document) {
        return reply_error(RPC_INVALID_PARAMS,
                           "the first argument must be the URI of an open document");
    }
    return command->run(server, document, arguments);
}
