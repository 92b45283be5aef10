#include "typing/analysis/repair/merit.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/traversal.h"

#include "typing/support/lines.h"

#include <string.h>

enum {
    OUT_OF_LINE = 4,
    UNUSED_VARIABLE = 4,
    UNUSED_RESULT = 8,
    ATOM_IN_PARENTHESES = 4,
    PHRASE_IN_PARENTHESES = 3,
    NOT_FIRST = -1,
};

typedef struct Judge {
    Merit merit;
    const CheckedItem *result;
    Table types; /* Of its phrases. */
    const char *text;
    uint32_t start; /* Of the item. */
    bool adds_step; /* An edit writes a `;`. */
    Place edited;   /* From the first edit to the last, and a little more. */
} Judge;

/* Layout */

/* The column of an offset in the item, if only parentheses come before it on its line. */
static int column_if_first(const Judge *judge, uint32_t offset) {
    uint32_t at = judge->start + offset;
    uint32_t first = at;
    for (; at && strchr(" \t(", judge->text[at - 1]); at--) {
        first = judge->text[at - 1] == '(' ? at - 1 : first;
    }
    return !at || judge->text[at - 1] == '\n' ? (int)column_at(judge->text, first) : NOT_FIRST;
}

static int indentation_at(const Judge *judge, uint32_t offset) {
    uint32_t line = margin_start(judge->text, judge->start + offset);
    return (int)column_at(judge->text, line + (uint32_t)strspn(judge->text + line, " \t"));
}

/* Things that are side by side in the tree start their lines in one column. */
static void expect_aligned(Judge *judge, int *shared, int column) {
    if (column != NOT_FIRST) {
        judge->merit.oddness += *shared != NOT_FIRST && column != *shared ? OUT_OF_LINE : 0;
        *shared = column;
    }
}

/* What goes on from a line is not further left than that line. */
static void expect_indented(Judge *judge, uint32_t from, uint32_t offset, int step) {
    int column = column_if_first(judge, offset);
    judge->merit.oddness +=
        column != NOT_FIRST && offset > from && column < indentation_at(judge, from) + step
            ? OUT_OF_LINE
            : 0;
}

static void judge_end(Judge *judge, Span block) {
    int column = block.end >= strlen("end")
                     ? column_if_first(judge, block.end - (uint32_t)strlen("end"))
                     : NOT_FIRST;
    bool is_aligned = column == indentation_at(judge, block.start) ||
                      column == (int)column_at(judge->text, judge->start + block.start);
    judge->merit.oddness += column != NOT_FIRST && !is_aligned ? OUT_OF_LINE : 0;
}

static void judge_match(Judge *judge, const Match *match) {
    int shared = NOT_FIRST;
    for (const Rule *rule = match->rules; rule; rule = rule->next) {
        uint32_t bar = rule->head.start;
        while (bar && strchr(" \t(", judge->text[judge->start + bar - 1])) {
            bar--;
        }
        if (bar && judge->text[judge->start + bar - 1] == '|') {
            expect_aligned(judge, &shared, column_if_first(judge, bar - 1));
            expect_indented(judge, match->keyword.start, bar - 1, 0);
        }
    }
}

static void judge_declarations(Judge *judge, const Declaration *declarations) {
    int shared = declarations ? (int)column_at(judge->text, judge->start + declarations->span.start)
                              : NOT_FIRST;
    for (; declarations; declarations = declarations->next) {
        expect_aligned(judge, &shared, column_if_first(judge, declarations->span.start));
    }
}

static void judge_items(Judge *judge, const Item *items) {
    int shared = NOT_FIRST;
    for (; items; items = items->next) {
        expect_aligned(judge, &shared, column_if_first(judge, items->anchor.offset));
    }
}

/* Parentheses */

static bool is_atom(const Expression *expression) {
    return expression->kind <= EXPRESSION_VECTOR;
}

static int cost_of_parentheses(const Expression *expression) {
    if (!expression->is_parenthesized) {
        return 0;
    }
    return is_atom(expression)                    ? ATOM_IN_PARENTHESES
           : expression->kind == EXPRESSION_APPLY ? PHRASE_IN_PARENTHESES
                                                  : 0;
}

/* Takes back the cost of those that an argument or operand needs. */
static void excuse_parentheses(Judge *judge, const Expression *part, bool is_argument) {
    bool is_application = part->kind == EXPRESSION_APPLY && !part->is_infix;
    if (!is_atom(part)) {
        /* Many write them around a call that is an operand, too. */
        judge->merit.oddness -=
            cost_of_parentheses(part) - (part->is_parenthesized && is_application && !is_argument);
    }
}

static void judge_application(Judge *judge, const Expression *application) {
    const Expression *argument = application->apply.argument;
    if (!application->is_infix) {
        excuse_parentheses(judge, argument, true);
        expect_indented(judge, application->span.start, argument->span.start, 1);
        return;
    }
    for (const Field *operand = argument->row.fields; operand; operand = operand->next) {
        excuse_parentheses(judge, operand->expression, false);
    }
}

/* Values */

static void judge_step(Judge *judge, const Expression *step) {
    const CheckedItem *result = judge->result;
    Type *found = table_get(&judge->types, step, NULL);
    const Type *type = found ? type_resolve(found) : NULL;
    bool is_name = step->kind == EXPRESSION_IDENTIFIER || step->kind == EXPRESSION_LITERAL;
    bool is_edited = result->item->anchor.source == judge->edited.source &&
                     spans_touch(span_shift(step->span, judge->start), judge->edited.span);
    judge->merit.drops_value |= is_edited && (is_name || (type && type->kind == TYPE_FUNCTION));
    bool is_result = type && type->kind == TYPE_CONSTRUCTED && !type_is_abbreviation(type);
    judge->merit.drops_value |= is_edited && is_result && judge->adds_step;
    judge->merit.oddness += is_result ? UNUSED_RESULT : 0;
}

/* Shape */

static void note_shape(Judge *judge, uint64_t value) {
    judge->merit.shape = (judge->merit.shape ^ value) * UINT64_C(1099511628211) + 1;
}

static void note_text(Judge *judge, Span span) {
    for (uint32_t at = span.start; at < span.end; at++) {
        note_shape(judge, (unsigned char)judge->text[judge->start + at]);
    }
}

/* The traversal */

static void visit_expression(Visitor *visitor, const Expression *expression) {
    Judge *judge = visitor->context;
    judge->merit.oddness += cost_of_parentheses(expression);
    if (expression->kind != EXPRESSION_TYPED) {
        note_shape(judge,
                   expression->kind +
                       (expression->kind == EXPRESSION_RECORD ? 32 * expression->row.count : 0));
    }
    if (expression->kind <= EXPRESSION_SELECTOR) {
        note_text(judge, expression->span);
    } else if (expression->kind == EXPRESSION_APPLY) {
        judge_application(judge, expression);
    } else if (expression->kind == EXPRESSION_ANDALSO || expression->kind == EXPRESSION_ORELSE) {
        excuse_parentheses(judge, expression->logical.left, false);
        excuse_parentheses(judge, expression->logical.right, false);
    } else if (expression->kind == EXPRESSION_SEQUENCE) {
        for (const Expression *step = expression->elements; step->next; step = step->next) {
            judge_step(judge, step);
        }
    } else if (expression->kind == EXPRESSION_LET) {
        judge_declarations(judge, expression->let.declarations);
        judge_end(judge, expression->span);
    } else if (expression->kind == EXPRESSION_CASE || expression->kind == EXPRESSION_FN ||
               expression->kind == EXPRESSION_HANDLE) {
        judge_match(judge, expression->matching.match);
    }
}

static void visit_pattern(Visitor *visitor, const Pattern *pattern) {
    Judge *judge = visitor->context;
    judge->merit.oddness +=
        pattern->is_parenthesized && pattern->kind <= PATTERN_VECTOR ? ATOM_IN_PARENTHESES : 0;
    if (pattern->kind != PATTERN_TYPED) {
        note_shape(judge, pattern->kind);
    }
    if (pattern->kind <= PATTERN_IDENTIFIER) {
        note_text(judge, pattern->span);
    }
}

static void visit_declaration(Visitor *visitor, const Declaration *declaration) {
    Judge *judge = visitor->context;
    note_shape(judge, declaration->kind);
    if (declaration->kind == DECLARATION_EXPRESSION && judge->adds_step &&
        declaration->value.bindings->expression->kind <= EXPRESSION_IDENTIFIER) {
        judge_step(judge, declaration->value.bindings->expression);
    } else if (!declaration_binds_values(declaration)) {
        note_text(judge, declaration->span);
    }
}

static void judge_variables(Judge *judge, const CheckedItem *result) {
    Table uses = {0};
    for (size_t i = result->fact_count; i--;) {
        const Fact *fact = &result->facts[i];
        if (fact->binding && fact->binding->is_local && fact->binding->space == SPACE_VALUE) {
            bool declares = fact->span.start == fact->binding->location.span.start;
            judge->merit.oddness +=
                declares && !table_get(&uses, fact->binding, NULL) ? UNUSED_VARIABLE : 0;
            table_put(&uses, fact->binding, NULL, judge);
        }
    }
    table_release(&uses);
}

/* The items inside it have their own turns. */
static void judge_module(Judge *judge, const Declaration *declaration) {
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        judge_items(judge, declaration->module_local.hidden);
        judge_items(judge, declaration->module_local.visible);
        judge_end(judge, declaration->span);
        return;
    }
    note_shape(judge, declaration->kind);
    for (const StructureSyntax *at = declaration->modules->body; at; at = at->inner) {
        judge_items(judge, at->items);
        if (at->kind == STRUCTURE_BODY) {
            judge_end(judge, at->span);
        }
    }
}

static void judge_item(Judge *judge, const CheckedItem *result) {
    const Declaration *declaration = result->item->declaration;
    judge->result = result;
    judge->text = result->item->anchor.source->text;
    judge->start = item_extent(result->item).start;
    note_shape(judge, result->item->nesting);
    if (declaration->kind >= DECLARATION_STRUCTURE && declaration->kind != DECLARATION_SIGNATURE) {
        judge_module(judge, declaration);
        return;
    }
    judge->merit.size += result->item->length;
    judge_variables(judge, result);
    for (size_t i = 0; i < result->fact_count; i++) {
        if (result->facts[i].node && !result->facts[i].binding) {
            table_put(&judge->types, result->facts[i].node, NULL, result->facts[i].type);
        }
    }
    traverse_item(result->item, &(Visitor){.context = judge,
                                           .declaration = visit_declaration,
                                           .expression = visit_expression,
                                           .pattern = visit_pattern});
    table_release(&judge->types);
}

static bool is_on_lead(const Item *item, const Leads *leads, const Replacements *edits) {
    const Source *source = item->anchor.source;
    for (size_t i = 0; i < leads->count; i++) {
        Place lead = lead_place(&leads->items[i], edits);
        if (lead.source == source && spans_touch(item_extent(item), lead.span)) {
            return true;
        }
    }
    return false;
}

static void judge_certainty(Judge *judge, const CheckedItem *result) {
    const Item *item = result->item;
    if (item->anchor.source != judge->edited.source ||
        !spans_touch(item_extent(item), judge->edited.span)) {
        return;
    }
    judge->merit.is_unchecked |= item->declaration->is_broken;
    if (item->declaration->kind < DECLARATION_STRUCTURE) {
        judge->merit.is_unchecked |= item->has_errors;
        judge->merit.has_excuses |= result->may_hide_uses && !result->diagnostics.first;
    }
}

Merit merit_of(const Document *document, const Leads *leads, const Replacements *edits) {
    Judge judge = {.adds_step = edits->items[0].text[0] == ';', .edited = edits->items[0].place};
    judge.edited.span.end = offset_after_edits(edits, judge.edited.source,
                                               edits->items[edits->count - 1].place.span.end + 1);
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const CheckedItem *result = facts_item(document, i);
        if (result->item->declaration && is_on_lead(result->item, leads, edits)) {
            judge_item(&judge, result);
            judge_certainty(&judge, result);
        }
    }
    return judge.merit;
}
