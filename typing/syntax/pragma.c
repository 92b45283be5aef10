#include "typing/syntax/pragma.h"

#include <string.h>

static const char MARKER[] = "prenex:";

static Span first_comment(Names *names, const Source *source) {
    Lexer lexer = {.names = names, .text = source->text, .end = source->length};
    while (lexer_next(&lexer).kind != TOKEN_END_OF_FILE && !lexer.first_comment.end) {
    }
    return lexer.first_comment;
}

static uint32_t end_of_line(const char *text, uint32_t at, uint32_t end) {
    while (at < end && text[at] != '\n' && text[at] != '\r') {
        at++;
    }
    return at;
}

/* Text beyond ASCII counts too, so that a pasted no-break space cannot hide a pragma. */
static bool is_margin(char byte) {
    return is_formatting_character(byte) || byte == '*' || (unsigned char)byte >= 0x80;
}

Span pragma_find(Names *names, const Source *source) {
    const char *text = source->text;
    Span comment = strstr(text, MARKER) ? first_comment(names, source) : (Span){0};
    if (!comment.end) {
        return comment;
    }
    uint32_t end = comment.end - 2;
    for (uint32_t at = comment.start + 2; at < end; at = end_of_line(text, at, end)) {
        while (at < end && is_margin(text[at])) {
            at++;
        }
        if (!strncmp(text + at, MARKER, strlen(MARKER))) {
            return (Span){at + (uint32_t)strlen(MARKER), end_of_line(text, at, end)};
        }
    }
    return (Span){0};
}

static bool separates(char byte) {
    return is_formatting_character(byte) || byte == ',' || byte == '*';
}

bool pragma_next_setting(const Source *source, Span *words, PragmaSetting *setting) {
    const char *text = source->text;
    uint32_t at = words->start;
    while (at < words->end && separates(text[at])) {
        at++;
    }
    setting->key.start = at;
    while (at < words->end && !separates(text[at]) && text[at] != '=') {
        at++;
    }
    setting->key.end = at;
    at += at < words->end && text[at] == '=';
    setting->value.start = at;
    while (at < words->end && !separates(text[at])) {
        at++;
    }
    setting->value.end = words->start = at;
    return setting->key.start < at;
}
