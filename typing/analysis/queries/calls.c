#include "typing/analysis/queries/calls.h"

#include "typing/analysis/queries/cursor.h"
#include "typing/analysis/queries/presenter.h"
#include "typing/analysis/queries/relatives.h"
#include "typing/analysis/queries/traversal.h"

enum { MOST_ARGUMENTS = 32 };

/* Where the cursor stands among the tokens after a function's name. An unfinished call has no
 * reliable tree, so this goes by brackets. */
typedef struct ArgumentPlace {
    bool is_in_call;
    uint32_t argument;
    uint32_t component; /* The commas before it in that argument's parentheses. */
} ArgumentPlace;

static int depth_change(TokenKind kind) {
    switch (kind) {
    case TOKEN_LEFT_PARENTHESIS:
    case TOKEN_LEFT_BRACKET:
    case TOKEN_LEFT_BRACE:
    case TOKEN_LEFT_VECTOR:
    case TOKEN_LET:
        return 1;
    case TOKEN_RIGHT_PARENTHESIS:
    case TOKEN_RIGHT_BRACKET:
    case TOKEN_RIGHT_BRACE:
    case TOKEN_END:
        return -1;
    default:
        return 0;
    }
}

typedef struct CallFinder {
    const Document *document;
    const Unit *unit;
    uint32_t offset;
    Table facts;
    Table non_heads; /* The names that are arguments. */
    Table operators; /* By the address of its text, each name that is used as an infix. */
    VECTOR(Mention) heads;
} CallFinder;

static bool ends_call(const CallFinder *finder, Token token, TokenKind previous) {
    bool is_prefix =
        token.kind == TOKEN_OP || token.kind == TOKEN_HASH || token.kind == TOKEN_UNDERSCORE;
    return previous != TOKEN_OP &&
           ((token_is_reserved(token.kind) && !is_prefix && depth_change(token.kind) <= 0) ||
            table_get(&finder->operators, finder->unit->file->source.text + token.span.start,
                      NULL));
}

static ArgumentPlace find_place(const CallFinder *finder, uint32_t start) {
    ArgumentPlace place = {.is_in_call = start < finder->offset};
    Lexer lexer = unit_lexer(finder->document, finder->unit, start);
    int depth = 0;
    TokenKind previous = TOKEN_IDENTIFIER;
    for (Token token = lexer_next(&lexer);
         token.span.start < finder->offset && token.kind != TOKEN_END_OF_FILE;
         previous = token.kind, token = lexer_next(&lexer)) {
        if ((!depth && ends_call(finder, token, previous)) || place.argument > MOST_ARGUMENTS) {
            return (ArgumentPlace){0};
        }
        depth += depth_change(token.kind);
        place.component += depth == 1 && token.kind == TOKEN_COMMA;
        if (!depth && token.kind != TOKEN_OP && token.kind != TOKEN_HASH &&
            token.span.end < finder->offset) {
            place = (ArgumentPlace){true, place.argument + 1, 0};
        }
    }
    return place;
}

static void visit_expression(Visitor *visitor, const Expression *expression) {
    CallFinder *finder = visitor->context;
    Place place = visitor_place(visitor, expression->span);
    if (expression->kind == EXPRESSION_APPLY) {
        const Expression *function = expression->apply.function;
        table_put(&finder->non_heads, expression->is_infix ? function : expression->apply.argument,
                  NULL, finder);
        if (expression->is_infix) {
            table_put(&finder->operators,
                      place.source->text + visitor_place(visitor, function->span).span.start, NULL,
                      finder);
        }
    } else if (expression->kind == EXPRESSION_IDENTIFIER && place.span.end < finder->offset &&
               (expression->is_parenthesized || !table_get(&finder->non_heads, expression, NULL))) {
        const Fact *fact = table_get(&finder->facts, expression, NULL);
        if (fact && fact->binding) {
            VECTOR_PUSH(&finder->heads, (Mention){place, fact->binding, fact,
                                                  table_get(&finder->facts, visitor->item, NULL)});
        }
    }
}

/* The label */

typedef struct LabelWriter {
    Presenter presenter;
    TypeStore *store;
    Buffer text;
    Call call;
} LabelWriter;

static bool is_tuple(const Type *type) {
    return type->kind == TYPE_RECORD && !type->labels && type->count;
}

static void write_parameter(LabelWriter *writer, Type *type) {
    type = type_resolve(type);
    bool is_bracketed = type->kind == TYPE_FUNCTION || is_tuple(type);
    uint32_t start = (uint32_t)writer->text.length;
    buffer_append(&writer->text, is_bracketed ? "(" : "");
    type_printer_write(&writer->presenter.printer, &writer->text, type);
    buffer_append(&writer->text, is_bracketed ? ")" : "");
    VECTOR_PUSH(&writer->call.parameters, (Span){start, (uint32_t)writer->text.length});
}

/* Returns how many parameters it has added. */
static uint32_t write_domain(LabelWriter *writer, Type *domain) {
    const Type *head = type_head(writer->store, domain);
    uint32_t count = is_tuple(head) && head->count <= MOST_ARGUMENTS ? head->count : 1;
    for (uint32_t i = 0; i < count; i++) {
        buffer_append(&writer->text, i ? " * " : "");
        write_parameter(writer, count > 1 ? head->parts[i] : domain);
    }
    buffer_append(&writer->text, " -> ");
    return count;
}

/* An abbreviation of a function is spelled out only when its arguments are being given. */
static Type *arrow_at(TypeStore *store, Type *type, uint32_t position, ArgumentPlace place) {
    type = position <= place.argument ? type_head(store, type) : type_resolve(type);
    return type->kind == TYPE_FUNCTION && position <= MOST_ARGUMENTS ? type : NULL;
}

static bool takes_argument(TypeStore *store, Type *type, ArgumentPlace place) {
    for (uint32_t i = 0; type && i <= place.argument; i++) {
        type = arrow_at(store, type, i, place);
        type = type ? type->parts[1] : NULL;
    }
    return type != NULL;
}

static Call describe(const Document *document, Mention head, Type *type, ArgumentPlace place) {
    LabelWriter writer = {{.document = document}, .store = &document->sml->checking->checker.types};
    presenter_enter(&writer.presenter, head.item);
    type_printer_reserve(&writer.presenter.printer, type);
    buffer_format(&writer.text, "%s : ", head.binding->name->text);
    Type *arrow;
    for (uint32_t i = 0; (arrow = arrow_at(writer.store, type, i, place));
         i++, type = arrow->parts[1]) {
        size_t first = writer.call.parameters.count;
        uint32_t count = write_domain(&writer, arrow->parts[0]);
        if (i == place.argument) {
            writer.call.active = first + (place.component < count ? place.component : count - 1);
        }
    }
    type_printer_write(&writer.presenter.printer, &writer.text, type);
    writer.call.label = buffer_take(&writer.text);
    writer.call.documentation = relatives_documentation(document, head.binding);
    presenter_release(&writer.presenter);
    return writer.call;
}

/* The innermost function that can take the argument at the cursor. */
static Call choose(const CallFinder *finder) {
    enum { MOST_HEADS = 200 };
    TypeStore *store = &finder->document->sml->checking->checker.types;
    for (size_t i = finder->heads.count; i-- > 0 && finder->heads.count - i < MOST_HEADS;) {
        Mention head = finder->heads.items[i];
        Type *type = presenter_general_type(head.binding, head.fact->type);
        ArgumentPlace place = find_place(finder, head.place.span.end);
        if (place.is_in_call && takes_argument(store, type, place)) {
            return describe(finder->document, head, type, place);
        }
    }
    return (Call){0};
}

/* An unfinished item ends with its last token, which may be some way before the cursor. */
static uint32_t last_token_end(const Source *source, uint32_t offset) {
    while (offset && is_formatting_character(source->text[offset - 1])) {
        offset--;
    }
    return offset;
}

Call document_call(const Document *document, const Source *source, size_t offset) {
    CallFinder finder = {document, unit_of(document, source), .offset = (uint32_t)offset};
    if (!finder.unit || cursor_is_in_comment(document, finder.unit, finder.offset)) {
        return (Call){0};
    }
    Span range = {last_token_end(source, finder.offset), finder.offset};
    finder.facts = facts_index(document, source, range);
    traverse(document, (Place){source, range}, &(Visitor){&finder, .expression = visit_expression});
    PLACES_SORT(&finder.heads);
    Call call = choose(&finder);
    table_release(&finder.facts);
    table_release(&finder.non_heads);
    table_release(&finder.operators);
    VECTOR_RELEASE(&finder.heads);
    return call;
}

void call_release(Call *call) {
    free(call->label);
    free(call->documentation);
    VECTOR_RELEASE(&call->parameters);
}
