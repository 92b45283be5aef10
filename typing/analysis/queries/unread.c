#include "typing/analysis/queries/unread.h"

#include "typing/analysis/queries/colouring.h"
#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/traversal.h"

#include <string.h>

static bool has_own_error(const Item *item) {
    const Diagnostic *found = item->diagnostics.first;
    while (found && found->severity != SEVERITY_ERROR) {
        found = found->next;
    }
    return found || item->skipped;
}

/* Adds the parts of the token, which may be a long name, that are `name`. */
static void add_spellings(const Source *source, Token token, const Name *name, Places *places) {
    for (uint32_t start = token.span.start, end; token.name && start < token.span.end;
         start = end + 1) {
        const char *dot = memchr(source->text + start, '.', token.span.end - start);
        end = dot ? (uint32_t)(dot - source->text) : token.span.end;
        if (end - start == name->length && !memcmp(source->text + start, name->text, end - start)) {
            VECTOR_PUSH(places, (Place){source, {start, end}});
        }
    }
}

static Places spellings_in(const Document *document, const Item *item, const Name *name) {
    const Source *source = item->anchor.source;
    Span extent = item_extent(item);
    Lexer lexer = unit_lexer(document, unit_of(document, source), extent.start);
    Places places = {0};
    for (Token token = lexer_next(&lexer);
         token.kind != TOKEN_END_OF_FILE && token.span.start < extent.end;
         token = lexer_next(&lexer)) {
        add_spellings(source, token, name, &places);
    }
    return places;
}

/* Every name and label that was understood has a colour. */
static bool has_unread(const Document *document, const Item *item, const Name *name) {
    Places spellings = spellings_in(document, item, name);
    Colours colours = spellings.count
                          ? document_colours(document, item->anchor.source, item_extent(item))
                          : (Colours){0};
    size_t understood = 0;
    for (size_t i = 0; i < colours.count && understood < spellings.count; i++) {
        understood += !place_compare(colours.items[i].place, spellings.items[understood]);
    }
    bool has_one = understood < spellings.count;
    VECTOR_RELEASE(&colours);
    VECTOR_RELEASE(&spellings);
    return has_one;
}

bool may_have_unread_use(const Document *document, const Binding *binding) {
    bool is_local = binding->is_parameter || binding->space == SPACE_TYPE_VARIABLE;
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const Item *item = facts_item(document, i)->item;
        if (has_own_error(item) &&
            (!is_local || binding_location(binding).anchor == &item->anchor) &&
            has_unread(document, item, binding->name)) {
            return true;
        }
    }
    return false;
}
