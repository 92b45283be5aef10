#include "server/lsp/features/query.h"

#include "server/lsp/workspace/membership.h"
#include "server/lsp/workspace/refresh.h"

#include <string.h>

static bool refuse(FileQuery *query, Reply refusal) {
    *query = (FileQuery){.refusal = refusal};
    return false;
}

bool query_about_file(Server *server, KnownFile *file, FileQuery *query) {
    if (!file) {
        return refuse(query, reply_nothing());
    }
    /* Finding projects again is too slow for each key in a project file. */
    if (!project_is_project_file(file->path)) {
        membership_review(server);
    }
    if (!refresh_file(server, file)) {
        return refuse(query, reply_cancelled());
    }
    Document *document = file->analysis->document;
    *query = (FileQuery){
        .file = file,
        .analysis = file->analysis,
        .document = document,
        .source = document ? document_find_source(document, file->path) : NULL,
    };
    query->span.end = query->source ? query->source->length : 0;
    return query->source != NULL;
}

bool query_about_document(Server *server, const json_t *params, FileQuery *query) {
    const char *uri = params_document_uri(params);
    if (!uri) {
        return refuse(query, reply_error(RPC_INVALID_PARAMS, "expected `textDocument.uri`"));
    }
    return query_about_file(server, workspace_find(&server->workspace, uri), query);
}

static bool query_between(Server *server, const json_t *params, Range range, FileQuery *query) {
    if (!query_about_document(server, params, query)) {
        return false;
    }
    uint32_t start = (uint32_t)text_offset(&query->file->text, range.start);
    uint32_t end = (uint32_t)text_offset(&query->file->text, range.end);
    query->span = start < end ? (Span){start, end} : (Span){end, start};
    return true;
}

bool query_at_position(Server *server, const json_t *params, FileQuery *query) {
    Position position;
    if (!position_from_json(json_object_get(params, "position"), &position)) {
        return refuse(query, reply_error(RPC_INVALID_PARAMS, "expected a `position`"));
    }
    return query_between(server, params, (Range){position, position}, query);
}

bool query_in_range(Server *server, const json_t *params, FileQuery *query) {
    Range range;
    if (!range_from_json(json_object_get(params, "range"), &range)) {
        return refuse(query, reply_error(RPC_INVALID_PARAMS, "expected a `range`"));
    }
    return query_between(server, params, range, query);
}

/* A job has its own copies of the sources, so only their paths can be compared. */
bool query_touches(const FileQuery *query, Location location) {
    Span span = location_span(location);
    return location_is_in_file(location) && span.start <= query->span.end &&
           span.end >= query->span.start &&
           !strcmp(location_source(location)->path, query->source->path);
}

json_t *query_encode_span(const FileQuery *query, Span span) {
    return range_to_json(text_range(&query->file->text, span));
}
