/* What the parts of the recursive-descent parser share. Private to this folder.
 *
 * After the first error the parser sees only the end of the file, so every function returns at
 * once with what it has, and needs no error handling of its own. */
#pragma once

#include "typing/fomega/syntax/lexer.h"
#include "typing/fomega/syntax/parse.h"

typedef struct FwParser {
    Names *names;
    Arena *arena;
    FwOutput output;
    const Source *source;
    FwToken token;     /* The next one. */
    uint32_t last_end; /* Of the last token taken. */
    bool has_failed;
    uint32_t nesting; /* Brackets that are open. */
    uint32_t depth;   /* A bound on the height of the tree, down to here. */
    uint32_t deepest; /* The greatest depth reached by the phrase being parsed. */
} FwParser;

static inline bool fw_at(const FwParser *parser, FwTokenKind kind) {
    return parser->token.kind == kind;
}

/* The token after `token`. */
static inline FwToken fw_after(const FwParser *parser, FwToken token) {
    return fw_lex(parser->source, token.span.end);
}

/* Whether `token` is the name `word`, which is reserved only in some places. */
bool fw_is_word(const FwParser *parser, FwToken token, const char *word);

void fw_advance(FwParser *parser);
bool fw_accept(FwParser *parser, FwTokenKind kind);
void fw_expect(FwParser *parser, FwTokenKind kind);

/* Take an opening bracket, and the one that closes it. */
FwToken fw_open(FwParser *parser, FwTokenKind kind);
void fw_close(FwParser *parser, FwToken opening, FwTokenKind kind);

/* Bracket a recursive step, which keeps every later walk of the tree within its stack. Pass what
 * the first returns to the second. In between, fw_lengthen says that all that has been parsed
 * becomes the child of a new node. */
uint32_t fw_enter(FwParser *parser);
void fw_lengthen(FwParser *parser);
void fw_leave(FwParser *parser, uint32_t outer);

/* From the file offset `start` to the end of the last token taken. */
Location fw_since(const FwParser *parser, uint32_t start);
Location fw_locate(const FwParser *parser, Span span);

/* Both return NULL if the parser has failed already. */
PRINTF_LIKE(4, 5)
Diagnostic *fw_fail(FwParser *parser, DiagnosticCode code, Span span, const char *format, ...);
Diagnostic *fw_fail_expected(FwParser *parser, const char *wanted);

const Name *fw_parse_name(FwParser *parser);
const Name *fw_parse_label(FwParser *parser);
FwBinder *fw_parse_binder(FwParser *parser, FwRole role);

/* Parses what stands between parentheses: `label SIGN item, ...` or `item, ...`. The function
 * `parse_item` fills in one field. Sets `*has_labels`. */
FwField *fw_parse_fields(FwParser *parser, FwTokenKind sign,
                         void (*parse_item)(FwParser *, FwField *), bool *has_labels);

bool fw_at_literal(const FwParser *parser);
FwLiteral fw_parse_literal(FwParser *parser);

const FwKind *fw_parse_kind(FwParser *parser);
FwBinder *fw_parse_type_binder(FwParser *parser);
FwTypeSyntax *fw_parse_type(FwParser *parser);
FwTypeSyntax *fw_parse_atomic_type(FwParser *parser);
FwPattern *fw_parse_pattern(FwParser *parser);
FwTerm *fw_parse_term(FwParser *parser);

/* What follows `let`. */
FwDeclaration *fw_parse_local_declaration(FwParser *parser);
