#include "server/lsp/features/hover.h"

#include "server/lsp/features/query.h"
#include "server/report/json_text.h"
#include "server/report/markdown.h"

/* A kind of MarkupContent. */
typedef struct Markup {
    const char *kind;
    void (*append_code)(Buffer *out, const char *code);
    void (*append_prose)(Buffer *out, const char *text);
} Markup;

static const Markup MARKDOWN = {"markdown", markdown_append_sml, markdown_append_prose};
static const Markup PLAIN_TEXT = {"plaintext", buffer_append, buffer_append};

static json_t *encode_contents(const Hover *hover, const Markup *markup) {
    Buffer text = {0};
    markup->append_code(&text, hover->code);
    if (hover->general) {
        buffer_append(&text, "\n\nIn general:\n");
        markup->append_code(&text, hover->general);
    }
    if (hover->documentation) {
        buffer_append(&text, "\n\n");
        markup->append_prose(&text, hover->documentation);
    }
    json_t *value = json_text(buffer_text(&text));
    buffer_release(&text);
    return json_pack("{ss so}", "kind", markup->kind, "value", value);
}

Reply hover_answer(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    Hover hover;
    if (!document_hover(query.document, query.source, query.span.start, &hover)) {
        return reply_nothing();
    }
    const Markup *markup = server->client.capabilities.prefers_markdown ? &MARKDOWN : &PLAIN_TEXT;
    json_t *result = json_pack("{so so}", "contents", encode_contents(&hover, markup), "range",
                               query_encode_span(&query, hover.span));
    hover_release(&hover);
    return reply_with(result);
}
