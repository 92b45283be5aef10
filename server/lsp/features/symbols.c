#include "server/lsp/features/symbols.h"

#include "protocol/fields.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/query.h"
#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/symbols.h"

#include <string.h>

/* JSON parsers limit nesting, so members that are deeper than this are listed beside their owner.
 */
enum { MOST_FOUND = 1000, DEEPEST_NESTING = 24 };

/* Only those of SymbolKind that every client knows. */
enum {
    KIND_MODULE = 2,
    KIND_CLASS = 5,
    KIND_CONSTRUCTOR = 9,
    KIND_ENUM = 10,
    KIND_INTERFACE = 11,
    KIND_FUNCTION = 12,
    KIND_VARIABLE = 13,
};

static int kind_of(Role role) {
    static const int KINDS[ROLE_COUNT] = {
        [ROLE_FUNCTION] = KIND_FUNCTION,     [ROLE_CONSTRUCTOR] = KIND_CONSTRUCTOR,
        [ROLE_EXCEPTION] = KIND_CONSTRUCTOR, [ROLE_TYPE] = KIND_CLASS,
        [ROLE_DATATYPE] = KIND_ENUM,         [ROLE_STRUCTURE] = KIND_MODULE,
        [ROLE_SIGNATURE] = KIND_INTERFACE,   [ROLE_FUNCTOR] = KIND_MODULE,
    };
    return KINDS[role] ? KINDS[role] : KIND_VARIABLE;
}

static const char *owner_name(const Symbols *symbols, const Symbol *symbol) {
    return symbol->owner ? symbols->items[symbol->owner - 1].name->text : NULL;
}

/* An LSP SymbolInformation. */
static json_t *encode_flat(Server *server, const Symbols *symbols, const Symbol *symbol,
                           Place place) {
    return json_pack("{ss si so ss*}", "name", symbol->name->text, "kind", kind_of(symbol->role),
                     "location", answer_json_place(server, place), "containerName",
                     owner_name(symbols, symbol));
}

/* Adds the symbols from `next` on that lie within `owner`, and returns the one after them. */
static size_t add_nested(const FileQuery *query, const Symbols *symbols, size_t next, size_t owner,
                         size_t depth, json_t *list) {
    while (next < symbols->count && symbols->items[next].owner >= owner) {
        const Symbol *symbol = &symbols->items[next++];
        json_t *children = json_array();
        json_array_append_new(
            list, json_pack("{ss ss* si so so so}", "name", symbol->name->text, "detail",
                            symbol->type, "kind", kind_of(symbol->role), "range",
                            query_encode_span(query, symbol->extent), "selectionRange",
                            query_encode_span(query, symbol->span), "children", children));
        if (depth < DEEPEST_NESTING) {
            next = add_nested(query, symbols, next, next, depth + 1, children);
        }
    }
    return next;
}

Reply symbols_in_document(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_about_document(server, params, &query)) {
        return query.refusal;
    }
    bool is_nested = server->client.capabilities.nests_symbols;
    Symbols symbols = document_symbols(query.document, query.source, is_nested);
    json_t *list = json_array();
    if (is_nested) {
        add_nested(&query, &symbols, 0, 0, 0, list);
    }
    for (size_t i = 0; !is_nested && i < symbols.count; i++) {
        const Symbol *symbol = &symbols.items[i];
        json_array_append_new(
            list, encode_flat(server, &symbols, symbol, (Place){query.source, symbol->extent}));
    }
    symbols_release(&symbols);
    return reply_with(list);
}

typedef struct SymbolSearch {
    Server *server;
    const char *typed;
    Table seen;    /* Analyses and Files. */
    json_t *exact; /* These come first, so that the limit never hides them. */
    json_t *others;
} SymbolSearch;

static bool is_new(SymbolSearch *search, const void *thing) {
    bool is_known = table_get(&search->seen, thing, NULL);
    table_put(&search->seen, thing, NULL, search);
    return !is_known;
}

static void search_file(SymbolSearch *search, const Document *document, const Source *source) {
    Symbols symbols = document_symbols(document, source, false);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = &symbols.items[i];
        json_t *list = strcmp(symbol->name->text, search->typed) ? search->others : search->exact;
        if (json_array_size(list) < MOST_FOUND && name_matches(symbol->name->text, search->typed)) {
            json_array_append_new(
                list, encode_flat(search->server, &symbols, symbol, (Place){source, symbol->span}));
        }
    }
    symbols_release(&symbols);
}

static void search_program(SymbolSearch *search, const Document *document) {
    for (size_t i = 0; i < document_path_count(document); i++) {
        const char *path = document_path(document, i);
        const Source *source = document_find_source(document, path);
        if (source &&
            is_new(search, inventory_at_path(&search->server->workspace.inventory, path))) {
            search_file(search, document, source);
        }
    }
}

Reply symbols_in_workspace(Server *server, const json_t *params) {
    const char *typed = field_name(json_object_get(params, "query"));
    if (!typed) {
        return reply_error(RPC_INVALID_PARAMS, "expected a `query`");
    }
    SymbolSearch search = {server, typed, {0}, json_array(), json_array()};
    FileQuery query = {0};
    for (KnownFile *file = server->workspace.open; file && !query.refusal.reason;
         file = file->next_open) {
        if (query_about_file(server, file, &query) && is_new(&search, query.analysis)) {
            search_program(&search, query.document);
        }
    }
    json_array_extend(search.exact, search.others);
    json_decref(search.others);
    table_release(&search.seen);
    if (query.refusal.reason) {
        json_decref(search.exact);
        return query.refusal;
    }
    return reply_with(search.exact);
}
