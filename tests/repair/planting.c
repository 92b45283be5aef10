#include "tests/repair/planting.h"

#include "typing/support/buffer.h"
#include "typing/support/vector.h"
#include "typing/syntax/lexer.h"

#include <stdio.h>
#include <string.h>

typedef struct Site {
    const char *text;
    const Token *token; /* Those before and after it may be looked at. */
    Random *random;
    const char *from; /* The kind's two words. */
    const char *to;
    Span replaced;
    Buffer written;
} Site;

typedef struct SlipKind {
    bool (*make)(Site *site);
    const char *from;
    const char *to;
} SlipKind;

static bool is(const Site *site, const Token *token, const char *word) {
    return token->span.end - token->span.start == strlen(word) &&
           !strncmp(site->text + token->span.start, word, strlen(word));
}

static void copy(Site *site, const Token *first, const Token *last) {
    buffer_append_bytes(&site->written, site->text + first->span.start,
                        last->span.end - first->span.start);
}

static bool is_name(const Token *token) {
    return (token->kind == TOKEN_IDENTIFIER || token->kind == TOKEN_LONG_IDENTIFIER) &&
           !name_is_symbolic(token->name) && strcmp(token->name->text, "div") != 0 &&
           strcmp(token->name->text, "mod") != 0 && strcmp(token->name->text, "o") != 0;
}

static int depth_change(const Token *token) {
    return (token->kind >= TOKEN_LEFT_PARENTHESIS && token->kind <= TOKEN_LEFT_BRACE) -
           (token->kind >= TOKEN_RIGHT_PARENTHESIS && token->kind <= TOKEN_RIGHT_BRACE);
}

/* The last token of the atom that starts here, or NULL. */
static const Token *atom_end(const Token *token) {
    if (depth_change(token) <= 0) {
        return is_name(token) || (token->kind >= TOKEN_INTEGER && token->kind <= TOKEN_STRING)
                   ? token
                   : NULL;
    }
    for (int depth = 1; depth; depth += depth_change(++token)) {
    }
    return token;
}

/* The one comma directly inside parentheses, or NULL. */
static const Token *only_comma(const Token *opener, size_t *count) {
    const Token *comma = NULL;
    *count = 0;
    for (const Token *at = opener + 1, *end = atom_end(opener); at < end; at++) {
        comma = at->kind == TOKEN_COMMA ? at : comma;
        *count += at->kind == TOKEN_COMMA;
        at = depth_change(at) > 0 ? atom_end(at) : at;
    }
    return *count == 1 ? comma : NULL;
}

/* The kinds */

static bool replace(Site *site) {
    buffer_append(&site->written, site->to);
    return is(site, site->token, site->from);
}

/* Sometimes its space goes with it. */
static bool drop(Site *site) {
    const char *after = site->text + site->replaced.end;
    bool is_glued = site->token[-1].span.end == site->replaced.start;
    site->replaced.end += !is_glued && *after == ' ' && random_one_in(site->random, 2);
    buffer_append(&site->written, is_glued && *after != ' ' && *after != '\n' ? " " : "");
    return is(site, site->token, site->from);
}

static bool misspell(Site *site) {
    const Token *token = site->token;
    bool wants_keyword = !strcmp(site->from, "keyword");
    if (!token->name || token->name->length < 3 ||
        (wants_keyword ? !token_is_reserved(token->kind) : !is_name(token))) {
        return false;
    }
    uint32_t at =
        token->span.end - 2 - (uint32_t)random_below(site->random, token->name->length - 1);
    char first = site->text[at];
    char second = site->text[at + 1];
    const char *const forms[] = {(char[]){second, first, 0}, (char[]){first, 0},
                                 (char[]){first, first, second, 0}, (char[]){first, 'e', 0}};
    site->replaced = (Span){at, at + 2};
    buffer_append(&site->written, forms[random_below(site->random, COUNT_OF(forms))]);
    return true;
}

static bool write_twice(Site *site) {
    copy(site, site->token, site->token);
    buffer_append_byte(&site->written, ' ');
    copy(site, site->token, site->token);
    return true;
}

static bool change_constant(Site *site) {
    const Token *token = site->token;
    int length = (int)(token->span.end - token->span.start);
    const char *text = site->text + token->span.start;
    bool is_whole_real = token->kind == TOKEN_REAL && !strncmp(text + length - 2, ".0", 2);
    if (!strcmp(site->from, "integer")) {
        buffer_format(&site->written, "%.*s.0", length, text);
        return token->kind == TOKEN_INTEGER && token[-1].kind != TOKEN_HASH;
    }
    buffer_format(&site->written, "%.*s", is_whole_real ? length - 2 : length - 1,
                  text + !is_whole_real);
    return !strcmp(site->from, "real") ? is_whole_real : token->kind == TOKEN_CHARACTER;
}

static bool drop_brackets(Site *site) {
    size_t commas;
    const Token *end = is(site, site->token, site->from) ? atom_end(site->token) : NULL;
    if (!end || end == site->token + 1 || only_comma(site->token, &commas) || commas) {
        return false;
    }
    site->replaced.end = end->span.end;
    buffer_append(&site->written, site->token[-1].span.end == site->replaced.start ? " " : "");
    copy(site, site->token + 1, end - 1);
    return true;
}

/* `f a b` as `f b a`, or as `f (a, b)`. */
static bool rearrange_curried(Site *site) {
    const Token *first = site->token;
    const Token *first_end = is_name(first - 1) ? atom_end(first) : NULL;
    const Token *second_end = first_end ? atom_end(first_end + 1) : NULL;
    if (!second_end) {
        return false;
    }
    bool swaps = !strcmp(site->from, "swap arguments");
    site->replaced.end = second_end->span.end;
    buffer_append(&site->written, swaps ? "" : "(");
    copy(site, swaps ? first_end + 1 : first, swaps ? second_end : first_end);
    buffer_append(&site->written, swaps ? " " : ", ");
    copy(site, swaps ? first : first_end + 1, swaps ? first_end : second_end);
    buffer_append(&site->written, swaps ? "" : ")");
    return true;
}

static void copy_as_atom(Site *site, const Token *first, const Token *last) {
    buffer_append(&site->written, atom_end(first) == last ? " " : " (");
    copy(site, first, last);
    buffer_append(&site->written, atom_end(first) == last ? "" : ")");
}

/* `f (a, b)` as `f (b, a)`, or as `f a b`. */
static bool rearrange_pair(Site *site) {
    size_t commas;
    const Token *opener = site->token;
    const Token *comma = is_name(opener - 1) && opener->kind == TOKEN_LEFT_PARENTHESIS
                             ? only_comma(opener, &commas)
                             : NULL;
    if (!comma) {
        return false;
    }
    const Token *closer = atom_end(opener);
    site->replaced.end = closer->span.end;
    if (!strcmp(site->from, "curry")) {
        copy_as_atom(site, opener + 1, comma - 1);
        copy_as_atom(site, comma + 1, closer - 1);
        return true;
    }
    buffer_append(&site->written, "(");
    copy(site, comma + 1, closer - 1);
    buffer_append(&site->written, ", ");
    copy(site, opener + 1, comma - 1);
    buffer_append(&site->written, ")");
    return true;
}

static bool drop_name(Site *site) {
    buffer_append_byte(&site->written, ' ');
    return is_name(site->token);
}

static const SlipKind KINDS[] = {
    {drop, ")", "dropped"},
    {drop, "(", "dropped"},
    {drop, "]", "dropped"},
    {drop, "|", "dropped"},
    {drop, "end", "dropped"},
    {drop, "in", "dropped"},
    {drop, "let", "dropped"},
    {drop, "then", "dropped"},
    {drop, "else", "dropped"},
    {drop, "of", "dropped"},
    {drop, "val", "dropped"},
    {drop, "fun", "dropped"},
    {drop, "fn", "dropped"},
    {drop, "=", "dropped"},
    {drop, "=>", "dropped"},
    {drop, ",", "dropped"},
    {drop, ";", "dropped"},
    {drop, "!", "dropped"},
    {drop, "SOME", "dropped"},
    {drop, "::", "dropped"},
    {drop, "^", "dropped"},
    {drop, "raise", "dropped"},
    {drop, "Int.toString", "dropped"},
    {replace, "=>", "="},
    {replace, "=>", "->"},
    {replace, "=", "=>"},
    {replace, "=", "=="},
    {replace, "andalso", "and"},
    {replace, "orelse", "||"},
    {replace, "fun", "val"},
    {replace, "val", "fun"},
    {replace, "fn", "fun"},
    {replace, "::", "@"},
    {replace, "@", "::"},
    {replace, "::", ":"},
    {replace, "^", "+"},
    {replace, "div", "/"},
    {replace, ",", ";"},
    {replace, "|", "fun"},
    {replace, "and", "fun"},
    {replace, "datatype", "type"},
    {replace, ":=", "="},
    {replace, "not", "!"},
    {misspell, "name", "misspelt"},
    {misspell, "keyword", "misspelt"},
    {write_twice, "token", "twice"},
    {drop_name, "name", "dropped"},
    {change_constant, "integer", "as real"},
    {change_constant, "real", "as integer"},
    {change_constant, "character", "as string"},
    {drop_brackets, "(", "and ) dropped"},
    {drop_brackets, "[", "and ] dropped"},
    {rearrange_curried, "swap arguments", ""},
    {rearrange_curried, "uncurry", ""},
    {rearrange_pair, "swap components", ""},
    {rearrange_pair, "curry", ""},
};

size_t slip_kind_count(void) {
    return COUNT_OF(KINDS);
}

const char *slip_kind_name(size_t kind) {
    static char name[64];
    (void)snprintf(name, sizeof name, "%s %s", KINDS[kind].from, KINDS[kind].to);
    return name;
}

typedef VECTOR(Token) Tokens;

/* With an end of the file on either side. */
static Tokens tokens_of(Names *names, const char *program) {
    Tokens tokens = {0};
    lexer_reserve_words(names);
    Lexer lexer = {.names = names, .text = program, .end = (uint32_t)strlen(program)};
    VECTOR_PUSH(&tokens, (Token){0});
    do {
        VECTOR_PUSH(&tokens, lexer_next(&lexer));
    } while (tokens.items[tokens.count - 1].kind != TOKEN_END_OF_FILE);
    return tokens;
}

Planted plant_slip(const char *program, size_t kind, Random *random) {
    Names names = {0};
    Tokens tokens = tokens_of(&names, program);
    Planted planted = {0};
    for (size_t i = 1, found = 0; i + 1 < tokens.count; i++) {
        Site site = {program,        &tokens.items[i],     random, KINDS[kind].from,
                     KINDS[kind].to, tokens.items[i].span, {0}};
        if (KINDS[kind].make(&site) && random_one_in(random, ++found)) {
            Buffer text = {0};
            buffer_format(&text, "%.*s%s%s", (int)site.replaced.start, program,
                          buffer_text(&site.written), program + site.replaced.end);
            free(planted.text);
            planted = (Planted){buffer_take(&text), site.replaced.start};
        }
        buffer_release(&site.written);
    }
    VECTOR_RELEASE(&tokens);
    names_release(&names);
    return planted;
}
