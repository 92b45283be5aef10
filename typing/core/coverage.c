/* Splits the rules on one column at a time, as a compiler would in building a decision tree. A rule
 * that heads some leaf is reached, and a leaf without rules is a missing case. */
#include "typing/core/coverage.h"

#include "typing/core/coverage_heads.h"
#include "typing/support/limits.h"

/* The remaining columns of a row. In an example, columns past the end are wildcards. */
typedef struct Cell {
    const Cover *cover;
    const struct Cell *next;
} Cell;

/* The alternatives of or-patterns that a line has come from. */
typedef struct Choice {
    Alternative *alternative;
    const struct Choice *next;
} Choice;

typedef struct Line {
    const Cell *cells;
    const Choice *choices;
    uint32_t rule;
    uint32_t tests; /* The cells that are not wildcards. */
} Line;

typedef struct Matrix {
    Line *lines;
    size_t count;
} Matrix;

typedef struct Exploration {
    bool is_missing;
    const Cell *example;
} Exploration;

typedef struct Analyzer {
    Arena *arena;
    Names *names;
    bool *is_reached;
    size_t *unreached; /* By rule: how many of its alternatives are, and it itself. */
    bool closes_exceptions;
    int64_t steps_left;
    uint32_t depth;
    bool is_unknown;
} Analyzer;

static const Exploration COVERED = {false, NULL};

Cover *cover_create(Arena *arena, CoverKind kind, uint32_t count) {
    Cover *cover = arena_allocate(arena, sizeof(Cover) + count * sizeof(Cover *));
    cover->kind = kind;
    cover->count = count;
    return cover;
}

static const Cell *cell_create(Analyzer *analyzer, const Cover *cover, const Cell *next) {
    analyzer->steps_left--;
    return arena_copy(analyzer->arena, &(Cell){cover, next}, sizeof(Cell));
}

static Matrix matrix_create(Analyzer *analyzer, size_t capacity) {
    analyzer->steps_left -= (int64_t)capacity;
    return (Matrix){ARENA_ARRAY(analyzer->arena, Line, capacity), 0};
}

static Line line_rest(Line line) {
    return (Line){line.cells->next, line.choices, line.rule,
                  line.tests - (line.cells->cover != NULL)};
}

static Line line_prepend(Analyzer *analyzer, const Cover *cover, Line line) {
    return (Line){cell_create(analyzer, cover, line.cells), line.choices, line.rule,
                  line.tests + (cover != NULL)};
}

/* Replaces a line's first cell with its `count` parts. */
static Line line_open(Analyzer *analyzer, Line line, uint32_t count) {
    const Cover *head = line.cells->cover;
    line = line_rest(line);
    while (count--) {
        line =
            line_prepend(analyzer, head && count < head->count ? head->parts[count] : NULL, line);
    }
    return line;
}

/* Gathers an example's first columns into the parts of `head`. */
static Exploration wrap_example(Analyzer *analyzer, Cover *head, const Cell *cells) {
    for (uint32_t i = 0; head && i < head->count && cells; i++, cells = cells->next) {
        head->parts[i] = cells->cover;
    }
    return (Exploration){true, cell_create(analyzer, head, cells)};
}

static Exploration explore(Analyzer *analyzer, Matrix matrix, bool wants_example);

/* Alternatives */

static size_t count_alternatives(const Cover *cover) {
    size_t count = 0;
    for (uint32_t i = 0; cover && cover->kind == COVER_ALTERNATIVES && i < cover->count; i++) {
        count += count_alternatives(cover->parts[i]);
    }
    return count ? count : 1;
}

static void add_alternatives(Analyzer *analyzer, Matrix *matrix, const Cover *cover, Line rest) {
    if (!cover || cover->kind != COVER_ALTERNATIVES) {
        matrix->lines[matrix->count++] = line_prepend(analyzer, cover, rest);
        return;
    }
    for (uint32_t i = 0; i < cover->count; i++) {
        Line chosen = rest;
        chosen.choices = arena_copy(
            analyzer->arena, &(Choice){&cover->alternatives[i], rest.choices}, sizeof(Choice));
        add_alternatives(analyzer, matrix, cover->parts[i], chosen);
    }
}

static size_t count_unreached(const Cover *cover) {
    size_t count = 0;
    for (uint32_t i = 0; cover && i < cover->count; i++) {
        count += cover->kind == COVER_ALTERNATIVES && !cover->alternatives[i].is_reached;
        count += count_unreached(cover->parts[i]);
    }
    return count;
}

static void reach(Analyzer *analyzer, Line line) {
    analyzer->unreached[line.rule] -= !analyzer->is_reached[line.rule];
    analyzer->is_reached[line.rule] = true;
    for (const Choice *choice = line.choices; choice; choice = choice->next) {
        analyzer->steps_left--;
        analyzer->unreached[line.rule] -= !choice->alternative->is_reached;
        choice->alternative->is_reached = true;
    }
}

static Exploration explore_alternatives(Analyzer *analyzer, Matrix matrix, bool wants_example) {
    size_t count = 0;
    for (size_t i = 0; i < matrix.count; i++) {
        count += count_alternatives(matrix.lines[i].cells->cover);
    }
    Matrix spread = matrix_create(analyzer, count);
    for (size_t i = 0; i < matrix.count; i++) {
        add_alternatives(analyzer, &spread, matrix.lines[i].cells->cover,
                         line_rest(matrix.lines[i]));
    }
    return explore(analyzer, spread, wants_example);
}

/* Records */

static int compare_labels(const void *left, const void *right) {
    return name_compare(*(const Name *const *)left, *(const Name *const *)right);
}

static const Name *label_of(Analyzer *analyzer, const Cover *record, uint32_t index) {
    return record->labels ? record->labels[index] : names_number(analyzer->names, index + 1);
}

/* An empty record pattern with every label that the first column mentions, sorted. */
static Cover *join_labels(Analyzer *analyzer, Matrix matrix) {
    size_t total = 0;
    bool is_flexible = true;
    for (size_t i = 0; i < matrix.count; i++) {
        const Cover *head = matrix.lines[i].cells->cover;
        total += head ? head->count : 0;
        is_flexible &= !head || head->is_flexible;
    }
    const Name **labels = ARENA_ARRAY(analyzer->arena, const Name *, total);
    size_t count = 0;
    for (size_t i = 0; i < matrix.count; i++) {
        const Cover *head = matrix.lines[i].cells->cover;
        for (uint32_t j = 0; head && j < head->count; j++) {
            labels[count++] = label_of(analyzer, head, j);
        }
    }
    qsort(labels, total, sizeof *labels, compare_labels);
    count = 0;
    for (size_t i = 0; i < total; i++) {
        if (!count || labels[count - 1] != labels[i]) {
            labels[count++] = labels[i];
        }
    }
    Cover *joined = cover_create(analyzer->arena, COVER_RECORD, (uint32_t)count);
    joined->labels = labels;
    joined->is_flexible = is_flexible;
    return joined;
}

/* The line with its first cell's fields in the order of `joined`. */
static Line align_fields(Analyzer *analyzer, Line line, const Cover *joined) {
    const Cover *head = line.cells->cover;
    if (!head) {
        return line;
    }
    Cover *aligned = cover_create(analyzer->arena, COVER_RECORD, joined->count);
    for (uint32_t i = 0; i < head->count; i++) {
        const Name *label = label_of(analyzer, head, i);
        const Name **place =
            bsearch(&label, joined->labels, joined->count, sizeof label, compare_labels);
        aligned->parts[place - joined->labels] = head->parts[i];
    }
    return line_prepend(analyzer, aligned, line_rest(line));
}

static Exploration explore_record(Analyzer *analyzer, Matrix matrix, const Cover *sample,
                                  bool wants_example) {
    bool are_tuples = true;
    for (size_t i = 0; i < matrix.count; i++) {
        const Cover *head = matrix.lines[i].cells->cover;
        are_tuples &= !head || (!head->labels && head->count == sample->count);
    }
    Cover *joined = are_tuples ? cover_create(analyzer->arena, COVER_RECORD, sample->count)
                               : join_labels(analyzer, matrix);
    Matrix opened = matrix_create(analyzer, matrix.count);
    for (; opened.count < matrix.count && analyzer->steps_left > 0; opened.count++) {
        Line line = matrix.lines[opened.count];
        opened.lines[opened.count] = line_open(
            analyzer, are_tuples ? line : align_fields(analyzer, line, joined), joined->count);
    }
    Exploration outcome = explore(analyzer, opened, wants_example);
    return outcome.is_missing ? wrap_example(analyzer, joined, outcome.example) : outcome;
}

/* Constructors and constants */

/* The first column of a matrix: its tests, and its wildcards. */
typedef struct Column {
    Matrix matrix;
    Heads heads;
    size_t *wildcards;
    size_t wildcard_count;
} Column;

static Column column_create(Analyzer *analyzer, Matrix matrix) {
    Column column = {matrix, {analyzer->arena, analyzer->names, NULL, 0}, NULL, 0};
    analyzer->steps_left -= (int64_t)matrix.count;
    column.heads.tests = ARENA_ARRAY(analyzer->arena, Test, matrix.count);
    column.wildcards = ARENA_ARRAY(analyzer->arena, size_t, matrix.count);
    for (size_t i = 0; i < matrix.count; i++) {
        const Cover *head = matrix.lines[i].cells->cover;
        if (head) {
            column.heads.tests[column.heads.count++] = (Test){head, i};
        } else {
            column.wildcards[column.wildcard_count++] = i;
        }
    }
    heads_sort(&column.heads);
    return column;
}

/* The lines that a value with the head of tests[start] can reach. Unless `keeps_all`, the wildcard
 * lines after its last test are left out. */
static Matrix specialize(Analyzer *analyzer, const Column *column, size_t start, size_t end,
                         bool keeps_all) {
    uint32_t parts = column->heads.tests[start].head->count;
    size_t wildcards = column->wildcard_count;
    while (!keeps_all && wildcards &&
           column->wildcards[wildcards - 1] > column->heads.tests[end - 1].line) {
        wildcards--;
    }
    Matrix matrix = matrix_create(analyzer, end - start + wildcards);
    for (size_t wildcard = 0; start < end || wildcard < wildcards;) {
        bool takes_test = wildcard == wildcards || (start < end && column->heads.tests[start].line <
                                                                       column->wildcards[wildcard]);
        size_t line =
            takes_test ? column->heads.tests[start++].line : column->wildcards[wildcard++];
        matrix.lines[matrix.count++] = line_open(analyzer, column->matrix.lines[line], parts);
    }
    return matrix;
}

static Exploration explore_wildcards(Analyzer *analyzer, const Column *column, bool wants_example) {
    Matrix rest = matrix_create(analyzer, column->wildcard_count);
    for (; rest.count < column->wildcard_count; rest.count++) {
        rest.lines[rest.count] = line_rest(column->matrix.lines[column->wildcards[rest.count]]);
    }
    Exploration outcome = explore(analyzer, rest, wants_example);
    if (outcome.is_missing) {
        const Cover *head = column->heads.count ? heads_find_absent(&column->heads) : NULL;
        outcome.example = cell_create(analyzer, head, outcome.example);
    }
    return outcome;
}

/* If some head is absent, the wildcard lines alone decide whether anything is missing, and which
 * of them are reached. */
static Exploration explore_column(Analyzer *analyzer, Matrix matrix, bool wants_example) {
    Column column = column_create(analyzer, matrix);
    bool are_closed_exceptions = analyzer->closes_exceptions && column.heads.count &&
                                 column.heads.tests[0].head->kind == COVER_EXCEPTION;
    bool has_every_head =
        are_closed_exceptions || (column.heads.count && heads_are_complete(&column.heads));
    Exploration outcome =
        has_every_head ? COVERED : explore_wildcards(analyzer, &column, wants_example);
    for (size_t start = 0, end; start < column.heads.count && analyzer->steps_left > 0;
         start = end) {
        end = heads_group_end(&column.heads, start);
        Exploration inner =
            explore(analyzer, specialize(analyzer, &column, start, end, has_every_head),
                    wants_example && has_every_head && !outcome.is_missing);
        if (inner.is_missing && are_closed_exceptions) {
            outcome = (Exploration){true, NULL};
        } else if (inner.is_missing) {
            outcome =
                wrap_example(analyzer, heads_example(&column.heads, column.heads.tests[start].head),
                             inner.example);
        }
    }
    return outcome;
}

/* The whole */

static Exploration explore_first_column(Analyzer *analyzer, Matrix matrix, bool wants_example) {
    const Cover *sample = NULL;
    for (size_t i = 0; i < matrix.count; i++) {
        const Cover *head = matrix.lines[i].cells->cover;
        if (head && head->kind == COVER_ALTERNATIVES) {
            return explore_alternatives(analyzer, matrix, wants_example);
        }
        /* Heads of different kinds can only meet under a type that is an error. */
        analyzer->is_unknown |=
            head && (head->kind == COVER_UNKNOWN || (sample && head->kind != sample->kind));
        sample = sample ? sample : head;
    }
    if (analyzer->is_unknown) {
        return COVERED;
    }
    return sample && sample->kind == COVER_RECORD
               ? explore_record(analyzer, matrix, sample, wants_example)
               : explore_column(analyzer, matrix, wants_example);
}

static Exploration explore(Analyzer *analyzer, Matrix matrix, bool wants_example) {
    if (analyzer->depth >= limit_type_depth()) {
        analyzer->steps_left = 0;
    }
    if (analyzer->steps_left <= 0 || analyzer->is_unknown) {
        return COVERED;
    }
    if (!matrix.count) {
        return (Exploration){wants_example, NULL};
    }
    /* Nothing gets past a line without tests. */
    bool has_unreached = false;
    for (size_t i = 0; i < matrix.count; i++) {
        has_unreached |= analyzer->unreached[matrix.lines[i].rule] > 0;
        if (!matrix.lines[i].tests) {
            matrix.count = i + 1;
            wants_example = false;
        }
    }
    if (!matrix.lines[0].tests) {
        reach(analyzer, matrix.lines[0]);
        return COVERED;
    }
    if (!has_unreached && !wants_example) {
        return COVERED;
    }
    analyzer->depth++;
    Exploration outcome = explore_first_column(analyzer, matrix, wants_example);
    analyzer->depth--;
    return outcome;
}

static Exploration explore_rules(Analyzer *analyzer, const Cover *const *covers, size_t rule_count,
                                 uint32_t width) {
    analyzer->steps_left = LIMIT_MATCH_STEPS;
    analyzer->is_reached = ARENA_ARRAY(analyzer->arena, bool, rule_count);
    analyzer->unreached = ARENA_ARRAY(analyzer->arena, size_t, rule_count);
    Matrix matrix = matrix_create(analyzer, rule_count);
    for (; matrix.count < rule_count; matrix.count++) {
        Line line = {.rule = (uint32_t)matrix.count};
        analyzer->unreached[line.rule] = 1;
        for (uint32_t column = width; column--;) {
            const Cover *cover = covers[matrix.count * width + column];
            analyzer->unreached[line.rule] += count_unreached(cover);
            line = line_prepend(analyzer, cover, line);
        }
        matrix.lines[matrix.count] = line;
    }
    return explore(analyzer, matrix, true);
}

bool coverage_lacks_only_exceptions(Arena *arena, Names *names, const Cover *const *covers,
                                    size_t rule_count, uint32_t width) {
    Analyzer analyzer = {.arena = arena, .names = names, .closes_exceptions = true};
    return !explore_rules(&analyzer, covers, rule_count, width).is_missing;
}

Coverage coverage_analyze(Arena *arena, Names *names, const Cover *const *covers, size_t rule_count,
                          uint32_t width) {
    Analyzer analyzer = {.arena = arena, .names = names};
    Exploration outcome = explore_rules(&analyzer, covers, rule_count, width);
    if (analyzer.is_unknown || analyzer.steps_left <= 0) {
        return (Coverage){.verdict = analyzer.is_unknown ? COVERAGE_UNKNOWN : COVERAGE_TOO_COMPLEX};
    }
    if (!outcome.is_missing) {
        return (Coverage){COVERAGE_EXHAUSTIVE, analyzer.is_reached, NULL};
    }
    Cover *columns = cover_create(arena, COVER_RECORD, width);
    wrap_example(&analyzer, columns, outcome.example);
    return (Coverage){COVERAGE_INEXHAUSTIVE, analyzer.is_reached, columns->parts};
}
