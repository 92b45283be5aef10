#include "typing/analysis/queries/rename.h"

#include "typing/analysis/queries/meaning.h"
#include "typing/analysis/queries/relatives.h"
#include "typing/analysis/queries/rename_edits.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/analysis/queries/unread.h"

#include <string.h>

enum { LONGEST_NAME = 1000 };

PRINTF_LIKE(1, 2) static char *sentence(const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&text, format, arguments);
    va_end(arguments);
    return buffer_take(&text);
}

/* What the old name allows */

static bool has_built_in_relative(const Document *document, const Binding *binding) {
    Relatives relatives = relatives_of(document, binding);
    bool has_one = false;
    for (size_t i = 0; i < relatives.bindings.count; i++) {
        has_one |= binding_is_built_in(relatives.bindings.items[i]);
    }
    relatives_release(&relatives);
    return has_one;
}

static char *refuse_binding(const Document *document, const Binding *binding) {
    const char *name = binding->name->text;
    Place place = binding_place(binding);
    if (binding_original(binding)->name != binding->name) {
        return sentence("`%s` gets its name from a project file; change it there.", name);
    }
    if (binding_is_built_in(binding)) {
        return sentence("`%s` is built in, so it cannot be renamed.", name);
    }
    if (place.span.end - place.span.start != binding->name->length ||
        strncmp(place.source->text + place.span.start, name, binding->name->length) != 0) {
        return sentence("`%s` is bound without being written, so it cannot be renamed.", name);
    }
    if (has_built_in_relative(document, binding)) {
        return sentence("`%s` must keep the name that it has in a built-in library.", name);
    }
    if (may_have_unread_use(document, binding)) {
        return sentence("`%s` occurs in code that has a syntax error; fix that first.", name);
    }
    return NULL;
}

static Renaming prepare(const Document *document, Mention mention) {
    return (Renaming){
        .span = mention.place.span,
        .refusal = mention.binding ? refuse_binding(document, mention.binding) : NULL,
    };
}

Renaming document_prepare_rename(const Document *document, const Source *source, size_t offset) {
    return prepare(document, mention_at(document, source, offset));
}

/* What the new name allows */

/* The kind of the one token that `text` is; else TOKEN_ILLEGAL. */
static TokenKind kind_of_word(const Document *document, const char *text) {
    size_t length = strlen(text);
    if (length > LONGEST_NAME) {
        return TOKEN_ILLEGAL;
    }
    Source source = {"", text, (uint32_t)length, false};
    Lexer lexer = lexer_create(&document->session->names, &source, whole_of(&source).span);
    lexer.has_control_keywords = document->sml->has_control_keywords;
    Token token = lexer_next(&lexer);
    return !token.span.start && token.span.end == length ? token.kind : TOKEN_ILLEGAL;
}

/* The quotes and underscore that say what a type variable may stand for. */
static bool have_same_attributes(const char *left, const char *right) {
    size_t quotes = strspn(left, "'");
    return quotes == strspn(right, "'") && (left[quotes] == '_') == (right[quotes] == '_');
}

static char *refuse_name(const Document *document, const Binding *binding, const char *text) {
    TokenKind kind = kind_of_word(document, text);
    bool is_variable = binding->space == SPACE_TYPE_VARIABLE;
    if (token_is_reserved(kind)) {
        return sentence("`%s` is a reserved word.", text);
    }
    if (kind != (is_variable ? TOKEN_TYPE_VARIABLE : TOKEN_IDENTIFIER) ||
        (binding->space > SPACE_TYPE &&
         name_is_symbolic(names_intern_text(&document->session->names, text)))) {
        return sentence("`%.*s` cannot be the name of a %s.", LONGEST_NAME, text,
                        namespace_noun(binding->space));
    }
    if (is_variable && !have_same_attributes(binding->name->text, text)) {
        return sentence("`%s` and `%s` do not stand for the same types.", binding->name->text,
                        text);
    }
    return NULL;
}

/* Takes the first of the drafts that keeps the meaning, or says what is wrong with the likeliest.
 */
static void choose(Document *document, Drafts *drafts, const Name *old_name, const Name *new_name,
                   Renaming *renaming) {
    char *first_change = NULL;
    for (size_t i = 0; i < drafts->count && !renaming->edits.count; i++) {
        char *change = meaning_try_rename(document, &drafts->edits[i], old_name, new_name);
        if (!change) {
            renaming->edits = drafts->edits[i];
            drafts->edits[i] = (Replacements){0};
        } else if (first_change) {
            free(change);
        } else {
            first_change = change;
        }
    }
    if (!renaming->edits.count && first_change) {
        renaming->refusal = sentence("`%s` cannot be renamed to `%s`: %s.", old_name->text,
                                     new_name->text, first_change);
    }
    free(first_change);
}

Renaming document_rename(Document *document, const Source *source, size_t offset,
                         const char *new_name) {
    Place place = {source, {(uint32_t)offset, (uint32_t)offset}};
    return document_rename_all(document, &(Places){&place, 1, 1}, new_name, false);
}

Renaming document_rename_all(Document *document, const Places *names, const char *new_name,
                             bool keeps_fixities) {
    Mention mention = {0};
    for (size_t i = 0; i < names->count && !mention.binding; i++) {
        mention = mention_at(document, names->items[i].source, names->items[i].span.start);
    }
    Renaming renaming = prepare(document, mention);
    if (!mention.binding || renaming.refusal) {
        return renaming;
    }
    renaming.refusal = refuse_name(document, mention.binding, new_name);
    if (renaming.refusal || !strcmp(new_name, mention.binding->name->text)) {
        return renaming;
    }
    const Name *name = names_intern_text(&document->session->names, new_name);
    Drafts drafts = drafts_create(document, mention.binding, names, name, keeps_fixities);
    choose(document, &drafts, mention.binding->name, name, &renaming);
    drafts_release(&drafts);
    return renaming;
}

void renaming_release(Renaming *renaming) {
    free(renaming->refusal);
    replacements_release(&renaming->edits);
    *renaming = (Renaming){0};
}
