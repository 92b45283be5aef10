#include "server/report/comparison_format.h"

#include "server/report/grid.h"
#include "server/report/locator.h"
#include "server/report/prose.h"
#include "server/report/run_format.h"
#include "typing/support/path.h"

#include <string.h>

enum { GRID_COUNT = 3, OUTPUT_WIDTH = 160 };

static void add_headings(Grid *grid, const char *const *headings) {
    for (; headings[grid->column_count]; grid->column_count++) {
        grid_add(grid, STYLE_STRONG, "%s", headings[grid->column_count]);
    }
}

static void append_place(Buffer *out, Locator *locator, Location location) {
    FileRange place = locator_place(locator, location);
    size_t line = locator_line_column(place.lines, place.start).line;
    if (strcmp(place.path, locator->root->path) != 0) {
        buffer_format(out, "%s, ", path_name(place.path));
    }
    buffer_format(out, "line %zu", line);
}

/* Verdicts */

static Style ending_style(const Outcome *outcome) {
    if (outcome->ending == ENDING_WRONG) {
        return STYLE_ERROR;
    }
    return outcome->diagnostic ? STYLE_WARNING : STYLE_PLAIN;
}

static Grid tabulate_verdicts(const Comparison *comparison, const char *mode) {
    static const Style STYLES[] = {
        [VERDICT_ACCEPTS] = STYLE_SUCCESS,
        [VERDICT_REJECTS] = STYLE_ERROR,
        [VERDICT_UNSOUND] = STYLE_WARNING,
    };
    Grid grid = {0};
    add_headings(&grid, (const char *const[]){mode, "verdict", "run", "reason", NULL});
    for (size_t i = 0; i < comparison->row_count; i++) {
        const ComparisonRow *row = &comparison->rows[i];
        bool is_active = i == comparison->active;
        grid_add(&grid, is_active ? STYLE_STRONG : STYLE_PLAIN, "%s%s", row->name,
                 is_active ? " *" : "");
        grid_add(&grid, STYLES[row->verdict], "%s", verdict_name(row->verdict));
        grid_add(&grid, row->outcome ? ending_style(row->outcome) : STYLE_PLAIN, "%s",
                 row->outcome ? run_ending_phrase(row->outcome) : "");
        grid_add(&grid, STYLE_PLAIN, "%s", row->reason);
    }
    return grid;
}

/* Rows that agree are shown together */

typedef bool Agreement(const void *subject, size_t first, size_t second);

static bool is_first_of_its_kind(Agreement *agree, const void *subject, size_t row) {
    for (size_t earlier = 0; earlier < row; earlier++) {
        if (agree(subject, row, earlier)) {
            return false;
        }
    }
    return true;
}

static void add_agreeing_names(Grid *grid, const Comparison *comparison, Agreement *agree,
                               const void *subject, size_t first) {
    Buffer names = {0};
    size_t count = 0;
    for (size_t i = first; i < comparison->row_count; i++) {
        if (agree(subject, first, i)) {
            buffer_format(&names, "%s%s", count++ ? ", " : "", comparison->rows[i].name);
        }
    }
    grid_add(grid, STYLE_PLAIN, "%s", count == comparison->row_count ? "all" : names.bytes);
    buffer_release(&names);
}

/* Runs */

static const char *stop_message(const Outcome *outcome) {
    return outcome->diagnostic ? outcome->diagnostic->message : "";
}

static bool runs_agree(const void *subject, size_t first, size_t second) {
    const ComparisonRow *rows = subject;
    const Outcome *left = rows[first].outcome;
    const Outcome *right = rows[second].outcome;
    return left && right && left->output.length == right->output.length &&
           !memcmp(buffer_text(&left->output), buffer_text(&right->output), left->output.length) &&
           !strcmp(stop_message(left), stop_message(right));
}

/* On one line, without the break that ends it. */
static void add_output(Grid *grid, const Buffer *output) {
    const char *text = buffer_text(output);
    size_t length = output->length - (output->length && text[output->length - 1] == '\n');
    Buffer line = {0};
    for (size_t i = 0; i < length; i++) {
        bool is_break = text[i] == '\n';
        buffer_append_bytes(&line, is_break ? "\\n" : &text[i], is_break ? 2 : 1);
    }
    Buffer clipped = {0};
    prose_append_clipped(&clipped, buffer_text(&line), line.length, OUTPUT_WIDTH);
    grid_add(grid, STYLE_PLAIN, "%s", buffer_text(&clipped));
    buffer_release(&clipped);
    buffer_release(&line);
}

static void add_stop(Grid *grid, Locator *locator, const Outcome *outcome) {
    Buffer place = {0};
    if (outcome->diagnostic && location_is_in_file(outcome->diagnostic->location)) {
        append_place(&place, locator, outcome->diagnostic->location);
        buffer_append(&place, ": ");
    }
    grid_add(grid, STYLE_PLAIN, "%s%s", buffer_text(&place), stop_message(outcome));
    buffer_release(&place);
}

static Grid tabulate_runs(const Comparison *comparison, Locator *locator) {
    Grid grid = {.is_code[1] = true};
    add_headings(&grid, (const char *const[]){"run under", "output", "stops at", NULL});
    for (size_t i = 0; i < comparison->row_count; i++) {
        const Outcome *outcome = comparison->rows[i].outcome;
        if (outcome && (outcome->output.length || outcome->diagnostic) &&
            is_first_of_its_kind(runs_agree, comparison->rows, i)) {
            add_agreeing_names(&grid, comparison, runs_agree, comparison->rows, i);
            add_output(&grid, &outcome->output);
            add_stop(&grid, locator, outcome);
        }
    }
    return grid;
}

/* Types */

static bool types_agree(const void *subject, size_t first, size_t second) {
    const char *const *types = subject;
    return types[first] && types[second] && !strcmp(types[first], types[second]);
}

static void add_difference(Grid *grid, const Comparison *comparison, Locator *locator,
                           const Difference *difference) {
    Buffer place = {0};
    append_place(&place, locator, difference->location);
    const char *name = difference->name;
    for (size_t i = 0; i < comparison->row_count; i++) {
        if (difference->types[i] && is_first_of_its_kind(types_agree, difference->types, i)) {
            grid_add(grid, STYLE_STRONG, "%s", name);
            grid_add(grid, STYLE_PLAIN, "%s", *name ? buffer_text(&place) : "");
            grid_add(grid, STYLE_PLAIN, "%s", difference->types[i]);
            add_agreeing_names(grid, comparison, types_agree, difference->types, i);
            name = "";
        }
    }
    buffer_release(&place);
}

static Grid tabulate_differences(const Comparison *comparison, Locator *locator) {
    Grid grid = {.is_code = {true, false, true}};
    add_headings(&grid, (const char *const[]){"binding", "at", "type", "under", NULL});
    for (size_t i = 0; i < comparison->difference_count; i++) {
        add_difference(&grid, comparison, locator, &comparison->differences[i]);
    }
    return grid;
}

static void tabulate(const Comparison *comparison, Grid *grids) {
    const Document *document = comparison->rows[comparison->active].document;
    Locator locator = {.root = document_source(document)};
    bool has_strategies = document_kind(document) == DOCUMENT_FOMEGA;
    grids[0] = tabulate_verdicts(comparison,
                                 has_strategies ? "strategy (* active)" : "discipline (* active)");
    grids[1] = tabulate_runs(comparison, &locator);
    grids[2] = tabulate_differences(comparison, &locator);
    locator_release(&locator);
}

void comparison_write_text(const Comparison *comparison, Page *page) {
    Grid grids[GRID_COUNT];
    tabulate(comparison, grids);
    for (size_t i = 0; i < GRID_COUNT; i++) {
        grid_write_text(&grids[i], page);
        grid_release(&grids[i]);
    }
}

void comparison_write_markdown(const Comparison *comparison, Buffer *out) {
    Grid grids[GRID_COUNT];
    tabulate(comparison, grids);
    for (size_t i = 0; i < GRID_COUNT; i++) {
        grid_write_markdown(&grids[i], out);
        grid_release(&grids[i]);
    }
}
