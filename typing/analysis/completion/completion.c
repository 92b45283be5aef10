#include "typing/analysis/completion/completion.h"

#include "typing/analysis/completion/ranking.h"
#include "typing/analysis/queries/documentation.h"
#include "typing/analysis/queries/presenter.h"
#include "typing/analysis/queries/relatives.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/analysis/queries/trial.h"

#include <string.h>

enum { MOST_COMPLETIONS = 500, MOST_DETAIL_LINES = 8 };

#define PLACEHOLDER "prenex'caret'"

typedef struct Completer {
    Document *document;
    const Source *source;
    Cursor cursor;
    const char *typed;
    Completions *completions;
} Completer;

/* Takes over `text`, which may be NULL. */
static const char *keep(Completions *completions, char *text) {
    const char *kept = text ? arena_copy_text(&completions->arena, text, strlen(text)) : NULL;
    free(text);
    return kept;
}

static char *detail_of(Presenter *presenter, const Offer *offer) {
    const Binding *binding = offer->binding;
    Type *type = binding && binding->space == SPACE_VALUE ? binding->scheme : offer->type;
    if (type) {
        return presenter_scheme(presenter, type);
    }
    if (binding && (binding->space == SPACE_TYPE ||
                    (binding->space == SPACE_STRUCTURE && binding->structure->signature_name))) {
        char *text = presenter_binding(presenter, binding, MOST_DETAIL_LINES);
        text[strcspn(text, "\n")] = '\0';
        return text;
    }
    static const char *const NOUNS[ROLE_COUNT] = {
        [ROLE_STRUCTURE] = "structure", [ROLE_SIGNATURE] = "signature", [ROLE_FUNCTOR] = "functor"};
    if (!NOUNS[offer->role]) {
        return NULL;
    }
    Buffer text = {0};
    buffer_format(&text, "%s %s", NOUNS[offer->role], offer->name->text);
    return buffer_take(&text);
}

/* The trial's placeholder has moved what follows it, but a name is declared before it is used. */
static void add(Completions *completions, Presenter *presenter, const Offer *offer) {
    Completion completion = {
        .name = arena_copy_text(&completions->arena, offer->name->text, offer->name->length),
        .role = offer->role,
        .detail = keep(completions, detail_of(presenter, offer)),
        .documentation =
            offer->binding ? keep(completions, documentation_of(offer->binding)) : NULL,
    };
    if (offer->binding && !completion.documentation && !offer->binding->is_parameter &&
        !binding_is_built_in(offer->binding)) {
        Place place = binding_place(offer->binding);
        completion.source = place.source;
        completion.offset = place.span.start;
    }
    VECTOR_PUSH(&completions->list, completion);
}

static void add_best(Completer *completer, const Candidates *candidates, const Name *placeholder) {
    Offers offers = offers_list(candidates, completer->source, &completer->cursor, placeholder);
    ranking_sort(&offers, candidates, completer->source, &completer->cursor);
    Presenter presenter = {.document = completer->document};
    if (candidates->item) {
        presenter_enter(&presenter, candidates->item);
    }
    completer->completions->list.count = 0;
    for (size_t i = 0; i < offers.count && i < MOST_COMPLETIONS; i++) {
        add(completer->completions, &presenter, &offers.items[i]);
    }
    completer->completions->is_partial |= offers.count > MOST_COMPLETIONS;
    presenter_release(&presenter);
    VECTOR_RELEASE(&offers);
}

/* Returns whether the checker had anything to say of the place. */
static bool complete_with(Completer *completer, const char *text) {
    Document *document = completer->document;
    const Name *placeholder = names_intern_text(&document->session->names, PLACEHOLDER);
    Replacements edits = {0};
    replacements_add(&edits, (Place){completer->source, completer->cursor.word}, text);
    Candidates candidates = {.document = document, .typed = completer->typed};
    Trial trial = trial_begin(document, &edits, candidates_caret(&candidates, placeholder));
    add_best(completer, &candidates, placeholder);
    bool is_answered = candidates.has_scope || offers_know_record(&candidates, placeholder);
    trial_end(&trial);
    candidates_release(&candidates);
    replacements_release(&edits);
    return is_answered;
}

/* An editor that only filtered its list would still show one at the end of `let`. */
static bool may_become_reserved(const char *typed) {
    for (TokenKind kind = TOKEN_END; kind < TOKEN_IDENTIFIER; kind++) {
        if (!strncmp(token_kind_text(kind), typed, strlen(typed))) {
            return true;
        }
    }
    return false;
}

static void complete(Completer *completer) {
    const Cursor *cursor = &completer->cursor;
    completer->completions->is_partial =
        !cursor->is_qualified && may_become_reserved(completer->typed);
    const char *text = !cursor->is_symbolic   ? PLACEHOLDER
                       : cursor->is_qualified ? PLACEHOLDER " "
                                              : " " PLACEHOLDER " ";
    /* A selector that has no record yet is given an argument, at which the scope can be seen. */
    if (!complete_with(completer, text) && cursor->previous == TOKEN_HASH) {
        complete_with(completer, PLACEHOLDER " " PLACEHOLDER);
    }
}

Completions document_complete(Document *document, const Source *source, size_t offset, bool asked) {
    Completions completions = {0};
    Completer completer = {document, source, .completions = &completions};
    const Cursor *cursor = &completer.cursor;
    const Unit *unit = unit_of(document, source);
    if (!unit || !cursor_find(document, unit, (uint32_t)offset, &completer.cursor)) {
        return completions;
    }
    completions.span = (Span){cursor->word.start, (uint32_t)offset};
    completer.typed = arena_copy_text(&completions.arena, source->text + cursor->word.start,
                                      offset - cursor->word.start);
    if (asked || (*completer.typed && !cursor->is_symbolic) || cursor->is_qualified ||
        cursor->previous == TOKEN_HASH) {
        complete(&completer);
    }
    return completions;
}

void completions_release(Completions *completions) {
    VECTOR_RELEASE(&completions->list);
    arena_release(&completions->arena);
}

char *document_find_documentation(const Document *document, const Source *source, size_t offset,
                                  const char *name) {
    const Binding *binding = mention_at(document, source, offset).binding;
    return binding && !strcmp(binding->name->text, name)
               ? relatives_documentation(document, binding)
               : NULL;
}
