#include "typing/analysis/diagnostics/removal.h"

#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/traversal.h"

#include <string.h>

/* Spans, here, count from the start of the file. */
typedef struct Remover {
    const File *file;
    const Table *diagnostics;
    Table irreplaceable; /* The patterns for which `_` cannot stand. */
} Remover;

static const char *text_of(const Visitor *visitor) {
    return visitor->range.source->text;
}

static Span in_file(const Visitor *visitor, Span span) {
    return visitor_place(visitor, span).span;
}

/* NULL unless the name there is unused, and has no fix yet. */
static Diagnostic *diagnostic_at(const Visitor *visitor, Span name) {
    const Remover *remover = visitor->context;
    Diagnostic *diagnostic = table_get(remover->diagnostics, text_of(visitor) + name.start, NULL);
    return diagnostic && !diagnostic->fixes ? diagnostic : NULL;
}

static void offer(const Visitor *visitor, Span name, Span replaced, const char *text) {
    const Remover *remover = visitor->context;
    Diagnostic *diagnostic = diagnostic_at(visitor, name);
    diagnostic_fix(diagnostic, strchr(text, '_') ? "Replace `%.*s` with `_`" : "Remove `%.*s`",
                   (int)(name.end - name.start), text_of(visitor) + name.start);
    diagnostic_edit(diagnostic, (Location){&remover->file->anchor, replaced}, "%s", text);
}

static uint32_t skip_space(const char *text, uint32_t at) {
    while (is_formatting_character(text[at])) {
        at++;
    }
    return at;
}

static uint32_t skip_space_back(const char *text, uint32_t at) {
    while (at && is_formatting_character(text[at - 1])) {
        at--;
    }
    return at;
}

/* Variables */

/* `x as pattern` leaves the pattern; and in `{x as pattern}`, the label too. */
static void offer_for_layer(const Visitor *visitor, const Pattern *layered, bool is_label) {
    const char *text = text_of(visitor);
    Span name = in_file(visitor, layered->layered.variable->span);
    uint32_t word = skip_space(text, name.end);
    if (layered->layered.variable->kind == PATTERN_IDENTIFIER && !strncmp(text + word, "as", 2)) {
        offer(visitor, name,
              is_label ? (Span){word, word + 2} : (Span){name.start, skip_space(text, word + 2)},
              is_label ? "=" : "");
    }
}

static void visit_record(Visitor *visitor, const Row *row, RowKind kind) {
    for (const Field *field = row->fields; field && kind == ROW_OF_PATTERNS; field = field->next) {
        Span name = in_file(visitor, field->label.span);
        if (field_is_pun(field, kind) && field->pattern->kind == PATTERN_LAYERED) {
            offer_for_layer(visitor, field->pattern, true);
        } else if (field_is_pun(field, kind)) {
            offer(visitor, name, (Span){name.end, name.end}, " = _");
        }
    }
}

static Span with_op(const char *text, Span name) {
    uint32_t before = skip_space_back(text, name.start);
    bool has_op = before >= 2 && !strncmp(text + before - 2, "op", 2) &&
                  (before == 2 || !is_word_part(text[before - 3]));
    return has_op ? (Span){before - 2, name.end} : name;
}

/* Then it is likelier to be misspelt than needless, and `_` would hide that for good. */
static bool looks_like_constructor(const Pattern *variable) {
    return isupper((unsigned char)variable->identifier.name->text[0]);
}

static void protect(const Visitor *visitor, const Pattern *pattern) {
    Remover *remover = visitor->context;
    table_put(&remover->irreplaceable,
              pattern->kind == PATTERN_TYPED ? pattern->typed.pattern : pattern, NULL, remover);
}

static void visit_pattern(Visitor *visitor, const Pattern *pattern) {
    const Remover *remover = visitor->context;
    Span name = in_file(visitor, pattern->span);
    if (pattern->kind == PATTERN_LAYERED) {
        offer_for_layer(visitor, pattern, false);
        protect(visitor, pattern->layered.variable);
    } else if (pattern->kind == PATTERN_IDENTIFIER && diagnostic_at(visitor, name) &&
               !looks_like_constructor(pattern) &&
               !table_get(&remover->irreplaceable, pattern, NULL)) {
        static const char *const WILDCARDS[2][2] = {{"_", "_ "}, {" _", " _ "}};
        const char *text = text_of(visitor);
        Span whole = with_op(text, name);
        offer(visitor, name, whole,
              WILDCARDS[is_word_part(text[whole.start - 1])][is_word_part(text[whole.end])]);
    }
}

/* Declarations */

/* Takes the whole line if nothing else is on it, and otherwise the space that follows. */
static Span with_space(const char *text, Span span) {
    uint32_t start = span.start;
    while (start && (text[start - 1] == ' ' || text[start - 1] == '\t')) {
        start--;
    }
    uint32_t end = span.end + (uint32_t)strspn(text + span.end, " \t");
    bool is_alone = (!start || text[start - 1] == '\n') && (text[end] == '\n' || text[end] == '\r');
    return is_alone ? (Span){start, end + 1 + (text[end] == '\r' && text[end + 1] == '\n')}
                    : (Span){span.start, end};
}

/* The span of a phrase leaves out the parentheses around its last part. */
static uint32_t balanced_end(const char *text, Span span) {
    int open = 0;
    for (uint32_t at = span.start; at < span.end; at++) {
        open += (text[at] == '(') - (text[at] == ')');
    }
    for (; open > 0 && text[skip_space(text, span.end)] == ')'; open--) {
        span.end = skip_space(text, span.end) + 1;
    }
    return span.end;
}

/* One of the bindings in a list. Its spans count from the item. */
typedef struct ListEntry {
    Span name;
    Span whole;
    const Span *next; /* Where the next one starts, or NULL. */
    bool is_first;
    const char *separator;
} ListEntry;

/* `declaration` goes as a whole if this is its only entry. It is NULL where one must stay. */
static void offer_for_entry(const Visitor *visitor, ListEntry entry,
                            const Declaration *declaration) {
    const char *text = text_of(visitor);
    Span name = in_file(visitor, entry.name);
    Span whole = in_file(visitor, entry.whole);
    if (!diagnostic_at(visitor, name)) {
        return;
    }
    uint32_t before = skip_space_back(text, whole.start);
    uint32_t length = (uint32_t)strlen(entry.separator);
    if (entry.next) {
        offer(visitor, name, (Span){whole.start, in_file(visitor, *entry.next).start}, "");
    } else if (entry.is_first && declaration) {
        offer(visitor, name, with_space(text, in_file(visitor, declaration->span)), "");
    } else if (!entry.is_first && !strncmp(text + before - length, entry.separator, length)) {
        offer(visitor, name,
              (Span){skip_space_back(text, before - length), balanced_end(text, whole)}, "");
    }
}

static void visit_constructors(const Visitor *visitor, const ConstructorBinding *first,
                               const Declaration *declaration) {
    for (const ConstructorBinding *at = first; at; at = at->next) {
        Span last = at->type ? at->type->span : at->original ? at->original->span : at->name.span;
        offer_for_entry(visitor,
                        (ListEntry){at->name.span, span_join(at->name.span, last),
                                    at->next ? &at->next->name.span : NULL, at == first,
                                    declaration ? "and" : "|"},
                        declaration);
    }
}

static void visit_declaration(Visitor *visitor, const Declaration *declaration) {
    if (declaration->kind == DECLARATION_FUNCTION) {
        const ValueBinding *first = declaration->value.bindings;
        for (const ValueBinding *at = first; at; at = at->next) {
            offer_for_entry(visitor,
                            (ListEntry){at->pattern->span, at->expression->span,
                                        at->next ? &at->next->expression->span : NULL, at == first,
                                        "and"},
                            declaration);
            protect(visitor, at->pattern);
        }
    } else if (declaration->kind == DECLARATION_OPEN) {
        for (const LongIdentifierList *at = declaration->opened; at; at = at->next) {
            offer_for_entry(visitor,
                            (ListEntry){at->identifier.span, at->identifier.span,
                                        at->next ? &at->next->identifier.span : NULL,
                                        at == declaration->opened, ""},
                            declaration);
        }
    } else if (declaration->kind == DECLARATION_EXCEPTION) {
        visit_constructors(visitor, declaration->exceptions, declaration);
    } else if (declaration->kind == DECLARATION_DATATYPE ||
               declaration->kind == DECLARATION_ABSTYPE) {
        for (const TypeBinding *at = declaration->datatype.group.datatypes; at; at = at->next) {
            visit_constructors(visitor, at->constructors, NULL);
        }
    }
}

void removal_offer(const Unit *unit, const Table *diagnostics) {
    Remover remover = {unit->file, diagnostics, {0}};
    for (const Item *item = unit->program.items; item; item = item->next) {
        traverse_item(item, &(Visitor){&remover, .declaration = visit_declaration,
                                       .pattern = visit_pattern, .record = visit_record});
    }
    table_release(&remover.irreplaceable);
}
