#include "typing/syntax/pragma.h"

#include <string.h>

static const char MARKER[] = "prenex:";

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

static bool separates(char byte) {
    return is_formatting_character(byte) || byte == ',' || byte == '*';
}

/* What follows the first word if that is `ignore`; else an empty span. */
static Span after_ignore(const char *text, Span words) {
    static const char IGNORE[] = "ignore";
    uint32_t end = words.start + (uint32_t)strspn(text + words.start, " \t");
    bool is_there = !strncmp(text + end, IGNORE, strlen(IGNORE));
    end += (uint32_t)strlen(IGNORE);
    return is_there && end <= words.end && (end == words.end || separates(text[end]))
               ? (Span){end, words.end}
               : (Span){0};
}

/* The words of the comment's first line for Prenex that is, or is not, an `ignore`. */
static Span find_words(const char *text, Span comment, bool wants_ignore) {
    uint32_t end =
        comment.end - (text[comment.end - 2] == '*' && text[comment.end - 1] == ')' ? 2 : 0);
    for (uint32_t at = comment.start + 2; at < end; at = end_of_line(text, at, end)) {
        while (at < end && is_margin(text[at])) {
            at++;
        }
        if (strncmp(text + at, MARKER, strlen(MARKER)) != 0) {
            continue;
        }
        Span words = {at + (uint32_t)strlen(MARKER), end_of_line(text, at, end)};
        Span codes = after_ignore(text, words);
        if (wants_ignore == (codes.end != 0)) {
            return wants_ignore ? codes : words;
        }
    }
    return (Span){0};
}

Span pragma_find(Names *names, const Source *source) {
    Lexer lexer = lexer_create(names, source, (Span){0, source->length});
    Span comment = strstr(source->text, MARKER) ? lexer_next_comment(&lexer) : (Span){0};
    return comment.end ? find_words(source->text, comment, false) : comment;
}

Span pragma_find_ignored(const Source *source, Span comment) {
    return find_words(source->text, comment, true);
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
