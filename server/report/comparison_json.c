#include "server/report/comparison_format.h"
#include "server/report/json_format.h"
#include "server/report/json_text.h"

/* Going wrong is a verdict on the discipline, so it counts among the diagnostics too. */
static json_t *encode_diagnostics(Locator *locator, const ComparisonRow *row) {
    json_t *list = json_array();
    for (size_t i = 0; i < document_diagnostic_count(row->document); i++) {
        json_array_append_new(
            list, json_format_diagnostic(locator, document_diagnostic(row->document, i)));
    }
    if (row->outcome && row->outcome->ending == ENDING_WRONG) {
        json_array_append_new(list, json_format_diagnostic(locator, row->outcome->diagnostic));
    }
    return list;
}

static json_t *encode_row(const ComparisonRow *row) {
    const Outcome *outcome = row->outcome;
    const Buffer output = outcome ? outcome->output : (Buffer){0};
    const Diagnostic *stop = outcome ? outcome->diagnostic : NULL;
    Locator locator = {.root = document_source(row->document)};
    json_t *json = json_pack("{ss ss so ss? so so? so}", "name", row->name, "verdict",
                             verdict_name(row->verdict), "reason", json_text(row->reason),
                             "outcome", outcome ? ending_name(outcome->ending) : NULL, "output",
                             json_text_of_bytes(buffer_text(&output), output.length), "stop",
                             stop ? json_format_diagnostic(&locator, stop) : NULL, "diagnostics",
                             encode_diagnostics(&locator, row));
    locator_release(&locator);
    return json;
}

static json_t *encode_difference(const Comparison *comparison, Locator *locator,
                                 const Difference *difference) {
    json_t *types = json_object();
    for (size_t i = 0; i < comparison->row_count; i++) {
        const char *type = difference->types[i];
        json_object_set_new(types, comparison->rows[i].name, type ? json_text(type) : json_null());
    }
    json_t *json = json_format_place(locator_place(locator, difference->location));
    json_object_set_new(json, "name", json_text(difference->name));
    json_object_set_new(json, "types", types);
    return json;
}

json_t *comparison_encode(const Comparison *comparison) {
    const ComparisonRow *active = &comparison->rows[comparison->active];
    json_t *results = json_array();
    for (size_t i = 0; i < comparison->row_count; i++) {
        json_array_append_new(results, encode_row(&comparison->rows[i]));
    }
    Locator locator = {.root = document_source(active->document)};
    json_t *differences = json_array();
    for (size_t i = 0; i < comparison->difference_count; i++) {
        json_array_append_new(differences,
                              encode_difference(comparison, &locator, &comparison->differences[i]));
    }
    locator_release(&locator);
    return json_pack("{ss so so}", "active", active->name, "results", results, "differences",
                     differences);
}
