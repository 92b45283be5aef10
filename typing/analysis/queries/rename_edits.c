#include "typing/analysis/queries/rename_edits.h"

#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/references.h"
#include "typing/analysis/queries/traversal.h"

#include <string.h>

typedef struct Drafter {
    const Binding *binding;
    const Name *new_name;
    References references;
    Table puns;       /* By the address of their text. */
    Places spellings; /* In fixity declarations and project files. */
} Drafter;

typedef enum SpellingTreatment {
    SPELLINGS_KEPT,
    SPELLINGS_REPLACED,
    SPELLINGS_JOINED, /* `infix old new`, when something else still has the old name. */
} SpellingTreatment;

static const char *text_at(Place place) {
    return place.source->text + place.span.start;
}

static bool spells(Place place, const Name *name) {
    return place.source && !place.source->is_built_in &&
           place.span.end - place.span.start == name->length &&
           !memcmp(text_at(place), name->text, name->length);
}

/* Finding */

static void find_puns(Visitor *visitor, const Row *row, RowKind kind) {
    Drafter *drafter = visitor->context;
    for (const Field *field = row->fields; field; field = field->next) {
        if (field->label.name == drafter->binding->name && field_is_pun(field, kind)) {
            table_put(&drafter->puns, text_at(visitor_place(visitor, field->label.span)), NULL,
                      drafter);
        }
    }
}

static void find_fixities(Visitor *visitor, const Declaration *declaration) {
    Drafter *drafter = visitor->context;
    const IdentifierList *at =
        declaration->kind == DECLARATION_FIXITY ? declaration->fixity.operators : NULL;
    for (; at; at = at->next) {
        if (at->identifier.name == drafter->binding->name) {
            VECTOR_PUSH(&drafter->spellings, visitor_place(visitor, at->identifier.span));
        }
    }
}

static void find_aliases(Drafter *drafter, const Step *step) {
    for (; step; step = step->next) {
        for (const Alias *alias = step->aliases; alias; alias = alias->next) {
            if (alias->space == drafter->binding->space &&
                spells(place_of(alias->location), drafter->binding->name)) {
                VECTOR_PUSH(&drafter->spellings, place_of(alias->location));
            }
        }
        find_aliases(drafter, step->hidden);
        find_aliases(drafter, step->body);
    }
}

static void find_special_places(const Document *document, Drafter *drafter) {
    Visitor visitor = {drafter, .declaration = find_fixities, .record = find_puns};
    for (size_t i = 0; drafter->binding->space == SPACE_VALUE && i < document->sml->parsed.count;
         i++) {
        traverse(document, whole_of(&document->sml->parsed.items[i]->file->source), &visitor);
    }
    find_aliases(drafter, document->sml->plan ? document->sml->plan->steps : NULL);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        for (size_t j = 0; j < document->sml->parsed.items[i]->uses.count; j++) {
            find_aliases(drafter, document->sml->parsed.items[i]->uses.items[j].steps);
        }
    }
    PLACES_SORT(&drafter->spellings);
}

static bool has_namesake(const Document *document, const Drafter *drafter) {
    Mentions mentions = mentions_named(document, drafter->binding->space, drafter->binding->name);
    bool has_one = false;
    for (size_t i = 0; i < mentions.count; i++) {
        has_one |= !PLACES_INCLUDE(&drafter->references, mentions.items[i].place);
    }
    VECTOR_RELEASE(&mentions);
    return has_one;
}

/* Writing */

/* Whether the two would be read as one token, or as the bracket of a comment. */
static bool would_fuse(char left, char right) {
    return (is_symbol(left) && is_symbol(right)) || (is_word_part(left) && is_word_part(right)) ||
           (left == '(' && right == '*') || (left == '*' && right == ')');
}

static void replace(const Drafter *drafter, Place place, const char *separator,
                    Replacements *edits) {
    const Name *name = drafter->new_name;
    const char *text = place.source->text;
    Buffer out = {0};
    if (separator) {
        buffer_format(&out, "%s%s", drafter->binding->name->text, separator);
    } else if (place.span.start && would_fuse(text[place.span.start - 1], name->text[0])) {
        buffer_append_byte(&out, ' ');
    }
    buffer_append(&out, name->text);
    if (would_fuse(name->text[name->length - 1], text[place.span.end])) {
        buffer_append_byte(&out, ' ');
    }
    replacements_add(edits, place, buffer_text(&out));
    buffer_release(&out);
}

static void add_draft(const Drafter *drafter, SpellingTreatment treatment, Drafts *drafts) {
    Replacements *edits = &drafts->edits[drafts->count++];
    for (size_t i = 0; i < drafter->references.count; i++) {
        Place place = drafter->references.items[i].place;
        if (spells(place, drafter->binding->name)) {
            bool is_pun = table_get(&drafter->puns, text_at(place), NULL);
            replace(drafter, place, is_pun ? " = " : NULL, edits);
        }
    }
    for (size_t i = 0; treatment != SPELLINGS_KEPT && i < drafter->spellings.count; i++) {
        replace(drafter, drafter->spellings.items[i], treatment == SPELLINGS_JOINED ? " " : NULL,
                edits);
    }
    replacements_sort(edits);
}

Drafts drafts_create(const Document *document, const Binding *binding, const Places *names,
                     const Name *new_name, bool keeps_fixities) {
    Drafter drafter = {
        .binding = binding,
        .new_name = new_name,
        .references = document_references_of(document, names),
    };
    find_special_places(document, &drafter);
    Drafts drafts = {0};
    if (!drafter.spellings.count) {
        add_draft(&drafter, SPELLINGS_KEPT, &drafts);
    } else if (keeps_fixities && binding->space == SPACE_VALUE) {
        add_draft(&drafter, SPELLINGS_JOINED, &drafts);
    } else if (!has_namesake(document, &drafter)) {
        add_draft(&drafter, SPELLINGS_REPLACED, &drafts);
        add_draft(&drafter, SPELLINGS_KEPT, &drafts);
    } else {
        add_draft(&drafter, SPELLINGS_KEPT, &drafts);
        add_draft(&drafter, SPELLINGS_REPLACED, &drafts);
        if (binding->space == SPACE_VALUE) {
            add_draft(&drafter, SPELLINGS_JOINED, &drafts);
        }
    }
    VECTOR_RELEASE(&drafter.references);
    VECTOR_RELEASE(&drafter.spellings);
    table_release(&drafter.puns);
    return drafts;
}

void drafts_release(Drafts *drafts) {
    for (size_t i = 0; i < drafts->count; i++) {
        replacements_release(&drafts->edits[i]);
    }
}
