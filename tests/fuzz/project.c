/* The input is a project's root file, and then its other files, each after a line `==> PATH`. */
#include "tests/fuzz/probes.h"

#include <errno.h>
#include <string.h>

static const char HEADING[] = "\n==> ";

typedef struct Archive {
    Input input;
    const char *root;
    const char *hidden; /* A path that seems to be missing, or NULL. */
} Archive;

/* What follows the file's heading, with NULL bytes if it has none. */
static Input find_file(const Archive *archive, const char *path) {
    Input input = archive->input;
    if (!strcmp(path, archive->root)) {
        return input;
    }
    Buffer heading = {0};
    buffer_format(&heading, "%s%s\n", HEADING, path);
    const char *found = memmem(input.bytes, input.length, heading.bytes, heading.length);
    size_t start = found ? (size_t)(found - input.bytes) + heading.length : input.length;
    buffer_release(&heading);
    return (Input){found ? input.bytes + start : NULL, input.length - start};
}

static int read_file(void *context, const char *path, Buffer *text) {
    const Archive *archive = context;
    Input rest = find_file(archive, path);
    if (!rest.bytes || (archive->hidden && !strcmp(path, archive->hidden))) {
        return ENOENT;
    }
    const char *end = memmem(rest.bytes, rest.length, HEADING, strlen(HEADING));
    buffer_append_bytes(text, rest.bytes, end ? (size_t)(end - rest.bytes) : rest.length);
    return 0;
}

static char *refresh(Document *document) {
    static const PathVariable variables[] = {{"LIB", "lib"}, {"LOOP", "$(LOOP)/$(LIB)"}};
    const AnalysisOptions options = {.for_queries = true,
                                     .for_editing = true,
                                     .variables = variables,
                                     .variable_count = COUNT_OF(variables)};
    Buffer results = {0};
    document_refresh(document, &options);
    probe_results(document, &results);
    return buffer_take(&results);
}

static void lose_and_restore_a_file(Document *document, Archive *archive) {
    size_t index = input_choice(archive->input, 0) % document_path_count(document);
    char *path = strdup(document_path(document, index));
    archive->hidden = path;
    document_invalidate(document, path);
    free(refresh(document));
    archive->hidden = NULL;
    document_invalidate(document, path);
    free(path);
}

static void fuzz_project(Input input, const char *root) {
    Archive archive = {input, root, NULL};
    Session *session = probe_session();
    session_set_reader(session, (Reader){.read = read_file, .context = &archive});
    Document *document = document_create(session, root);
    char *before = refresh(document);
    lose_and_restore_a_file(document, &archive);
    char *after = refresh(document);
    require(!strcmp(before, after), "restoring a file restores the results");
    probe_run(document, PURPOSE_RUN, false);
    free(before);
    free(after);
    document_destroy(document);
    session_set_reader(session, (Reader){0});
}

void fuzz_mlb(Input input) {
    fuzz_project(input, "root.mlb");
}

void fuzz_cm(Input input) {
    fuzz_project(input, "root.cm");
}
