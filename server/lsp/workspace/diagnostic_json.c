#include "server/lsp/workspace/diagnostic_json.h"

#include "server/lsp/workspace/fingerprint.h"
#include "server/lsp/workspace/location_json.h"
#include "server/report/json_text.h"

static Range range_of(KnownFile *file, const Diagnostic *diagnostic) {
    Location location = diagnostic->location;
    return location_is_in_file(location) ? location_range(file, location) : (Range){0};
}

static json_t *encode_related(Inventory *inventory, const Related *related) {
    json_t *list = json_array();
    for (; related; related = related->next) {
        json_array_append_new(list, json_pack("{so so}", "location",
                                              location_encode(inventory, related->location),
                                              "message", json_text(related->message)));
    }
    return list;
}

json_t *diagnostic_json(Server *server, KnownFile *file, const Diagnostic *diagnostic) {
    enum { TAG_UNNECESSARY = 1 };
    static const int SEVERITIES[] = {
        [SEVERITY_ERROR] = 1, [SEVERITY_WARNING] = 2, [SEVERITY_INFO] = 3, [SEVERITY_HINT] = 4};
    json_t *json = json_object();
    json_object_set_new(json, "range", range_to_json(range_of(file, diagnostic)));
    json_object_set_new(json, "severity", json_integer(SEVERITIES[diagnostic->severity]));
    json_object_set_new(json, "code", json_string(diagnostic_code_name(diagnostic->code)));
    json_object_set_new(json, "source", json_string("prenex"));
    json_object_set_new(json, "message", json_text_of_diagnostic(diagnostic));
    if (diagnostic->related) {
        json_object_set_new(json, "relatedInformation",
                            encode_related(&server->workspace.inventory, diagnostic->related));
    }
    if (diagnostic->code == CODE_UNUSED_NAME && server->client.capabilities.tags_diagnostics) {
        json_object_set_new(json, "tags", json_pack("[i]", TAG_UNNECESSARY));
    }
    return json;
}

static uint64_t add_remark(uint64_t fingerprint, Range range, const char *message) {
    fingerprint = fingerprint_bytes(fingerprint, (const char *)&range, sizeof range);
    return fingerprint_text(fingerprint, message);
}

uint64_t diagnostic_fingerprint(uint64_t fingerprint, Inventory *inventory, KnownFile *file,
                                const Diagnostic *diagnostic) {
    fingerprint = fingerprint_number(fingerprint, diagnostic->code);
    fingerprint = fingerprint_number(fingerprint, diagnostic->severity);
    fingerprint = add_remark(fingerprint, range_of(file, diagnostic), diagnostic->message);
    for (const Note *note = diagnostic->notes; note; note = note->next) {
        fingerprint = fingerprint_text(fingerprint_text(fingerprint, note->label), note->text);
    }
    for (const Related *related = diagnostic->related; related; related = related->next) {
        KnownFile *other = location_file(inventory, related->location);
        fingerprint = fingerprint_text(fingerprint, other->uri);
        fingerprint =
            add_remark(fingerprint, location_range(other, related->location), related->message);
    }
    return fingerprint;
}
