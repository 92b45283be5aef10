#include "typing/basis/catalog.h"

#include "typing/syntax/lexer.h"

#include <string.h>

static Namespace space_of(TokenKind keyword) {
    switch (keyword) {
    case TOKEN_VAL:
    case TOKEN_FUN:
    case TOKEN_EXCEPTION:
        return SPACE_VALUE;
    case TOKEN_STRUCTURE:
        return SPACE_STRUCTURE;
    case TOKEN_SIGNATURE:
        return SPACE_SIGNATURE;
    case TOKEN_FUNCTOR:
        return SPACE_FUNCTOR;
    default:
        return SPACE_TYPE;
    }
}

static void add_name(Catalog *catalog, Namespace space, Token token, CatalogEntry *entry) {
    if (token.kind == TOKEN_IDENTIFIER) {
        table_put(&catalog->entries[space], token.name, NULL, entry);
        VECTOR_PUSH(&catalog->names, (CatalogName){space, token.name});
    }
}

/* `line` is the first of the declaration. */
static CatalogEntry *add_entry(Catalog *catalog, Names *names, const Source *source, Span line) {
    Lexer lexer = lexer_create(names, source, line);
    TokenKind keyword = lexer_next(&lexer).kind;
    Token token = lexer_next(&lexer);
    while (token.kind != TOKEN_IDENTIFIER && token.kind != TOKEN_END_OF_FILE) {
        token = lexer_next(&lexer);
    }
    CatalogEntry *entry = ARENA_NEW(&catalog->arena, CatalogEntry);
    *entry = (CatalogEntry){source, {line.start, source->length}};
    add_name(catalog, space_of(keyword), token, entry);
    while (keyword == TOKEN_DATATYPE && (token = lexer_next(&lexer)).kind != TOKEN_END_OF_FILE) {
        if (token.kind == TOKEN_EQUALS || token.kind == TOKEN_BAR) {
            add_name(catalog, SPACE_VALUE, lexer_next(&lexer), entry);
        }
    }
    return entry;
}

static void add_source(Catalog *catalog, Names *names, const Source *source) {
    CatalogEntry *previous = NULL;
    for (uint32_t start = 0, end; start < source->length; start = end + 1) {
        const char *line = source->text + start;
        const char *newline = memchr(line, '\n', source->length - start);
        end = newline ? (uint32_t)(newline - source->text) : source->length;
        if (line[0] >= 'a' && line[0] <= 'z' && strncmp(line, "end", 3) != 0) {
            if (previous) {
                previous->span.end = start;
            }
            previous = add_entry(catalog, names, source, (Span){start, end});
        }
    }
}

Catalog catalog_create(Names *names, const Source *sources) {
    Catalog catalog = {0};
    for (const Source *source = sources; source->path; source++) {
        add_source(&catalog, names, source);
    }
    return catalog;
}

void catalog_release(Catalog *catalog) {
    for (size_t space = 0; space < SPACE_COUNT; space++) {
        table_release(&catalog->entries[space]);
    }
    VECTOR_RELEASE(&catalog->names);
    arena_release(&catalog->arena);
}

const CatalogEntry *catalog_find(const Catalog *catalog, Namespace space, const Name *name) {
    return table_get(&catalog->entries[space], name, NULL);
}
