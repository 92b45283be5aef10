#include "typing/core/missing_cases.h"

#include "typing/support/lines.h"

#include <string.h>

/* The last of the cases that a fix adds is a wildcard. */
enum { MOST_LISTED = 4, LONGEST_LIST = 80, MOST_CASES = 64 };

/* An example as a pattern, which matches any constant where the example has one. */
static const Cover *widen(Arena *arena, const Cover *example) {
    if (!example || example->kind == COVER_CONSTANT || example->kind == COVER_VECTOR) {
        return NULL;
    }
    Cover *wider = arena_copy(arena, example, sizeof(Cover) + example->count * sizeof(Cover *));
    bool is_refutable = example->kind != COVER_RECORD;
    for (uint32_t i = 0; i < example->count; i++) {
        wider->parts[i] = widen(arena, example->parts[i]);
        is_refutable |= wider->parts[i] != NULL;
    }
    return is_refutable ? wider : NULL;
}

static const Cover **copy_rows(Checker *checker, const Cover *const *covers, size_t count,
                               uint32_t width) {
    const Cover **rows =
        ARENA_ARRAY(&checker->scratch, const Cover *, (count + MOST_CASES) * width);
    memcpy(rows, covers, count * width * sizeof *rows);
    return rows;
}

/* Fills in a row that matches the example. */
static void cover_example(Checker *checker, Arena *arena, const Cover **row,
                          const Cover *const *example, uint32_t width) {
    for (uint32_t i = 0; i < width; i++) {
        row[i] = coverage_keep(&checker->scratch, widen(arena, example[i]));
    }
}

static const char *example_text(Checker *checker, const Cover *const *example, uint32_t width) {
    Buffer text = {0};
    for (uint32_t i = 0; i < width; i++) {
        buffer_append(&text, i ? " " : "");
        coverage_write_example(&text, example[i], width > 1);
    }
    return checker_keep_text(checker, &text);
}

const char *missing_cases_list(Checker *checker, const Cover *const *covers, size_t rule_count,
                               uint32_t width, Coverage coverage) {
    const Cover **rows = copy_rows(checker, covers, rule_count, width);
    Arena arena = {0};
    Buffer text = {0};
    for (size_t listed = 1; coverage.verdict == COVERAGE_INEXHAUSTIVE; listed++) {
        const char *example = example_text(checker, coverage.example, width);
        if (listed > MOST_LISTED || text.length > LONGEST_LIST) {
            buffer_append(&text, " and others");
            break;
        }
        cover_example(checker, &arena, rows + rule_count++ * width, coverage.example, width);
        coverage = coverage_analyze(&arena, checker->types.names, rows, rule_count, width);
        bool is_last = coverage.verdict != COVERAGE_INEXHAUSTIVE;
        buffer_format(&text, "%s`%s`", listed == 1 ? "" : is_last ? " or " : ", ", example);
    }
    arena_release(&arena);
    return checker_keep_text(checker, &text);
}

/* An abridged example is no pattern. */
static bool is_too_long(const Cover *const *example, uint32_t width) {
    Buffer text = {0};
    for (uint32_t i = 0; i < width; i++) {
        coverage_write_example(&text, example[i], true);
    }
    bool is_abridged = text.length >= LONGEST_EXAMPLE;
    buffer_release(&text);
    return is_abridged;
}

/* Starts a rule as the last one starts: under its `|` if that begins a line. */
static void write_bar(Checker *checker, Buffer *out, const Match *match, const Rule *last) {
    Location head = checker_locate(checker, last->head);
    const char *text = location_source(head)->text;
    uint32_t start = location_span(head).start;
    uint32_t line = margin_start(text, start);
    checker->state.tallies.margins_consulted += line + last->head.start <= start;
    size_t indent = strspn(text + line, " \t");
    bool has_own_line = text[line + indent] == '|' || line + indent == start;
    if (start - line == LONGEST_MARGIN || (!has_own_line && !last->name.end)) {
        buffer_append(out, " | ");
        return;
    }
    buffer_append(out, line >= 2 && text[line - 2] == '\r' ? "\r\n" : "\n");
    bool is_outdented =
        last == match->rules && has_own_line && text[line + indent] != '|' && indent >= 2;
    buffer_append_bytes(out, text + line, is_outdented ? indent - 2 : indent);
    buffer_append(out, has_own_line ? "| " : "  | ");
}

static void write_rule(Checker *checker, Buffer *out, const Match *match, const Cover *const *row) {
    bool is_clause = match->rules->name.end;
    if (is_clause) {
        bool is_infix = match->rules->name.start > match->rules->head.start;
        Location name = checker_locate(checker, match->keyword);
        buffer_format(out, "%s%.*s ", is_infix ? "op " : "", (int)(name.span.end - name.span.start),
                      location_source(name)->text + location_span(name).start);
    }
    for (uint32_t i = 0; i < match->arity; i++) {
        Buffer pattern = {0};
        coverage_write_example(&pattern, row[i], is_clause);
        buffer_format(out, "%s ", buffer_text(&pattern));
        buffer_release(&pattern);
    }
    buffer_format(out, "%s raise Fail \"TODO\"", is_clause ? "=" : "=>");
}

void missing_cases_offer(Checker *checker, Diagnostic *warning, const Match *match,
                         const Cover *const *covers, size_t rule_count) {
    uint32_t width = match->arity;
    const Cover **rows = copy_rows(checker, covers, rule_count, width);
    const Rule *last = match->rules;
    while (last->next) {
        last = last->next;
    }
    Buffer text = {0};
    for (size_t count = rule_count; count < rule_count + MOST_CASES; count++) {
        Arena arena = {0};
        Coverage coverage = coverage_analyze(&arena, checker->types.names, rows, count, width);
        bool is_last = coverage.verdict != COVERAGE_INEXHAUSTIVE ||
                       count + 1 == rule_count + MOST_CASES || is_too_long(coverage.example, width);
        if (!is_last) {
            cover_example(checker, &arena, rows + count * width, coverage.example, width);
        }
        arena_release(&arena);
        if (coverage.verdict != COVERAGE_EXHAUSTIVE) {
            write_bar(checker, &text, match, last);
            write_rule(checker, &text, match, rows + count * width);
        }
        if (is_last) {
            break;
        }
    }
    diagnostic_fix(warning, "Add the missing cases");
    /* An inner match at the end would take the new rules. */
    if (match->ends_in_match) {
        diagnostic_edit(
            warning,
            checker_locate(checker, (Span){last->body->span.start, last->body->span.start}), "(");
    }
    diagnostic_edit(warning, checker_locate(checker, (Span){match->end, match->end}), "%s%s",
                    match->ends_in_match ? ")" : "", buffer_text(&text));
    buffer_release(&text);
}
