/* From the parameters of a request to what analysis needs to answer it. A handler starts
 *
 *     FileQuery query;
 *     if (!query_at_position(server, params, &query)) {
 *         return query.refusal;
 *     }
 *
 * and finds the program checked. All that a FileQuery points to is lent until the handler returns.
 */
#pragma once

#include "server/lsp/workspace/server.h"

typedef struct FileQuery {
    KnownFile *file;
    Analysis *analysis;
    Document *document;
    const Source *source; /* The file, as the document knows it. */
    Span span;            /* The position or range asked about, or else the whole file. */
    Reply refusal;        /* The reply to give if there is no query: an error, or null. */
} FileQuery;

/* These read `textDocument.uri`, and then nothing more, `position` or `range`. */
bool query_about_document(Server *server, const json_t *params, FileQuery *query);
bool query_at_position(Server *server, const json_t *params, FileQuery *query);
bool query_in_range(Server *server, const json_t *params, FileQuery *query);

/* For a file that is known already, or NULL. */
bool query_about_file(Server *server, KnownFile *file, FileQuery *query);

/* Whether a place is in the file asked about, and overlaps or borders on the query's span. */
bool query_touches(const FileQuery *query, Location location);

/* A new LSP Range for a span of the file asked about. For other files, see location_json.h. */
json_t *query_encode_span(const FileQuery *query, Span span);
