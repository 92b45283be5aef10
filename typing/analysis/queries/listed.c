#include "typing/analysis/queries/listed.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/support/path.h"

#include <string.h>

/* Whether the string constant ends in the file's whole name. */
static bool names(const char *text, Span string, const Source *source) {
    const char *name = path_name(source->path);
    size_t length = strlen(name);
    if (string.end - string.start < length + 2) {
        return false;
    }
    const char *end = text + string.end - 1 - length;
    return !strncmp(end, name, length) && (end[-1] == '"' || end[-1] == '/');
}

/* The nth string of an item that ends in some name goes with its nth load of a file of that name.
 */
static void add_use(const Document *document, const Unit *unit, const Use *use, Table *taken,
                    ListedFiles *files) {
    const Source *target = use->unit ? &use->unit->file->source : use->project_source;
    Span extent = item_extent(use->item);
    Lexer lexer = unit_lexer(document, unit, extent.start);
    for (Token token = lexer_next(&lexer);
         target && token.kind != TOKEN_END_OF_FILE && token.span.start < extent.end;
         token = lexer_next(&lexer)) {
        if (token.kind == TOKEN_STRING && names(lexer.text, token.span, target) &&
            !table_get(taken, lexer.text + token.span.start, NULL)) {
            table_put(taken, lexer.text + token.span.start, NULL, files);
            VECTOR_PUSH(files, (ListedFile){{&unit->file->source, token.span}, target});
            return;
        }
    }
}

ListedFiles document_listed_files(const Document *document, const Source *within) {
    ListedFiles files = {0};
    if (document->kind == DOCUMENT_FOMEGA) {
        return files;
    }
    for (const Listed *at = document->sml->plan ? document->sml->plan->listed : NULL; at;
         at = at->next) {
        if (!within || location_source(at->mention) == within) {
            VECTOR_PUSH(&files, (ListedFile){place_of(at->mention), at->source});
        }
    }
    Table taken = {0};
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        const Unit *unit = document->sml->parsed.items[i];
        for (size_t j = 0; (!within || &unit->file->source == within) && j < unit->uses.count;
             j++) {
            add_use(document, unit, &unit->uses.items[j], &taken, &files);
        }
    }
    table_release(&taken);
    PLACES_SORT(&files);
    return files;
}
