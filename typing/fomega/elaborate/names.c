#include "typing/fomega/elaborate/elaborator.h"

#include "typing/fomega/syntax/lexer.h"

#include <string.h>

/* The library knows the Basis's symbols by these words. */
static const struct {
    const char *symbol;
    const char *word;
} OPERATORS[] = {
    {"+", "add"},      {"-", "subtract"}, {"*", "multiply"}, {"/", "divide"},    {"~", "negate"},
    {"<", "less"},     {">", "greater"},  {"<=", "at_most"}, {">=", "at_least"}, {"=", "equal"},
    {"<>", "differs"}, {"^", "join"},     {"@", "append"},   {"!", "deref"},     {":=", "assign"},
    {"::", "Cons"},    {"nil", "Nil"},
};

static const char SYMBOLS[] = "!%&$#+-/:<=>?@\\~`^|*";
static const char *const SYMBOL_WORDS[] = {
    "bang",      "percent", "and",   "dollar", "hash",    "plus",     "minus",
    "slash",     "colon",   "less",  "equal",  "greater", "question", "at",
    "backslash", "tilde",   "quote", "caret",  "bar",     "star",
};

static const Name *intern(FwElaborator *elaborator, Buffer *text) {
    const Name *name = names_intern(elaborator->names, buffer_text(text), text->length);
    buffer_release(text);
    return name;
}

/* No SML name starts with `_`, so different names stay different. */
static void append_spelling(Buffer *text, const Name *name) {
    if (strspn(name->text, SYMBOLS) < name->length) {
        buffer_append(text, name->text);
        return;
    }
    for (const char *at = name->text; *at; at++) {
        buffer_format(text, "_%s", SYMBOL_WORDS[strchr(SYMBOLS, *at) - SYMBOLS]);
    }
}

const Name *fw_value_name(FwElaborator *elaborator, const char *prefix, const Name *name) {
    Buffer text = {0};
    buffer_append(&text, prefix);
    for (size_t index = 0; index < COUNT_OF(OPERATORS); index++) {
        if (!strcmp(OPERATORS[index].symbol, name->text)) {
            buffer_append(&text, OPERATORS[index].word);
            return intern(elaborator, &text);
        }
    }
    append_spelling(&text, name);
    if (fw_is_reserved(text.bytes, text.length)) {
        buffer_append_byte(&text, '\'');
    }
    return intern(elaborator, &text);
}

static void append_path(Buffer *text, const ModulePath *path) {
    if (path) {
        append_path(text, path->outer);
        buffer_format(text, "%s_", path->name->text);
    }
}

/* `Time.time` is Time, and `OS.Process.status` is OS_Process_Status. */
const Name *fw_type_name(FwElaborator *elaborator, const ModulePath *home, const Name *name) {
    Buffer own = {0};
    append_spelling(&own, name);
    for (char *at = own.bytes; *at; at++) {
        if (strchr("?.", *at)) { /* A frozen type variable has these. */
            *at = '_';
        }
    }
    if (own.bytes[0] >= 'a' && own.bytes[0] <= 'z') {
        own.bytes[0] = (char)(own.bytes[0] - 'a' + 'A');
    }
    Buffer text = {0};
    append_path(&text, home && !strcmp(home->name->text, own.bytes) ? home->outer : home);
    buffer_append(&text, own.bytes);
    buffer_release(&own);
    return intern(elaborator, &text);
}

const Name *fw_label(FwElaborator *elaborator, const Name *label) {
    Buffer text = {0};
    buffer_append(&text, fw_is_reserved(label->text, label->length) ? "__" : "");
    append_spelling(&text, label);
    return intern(elaborator, &text);
}

const char *fw_prefix(FwElaborator *elaborator, const LongIdentifier *name, bool is_whole) {
    Buffer text = {0};
    for (const IdentifierList *at = name->qualifiers; at; at = at->next) {
        buffer_format(&text, "%s_", at->identifier.name->text);
    }
    if (is_whole) {
        buffer_format(&text, "%s_", name->name->text);
    }
    return intern(elaborator, &text)->text;
}

FwBinder *fw_fresh(FwElaborator *elaborator, const char *name) {
    return fw_binder(elaborator->arena, FW_ROLE_VARIABLE,
                     names_intern_text(elaborator->names, name));
}
