/* Diagnostics as a SARIF 2.1.0 log. The results come before the tool, so that they can be written
 * as they are found and only the rules in use need be described. Section numbers are those of the
 * OASIS standard. */
#include "server/report/explanation.h"
#include "server/report/json_text.h"
#include "server/report/report.h"
#include "server/system/links.h"
#include "server/system/working_directory.h"
#include "typing/support/path.h"

#include <ctype.h>
#include <string.h>

static const char OPENING[] =
    "{\"$schema\":\"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
    "sarif-schema-2.1.0.json\",\"version\":\"2.1.0\",\"runs\":[{"
    "\"columnKind\":\"unicodeCodePoints\",\"newlineSequences\":[\"\\r\\n\",\"\\n\",\"\\r\"],"
    "\"results\":[";

static const char *const LEVELS[] = {
    [SEVERITY_ERROR] = "error",
    [SEVERITY_WARNING] = "warning",
    [SEVERITY_INFO] = "note",
};

/* Braces would mark placeholders (3.11.5), and [text](target) a link (3.11.6). */
static void append_escaped(Buffer *out, const char *text, bool is_beside_links) {
    const char *link_syntax = is_beside_links || strstr(text, "](") ? "[]\\" : "";
    for (; *text; text++) {
        if (*text == '{' || *text == '}') {
            buffer_append_byte(out, *text);
        } else if (strchr(link_syntax, *text)) {
            buffer_append_byte(out, '\\');
        }
        buffer_append_byte(out, *text);
    }
}

/* GitHub shows a related location only if the message links to its id. */
static json_t *encode_linked_message(const char *text, const Related *related) {
    Buffer escaped = {0};
    append_escaped(&escaped, text, related != NULL);
    for (size_t id = 1; related; id++, related = related->next) {
        buffer_append(&escaped, "\n[");
        append_escaped(&escaped, related->message, true);
        buffer_format(&escaped, "](%zu)", id);
    }
    json_t *json = json_pack("{so}", "text", json_text(buffer_text(&escaped)));
    buffer_release(&escaped);
    return json;
}

static json_t *encode_message(const char *text) {
    return encode_linked_message(text, NULL);
}

/* GitHub cannot show a result whose path goes through a link, so a relative path is replaced by
 * the real one, if that is beneath the working directory. The caller frees the result. */
static char *copy_real_path(const char *path) {
    char *identity = links_identity(path);
    char *here = absolute_path(".");
    const char *real = path_is_absolute(path) ? NULL : path_beneath(identity, here);
    char *copy = memory_copy_text(real ? real : path, strlen(real ? real : path));
    free(here);
    free(identity);
    return copy;
}

static json_t *encode_artifact(FileRange place) {
    char *real = copy_real_path(locator_plain_path(place));
    const char *path = real;
    Buffer uri = {0};
    buffer_append(&uri, path_is_absolute(path) ? "file://" : "");
    for (; *path; path++) {
        if (isalnum((unsigned char)*path) || strchr("/-._~", *path)) {
            buffer_append_byte(&uri, *path);
        } else {
            buffer_format(&uri, "%%%02X", (unsigned char)*path);
        }
    }
    json_t *json = json_pack("{ss}", "uri", buffer_text(&uri));
    buffer_release(&uri);
    free(real);
    return json;
}

static json_t *encode_region(FileRange place) {
    LineColumn start = locator_line_column(place.lines, place.start);
    LineColumn end = locator_line_column(place.lines, place.end);
    return json_pack("{sI sI sI sI}", "startLine", (json_int_t)start.line, "startColumn",
                     (json_int_t)start.column, "endLine", (json_int_t)end.line, "endColumn",
                     (json_int_t)end.column);
}

static json_t *encode_location(Locator *locator, Location location) {
    FileRange place = locator_place(locator, location);
    return json_pack("{s{so so}}", "physicalLocation", "artifactLocation", encode_artifact(place),
                     "region", encode_region(place));
}

/* The ids keep two equal places distinct, as the schema demands. */
static json_t *encode_related(Locator *locator, const Related *related) {
    json_t *list = json_array();
    for (; related; related = related->next) {
        json_t *json = encode_location(locator, related->location);
        json_object_set_new(json, "id", json_integer((json_int_t)json_array_size(list) + 1));
        json_object_set_new(json, "message", encode_message(related->message));
        json_array_append_new(list, json);
    }
    return list;
}

/* All the edits of a fix are in one file. */
static json_t *encode_fix(Locator *locator, const Fix *fix) {
    json_t *file = encode_artifact(locator_place(locator, fix->edits->location));
    json_t *replacements = json_array();
    for (const Edit *edit = fix->edits; edit; edit = edit->next) {
        json_array_append_new(replacements,
                              json_pack("{so s{so}}", "deletedRegion",
                                        encode_region(locator_place(locator, edit->location)),
                                        "insertedContent", "text", json_text(edit->text)));
    }
    return json_pack("{so s[{so so}]}", "description", encode_message(fix->title),
                     "artifactChanges", "artifactLocation", file, "replacements", replacements);
}

static json_t *encode_fixes(Locator *locator, const Fix *fix) {
    json_t *list = json_array();
    for (; fix; fix = fix->next) {
        if (fix->is_checked) {
            json_array_append_new(list, encode_fix(locator, fix));
        }
    }
    return list;
}

static void write_diagnostic(Page *page, Locator *locator, const Diagnostic *diagnostic) {
    Buffer text = {0};
    diagnostic_write_text(diagnostic, &text);
    json_t *json = json_pack("{ss ss so s[o] so}", "ruleId", diagnostic_code_name(diagnostic->code),
                             "level", LEVELS[diagnostic->severity], "message",
                             encode_linked_message(buffer_text(&text), diagnostic->related),
                             "locations", encode_location(locator, diagnostic->location),
                             "relatedLocations", encode_related(locator, diagnostic->related));
    json_object_set_new(json, "fixes", encode_fixes(locator, diagnostic->fixes));
    buffer_append_byte(&page->text, '\n');
    json_text_write(json, &page->text);
    json_decref(json);
    buffer_release(&text);
}

static json_t *encode_rule(DiagnosticCode code) {
    Explanation explanation = explanation_of(code);
    json_t *help = encode_message(explanation.text);
    json_object_set(help, "markdown", json_object_get(help, "text"));
    json_t *json = json_pack("{ss so so so}", "id", diagnostic_code_name(code), "shortDescription",
                             encode_message(explanation.summary), "fullDescription",
                             encode_message(explanation.description), "help", help);
    explanation_release(&explanation);
    return json;
}

static void write_ending(Page *page, const Tally *tally) {
    json_t *rules = json_array();
    for (DiagnosticCode code = 0; code < CODE_COUNT; code++) {
        if (tally->has_code[code]) {
            json_array_append_new(rules, encode_rule(code));
        }
    }
    json_t *tool = json_pack("{s{ss ss so}}", "driver", "name", "Prenex", "semanticVersion",
                             PRENEX_VERSION, "rules", rules);
    buffer_format(&page->text, "\n],\"invocations\":[{\"executionSuccessful\":%s}],\"tool\":",
                  tally->failures ? "false" : "true");
    json_text_write(tool, &page->text);
    buffer_append(&page->text, "}]}\n");
    json_decref(tool);
}

const ReportFormat REPORT_SARIF = {OPENING, ",", true, write_diagnostic, write_ending};
