#include "tests/repair/mending.h"

#include "typing/analysis/repair/repair.h"
#include "typing/syntax/lexer.h"

#include <string.h>

Workbench *check_and_repair(const char *text) {
    Workbench *bench = workbench_check(text, (AnalysisOptions){.for_fixes = true});
    document_repair(bench->document, true, NULL);
    return bench;
}

size_t count_messages(const Document *document) {
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        count += document_diagnostic(document, i)->severity <= SEVERITY_WARNING;
    }
    return count;
}

const Fix *first_fix(const Document *document) {
    const Fix *first = NULL;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Fix *fix = document_diagnostic(document, i)->fixes;
        if (fix && fix->is_checked && (!first || (fix->is_preferred && !first->is_preferred))) {
            first = fix;
        }
    }
    return first;
}

size_t line_at(const char *text, size_t offset) {
    size_t line = 0;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n';
    }
    return line;
}

static size_t line_of(Location location) {
    return line_at(location_source(location)->text, location_span(location).start);
}

bool points_at_line(const Diagnostic *diagnostic, size_t line) {
    const Related *related = diagnostic->related;
    while (related && line_of(related->location) != line) {
        related = related->next;
    }
    return related || line_of(diagnostic->location) == line;
}

bool has_errors(const char *text) {
    Workbench *bench = workbench_check(text, (AnalysisOptions){0});
    bool result = document_has_errors(bench->document);
    workbench_destroy(bench);
    return result;
}

bool have_same_tokens(const char *left, const char *right) {
    Names names = {0};
    Lexer first = {.names = &names, .text = left, .end = (uint32_t)strlen(left)};
    Lexer second = {.names = &names, .text = right, .end = (uint32_t)strlen(right)};
    bool are_same = true;
    for (bool is_done = false; are_same && !is_done;) {
        Span one = lexer_next(&first).span;
        Span other = lexer_next(&second).span;
        are_same = one.end - one.start == other.end - other.start &&
                   !memcmp(left + one.start, right + other.start, one.end - one.start);
        is_done = one.start == one.end;
    }
    names_release(&names);
    return are_same;
}
