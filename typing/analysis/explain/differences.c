#include "typing/analysis/explain/differences.h"

#include "typing/analysis/checking.h"

#include <string.h>

/* A variable that `val` or `fun` binds. Rows share no memory, so its place identifies it. */
typedef struct ComparedVariable {
    size_t rank;
    uint32_t start;
    const Binding *binding;
    const CheckedItem *item;
} ComparedVariable;

typedef VECTOR(ComparedVariable) Variables;

static int compare_variables(const void *first, const void *second) {
    const ComparedVariable *left = first;
    const ComparedVariable *right = second;
    if (left->rank != right->rank) {
        return left->rank < right->rank ? -1 : 1;
    }
    return (left->start > right->start) - (left->start < right->start);
}

static Variables list_variables(const Document *document) {
    Variables variables = {0};
    const Checker *checker = &document->sml->checking->checker;
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count; j++) {
            const Binding *binding = item->facts[j].binding;
            if (binding && binding->space == SPACE_VALUE && binding->status == STATUS_VARIABLE &&
                !binding->is_parameter && item->facts[j].type &&
                binding->location.anchor == &item->item->anchor &&
                binding->location.span.start == item->facts[j].span.start) {
                VECTOR_PUSH(&variables, (ComparedVariable){file_of(item->item->anchor.source)->rank,
                                                           location_span(binding->location).start,
                                                           binding, item});
            }
        }
    }
    if (variables.count) {
        qsort(variables.items, variables.count, sizeof(ComparedVariable), compare_variables);
    }
    return variables;
}

static const char *text_of(Arena *arena, const Document *document, const ComparedVariable *variable,
                           bool is_plain) {
    if (!variable || type_resolve(variable->binding->scheme)->kind == TYPE_ERROR) {
        return NULL;
    }
    TypePrinter printer = checker_printer(&document->sml->checking->checker);
    printer.scope = NULL;
    printer.viewpoint = variable->item->path;
    printer.renames_variables = true;
    printer.shows_imperatives &= !is_plain;
    Buffer text = {0};
    type_printer_write(&printer, &text, variable->binding->scheme);
    const char *kept = arena_copy_text(arena, text.bytes, text.length);
    type_printer_release(&printer);
    buffer_release(&text);
    return kept;
}

static const char **texts_by_row(const Comparison *comparison, const Variables *rows,
                                 const ComparedVariable *key, Arena *arena, bool are_plain) {
    const char **texts = ARENA_ARRAY(arena, const char *, comparison->row_count);
    for (size_t i = 0; i < comparison->row_count; i++) {
        const ComparedVariable *variable =
            rows[i].count
                ? bsearch(key, rows[i].items, rows[i].count, sizeof *key, compare_variables)
                : NULL;
        texts[i] = text_of(arena, comparison->rows[i].document, variable, are_plain);
    }
    return texts;
}

static bool differ(const char **texts, size_t count) {
    const char *seen = NULL;
    for (size_t i = 0; i < count; i++) {
        if (seen && texts[i] && strcmp(seen, texts[i]) != 0) {
            return true;
        }
        seen = seen ? seen : texts[i];
    }
    return false;
}

void find_differences(Comparison *comparison) {
    Variables *rows = memory_zeroed(comparison->row_count, sizeof *rows);
    for (size_t i = 0; i < comparison->row_count; i++) {
        rows[i] = list_variables(comparison->rows[i].document);
    }
    VECTOR(Difference) found = {0};
    Arena scratch = {0};
    for (size_t i = 0; i < rows[0].count; i++, arena_clear(&scratch)) {
        const ComparedVariable *variable = &rows[0].items[i];
        /* An underscore alone is a difference of notation. */
        if (differ(texts_by_row(comparison, rows, variable, &scratch, true),
                   comparison->row_count)) {
            VECTOR_PUSH(
                &found,
                (Difference){variable->binding->name->text, variable->binding->location,
                             texts_by_row(comparison, rows, variable, &comparison->arena, false)});
        }
    }
    comparison->differences =
        arena_copy(&comparison->arena, found.items, found.count * sizeof(Difference));
    comparison->difference_count = found.count;
    for (size_t i = 0; i < comparison->row_count; i++) {
        VECTOR_RELEASE(&rows[i]);
    }
    VECTOR_RELEASE(&found);
    arena_release(&scratch);
    free(rows);
}
