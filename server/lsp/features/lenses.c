#include "server/lsp/features/lenses.h"

#include "server/lsp/features/commands.h"
#include "server/lsp/workspace/library_copies.h"
#include "server/lsp/workspace/scheduling.h"
#include "server/lsp/workspace/settings.h"
#include "server/report/json_text.h"
#include "typing/support/path.h"

enum {
    MOST_LENSES = 2000,
    MOST_VALUES_IN_LENS = 8,
    /* Beyond this many bytes, comparing and running after each edit would keep a core busy for
     * seconds, so they wait for a click. */
    LARGEST_PROGRAM = 1024 * 1024,
};

static const char SEPARATOR[] = " \xC2\xB7 ";

typedef struct LensList {
    const FileQuery *query;
    json_t *lenses;
} LensList;

static void add_lens(LensList *list, uint32_t offset, const char *title, const char *command) {
    json_t *range = query_encode_span(list->query, (Span){offset, offset});
    json_array_append_new(list->lenses,
                          json_pack("{so so}", "range", range, "command",
                                    commands_encode(json_text(title), command, list->query->file)));
}

static const VerdictCounts *find_verdicts(const Analysis *analysis) {
    for (Task task = 0; task < TASK_COUNT; task++) {
        const EvaluationJob *job = analysis->jobs[task];
        if (job && atomic_load(&job->is_done) && job->verdicts.total) {
            return &job->verdicts;
        }
    }
    return NULL;
}

static void write_verdicts(const Analysis *analysis, Buffer *title) {
    const VerdictCounts *verdicts = find_verdicts(analysis);
    if (!verdicts) {
        buffer_append(title, "compare");
        return;
    }
    buffer_format(title, "%zu of %zu %s accept", verdicts->accepting, verdicts->total,
                  analysis_is_fomega(analysis) ? "strategies" : "disciplines");
    if (verdicts->unsound) {
        buffer_format(title, " (%zu unsoundly)", verdicts->unsound);
    }
}

static void add_top_lenses(LensList *list, bool offers_runs) {
    const FileQuery *query = list->query;
    Buffer title = {0};
    buffer_format(&title, "%s%s", document_mode(query->document), SEPARATOR);
    write_verdicts(query->analysis, &title);
    if (analysis_is_project(query->analysis, query->file)) {
        buffer_format(&title, "%sin %s", SEPARATOR, path_name(query->analysis->root->path));
    } else {
        buffer_format(&title, "%sstandalone", SEPARATOR);
    }
    add_lens(list, 0, buffer_text(&title), "prenex.compare");
    buffer_release(&title);
    if (offers_runs) {
        add_lens(list, 0, "Run", "prenex.run");
        add_lens(list, 0, "Trace", "prenex.trace");
    }
}

static bool is_same_place(Location left, Location right) {
    return location_span(left).start == location_span(right).start &&
           location_source(left) == location_source(right);
}

/* Adds one lens for the values of the first one's declaration, and returns how many those are. */
static size_t add_value_lens(LensList *list, const ShownValue *values, size_t available) {
    size_t count = 1;
    while (count < available && is_same_place(values[count].declaration, values->declaration)) {
        count++;
    }
    if (!query_touches(list->query, values->declaration)) {
        return count;
    }
    Buffer title = {0};
    for (size_t i = 0; i < count && i < MOST_VALUES_IN_LENS; i++) {
        buffer_format(&title, "%s%s = %s%s%s", i ? SEPARATOR : "", values[i].name, values[i].text,
                      *values[i].type ? " : " : "", values[i].type);
    }
    if (count > MOST_VALUES_IN_LENS) {
        buffer_format(&title, "%sand %zu more", SEPARATOR, count - MOST_VALUES_IN_LENS);
    }
    add_lens(list, location_span(values->declaration).start, buffer_text(&title), "prenex.run");
    buffer_release(&title);
    return count;
}

static void add_run_lenses(LensList *list, const Outcome *outcome) {
    for (size_t i = 0; i < outcome->value_count && json_array_size(list->lenses) < MOST_LENSES;) {
        i += add_value_lens(list, outcome->values + i, outcome->value_count - i);
    }
    if (outcome->diagnostic) {
        Location stop = outcome->running.anchor ? outcome->running : outcome->diagnostic->location;
        if (query_touches(list->query, stop)) {
            add_lens(list, location_span(stop).start, outcome->diagnostic->message, "prenex.run");
        }
    }
}

json_t *lenses_list(const Server *server, const FileQuery *query) {
    LensList list = {query, json_array()};
    add_top_lenses(&list, settings_evaluate(server) != EVALUATE_OFF);
    if (query->analysis->outcome) {
        add_run_lenses(&list, query->analysis->outcome);
    }
    return list.lenses;
}

bool lenses_prepare(Server *server, const FileQuery *query) {
    if (document_size(query->document) > LARGEST_PROGRAM) {
        return true;
    }
    bool has_verdicts = scheduling_request(server, query->analysis, TASK_COUNT_VERDICTS);
    bool has_values = !scheduling_is_automatic(server, query->analysis) ||
                      scheduling_request(server, query->analysis, TASK_RUN);
    return has_verdicts && has_values;
}

Reply lenses_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_about_document(server, params, &query)) {
        return query.refusal;
    }
    if (library_copies_include(query.file->path)) {
        return reply_nothing();
    }
    if (!lenses_prepare(server, &query)) {
        return reply_later();
    }
    server->has_given_lenses = true;
    return reply_with(lenses_list(server, &query));
}

void lenses_attend(Server *server) {
    if (server->workspace.has_changed && server->has_given_lenses &&
        server->client.capabilities.refreshes_lenses) {
        server->has_given_lenses = false;
        (void)client_request(&server->client, "workspace/codeLens/refresh", NULL);
    }
}
