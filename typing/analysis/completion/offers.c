#include "typing/analysis/completion/offers.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/queries/traversal.h"

#include <ctype.h>
#include <string.h>

typedef struct Lister {
    const Candidates *candidates;
    const Cursor *cursor;
    Surroundings surroundings; /* Its `written` also gains the labels that are listed. */
    Offers offers;
} Lister;

static void add(Lister *lister, Offer offer) {
    offer.position = lister->offers.count;
    VECTOR_PUSH(&lister->offers, offer);
}

static TypeStore *store_of(const Candidates *candidates) {
    return &candidates->document->sml->checking->checker.types;
}

/* Names */

/* Most names in a pattern are new variables, which should not bring up a list. */
static bool suits_pattern(const Offer *offer, const char *typed) {
    return islower((unsigned char)*typed) ? offer->fitness == FITNESS_EXACT &&
                                                !strncmp(offer->name->text, typed, strlen(typed))
                                          : offer->fitness != FITNESS_NONE;
}

static void add_bindings(Lister *lister) {
    const Candidates *candidates = lister->candidates;
    for (size_t i = 0; i < candidates->bindings.count; i++) {
        const Binding *binding = candidates->bindings.items[i];
        Offer offer = {
            .name = binding->name,
            .role = role_of(binding),
            .binding = binding,
            /* An operator's place in the tree depends on which it is. */
            .fitness =
                lister->cursor->is_symbolic ? FITNESS_UNKNOWN : fitness_of(candidates, binding),
            .is_covered = table_get(&lister->surroundings.covered, binding->name, NULL) != NULL,
        };
        if (!candidates->is_pattern || lister->cursor->is_qualified ||
            suits_pattern(&offer, candidates->typed)) {
            add(lister, offer);
        }
    }
    for (size_t i = 0; i < candidates->siblings.count; i++) {
        Sibling sibling = candidates->siblings.items[i];
        Offer offer = {sibling.name, .role = role_of(&(Binding){.space = (uint8_t)sibling.space})};
        if (!candidates->is_pattern || suits_pattern(&offer, candidates->typed)) {
            add(lister, offer);
        }
    }
}

static void add_keywords(Lister *lister, const Source *source) {
    const Document *document = lister->candidates->document;
    const char *typed = lister->candidates->typed;
    if (!islower((unsigned char)*typed)) {
        return;
    }
    Expectancy expectancy = expectancy_at(document, unit_of(document, source), lister->cursor);
    TokenKind end = document->sml->has_control_keywords ? TOKEN_IDENTIFIER : TOKEN_LETCC;
    for (TokenKind kind = TOKEN_END; kind < end; kind++) {
        const char *word = token_kind_text(kind);
        Prospect prospect = keyword_prospect(kind, lister->candidates, lister->cursor, expectancy);
        if (prospect && !strncmp(word, typed, strlen(typed))) {
            add(lister, (Offer){names_intern_text(&document->session->names, word), ROLE_KEYWORD,
                                .prospect = prospect});
        }
    }
}

/* The checker never sees a clause under another name. */
static void add_clause_name(Lister *lister) {
    const Name *name = lister->surroundings.function;
    if (name && lister->cursor->previous == TOKEN_BAR && !lister->candidates->has_scope &&
        candidate_matches(name->text, lister->candidates->typed)) {
        add(lister, (Offer){name, ROLE_FUNCTION, .fitness = FITNESS_EXACT});
    }
}

/* Labels */

static void add_label(Lister *lister, const Name *label, Type *type) {
    if (label->length && !table_get(&lister->surroundings.written, label, NULL) &&
        candidate_matches(label->text, lister->candidates->typed)) {
        table_put(&lister->surroundings.written, label, NULL, lister);
        add(lister, (Offer){label, ROLE_FIELD, .type = type});
    }
}

static void add_fields(Lister *lister, Type *type, bool includes_tuples) {
    TypeStore *store = store_of(lister->candidates);
    const Type *record = type_head(store, type);
    bool is_record = record->kind == TYPE_FLEXIBLE ||
                     (record->kind == TYPE_RECORD && (record->labels || includes_tuples));
    for (uint32_t i = 0; is_record && i < record->count; i++) {
        add_label(lister, type_label(store->names, record, i), record->parts[i]);
    }
}

bool offers_know_record(const Candidates *candidates, const Name *placeholder) {
    const Type *record =
        candidates->record ? type_head(store_of(candidates), candidates->record) : NULL;
    return record && record->kind == TYPE_RECORD &&
           !type_field(store_of(candidates)->names, record, placeholder);
}

/* When nothing tells which record is meant, any that is in scope or in the file may be. */
static void add_any_labels(Lister *lister, const Source *source) {
    for (size_t i = 0; i < lister->candidates->own.count; i++) {
        const Binding *binding = lister->candidates->own.items[i];
        if (binding->space == SPACE_VALUE) {
            Type *type = type_resolve(binding->scheme);
            add_fields(lister, type->kind == TYPE_FUNCTION ? type->parts[0] : type, false);
        } else if (binding->space == SPACE_TYPE && binding->type_name->definition) {
            add_fields(lister, binding->type_name->definition, false);
        }
    }
    LabelList labels = surroundings_labels(lister->candidates->document, source);
    for (size_t i = 0; i < labels.count; i++) {
        add_label(lister, labels.items[i], NULL);
    }
    VECTOR_RELEASE(&labels);
}

Offers offers_list(const Candidates *candidates, const Source *source, const Cursor *cursor,
                   const Name *placeholder) {
    Lister lister = {candidates,
                     cursor,
                     surroundings_find(candidates->document, source, cursor, placeholder),
                     {0}};
    table_put(&lister.surroundings.written, placeholder, NULL, &lister);
    if (!lister.surroundings.is_label) {
        add_clause_name(&lister);
        add_keywords(&lister, source);
        add_bindings(&lister);
    } else if (offers_know_record(candidates, placeholder)) {
        add_fields(&lister, candidates->record, cursor->previous == TOKEN_HASH);
    } else {
        add_any_labels(&lister, source);
    }
    surroundings_release(&lister.surroundings);
    return lister.offers;
}
