#include "server/lsp/features/navigation.h"

#include "protocol/fields.h"
#include "server/lsp/features/answer_json.h"
#include "server/lsp/features/query.h"
#include "server/lsp/workspace/circle.h"
#include "typing/analysis/queries/navigation.h"
#include "typing/analysis/queries/references.h"

enum { HIGHLIGHT_READ = 2, HIGHLIGHT_WRITE = 3 };

static void add_location(Server *server, json_t *locations, Place place) {
    json_t *location = answer_json_place(server, place);
    if (location) {
        json_array_append_new(locations, location);
    }
}

static Reply navigate(Server *server, const json_t *params, Navigation *find) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    Places places = find(query.document, query.source, query.span.start);
    json_t *locations = json_array();
    for (size_t i = 0; i < places.count; i++) {
        add_location(server, locations, places.items[i]);
    }
    VECTOR_RELEASE(&places);
    return reply_with(locations);
}

Reply navigation_definition(Server *server, const json_t *params) {
    return navigate(server, params, document_definition);
}

Reply navigation_declaration(Server *server, const json_t *params) {
    return navigate(server, params, document_declaration);
}

Reply navigation_implementation(Server *server, const json_t *params) {
    return navigate(server, params, document_implementations);
}

Reply navigation_type_definition(Server *server, const json_t *params) {
    return navigate(server, params, document_type_definition);
}

Reply navigation_references(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    const json_t *wants_declarations = field_at(params, "context.includeDeclaration");
    Circle circle;
    bool is_finished =
        circle_gather(&circle, server, query.analysis, (Place){query.source, query.span}, NULL);
    json_t *locations = is_finished ? json_array() : NULL;
    for (size_t i = 0; is_finished && i < circle.spots.count; i++) {
        if (json_is_true(wants_declarations) || !circle.spots.items[i].is_declaration) {
            add_location(server, locations, circle.spots.items[i].place);
        }
    }
    circle_release(&circle);
    return is_finished ? reply_with(locations) : reply_cancelled();
}

Reply navigation_highlights(Server *server, const json_t *params) {
    FileQuery query;
    if (!query_at_position(server, params, &query)) {
        return query.refusal;
    }
    References references = document_references(query.document, query.source, query.span.start);
    json_t *highlights = json_array();
    for (size_t i = 0; i < references.count; i++) {
        Reference reference = references.items[i];
        if (reference.place.source == query.source) {
            json_array_append_new(
                highlights,
                json_pack("{so si}", "range", query_encode_span(&query, reference.place.span),
                          "kind", reference.is_declaration ? HIGHLIGHT_WRITE : HIGHLIGHT_READ));
        }
    }
    VECTOR_RELEASE(&references);
    return reply_with(highlights);
}
