#include "typing/project/scanner.h"

#include "typing/support/lookalike.h"
#include "typing/support/utf8.h"
#include "typing/support/words.h"

#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define NAME_CHARACTERS LETTERS "0123456789_'"

Scanner scanner_create(Loader *loader, const Source *source, const char *punctuation) {
    Anchor *anchor = ARENA_NEW(&loader->plan->arena, Anchor);
    anchor->source = source;
    return (Scanner){.loader = loader, .anchor = anchor, .punctuation = punctuation};
}

static const char *rest(const Scanner *scanner) {
    return scanner->anchor->source->text + scanner->position;
}

static bool is_at_end(const Scanner *scanner) {
    return scanner->position >= scanner->anchor->source->length;
}

static bool is_at_text(const Scanner *scanner, const char *text) {
    return strncmp(rest(scanner), text, strlen(text)) == 0;
}

static bool is_line_break(char byte) {
    return byte == '\n' || byte == '\r';
}

static Location since(const Scanner *scanner, uint32_t start) {
    return (Location){scanner->anchor, {start, scanner->position}};
}

static Diagnostic *complain(const Scanner *scanner, DiagnosticCode code, Location location,
                            const char *message) {
    return scanner->is_rereading ? NULL
                                 : loader_report(scanner->loader, code, location, "%s", message);
}

/* Skips the rest of the file, without further syntax errors. */
static void abandon(Scanner *scanner) {
    scanner->position = scanner->anchor->source->length;
    scanner->last_complaint = UINT32_MAX;
    scanner->is_damaged = true;
    scanner->word = (Word){.text = "", .location = since(scanner, scanner->position)};
}

/* Between words */

/* The size of the character ahead if it cannot be seen and yet is no white space; else 0. */
static uint32_t invisible_size(const Scanner *scanner, uint32_t *code) {
    if (is_at_end(scanner) || is_formatting_character(*rest(scanner))) {
        return 0;
    }
    size_t size =
        utf8_decode(rest(scanner), scanner->anchor->source->length - scanner->position, code);
    bool is_invisible = *code < ' ' || (*code >= 0x7F && *code <= 0xA0) ||
                        (*code >= 0x2000 && *code <= 0x200B) || *code == 0x202F ||
                        *code == 0x3000 || *code == 0xFEFF;
    return is_invisible ? (uint32_t)size : 0;
}

static bool skip_invisible(Scanner *scanner) {
    uint32_t start = scanner->position;
    uint32_t first = 0;
    scanner->position += invisible_size(scanner, &first);
    if (scanner->position == start) {
        return false;
    }
    for (uint32_t code, size; (size = invisible_size(scanner, &code));) {
        scanner->position += size;
    }
    const Lookalike *lookalike = lookalike_find(first);
    const char *message =
        loader_text(scanner->loader, "%s (U+%04X) is not white space in a project file",
                    lookalike ? lookalike->name : "this invisible character", first);
    Diagnostic *diagnostic =
        complain(scanner, CODE_ILLEGAL_CHARACTER, since(scanner, start), message);
    diagnostic_fix(diagnostic, "Replace with a space");
    diagnostic_edit(diagnostic, since(scanner, start), " ");
    return true;
}

static void skip_line(Scanner *scanner) {
    while (!is_at_end(scanner) && !is_line_break(*rest(scanner))) {
        scanner->position++;
    }
}

static void skip_comment(Scanner *scanner) {
    Location opening = {scanner->anchor, {scanner->position, scanner->position + 2}};
    size_t depth = 0;
    do {
        if (is_at_text(scanner, "(*)")) {
            scanner->position += 3;
        } else if (is_at_text(scanner, "(*") || is_at_text(scanner, "*)")) {
            depth = *rest(scanner) == '(' ? depth + 1 : depth - 1;
            scanner->position += 2;
        } else {
            scanner->position++;
        }
    } while (depth > 0 && !is_at_end(scanner));
    if (depth > 0) {
        complain(scanner, CODE_UNCLOSED_COMMENT, opening, "this comment has no closing `*)`");
        abandon(scanner);
    }
}

/* Returns whether a line ended outside a comment. */
static bool skip_blanks(Scanner *scanner) {
    bool has_line_break = false;
    while (!is_at_end(scanner)) {
        if (is_formatting_character(*rest(scanner))) {
            has_line_break |= is_line_break(*rest(scanner));
            scanner->position++;
        } else if (is_at_text(scanner, "(*)")) {
            skip_line(scanner);
        } else if (is_at_text(scanner, "(*")) {
            skip_comment(scanner);
        } else if (!skip_invisible(scanner)) {
            break;
        }
    }
    return has_line_break;
}

/* Words */

/* Gives NULL if it is malformed. */
static const char *scan_string(Scanner *scanner) {
    Loader *loader = scanner->loader;
    const Source *source = scanner->anchor->source;
    Lexer lexer =
        lexer_create(loader->host->names, source, (Span){scanner->position, source->length});
    Token token = lexer_next(&lexer);
    scanner->position = token.span.end;
    LiteralProblem problem = {0};
    const Literal *literal = literal_read(&loader->scratch, source->text, token, &problem);
    if (problem.fault == LITERAL_UNCLOSED) {
        complain(scanner, CODE_UNCLOSED_STRING, since(scanner, token.span.start),
                 "this string has no closing `\"`");
    } else if (problem.fault > LITERAL_NOT_ASCII) {
        Diagnostic *diagnostic =
            complain(scanner, CODE_INVALID_LITERAL, (Location){scanner->anchor, problem.span},
                     "this cannot stand in a string");
        diagnostic_hint(diagnostic, "separate the parts of a path with `/`");
    } else {
        return literal->text;
    }
    scanner->is_damaged = true;
    scanner->last_complaint = scanner->position + 1;
    return NULL;
}

/* The curly double quote ahead, or NULL. */
static const Lookalike *curly_quote(const Scanner *scanner) {
    uint32_t code;
    utf8_decode(rest(scanner), scanner->anchor->source->length - scanner->position, &code);
    return code >= 0x201C && code <= 0x201E ? lookalike_find(code) : NULL;
}

/* Passes what was meant for a string, up to a quote of either kind or the end of the line. */
static void skip_curly_string(Scanner *scanner, const Lookalike *opener) {
    enum { CURLY_QUOTE_SIZE = 3 };
    uint32_t start = scanner->position;
    scanner->position += CURLY_QUOTE_SIZE;
    const char *message = loader_text(scanner->loader, "%s (U+%04X) does not open a string",
                                      opener->name, opener->code_point);
    diagnostic_hint(complain(scanner, CODE_ILLEGAL_CHARACTER, since(scanner, start), message),
                    "replace it with %s", opener->replacement);
    for (bool is_closed = false;
         !is_closed && !is_at_end(scanner) && !is_line_break(*rest(scanner));) {
        bool is_curly = curly_quote(scanner);
        is_closed = is_curly || *rest(scanner) == '"';
        scanner->position += is_curly ? CURLY_QUOTE_SIZE : 1;
    }
    scanner->is_damaged = true;
    scanner->last_complaint = scanner->position + 1;
}

static bool ends_word(const Scanner *scanner) {
    uint32_t code;
    char next = *rest(scanner);
    return is_at_end(scanner) || is_formatting_character(next) || next == '"' ||
           invisible_size(scanner, &code) || strchr(scanner->punctuation, next) ||
           is_at_text(scanner, "(*");
}

/* The size of the `$(NAME)` that starts `text`, or 0. */
static uint32_t variable_size(const char *text) {
    if (text[0] != '$' || text[1] != '(') {
        return 0;
    }
    uint32_t end = 2 + (uint32_t)strspn(text + 2, NAME_CHARACTERS "-");
    return text[end] == ')' ? end + 1 : 0;
}

static const char *scan_plain(Scanner *scanner) {
    const char *start = rest(scanner);
    if (strchr(scanner->punctuation, *start)) {
        scanner->position++;
    } else {
        while (!ends_word(scanner)) {
            uint32_t size = variable_size(rest(scanner));
            scanner->position += size ? size : 1;
        }
    }
    return arena_copy_text(&scanner->loader->scratch, start, (size_t)(rest(scanner) - start));
}

Word scanner_advance(Scanner *scanner) {
    Word passed = scanner->word;
    Word word = {.kind = WORD_PLAIN, .starts_line = scanner->position == 0, .text = ""};
    word.starts_line |= skip_blanks(scanner);
    uint32_t start = scanner->position;
    if (is_at_end(scanner)) {
        word.kind = WORD_END;
    } else if (*rest(scanner) == '"') {
        word.kind = WORD_QUOTED;
        const char *value = scan_string(scanner);
        word.is_malformed = !value;
        word.text = value ? value : "";
    } else if (curly_quote(scanner)) {
        word.kind = WORD_QUOTED;
        word.is_malformed = true;
        skip_curly_string(scanner, curly_quote(scanner));
    } else if (*rest(scanner) == '#' && word.starts_line) {
        word.kind = WORD_DIRECTIVE;
        word.text = "#";
        scanner->position++;
    } else {
        word.text = scan_plain(scanner);
    }
    word.location = since(scanner, start);
    scanner->word = word;
    return passed;
}

/* For parsers */

bool scanner_is_at(const Scanner *scanner, const char *words) {
    return scanner->word.kind == WORD_PLAIN && is_among(scanner->word.text, words);
}

bool scanner_accept(Scanner *scanner, const char *words) {
    bool is_there = scanner_is_at(scanner, words);
    if (is_there) {
        scanner_advance(scanner);
    }
    return is_there;
}

Diagnostic *scanner_expected(Scanner *scanner, const char *what) {
    Word word = scanner->word;
    if (scanner->last_complaint > word.location.span.end) {
        return NULL;
    }
    scanner->last_complaint = word.location.span.end + 1;
    const char *found = word.kind == WORD_END ? "the end of the file"
                        : word.kind == WORD_QUOTED
                            ? "a string"
                            : loader_text(scanner->loader, "`%s`", word.text);
    return loader_report(scanner->loader, CODE_INVALID_PROJECT, word.location,
                         "expected %s, found %s", what, found);
}

bool scanner_expect(Scanner *scanner, const char *word) {
    if (scanner_accept(scanner, word)) {
        return true;
    }
    scanner_expected(scanner, loader_text(scanner->loader, "`%s`", word));
    return false;
}

bool scanner_close(Scanner *scanner, const char *closer, Word opener) {
    if (scanner_accept(scanner, closer)) {
        return true;
    }
    Diagnostic *diagnostic =
        scanner_expected(scanner, loader_text(scanner->loader, "`%s`", closer));
    diagnostic_relate(diagnostic, opener.location, "to go with this `%s`", opener.text);
    return false;
}

void scanner_skip_line(Scanner *scanner, uint32_t position) {
    scanner->position = position;
    skip_line(scanner);
    scanner_advance(scanner);
}

bool scanner_enter(Scanner *scanner) {
    bool is_abandoned = scanner->last_complaint == UINT32_MAX;
    bool has_room = !is_abandoned && loader_enter(scanner->loader, scanner->word.location);
    if (!has_room) {
        abandon(scanner);
    }
    return has_room;
}

bool word_is_identifier(Word word) {
    return word.kind == WORD_PLAIN && strspn(word.text, LETTERS) > 0 &&
           word.text[strspn(word.text, NAME_CHARACTERS)] == '\0';
}

Namespace word_namespace(Word keyword) {
    return strcmp(keyword.text, "structure") == 0   ? SPACE_STRUCTURE
           : strcmp(keyword.text, "signature") == 0 ? SPACE_SIGNATURE
                                                    : SPACE_FUNCTOR;
}
