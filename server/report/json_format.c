/* Diagnostics for programs: {"diagnostics":[...]}, with each on a line of its own. */
#include "server/report/json_format.h"

#include "server/report/json_text.h"
#include "server/report/report.h"

static json_t *encode_point(const Lines *lines, size_t offset) {
    LineColumn point = locator_line_column(lines, offset);
    return json_pack("{sI sI}", "line", (json_int_t)point.line, "column", (json_int_t)point.column);
}

json_t *json_format_place(FileRange place) {
    return json_pack("{so s{so so}}", "file", json_text(place.path), "range", "start",
                     encode_point(place.lines, place.start), "end",
                     encode_point(place.lines, place.end));
}

static json_t *encode_related(Locator *locator, const Related *related) {
    json_t *list = json_array();
    for (; related; related = related->next) {
        json_t *json = json_format_place(locator_place(locator, related->location));
        json_object_set_new(json, "message", json_text(related->message));
        json_array_append_new(list, json);
    }
    return list;
}

static json_t *encode_edits(Locator *locator, const Edit *edit) {
    json_t *list = json_array();
    for (; edit; edit = edit->next) {
        json_t *json = json_format_place(locator_place(locator, edit->location));
        json_object_set_new(json, "text", json_text(edit->text));
        json_array_append_new(list, json);
    }
    return list;
}

static json_t *encode_fixes(Locator *locator, const Fix *fix) {
    json_t *list = json_array();
    for (; fix; fix = fix->next) {
        if (fix->is_checked) {
            json_array_append_new(list, json_pack("{so sb so}", "title", json_text(fix->title),
                                                  "preferred", fix->is_preferred, "edits",
                                                  encode_edits(locator, fix->edits)));
        }
    }
    return list;
}

json_t *json_format_diagnostic(Locator *locator, const Diagnostic *diagnostic) {
    json_t *json = json_format_place(locator_place(locator, diagnostic->location));
    json_object_set_new(json, "severity", json_string(severity_name(diagnostic->severity)));
    json_object_set_new(json, "code", json_string(diagnostic_code_name(diagnostic->code)));
    json_object_set_new(json, "message", json_text_of_diagnostic(diagnostic));
    json_object_set_new(json, "related", encode_related(locator, diagnostic->related));
    json_object_set_new(json, "fixes", encode_fixes(locator, diagnostic->fixes));
    return json;
}

static void write_diagnostic(Page *page, Locator *locator, const Diagnostic *diagnostic) {
    json_t *json = json_format_diagnostic(locator, diagnostic);
    buffer_append_byte(&page->text, '\n');
    json_text_write(json, &page->text);
    json_decref(json);
}

static void write_ending(Page *page, const Tally *tally) {
    buffer_append(&page->text, tally->diagnostics ? "\n]}\n" : "]}\n");
}

const ReportFormat REPORT_JSON = {"{\"diagnostics\":[", ",", true, write_diagnostic, write_ending};
