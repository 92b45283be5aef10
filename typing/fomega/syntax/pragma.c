#include "typing/fomega/syntax/lexer.h"
#include "typing/fomega/syntax/parse.h"

#include <string.h>

#define BLANKS " \t\f\v"
#define NO_BREAK_SPACE "\u00A0"

static const char MARKER[] = "prenex:";
static const char KEY[] = "strategy=";

/* The first run of comment lines, which may follow some tokens. */
static Span first_comment(const Source *source) {
    for (uint32_t at = 0; at < source->length;) {
        FwToken token = fw_lex(source, at);
        if (memchr(source->text + at, '-', token.span.start - at)) {
            return (Span){at, token.span.start};
        }
        at = token.span.end;
    }
    return (Span){0};
}

static const Strategy *read_setting(FwOutput output, Span span) {
    const Source *source = output.anchor->source;
    const char *word =
        arena_copy_text(output.arena, source->text + span.start, span.end - span.start);
    bool has_key = !strncmp(word, KEY, strlen(KEY));
    const Strategy *strategy = has_key ? strategy_named(word + strlen(KEY)) : NULL;
    if (strategy) {
        return strategy;
    }
    Diagnostic *error = diagnostic_add(
        output.diagnostics, output.arena, CODE_INVALID_PRAGMA, (Location){output.anchor, span},
        "%s", has_key ? "there is no such strategy" : "a `.fw` file has no such setting");
    Buffer choices = {0};
    for (size_t index = 0; index < strategy_count(); index++) {
        buffer_format(&choices, "%s`%s%s`", index ? ", " : "", KEY, strategy_at(index)->name);
    }
    diagnostic_hint(error, "write one of %s", buffer_text(&choices));
    buffer_release(&choices);
    return NULL;
}

static const Strategy *read_settings(FwOutput output, uint32_t at) {
    const char *text = output.anchor->source->text;
    const Strategy *strategy = NULL;
    for (;;) {
        at += (uint32_t)strspn(text + at, BLANKS ",");
        uint32_t end = at + (uint32_t)strcspn(text + at, BLANKS ",\r\n");
        if (end == at) {
            return strategy;
        }
        const Strategy *named = read_setting(output, (Span){at, end});
        strategy = named ? named : strategy;
        at = end;
    }
}

const Strategy *fw_parse_pragma(FwOutput output) {
    const Source *source = output.anchor->source;
    const char *text = source->text;
    Span comment = strstr(text, MARKER) ? first_comment(source) : (Span){0};
    for (uint32_t at = comment.start; at < comment.end; at++) {
        at += (uint32_t)strspn(text + at, BLANKS NO_BREAK_SPACE "-");
        if (at < comment.end && !strncmp(text + at, MARKER, strlen(MARKER))) {
            return read_settings(output, at + (uint32_t)strlen(MARKER));
        }
        at += (uint32_t)strcspn(text + at, "\r\n");
    }
    return NULL;
}
