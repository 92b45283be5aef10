#include "typing/analysis/queries/folding.h"

#include "typing/analysis/queries/traversal.h"
#include "typing/support/lines.h"

#include <string.h>

typedef struct Folder {
    Lines lines;
    Fold *by_line; /* The longest that starts on each. */
} Folder;

/* A line that starts by closing the phrase is left in view. */
static bool starts_with_closer(const Lines *lines, size_t line, size_t end) {
    const char *text = lines->text + lines_start(lines, line);
    text += strspn(text, " \t");
    size_t length = (size_t)(lines->text + end - text);
    return (length == 3 && !strncmp(text, "end", 3)) || (length == 1 && strchr(")]}", *text));
}

static void add(Folder *folder, Span span, bool is_comment) {
    size_t first = lines_find(&folder->lines, span.start);
    size_t last = lines_find(&folder->lines, span.end);
    if (last > first && starts_with_closer(&folder->lines, last, span.end)) {
        last--;
    }
    if (last > first && last > folder->by_line[first].last_line) {
        folder->by_line[first] = (Fold){first, last, is_comment};
    }
}

static void add_phrase(Visitor *visitor, Span span) {
    add(visitor->context, visitor_place(visitor, span).span, false);
}

static void fold_declaration(Visitor *visitor, const Declaration *declaration) {
    add_phrase(visitor, declaration->span);
}

static void fold_specification(Visitor *visitor, const Specification *specification) {
    add_phrase(visitor, specification->span);
}

static void fold_structure(Visitor *visitor, const StructureSyntax *structure) {
    if (structure->kind != STRUCTURE_CONSTRAINED) {
        add_phrase(visitor, structure->span);
    }
}

static void fold_signature(Visitor *visitor, const SignatureSyntax *signature) {
    add_phrase(visitor, signature->span);
}

static void fold_expression(Visitor *visitor, const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_CASE:
    case EXPRESSION_FN:
    case EXPRESSION_HANDLE:
        for (const Rule *rule = expression->matching.match->rules; rule; rule = rule->next) {
            add_phrase(visitor, span_join(rule->head, rule->body->span));
        }
        add_phrase(visitor, expression->span);
        break;
    case EXPRESSION_LET:
    case EXPRESSION_LIST:
    case EXPRESSION_VECTOR:
    case EXPRESSION_SEQUENCE:
    case EXPRESSION_RECORD:
        add_phrase(visitor, expression->span);
        break;
    default:
        break;
    }
}

/* The end of the comment that starts at `at`, in a gap between tokens that ends at `end`. */
static uint32_t comment_end(const Lexer *lexer, uint32_t at, uint32_t end) {
    const char *text = lexer->text;
    size_t depth = 0;
    do {
        if (lexer->has_line_comments && !strncmp(text + at, "(*)", 3)) {
            at += (uint32_t)strcspn(text + at, "\r\n");
        } else if (!strncmp(text + at, "(*", 2)) {
            depth++;
            at += 2;
        } else if (!strncmp(text + at, "*)", 2)) {
            depth--;
            at += 2;
        } else {
            at++;
        }
    } while (depth && at < end);
    return at;
}

static void fold_comments(Folder *folder, Lexer lexer) {
    Token token;
    do {
        uint32_t at = lexer.position;
        token = lexer_next(&lexer);
        while (at < token.span.start) {
            uint32_t start = at++;
            if (lexer.text[start] == '(') {
                at = comment_end(&lexer, start, token.span.start);
                add(folder, (Span){start, at}, true);
            }
        }
    } while (token.kind != TOKEN_END_OF_FILE);
}

/* One phrase may end on the line where the next starts, which must then stay in view. */
static Folds nest(const Folder *folder) {
    Folds folds = {0};
    VECTOR(size_t) open = {0};
    for (size_t line = 0; line < folder->lines.starts.count; line++) {
        Fold fold = folder->by_line[line];
        if (!fold.last_line) {
            continue;
        }
        for (; open.count && folds.items[open.items[open.count - 1]].last_line < fold.last_line;
             open.count--) {
            Fold *outer = &folds.items[open.items[open.count - 1]];
            if (outer->last_line + 1 == fold.last_line && outer->last_line > line) {
                fold.last_line--;
                break;
            }
            outer->last_line = outer->last_line < line ? outer->last_line : line - 1;
        }
        VECTOR_PUSH(&open, folds.count);
        VECTOR_PUSH(&folds, fold);
    }
    VECTOR_RELEASE(&open);
    size_t kept = 0;
    for (size_t i = 0; i < folds.count; i++) {
        if (folds.items[i].first_line < folds.items[i].last_line) {
            folds.items[kept++] = folds.items[i];
        }
    }
    folds.count = kept;
    return folds;
}

Folds document_folds(const Document *document, const Source *source) {
    const Unit *unit = unit_of(document, source);
    if (!unit) {
        return (Folds){0};
    }
    Folder folder = {.lines = lines_index(source->text, source->length)};
    folder.by_line = memory_zeroed(folder.lines.starts.count, sizeof(Fold));
    traverse(document, whole_of(source),
             &(Visitor){&folder, fold_declaration, fold_specification, fold_structure,
                        fold_signature, .expression = fold_expression});
    fold_comments(&folder, unit_lexer(document, unit, 0));
    Folds folds = nest(&folder);
    free(folder.by_line);
    lines_release(&folder.lines);
    return folds;
}
