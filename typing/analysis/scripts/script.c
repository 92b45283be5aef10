#include "typing/analysis/scripts/known.h"

#include "typing/syntax/lexer.h"

#include <string.h>

/* Calls of the program's own functions that are followed, in all. */
enum { FUEL = 200 * 1000 };

Script *script_create(Names *names, ScriptOptions options) {
    Script *script = memory_allocate(sizeof *script);
    *script = (Script){.names = names, .options = options, .directory = {"", true}, .fuel = FUEL};
    return script;
}

void script_destroy(Script *script) {
    VECTOR_RELEASE(&script->items);
    table_release(&script->declared);
    table_release(&script->loaders);
    table_release(&script->active);
    arena_release(&script->arena);
    free(script);
}

ScriptMark script_mark(const Script *script) {
    return (ScriptMark){script->items.count, script->directory};
}

void script_rewind(Script *script, ScriptMark mark) {
    if (script->items.count > mark.item_count) {
        table_release(&script->declared);
    }
    script->items.count = mark.item_count;
    script->directory = mark.directory;
}

/* Sniffing */

static bool has_telling_word(Sniffer *sniffer, Span span) {
    static const char *const WORDS[COUNT_OF(sniffer->next)] = {"use", "CM.", "PolyML.make",
                                                               "chDir"};
    const char *start = sniffer->source->text + span.start;
    const char *end = sniffer->source->text + sniffer->source->length;
    bool is_found = false;
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        if (!sniffer->next[i] || sniffer->next[i] < start) {
            const char *next = strstr(start, WORDS[i]);
            sniffer->next[i] = next ? next : end;
        }
        is_found |= sniffer->next[i] < sniffer->source->text + span.end;
    }
    return is_found;
}

static bool names_loader(const Script *script, const char *text, Token token) {
    char name[32] = "";
    if (token.span.end - token.span.start < sizeof name) {
        memcpy(name, text + token.span.start, token.span.end - token.span.start);
    }
    const BuiltInFunction *built_in = built_in_named(script, name);
    return (built_in && built_in->loads) || table_get(&script->loaders, token.name, NULL);
}

static bool is_evaluated(const Declaration *declaration) {
    return declaration->kind == DECLARATION_MODULE_LOCAL ||
           declaration->kind == DECLARATION_LOCAL || declaration->kind == DECLARATION_STRUCTURE ||
           (declaration->kind >= DECLARATION_VALUE && declaration->kind <= DECLARATION_EXPRESSION);
}

bool script_may_load(const Script *script, Sniffer *sniffer, const Item *item) {
    Span span = location_span((Location){&item->anchor, {0, item->length}});
    if (!is_evaluated(item->declaration) || !item_is_sound(item) ||
        !(script->loaders.count || has_telling_word(sniffer, span))) {
        return false;
    }
    Lexer lexer = lexer_create(script->names, sniffer->source, span);
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END_OF_FILE;) {
        if ((token.kind == TOKEN_IDENTIFIER || token.kind == TOKEN_LONG_IDENTIFIER) &&
            names_loader(script, lexer.text, token)) {
            return true;
        }
    }
    return false;
}

static bool is_named(Token token, const char *name) {
    return token.name && !strcmp(token.name->text, name);
}

bool script_turns_on_quotations(const Script *script, const Source *source) {
    if (!memchr(source->text, '`', source->length) || !strstr(source->text, "quotation")) {
        return false;
    }
    Lexer lexer = lexer_create(script->names, source, (Span){0, source->length});
    for (Token previous = {0}, token; (token = lexer_next(&lexer)).kind != TOKEN_END_OF_FILE;
         previous = token) {
        if (is_named(token, "quotation")) {
            Lexer ahead = lexer;
            if (previous.kind == TOKEN_VAL) {
                return false; /* It is the program's own. */
            }
            if (is_named(lexer_next(&ahead), ":=") && is_named(lexer_next(&ahead), "true")) {
                return true;
            }
        }
    }
    return false;
}

/* Running */

void script_pass(Script *script, const Item *item) {
    VECTOR_PUSH(&script->items, item);
}

static bool may_be_called(const Known *value) {
    return value->kind == KNOWN_FUNCTION || value->kind == KNOWN_BUILT_IN;
}

ScriptResult script_run(Script *script, const Item *item) {
    ScriptResult result = {0};
    Surroundings surroundings = {item, script->items.count, NULL};
    script->result = &result;
    script->call = (Location){0};
    known_declare(script, &surroundings, item->declaration);
    script->result = NULL;
    for (const KnownVariable *each = surroundings.variables; each; each = each->next) {
        result.does_more |= item->declaration->kind != DECLARATION_EXPRESSION;
        if (may_be_called(each->value)) {
            const char *dot = strrchr(each->name->text, '.');
            const Name *last = dot ? names_intern_text(script->names, dot + 1) : each->name;
            table_put(&script->loaders, last, NULL, script);
        }
    }
    table_put(&script->declared, item, NULL, (void *)surroundings.variables);
    script_pass(script, item);
    return result;
}
