#include "tests/bench/poly.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char PLANTED[] = "\nval _ : int = \"the planted error\"\n";
static const char TIME_LABEL[] = "front end: ";

static const char *skip_comment(const char *at) {
    size_t depth = 0;
    do {
        bool opens = !strncmp(at, "(*", 2);
        bool closes = !strncmp(at, "*)", 2);
        depth = depth + opens - closes;
        at += opens || closes ? 2 : 1;
    } while (*at && depth);
    return at;
}

static const char *skip_string(const char *at) {
    for (at++; *at && *at != '"'; at++) {
        if (*at == '\\' && at[1]) {
            /* A gap ends at the next backslash, and any other escape hides one character. */
            size_t gap = strspn(at + 1, " \t\r\n\f");
            at += gap + (at[gap + 1] != '\0');
        }
    }
    return at + (*at != '\0');
}

/* Just enough of a lexer to find the semicolons that lie outside all brackets. */
static const char *skip_token(const char *at) {
    if (!strncmp(at, "(*", 2)) {
        return skip_comment(at);
    }
    if (*at == '"') {
        return skip_string(at);
    }
    const char *end = at;
    while (isalnum((unsigned char)*end) || *end == '_' || *end == '\'') {
        end++;
    }
    return end > at ? end : at + 1;
}

/* `words` has a space on each side of each word. */
static bool is_one_of(const char *token, const char *end, const char *words) {
    Buffer padded = {0};
    buffer_format(&padded, " %.*s ", (int)(end - token), token);
    bool is_found = strstr(words, buffer_text(&padded)) != NULL;
    buffer_release(&padded);
    return is_found;
}

void poly_wrap(const char *program, Buffer *out) {
    static const char DECLARATIONS[] = " val fun type datatype abstype exception local open infix "
                                       "infixr nonfix structure signature functor ";
    int depth = 0;
    bool is_at_start = true;
    for (const char *at = program, *end; *at; at = end) {
        end = skip_token(at);
        if (*at == ';' && depth == 0) {
            buffer_append_byte(out, ' ');
            is_at_start = true;
            continue;
        }
        if (!isspace((unsigned char)*at) && strncmp(at, "(*", 2) != 0) {
            buffer_append(out, is_at_start && !is_one_of(at, end, DECLARATIONS) ? "val it = " : "");
            depth += is_one_of(at, end, " ( [ { let local struct sig abstype ");
            depth -= is_one_of(at, end, " ) ] } end ");
            is_at_start = false;
        }
        buffer_append_bytes(out, at, (size_t)(end - at));
    }
    buffer_append(out, PLANTED);
}

static bool has_only_planted_error(const char *output) {
    const char *error = strstr(output, ": error:");
    return error && !strstr(error + 1, ": error:") && strstr(error, "the planted error");
}

Sample poly_time_front_end(const void *path) {
    Buffer script = {0};
    buffer_format(&script,
                  "let val timer = Timer.startRealTimer () in "
                  "use (List.last (CommandLine.arguments ())) handle _ => (); "
                  "print (\"%s\" ^ Time.fmt 6 (Timer.checkRealTimer timer)); "
                  "TextIO.flushOut TextIO.stdOut; OS.Process.terminate OS.Process.success end",
                  TIME_LABEL);
    Buffer output = {0};
    const char *const command[] = {"poly", "-q", "--eval", buffer_text(&script), path, NULL};
    Sample sample = measure_command(command, &output);
    const char *time = strstr(buffer_text(&output), TIME_LABEL);
    sample.is_valid = sample.is_valid && time && has_only_planted_error(buffer_text(&output));
    sample.seconds = time ? strtod(time + strlen(TIME_LABEL), NULL) : 0;
    buffer_release(&output);
    buffer_release(&script);
    return sample;
}

Sample poly_time_start(const void *unused) {
    (void)unused;
    /* An ordinary exit waits for a timer, which would flatter the comparison. */
    const char *const command[] = {"poly", "-q", "--eval",
                                   "OS.Process.terminate OS.Process.success : unit", NULL};
    Buffer output = {0};
    Sample sample = measure_command(command, &output);
    buffer_release(&output);
    return sample;
}
