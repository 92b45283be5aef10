#include "server/lsp/diagnostics.h"

#include "server/lsp/settings.h"
#include "server/report/json_text.h"

static const char PUBLISH[] = "textDocument/publishDiagnostics";

static bool is_inside(const OpenDocument *document, Location location) {
    return location.anchor && location_source(location) == document_source(document->analysis);
}

static json_t *encode_range(const OpenDocument *document, Location location) {
    Span span = is_inside(document, location) ? location_span(location) : (Span){0, 0};
    return range_to_json(text_range(&document->text, span));
}

static json_t *encode_related(const OpenDocument *document, const Related *related) {
    json_t *list = json_array();
    for (; related; related = related->next) {
        if (is_inside(document, related->location)) {
            json_t *location = json_pack("{ss so}", "uri", document->uri, "range",
                                         encode_range(document, related->location));
            json_array_append_new(list, json_pack("{so so}", "location", location, "message",
                                                  json_text(related->message)));
        }
    }
    return list;
}

static json_t *encode_diagnostic(const OpenDocument *document, const Diagnostic *diagnostic) {
    static const int SEVERITIES[] = {
        [SEVERITY_ERROR] = 1, [SEVERITY_WARNING] = 2, [SEVERITY_INFO] = 3};
    json_t *json = json_object();
    json_object_set_new(json, "range", encode_range(document, diagnostic->location));
    json_object_set_new(json, "severity", json_integer(SEVERITIES[diagnostic->severity]));
    json_object_set_new(json, "code", json_string(diagnostic_code_name(diagnostic->code)));
    json_object_set_new(json, "source", json_string("prenex"));
    json_object_set_new(json, "message", json_text_of_diagnostic(diagnostic));
    if (diagnostic->related) {
        json_object_set_new(json, "relatedInformation",
                            encode_related(document, diagnostic->related));
    }
    return json;
}

static void publish(Server *server, const OpenDocument *document) {
    json_t *list = json_array();
    for (size_t i = 0; i < document_diagnostic_count(document->analysis); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document->analysis, i);
        json_array_append_new(list, encode_diagnostic(document, diagnostic));
    }
    client_notify(&server->client, PUBLISH,
                  json_pack("{ss sI so}", "uri", document->uri, "version", document->version,
                            "diagnostics", list));
}

bool diagnostics_refresh(Server *server, OpenDocument *document) {
    if (!document->is_stale) {
        return true;
    }
    const AnalysisOptions options = {
        .forced = document->chosen ? document->chosen : server->flags.forced,
        .preferred = settings_discipline(server),
        .strict = server->flags.strict,
        .for_queries = true,
        .cancelled = server->interrupted,
    };
    size_t length;
    const char *program = text_program(&document->text, &length);
    if (!document_analyze(document->analysis, program, length, &options)) {
        return false;
    }
    document->is_stale = false;
    publish(server, document);
    return true;
}

void diagnostics_clear(Server *server, const OpenDocument *document) {
    client_notify(&server->client, PUBLISH,
                  json_pack("{ss s[]}", "uri", document->uri, "diagnostics"));
}
