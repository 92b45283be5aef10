/* Splits the rules on one column at a time, as a compiler would in building a decision tree. A rule
 * that heads some leaf is reached, and a leaf without rules is a missing case. */
#include "typing/core/coverage.h"

#include "typing/support/limits.h"

#include <stdio.h>
#include <string.h>

enum { CHARACTER_COUNT = 256, LONGEST_EXAMPLE_STRING = 8 };

/* The remaining columns of a row. In an example, columns past the end are wildcards. */
typedef struct Cell {
    const Cover *cover;
    const struct Cell *next;
} Cell;

typedef struct Line {
    const Cell *cells;
    uint32_t rule;
    uint32_t tests; /* The cells that are not wildcards. */
} Line;

typedef struct Matrix {
    Line *lines;
    size_t count;
} Matrix;

typedef struct Outcome {
    bool is_missing;
    const Cell *example;
} Outcome;

typedef struct Analyzer {
    Arena *arena;
    Names *names;
    bool *is_reached;
    int64_t steps_left;
    uint32_t depth;
    bool is_unknown;
} Analyzer;

static const Outcome COVERED = {false, NULL};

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
    return (Line){line.cells->next, line.rule, line.tests - (line.cells->cover != NULL)};
}

static Line line_prepend(Analyzer *analyzer, const Cover *cover, Line line) {
    return (Line){cell_create(analyzer, cover, line.cells), line.rule,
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
static Outcome wrap_example(Analyzer *analyzer, Cover *head, const Cell *cells) {
    for (uint32_t i = 0; head && i < head->count && cells; i++, cells = cells->next) {
        head->parts[i] = cells->cover;
    }
    return (Outcome){true, cell_create(analyzer, head, cells)};
}

static Outcome explore(Analyzer *analyzer, Matrix matrix, bool wants_example);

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
        add_alternatives(analyzer, matrix, cover->parts[i], rest);
    }
}

static Outcome explore_alternatives(Analyzer *analyzer, Matrix matrix, bool wants_example) {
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

static Outcome explore_record(Analyzer *analyzer, Matrix matrix, const Cover *sample,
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
    Outcome outcome = explore(analyzer, opened, wants_example);
    return outcome.is_missing ? wrap_example(analyzer, joined, outcome.example) : outcome;
}

/* Constructors and constants */

typedef struct Test {
    const Cover *head;
    size_t line;
} Test;

/* The first column of a matrix: its tests sorted by head and then by line, and its wildcards. */
typedef struct Column {
    Matrix matrix;
    Test *tests;
    size_t test_count;
    size_t *wildcards;
    size_t wildcard_count;
} Column;

static int compare_numbers(uint64_t left, uint64_t right) {
    return (left > right) - (left < right);
}

static int compare_literals(const Literal *left, const Literal *right) {
    int order = compare_numbers(left->magnitude, right->magnitude);
    if (!order && left->magnitude) {
        order = compare_numbers(left->is_negative, right->is_negative);
    }
    if (!order) {
        order = compare_numbers(left->length, right->length);
    }
    return order || !left->length ? order : memcmp(left->text, right->text, left->length);
}

static int compare_heads(const Cover *left, const Cover *right) {
    switch (left->kind) {
    case COVER_CONSTRUCTOR:
        return name_compare(left->constructor->name, right->constructor->name);
    case COVER_EXCEPTION:
        return compare_numbers((uintptr_t)left->constructor, (uintptr_t)right->constructor);
    case COVER_CONSTANT:
        return compare_literals(left->literal, right->literal);
    default:
        return compare_numbers(left->count, right->count);
    }
}

static int compare_test_heads(const void *left, const void *right) {
    return compare_heads(((const Test *)left)->head, ((const Test *)right)->head);
}

static int compare_tests(const void *left, const void *right) {
    int order = compare_test_heads(left, right);
    return order ? order : compare_numbers(((const Test *)left)->line, ((const Test *)right)->line);
}

static Column column_create(Analyzer *analyzer, Matrix matrix) {
    Column column = {.matrix = matrix};
    analyzer->steps_left -= (int64_t)matrix.count;
    column.tests = ARENA_ARRAY(analyzer->arena, Test, matrix.count);
    column.wildcards = ARENA_ARRAY(analyzer->arena, size_t, matrix.count);
    for (size_t i = 0; i < matrix.count; i++) {
        const Cover *head = matrix.lines[i].cells->cover;
        if (head) {
            column.tests[column.test_count++] = (Test){head, i};
        } else {
            column.wildcards[column.wildcard_count++] = i;
        }
    }
    qsort(column.tests, column.test_count, sizeof(Test), compare_tests);
    return column;
}

/* The end of the run of tests with the same head as the one at `start`. */
static size_t group_end(const Column *column, size_t start) {
    size_t end = start + 1;
    while (end < column->test_count &&
           !compare_test_heads(&column->tests[start], &column->tests[end])) {
        end++;
    }
    return end;
}

static bool column_has(const Column *column, const Cover *head) {
    return bsearch(&(Test){head, 0}, column->tests, column->test_count, sizeof(Test),
                   compare_test_heads);
}

static bool is_complete(const Column *column) {
    size_t heads = 0;
    for (size_t start = 0; start < column->test_count; start = group_end(column, start)) {
        heads++;
    }
    const Cover *last = column->tests[column->test_count - 1].head;
    if (last->kind == COVER_CONSTANT && last->literal->kind == LITERAL_CHARACTER) {
        return heads == CHARACTER_COUNT && last->literal->magnitude == CHARACTER_COUNT - 1;
    }
    return last->kind == COVER_CONSTRUCTOR && heads >= last->constructor->family->count;
}

static Cover *constant_example(Analyzer *analyzer, const char *text) {
    Cover *example = cover_create(analyzer->arena, COVER_CONSTANT, 0);
    example->text = names_intern_text(analyzer->names, text);
    return example;
}

static Cover *constructor_example(Analyzer *analyzer, const Cover *sibling, FamilyMember member) {
    Cover *example = cover_create(analyzer->arena, COVER_CONSTRUCTOR, member.has_argument);
    Binding constructor = {.name = member.name, .family = sibling->constructor->family};
    example->constructor = arena_copy(analyzer->arena, &constructor, sizeof constructor);
    example->qualifiers = sibling->qualifiers;
    return example;
}

static Cover *absent_constructor(Analyzer *analyzer, const Column *column, const Cover *sibling) {
    const Family *family = sibling->constructor->family;
    Cover *probe = cover_create(analyzer->arena, COVER_CONSTRUCTOR, 0);
    for (uint32_t i = 0; i < family->count; i++) {
        FamilyMember member = family->members[i];
        probe->constructor = &(Binding){.name = member.name};
        if (!column_has(column, probe)) {
            return constructor_example(analyzer, sibling, member);
        }
    }
    return NULL;
}

/* The `n`th constant to try, with its text. Returns false when there are no more. */
static bool nth_constant(LiteralKind kind, unsigned n, Literal *literal, char text[static 32]) {
    *literal = (Literal){.kind = kind, .magnitude = n};
    if (kind == LITERAL_CHARACTER) {
        unsigned code = ('a' + n) % CHARACTER_COUNT;
        bool is_plain = code >= ' ' && code <= '~' && code != '"' && code != '\\';
        (void)snprintf(text, 32, is_plain ? "#\"%c\"" : "#\"\\%03u\"", code);
        text[31] = (char)code;
        *literal = (Literal){.kind = kind, .magnitude = code, .text = text + 31, .length = 1};
        return n < CHARACTER_COUNT;
    }
    if (kind == LITERAL_STRING) {
        (void)snprintf(text, 32, "\"%.*s\"", (int)n, "aaaaaaaa");
        *literal = (Literal){.kind = kind, .magnitude = n ? 'a' : 0, .text = text + 1, .length = n};
        return n <= LONGEST_EXAMPLE_STRING;
    }
    (void)snprintf(text, 32, kind == LITERAL_WORD ? "0w%u" : "%u", n);
    return true;
}

static Cover *absent_constant(Analyzer *analyzer, const Column *column, LiteralKind kind) {
    Cover *probe = cover_create(analyzer->arena, COVER_CONSTANT, 0);
    Literal literal;
    char text[32];
    for (unsigned n = 0; nth_constant(kind, n, &literal, text); n++) {
        probe->literal = &literal;
        if (!column_has(column, probe)) {
            return constant_example(analyzer, text);
        }
    }
    return NULL;
}

/* A value that no test of an incomplete column matches; NULL if a wildcard must stand for it. */
static Cover *absent_head(Analyzer *analyzer, const Column *column) {
    const Cover *last = column->tests[column->test_count - 1].head;
    switch (last->kind) {
    case COVER_CONSTRUCTOR:
        return absent_constructor(analyzer, column, last);
    case COVER_CONSTANT:
        return absent_constant(analyzer, column, last->literal->kind);
    case COVER_VECTOR:
        return cover_create(analyzer->arena, COVER_VECTOR, last->count + 1);
    default:
        return NULL;
    }
}

/* The lines that a value with the head of tests[start] can reach. Unless `keeps_all`, the wildcard
 * lines after its last test are left out. */
static Matrix specialize(Analyzer *analyzer, const Column *column, size_t start, size_t end,
                         bool keeps_all) {
    uint32_t parts = column->tests[start].head->count;
    size_t wildcards = column->wildcard_count;
    while (!keeps_all && wildcards &&
           column->wildcards[wildcards - 1] > column->tests[end - 1].line) {
        wildcards--;
    }
    Matrix matrix = matrix_create(analyzer, end - start + wildcards);
    for (size_t wildcard = 0; start < end || wildcard < wildcards;) {
        bool takes_test = wildcard == wildcards ||
                          (start < end && column->tests[start].line < column->wildcards[wildcard]);
        size_t line = takes_test ? column->tests[start++].line : column->wildcards[wildcard++];
        matrix.lines[matrix.count++] = line_open(analyzer, column->matrix.lines[line], parts);
    }
    return matrix;
}

static Outcome explore_wildcards(Analyzer *analyzer, const Column *column, bool wants_example) {
    Matrix rest = matrix_create(analyzer, column->wildcard_count);
    for (; rest.count < column->wildcard_count; rest.count++) {
        rest.lines[rest.count] = line_rest(column->matrix.lines[column->wildcards[rest.count]]);
    }
    Outcome outcome = explore(analyzer, rest, wants_example);
    if (outcome.is_missing) {
        const Cover *head = column->test_count ? absent_head(analyzer, column) : NULL;
        outcome.example = cell_create(analyzer, head, outcome.example);
    }
    return outcome;
}

static Cover *example_with_head(Analyzer *analyzer, const Cover *head) {
    if (head->kind == COVER_CONSTRUCTOR) {
        return constructor_example(analyzer, head,
                                   (FamilyMember){head->constructor->name, head->count});
    }
    Literal literal;
    char text[32];
    unsigned place = (unsigned)head->literal->magnitude + CHARACTER_COUNT - 'a';
    nth_constant(LITERAL_CHARACTER, place % CHARACTER_COUNT, &literal, text);
    return constant_example(analyzer, text);
}

/* If some head is absent, the wildcard lines alone decide whether anything is missing, and which
 * of them are reached. */
static Outcome explore_column(Analyzer *analyzer, Matrix matrix, bool wants_example) {
    Column column = column_create(analyzer, matrix);
    bool has_every_head = column.test_count && is_complete(&column);
    Outcome outcome =
        has_every_head ? COVERED : explore_wildcards(analyzer, &column, wants_example);
    for (size_t start = 0, end; start < column.test_count && analyzer->steps_left > 0;
         start = end) {
        end = group_end(&column, start);
        Outcome inner = explore(analyzer, specialize(analyzer, &column, start, end, has_every_head),
                                wants_example && has_every_head && !outcome.is_missing);
        if (inner.is_missing) {
            outcome = wrap_example(analyzer, example_with_head(analyzer, column.tests[start].head),
                                   inner.example);
        }
    }
    return outcome;
}

/* The whole */

static Outcome explore_first_column(Analyzer *analyzer, Matrix matrix, bool wants_example) {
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

static Outcome explore(Analyzer *analyzer, Matrix matrix, bool wants_example) {
    if (analyzer->depth >= LIMIT_TYPE_DEPTH) {
        analyzer->steps_left = 0;
    }
    if (analyzer->steps_left <= 0 || analyzer->is_unknown) {
        return COVERED;
    }
    if (!matrix.count) {
        return (Outcome){wants_example, NULL};
    }
    /* Nothing gets past a line without tests. */
    bool has_unreached = false;
    for (size_t i = 0; i < matrix.count; i++) {
        has_unreached |= !analyzer->is_reached[matrix.lines[i].rule];
        if (!matrix.lines[i].tests) {
            matrix.count = i + 1;
            wants_example = false;
        }
    }
    if (!matrix.lines[0].tests) {
        analyzer->is_reached[matrix.lines[0].rule] = true;
        return COVERED;
    }
    if (!has_unreached && !wants_example) {
        return COVERED;
    }
    analyzer->depth++;
    Outcome outcome = explore_first_column(analyzer, matrix, wants_example);
    analyzer->depth--;
    return outcome;
}

Coverage coverage_analyze(Arena *arena, Names *names, const Cover *const *covers, size_t rule_count,
                          uint32_t width) {
    Analyzer analyzer = {.arena = arena, .names = names, .steps_left = LIMIT_MATCH_STEPS};
    analyzer.is_reached = ARENA_ARRAY(arena, bool, rule_count);
    Matrix matrix = matrix_create(&analyzer, rule_count);
    for (; matrix.count < rule_count; matrix.count++) {
        Line line = {.rule = (uint32_t)matrix.count};
        for (uint32_t column = width; column--;) {
            line = line_prepend(&analyzer, covers[matrix.count * width + column], line);
        }
        matrix.lines[matrix.count] = line;
    }
    Outcome outcome = explore(&analyzer, matrix, true);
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
