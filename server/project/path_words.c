#include "server/project/path_words.h"

#include "server/system/source_file.h"
#include "typing/support/memory.h"
#include "typing/support/path.h"

#include <stdlib.h>
#include <string.h>

#define SEPARATORS " \t\r\n\f\v;,:"

static const char *skip_separators(const char *at) {
    for (size_t depth = 0; *at; at++) {
        if (!strncmp(at, "(*", 2) || (depth && !strncmp(at, "*)", 2))) {
            depth = *at++ == '(' ? depth + 1 : depth - 1;
        } else if (!depth && !strchr(SEPARATORS, *at)) {
            break;
        }
    }
    return at;
}

bool path_words_next(const char *text, PathWord *word) {
    const char *start =
        skip_separators(text + word->span.end + (word->is_quoted && text[word->span.end]));
    bool is_quoted = *start == '"';
    const char *end = start + is_quoted;
    while (*end && *end != '"' &&
           (is_quoted ? *end != '\n' : !strchr(SEPARATORS, *end) && strncmp(end, "(*", 2) != 0)) {
        end += end[0] == '\\' && end[1] ? 2 : 1;
    }
    *word = (PathWord){{(uint32_t)(start + is_quoted - text), (uint32_t)(end - text)}, is_quoted};
    return *start != '\0';
}

char *path_word_target(const Source *source, PathWord word) {
    char *directory = path_parent(source->path);
    char *written =
        memory_copy_text(source->text + word.span.start, word.span.end - word.span.start);
    char *target = path_join(directory, written);
    free(written);
    free(directory);
    return target;
}

bool path_is_grammar(const char *path) {
    return !strcmp(path_extension(path), "grm") || !strcmp(path_extension(path), "lex");
}

bool path_could_be_member(const char *path) {
    FileKind kind = source_file_kind(path);
    return kind == FILE_SML || kind == FILE_PROJECT || path_is_grammar(path);
}
