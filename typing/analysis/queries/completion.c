#include "typing/analysis/queries/completion.h"

#include "typing/analysis/queries/candidates.h"
#include "typing/analysis/queries/cursor.h"
#include "typing/analysis/queries/documentation.h"
#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/relatives.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/analysis/queries/trial.h"
#include "typing/core/describe.h"

#include <string.h>

enum { MOST_COMPLETIONS = 500, MOST_DETAIL_LINES = 8 };

#define PLACEHOLDER "prenex'caret'"

typedef struct Completer {
    Document *document;
    Place place; /* Of the word that the placeholder replaces. */
    Cursor cursor;
    const Name *placeholder;
    Candidates candidates;
    bool is_label;
    Table labels; /* Those that are listed already, or written in the record. */
    Completions *completions;
} Completer;

/* Takes over `text`, which may be NULL. */
static const char *keep(Completions *completions, char *text) {
    const char *kept = text ? arena_copy_text(&completions->arena, text, strlen(text)) : NULL;
    free(text);
    return kept;
}

/* The new entry, or NULL if the list is full. */
static Completion *add(Completions *completions, const char *name, Role role) {
    if (completions->list.count == MOST_COMPLETIONS) {
        completions->is_partial = true;
        return NULL;
    }
    const char *copy = arena_copy_text(&completions->arena, name, strlen(name));
    VECTOR_PUSH(&completions->list, (Completion){.name = copy, .role = role});
    return &completions->list.items[completions->list.count - 1];
}

/* Names */

static char *name_with_noun(Namespace space, const Name *name) {
    Buffer text = {0};
    buffer_format(&text, "%s %s", namespace_noun(space), name->text);
    return buffer_take(&text);
}

static char *detail_of(const Completer *completer, const Binding *binding) {
    const Document *document = completer->document;
    const ModulePath *viewpoint = completer->candidates.viewpoint;
    if (binding->space == SPACE_VALUE) {
        return facts_type_text(document, viewpoint, binding->scheme);
    }
    bool has_signature = binding->space == SPACE_STRUCTURE && binding->structure->signature_name;
    if (binding->space != SPACE_TYPE && !has_signature) {
        return name_with_noun(binding->space, binding->name);
    }
    Buffer text = {0};
    describe_binding(&(Describer){&document->session->names,
                                  document_discipline(document)->has_imperative_variables,
                                  viewpoint, MOST_DETAIL_LINES, &text},
                     binding);
    buffer_truncate(&text, strcspn(buffer_text(&text), "\n"));
    return buffer_take(&text);
}

static void add_bindings(Completer *completer) {
    Completions *completions = completer->completions;
    for (size_t i = 0; i < completer->candidates.bindings.count; i++) {
        const Binding *binding = completer->candidates.bindings.items[i];
        Completion *completion = add(completions, binding->name->text, role_of(binding));
        if (!completion) {
            return;
        }
        completion->detail = keep(completions, detail_of(completer, binding));
        completion->documentation =
            keep(completions, completer->candidates.are_members
                                  ? relatives_documentation(completer->document, binding)
                                  : documentation_of(binding));
    }
}

static void add_siblings(Completer *completer) {
    for (size_t i = 0; i < completer->candidates.siblings.count; i++) {
        Sibling sibling = completer->candidates.siblings.items[i];
        Completion *completion = add(completer->completions, sibling.name->text,
                                     role_of(&(Binding){.space = (uint8_t)sibling.space}));
        if (completion) {
            completion->detail =
                keep(completer->completions, name_with_noun(sibling.space, sibling.name));
        }
    }
}

/* Without these, an editor would turn a finished `end` or `in` into some longer name. */
static void add_keywords(Completer *completer) {
    const char *typed = completer->candidates.typed;
    TokenKind end = completer->document->sml->has_control_keywords ? TOKEN_IDENTIFIER : TOKEN_LETCC;
    for (TokenKind kind = TOKEN_END; *typed && kind < end; kind++) {
        const char *word = token_kind_text(kind);
        if (isalpha((unsigned char)word[0]) && !strncmp(word, typed, strlen(typed))) {
            add(completer->completions, word, ROLE_KEYWORD);
        }
    }
}

/* Fields */

static void note_written_labels(Visitor *visitor, const Row *row, RowKind kind) {
    Completer *completer = visitor->context;
    const Field *field = row->fields;
    while (field && field->label.name != completer->placeholder) {
        field = field->next;
    }
    if (!field) {
        return;
    }
    completer->is_label = kind != ROW_OF_TYPES;
    for (field = row->fields; field; field = field->next) {
        table_put(&completer->labels, field->label.name, NULL, completer);
    }
}

static void add_fields(Completer *completer, Type *type, bool includes_tuples) {
    Document *document = completer->document;
    const Type *record = type_head(&document->sml->checking->checker.types, type);
    bool is_record = record->kind == TYPE_FLEXIBLE ||
                     (record->kind == TYPE_RECORD && (record->labels || includes_tuples));
    for (uint32_t i = 0; is_record && i < record->count; i++) {
        const Name *label = type_label(&document->session->names, record, i);
        if (label == completer->placeholder || table_get(&completer->labels, label, NULL) ||
            !name_matches(label->text, completer->candidates.typed)) {
            continue;
        }
        table_put(&completer->labels, label, NULL, completer);
        Completion *completion = add(completer->completions, label->text, ROLE_FIELD);
        if (completion) {
            completion->detail =
                keep(completer->completions,
                     facts_type_text(document, completer->candidates.viewpoint, record->parts[i]));
        }
    }
}

static bool is_known_record(Completer *completer) {
    Type *type = completer->candidates.record;
    const Type *record =
        type ? type_head(&completer->document->sml->checking->checker.types, type) : NULL;
    return record && record->kind == TYPE_RECORD &&
           !type_field(&completer->document->session->names, record, completer->placeholder);
}

/* When nothing tells which record is meant, any that the program has in scope may be. */
static void add_fields_in_scope(Completer *completer) {
    for (size_t i = 0; i < completer->candidates.own.count; i++) {
        const Binding *binding = completer->candidates.own.items[i];
        if (binding->space == SPACE_VALUE) {
            Type *type = type_resolve(binding->scheme);
            add_fields(completer, type->kind == TYPE_FUNCTION ? type->parts[0] : type, false);
        } else if (binding->space == SPACE_TYPE && binding->type_name->definition) {
            add_fields(completer, binding->type_name->definition, false);
        }
    }
}

/* Trials */

static void add_candidates(Completer *completer) {
    completer->is_label = completer->cursor.is_selector;
    if (completer->cursor.starts_field) {
        traverse(completer->document, completer->place,
                 &(Visitor){completer, .record = note_written_labels});
    }
    if (!completer->is_label) {
        if (!completer->cursor.is_qualified) {
            add_keywords(completer);
        }
        add_bindings(completer);
        add_siblings(completer);
    } else if (is_known_record(completer)) {
        add_fields(completer, completer->candidates.record, completer->cursor.is_selector);
    } else {
        add_fields_in_scope(completer);
    }
}

/* Returns whether the checker had anything to say of the place. */
static bool complete_with(Completer *completer, const char *text, const char *typed) {
    Replacements edits = {0};
    replacements_add(&edits, completer->place, text);
    completer->candidates = (Candidates){.document = completer->document, .typed = typed};
    Trial trial =
        trial_begin(completer->document, &edits,
                    (Caret){completer->placeholder, candidates_gather, &completer->candidates});
    add_candidates(completer);
    bool is_answered = completer->candidates.has_scope || is_known_record(completer);
    trial_end(&trial);
    candidates_release(&completer->candidates);
    replacements_release(&edits);
    return is_answered;
}

Completions document_complete(Document *document, const Source *source, size_t offset) {
    Completions completions = {0};
    Completer completer = {.document = document, .completions = &completions};
    const Unit *unit = unit_of(document, source);
    if (!unit || !cursor_find(document, unit, (uint32_t)offset, &completer.cursor)) {
        return completions;
    }
    completer.place = (Place){source, completer.cursor.word};
    completer.placeholder = names_intern_text(&document->session->names, PLACEHOLDER);
    completions.span = (Span){completer.cursor.word.start, (uint32_t)offset};
    const char *typed = arena_copy_text(&completions.arena, source->text + completions.span.start,
                                        offset - completions.span.start);
    /* A selector that has no record yet is given an argument, at which the scope can be seen. */
    if (!complete_with(&completer, PLACEHOLDER, typed) && completer.cursor.is_selector) {
        complete_with(&completer, PLACEHOLDER " " PLACEHOLDER, typed);
    }
    table_release(&completer.labels);
    return completions;
}

void completions_release(Completions *completions) {
    VECTOR_RELEASE(&completions->list);
    arena_release(&completions->arena);
}
