#include "server/lsp/features/semantic_tokens.h"

#include "server/lsp/features/query.h"
#include "server/lsp/workspace/views.h"
#include "typing/analysis/queries/colouring.h"

/* A role's position here is its number in the legend. All are types that the protocol defines. */
static const char *const TOKEN_TYPES[ROLE_KEYWORD] = {
    [ROLE_VARIABLE] = "variable",
    [ROLE_PARAMETER] = "parameter",
    [ROLE_FUNCTION] = "function",
    [ROLE_CONSTRUCTOR] = "enumMember",
    [ROLE_EXCEPTION] = "event",
    [ROLE_FIELD] = "property",
    [ROLE_TYPE] = "type",
    [ROLE_DATATYPE] = "enum",
    [ROLE_TYPE_VARIABLE] = "typeParameter",
    [ROLE_STRUCTURE] = "namespace",
    [ROLE_SIGNATURE] = "interface",
    [ROLE_FUNCTOR] = "class",
};

enum { MODIFIER_DECLARATION = 1, MODIFIER_DEFAULT_LIBRARY = 2 };

json_t *semantic_tokens_legend(void) {
    json_t *types = json_array();
    for (size_t i = 0; i < COUNT_OF(TOKEN_TYPES); i++) {
        json_array_append_new(types, json_string(TOKEN_TYPES[i]));
    }
    return json_pack("{so s[ss]}", "tokenTypes", types, "tokenModifiers", "declaration",
                     "defaultLibrary");
}

/* A name is ASCII, so its length is the same in every encoding. */
static void add_token(json_t *data, Position last, Position here, const Colour *colour) {
    size_t numbers[] = {
        here.line - last.line,
        here.character - (here.line == last.line ? last.character : 0),
        colour->place.span.end - colour->place.span.start,
        colour->role,
        (colour->is_declaration ? MODIFIER_DECLARATION : 0) |
            (colour->is_built_in ? MODIFIER_DEFAULT_LIBRARY : 0),
    };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        json_array_append_new(data, json_integer((json_int_t)numbers[i]));
    }
}

static Reply answer(const FileQuery *query) {
    views_note_shown(query->file);
    Colours colours = document_colours(query->document, query->source, query->span);
    json_t *data = json_array();
    Position last = {0};
    for (size_t i = 0; i < colours.count; i++) {
        Position here = text_range(&query->file->text, colours.items[i].place.span).start;
        add_token(data, last, here, &colours.items[i]);
        last = here;
    }
    VECTOR_RELEASE(&colours);
    return reply_with(json_pack("{so}", "data", data));
}

Reply semantic_tokens_in_document(Server *server, const json_t *params) {
    FileQuery query;
    return query_about_document(server, params, &query) ? answer(&query) : query.refusal;
}

Reply semantic_tokens_in_range(Server *server, const json_t *params) {
    FileQuery query;
    return query_in_range(server, params, &query) ? answer(&query) : query.refusal;
}
