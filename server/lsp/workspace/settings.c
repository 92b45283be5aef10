#include "server/lsp/workspace/settings.h"

#include "protocol/fields.h"
#include "server/report/wording.h"

#include <string.h>

static const char SECTION[] = "prenex";

const Discipline *settings_discipline(const Server *server) {
    const Discipline *configured = server->configured.discipline;
    return configured ? configured : server->initial.discipline;
}

Evaluate settings_evaluate(const Server *server) {
    Evaluate chosen =
        server->configured.evaluate ? server->configured.evaluate : server->initial.evaluate;
    return chosen ? chosen : EVALUATE_AUTO;
}

bool settings_inlay_hints(const Server *server) {
    Switch configured = server->configured.inlay_hints;
    return (configured ? configured : server->initial.inlay_hints) != SWITCH_OFF;
}

/* Settings dialogues write an empty string for "not set". */
static bool is_unset(const json_t *value) {
    return field_is_absent(value) || (json_is_string(value) && !json_string_length(value));
}

static void show_bad_discipline(Server *server, const json_t *value) {
    char *spelled = json_dumps(value, JSON_ENCODE_ANY);
    char *reason = wording_unknown_discipline(field_name(value) ? field_name(value) : spelled);
    client_show(&server->client, IMPORTANCE_ERROR, "Prenex ignores the setting `discipline`: %s.",
                reason);
    free(reason);
    free(spelled);
}

static void read_discipline(Server *server, const json_t *value, Settings *settings) {
    const char *name = field_name(value);
    if (is_unset(value)) {
        settings->discipline = NULL;
    } else if (name && discipline_named(name)) {
        settings->discipline = discipline_named(name);
    } else {
        show_bad_discipline(server, value);
    }
}

static Evaluate evaluate_named(const char *name) {
    static const char *const NAMES[] = {
        [EVALUATE_AUTO] = "auto", [EVALUATE_ON_CLICK] = "on-click", [EVALUATE_OFF] = "off"};
    for (Evaluate choice = EVALUATE_AUTO; name && choice <= EVALUATE_OFF; choice++) {
        if (!strcmp(name, NAMES[choice])) {
            return choice;
        }
    }
    return EVALUATE_UNSET;
}

static void read_evaluate(Server *server, const json_t *value, Settings *settings) {
    Evaluate choice = evaluate_named(field_name(value));
    if (choice || is_unset(value)) {
        settings->evaluate = choice;
    } else {
        client_show(&server->client, IMPORTANCE_ERROR,
                    "Prenex ignores the setting `evaluate`: choose auto, on-click or off.");
    }
}

static void read_inlay_hints(Server *server, const json_t *value, Settings *settings) {
    if (is_unset(value)) {
        settings->inlay_hints = SWITCH_UNSET;
    } else if (json_is_boolean(value)) {
        settings->inlay_hints = json_is_true(value) ? SWITCH_ON : SWITCH_OFF;
    } else {
        client_show(&server->client, IMPORTANCE_ERROR,
                    "Prenex ignores the setting `inlayHints`: choose true or false.");
    }
}

static void read_section(Server *server, const json_t *section, Settings *settings) {
    const Discipline *discipline = settings_discipline(server);
    Evaluate evaluate = settings_evaluate(server);
    read_discipline(server, json_object_get(section, "discipline"), settings);
    read_evaluate(server, json_object_get(section, "evaluate"), settings);
    read_inlay_hints(server, json_object_get(section, "inlayHints"), settings);
    if (settings_discipline(server) != discipline || settings_evaluate(server) != evaluate) {
        workspace_reconsider(&server->workspace, NULL);
    }
}

void settings_initialize(Server *server, const json_t *options) {
    const json_t *section = json_object_get(options, SECTION);
    section = section ? section : options;
    read_section(server, section, &server->initial);
    const json_t *shows_results = json_object_get(section, "clientShowsResults");
    const json_t *shows_status = json_object_get(section, "clientShowsStatus");
    server->client.shows_results = json_is_true(shows_results);
    server->client.shows_status = json_is_true(shows_status);
}

static void request_settings(Server *server) {
    if (server->client.capabilities.answers_configuration) {
        server->settings_request =
            client_request(&server->client, "workspace/configuration",
                           json_pack("{s[{ss}]}", "items", "section", SECTION));
    }
}

void settings_subscribe(Server *server) {
    if (server->client.capabilities.registers_configuration) {
        json_t *registration =
            json_pack("{ss ss s{ss}}", "id", "settings", "method",
                      "workspace/didChangeConfiguration", "registerOptions", "section", SECTION);
        (void)client_request(&server->client, "client/registerCapability",
                             json_pack("{s[o]}", "registrations", registration));
    }
    request_settings(server);
}

/* The client asks for hints again by itself only when the text changes. */
static void reconfigure(Server *server, const json_t *section) {
    const Discipline *discipline = settings_discipline(server);
    bool had_hints = settings_inlay_hints(server);
    read_section(server, section, &server->configured);
    if (server->client.capabilities.refreshes_hints &&
        (settings_inlay_hints(server) != had_hints || settings_discipline(server) != discipline)) {
        (void)client_request(&server->client, "workspace/inlayHint/refresh", NULL);
    }
}

Reply settings_change(Server *server, const json_t *params) {
    const json_t *section = json_object_get(json_object_get(params, "settings"), SECTION);
    if (section) {
        /* An answer that is still on its way may be older than this. */
        server->settings_request = 0;
        reconfigure(server, section);
    } else {
        request_settings(server);
    }
    return reply_nothing();
}

void settings_receive_response(Server *server, const Message *response) {
    if (server->phase != PHASE_RUNNING || !server->settings_request ||
        json_integer_value(response->id) != server->settings_request) {
        return;
    }
    server->settings_request = 0;
    if (json_is_array(response->result)) {
        reconfigure(server, json_array_get(response->result, 0));
    }
}
