/* Diagnostics for programs: {"diagnostics":[...]}, with each on a line of its own. */
#include "server/report/json_text.h"
#include "server/report/report.h"

static const char OPENING[] = "{\"diagnostics\":[";

static json_t *encode_point(const Lines *lines, size_t offset) {
    LineColumn point = locator_line_column(lines, offset);
    return json_pack("{sI sI}", "line", (json_int_t)point.line, "column", (json_int_t)point.column);
}

static json_t *encode_range(Place place) {
    return json_pack("{so so}", "start", encode_point(place.lines, place.start), "end",
                     encode_point(place.lines, place.end));
}

static json_t *encode_related(Locator *locator, const Related *related) {
    json_t *list = json_array();
    for (; related; related = related->next) {
        Place place = locator_place(locator, related->location);
        json_array_append_new(list, json_pack("{so so so}", "file", json_text(place.path), "range",
                                              encode_range(place), "message",
                                              json_text(related->message)));
    }
    return list;
}

static json_t *encode_diagnostic(Locator *locator, const Diagnostic *diagnostic) {
    Place place = locator_place(locator, diagnostic->location);
    json_t *json = json_object();
    json_object_set_new(json, "file", json_text(place.path));
    json_object_set_new(json, "range", encode_range(place));
    json_object_set_new(json, "severity", json_string(severity_name(diagnostic->severity)));
    json_object_set_new(json, "code", json_string(diagnostic_code_name(diagnostic->code)));
    json_object_set_new(json, "message", json_text_of_diagnostic(diagnostic));
    json_object_set_new(json, "related", encode_related(locator, diagnostic->related));
    return json;
}

static void write_diagnostic(Page *page, Locator *locator, const Diagnostic *diagnostic,
                             const Tally *before) {
    buffer_format(&page->text, "%s\n", before->diagnostics ? "," : OPENING);
    json_t *json = encode_diagnostic(locator, diagnostic);
    json_text_write(json, &page->text);
    json_decref(json);
}

static void write_ending(Page *page, const Tally *tally) {
    buffer_format(&page->text, "%s]}\n", tally->diagnostics ? "\n" : OPENING);
}

const ReportFormat REPORT_JSON = {"json", write_diagnostic, write_ending};
