#include "typing/analysis/diagnostics/ignoring.h"

#include "typing/analysis/queries/traversal.h"
#include "typing/syntax/pragma.h"

#include <string.h>

/* What follows a comment */

typedef struct IgnoredExtent {
    uint32_t start; /* Of the next token, past any `|` or `and`. */
    uint32_t end;   /* Of the largest phrase so far that starts there; or 0. */
} IgnoredExtent;

static void consider(Visitor *visitor, uint32_t start, uint32_t end) {
    IgnoredExtent *extent = visitor->context;
    if (visitor->item_start + start == extent->start && visitor->item_start + end > extent->end) {
        extent->end = visitor->item_start + end;
    }
}

static void consider_declaration(Visitor *visitor, const Declaration *declaration) {
    consider(visitor, declaration->span.start, declaration->span.end);
    DeclarationKind kind = declaration->kind;
    if (kind == DECLARATION_VALUE || kind == DECLARATION_FUNCTION) {
        for (const ValueBinding *each = declaration->value.bindings; each; each = each->next) {
            Span span = each->expression->span;
            consider(visitor, kind == DECLARATION_VALUE ? each->pattern->span.start : span.start,
                     span.end);
        }
    } else if (kind >= DECLARATION_STRUCTURE && kind <= DECLARATION_FUNCTOR &&
               kind != DECLARATION_MODULE_LOCAL) {
        for (const ModuleBinding *each = declaration->modules; each; each = each->next) {
            consider(visitor, each->name.span.start,
                     each->next ? each->next->name.span.start : declaration->span.end);
        }
    }
}

static void consider_specification(Visitor *visitor, const Specification *specification) {
    consider(visitor, specification->span.start, specification->span.end);
}

static void consider_arms(Visitor *visitor, const Expression *expression) {
    ExpressionKind kind = expression->kind;
    if (kind == EXPRESSION_FN || kind == EXPRESSION_CASE || kind == EXPRESSION_HANDLE) {
        for (const Rule *rule = expression->matching.match->rules; rule; rule = rule->next) {
            consider(visitor, rule->head.start, rule->body->span.end);
        }
    }
}

/* Empty if no phrase of the right kind starts after `position`. */
static Span phrase_after(const Document *document, const Unit *unit, uint32_t position) {
    const Source *source = &unit->file->source;
    Lexer lexer = unit_lexer(document, unit, position);
    Token token = lexer_next(&lexer);
    token = token.kind == TOKEN_BAR || token.kind == TOKEN_AND ? lexer_next(&lexer) : token;
    IgnoredExtent extent = {token.span.start, 0};
    Visitor visitor = {&extent, consider_declaration, consider_specification,
                       .expression = consider_arms};
    traverse(document, (Place){source, token.span}, &visitor);
    return (Span){position, extent.end ? extent.end : position};
}

static Span line_after(const Source *source, uint32_t position) {
    uint32_t start = position + (uint32_t)strspn(source->text + position, " \t\r\n");
    return (Span){position, start + (uint32_t)strcspn(source->text + start, "\r\n")};
}

/* The comments */

static Diagnostic *warn(Document *document, const File *file, Span span, const char *message) {
    Diagnostic *warning =
        diagnostic_add(&document->own_diagnostics, &document->arena, CODE_INVALID_PRAGMA,
                       (Location){&file->anchor, span}, "%s", message);
    warning->severity = SEVERITY_WARNING;
    return warning;
}

/* CODE_COUNT, after a warning, if the word is none. */
static DiagnosticCode read_code(Document *document, const File *file, Span word) {
    Names names = {0};
    const Name *written =
        names_intern(&names, file->source.text + word.start, word.end - word.start);
    Spelling spelling = spelling_start(written);
    DiagnosticCode code = 0;
    for (; code < CODE_COUNT && strcmp(diagnostic_code_name(code), written->text) != 0; code++) {
        spelling_consider(&spelling, names_intern_text(&names, diagnostic_code_name(code)));
    }
    if (code == CODE_COUNT) {
        Diagnostic *warning = warn(document, file, word, "this is not a diagnostic code");
        if (spelling.best) {
            diagnostic_suggest(warning, warning->location, spelling.best->text);
        } else {
            diagnostic_hint(warning, "`prenex explain` lists them; a remark goes on the next line");
        }
    }
    names_release(&names);
    return code;
}

static void read_comment(Document *document, const File *file, Span comment, Ignored *ignored) {
    const Source *source = &file->source;
    Span words = pragma_find_ignored(source, comment);
    if (!words.end) {
        return;
    }
    Span span = file->units_taken ? phrase_after(document, file->units.items[0], comment.end)
                                  : line_after(source, comment.end);
    size_t count = 0;
    for (PragmaSetting word; pragma_next_setting(source, &words, &word); count++) {
        DiagnosticCode code = read_code(document, file, span_join(word.key, word.value));
        if (code != CODE_COUNT) {
            VECTOR_PUSH(ignored, (Silence){source, span, code});
        }
    }
    if (!count) {
        warn(document, file, comment, "this comment names no diagnostic code to ignore");
    } else if (span.start == span.end &&
               !(file->units_taken && file->units.items[0]->program.has_errors)) {
        diagnostic_hint(warn(document, file, comment, "no declaration or arm follows this comment"),
                        "put it just before the one that it is about");
    }
}

static void read_file(Document *document, const File *file, Ignored *ignored) {
    Lexer lexer = file->units_taken ? unit_lexer(document, file->units.items[0], 0)
                                    : lexer_create(&document->session->names, &file->source,
                                                   (Span){0, file->source.length});
    for (Span comment; (comment = lexer_next_comment(&lexer)).end;) {
        read_comment(document, file, comment, ignored);
    }
}

Ignored ignoring_read(Document *document) {
    Ignored ignored = {0};
    for (size_t i = 0; i < document->files.wanted.count; i++) {
        const File *file = document->files.wanted.items[i];
        if (file->mentions_prenex && strstr(file->source.text, "ignore")) {
            read_file(document, file, &ignored);
        }
    }
    return ignored;
}

static bool is_silenced(const Ignored *ignored, const Diagnostic *diagnostic) {
    for (size_t i = 0; i < ignored->count; i++) {
        Silence silence = ignored->items[i];
        if (silence.code == diagnostic->code &&
            silence.source == location_source(diagnostic->location)) {
            uint32_t start = location_span(diagnostic->location).start;
            if (start >= silence.span.start && start < silence.span.end) {
                return true;
            }
        }
    }
    return false;
}

void ignoring_apply(Document *document, Ignored *ignored) {
    size_t kept = 0;
    for (size_t i = 0; i < document->diagnostics.count; i++) {
        if (!is_silenced(ignored, document->diagnostics.items[i])) {
            document->diagnostics.items[kept++] = document->diagnostics.items[i];
        }
    }
    document->diagnostics.count = kept;
    VECTOR_RELEASE(ignored);
}
