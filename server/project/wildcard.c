#include "server/project/wildcard.h"

#include "typing/support/memory.h"

#include <ctype.h>
#include <string.h>

typedef int ByteTest(int byte);

static ByteTest *find_named_class(const char *name, size_t length) {
    static const struct {
        const char *name;
        ByteTest *test;
    } CLASSES[] = {
        {"alnum", isalnum}, {"alpha", isalpha}, {"blank", isblank}, {"cntrl", iscntrl},
        {"digit", isdigit}, {"graph", isgraph}, {"lower", islower}, {"print", isprint},
        {"punct", ispunct}, {"space", isspace}, {"upper", isupper}, {"xdigit", isxdigit},
    };
    for (size_t i = 0; i < COUNT_OF(CLASSES); i++) {
        if (strlen(CLASSES[i].name) == length && !strncmp(CLASSES[i].name, name, length)) {
            return CLASSES[i].test;
        }
    }
    return NULL;
}

/* One element of a pattern, tried on one byte. */
typedef struct ElementTrial {
    const char *rest; /* What follows the element; NULL if it is malformed. */
    bool matches;
} ElementTrial;

/* A byte, with or without a backslash before it. Returns what follows, or NULL if there is none. */
static const char *read_literal(const char *pattern, unsigned char *literal) {
    pattern += *pattern == '\\';
    *literal = (unsigned char)*pattern;
    return *pattern ? pattern + 1 : NULL;
}

/* member = "[:" name ":]" | literal "-" literal | literal */
static ElementTrial try_member(const char *pattern, unsigned char byte) {
    const char *close = !strncmp(pattern, "[:", 2) ? strchr(pattern + 2, ']') : NULL;
    if (close && close > pattern + 2 && close[-1] == ':') {
        ByteTest *test = find_named_class(pattern + 2, (size_t)(close - pattern) - 3);
        return test ? (ElementTrial){close + 1, test(byte) != 0} : (ElementTrial){0};
    }
    unsigned char low;
    const char *rest = read_literal(pattern, &low);
    unsigned char high = low;
    if (rest && rest[0] == '-' && rest[1] && rest[1] != ']') {
        rest = read_literal(rest + 1, &high);
    }
    return (ElementTrial){rest, byte == low || (low <= byte && byte <= high)};
}

/* class = "[" ["!" | "^"] member {member} "]", where only the first member may be a "]" */
static ElementTrial try_class(const char *pattern, unsigned char byte) {
    bool is_negated = pattern[1] == '!' || pattern[1] == '^';
    ElementTrial step = {pattern + 1 + is_negated, false};
    bool has_member = false;
    do {
        step = try_member(step.rest, byte);
        has_member |= step.matches;
    } while (step.rest && *step.rest != ']');
    return step.rest ? (ElementTrial){step.rest + 1, has_member != is_negated && byte != '/'}
                     : (ElementTrial){0};
}

static ElementTrial try_element(const char *pattern, unsigned char byte) {
    if (*pattern == '?') {
        return (ElementTrial){pattern + 1, byte != '/'};
    }
    if (*pattern == '[') {
        return try_class(pattern, byte);
    }
    unsigned char literal;
    const char *rest = read_literal(pattern, &literal);
    return (ElementTrial){rest, rest && literal == byte};
}

/* How far a match has come in the pattern and in the path. */
typedef struct WildcardCursor {
    const char *pattern;
    size_t offset;
} WildcardCursor;

/* After a mismatch, only the latest star of each kind need take more: whatever an earlier one could
 * take instead, the later one can take too. That is what bounds the time. */
typedef struct WildcardMatch {
    const char *path;
    size_t length;
    WildcardCursor now;
    WildcardCursor
        after_star; /* In these two, the pattern is NULL if there is nothing to go back to. */
    WildcardCursor after_arcs;
} WildcardMatch;

/* Goes back to the latest `*`, which takes another byte, or else `**`, which takes another arc. */
static bool retry(WildcardMatch *match) {
    WildcardCursor *star = &match->after_star;
    if (star->pattern && star->offset < match->length && match->path[star->offset] != '/') {
        star->offset++;
        match->now = *star;
        return true;
    }
    star->pattern = NULL;
    WildcardCursor *arcs = &match->after_arcs;
    const char *slash = memchr(match->path + arcs->offset, '/', match->length - arcs->offset);
    if (!arcs->pattern || !slash) {
        return false;
    }
    arcs->offset = (size_t)(slash - match->path) + 1;
    match->now = *arcs;
    return true;
}

static void pass_stars(WildcardMatch *match, bool starts_arc) {
    size_t count = strspn(match->now.pattern, "*");
    const char *rest = match->now.pattern + count;
    bool takes_arcs = starts_arc && count > 1;
    match->now.pattern = rest;
    match->after_star.pattern = NULL;
    if (takes_arcs && !*rest) {
        match->now.offset = match->length;
    } else if (takes_arcs && *rest == '/') {
        match->now.pattern++;
        match->after_arcs = match->now;
    } else {
        match->after_star = match->now;
    }
}

static bool pass_byte(WildcardMatch *match) {
    WildcardCursor now = match->now;
    if (now.offset == match->length) {
        return false;
    }
    ElementTrial step = try_element(now.pattern, (unsigned char)match->path[now.offset]);
    if (step.matches) {
        match->now = (WildcardCursor){step.rest, now.offset + 1};
    }
    return step.matches;
}

bool wildcard_matches(const char *pattern, const char *path, size_t length) {
    WildcardMatch match = {.path = path, .length = length, .now.pattern = pattern};
    while (*match.now.pattern || match.now.offset < length) {
        if (*match.now.pattern == '*') {
            pass_stars(&match, match.now.pattern == pattern || match.now.pattern[-1] == '/');
        } else if (!pass_byte(&match) && !retry(&match)) {
            return false;
        }
    }
    return true;
}

const char *wildcard_fault(const char *pattern) {
    while (*pattern) {
        const char *rest = try_element(pattern, 0).rest;
        if (!rest) {
            return *pattern == '[' ? "a `[` is not closed, or names an unknown class"
                                   : "nothing follows the last `\\`";
        }
        pattern = rest;
    }
    return NULL;
}
