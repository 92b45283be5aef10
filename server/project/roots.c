#include "server/project/roots.h"

#include "server/project/configuration.h"
#include "server/project/disk.h"
#include "server/project/survey.h"
#include "server/system/path.h"
#include "server/system/source_file.h"

#include <string.h>

typedef struct Search {
    WalkVisitor *visit;
    void *context;
    Surveyor surveyor;
    VECTOR(char *) candidates;
    Names seen; /* The identities of the candidates, so that links give no second one. */
} Search;

static void add_candidate(Search *search, const char *path) {
    char *identity = path_identity(path);
    uint32_t count = search->seen.count;
    (void)names_intern_text(&search->seen, identity);
    if (search->seen.count > count) {
        VECTOR_PUSH(&search->candidates, memory_copy_text(path, strlen(path)));
    }
    free(identity);
}

static void consider(void *context, const char *path, int error) {
    Search *search = context;
    if (error) {
        search->visit(search->context, path, error);
        return;
    }
    Configuration *configuration = configuration_find(disk_reader(), path);
    size_t root_count = configuration ? configuration->roots.count : 0;
    for (size_t i = 0; i < root_count; i++) {
        add_candidate(search, configuration->roots.items[i]);
    }
    if (!root_count) {
        add_candidate(search, path);
    }
    configuration_destroy(configuration);
}

/* What is already covered has nothing to add. Passing over it also leaves one file of a cycle as a
 * root, to report the cycle. */
static void survey_kind(Search *search, FileKind kind) {
    Surveyor *surveyor = &search->surveyor;
    for (size_t i = 0; i < search->candidates.count; i++) {
        const char *path = search->candidates.items[i];
        if (source_file_kind(path) == kind && !surveyor_has_covered(surveyor, path) &&
            (kind == FILE_PROJECT || surveyor_finds_word(surveyor, path, "use"))) {
            surveyor_visit(surveyor, path);
        }
    }
}

void roots_visit(const char *directory, WalkVisitor *visit, void *context) {
    Search search = {.visit = visit, .context = context, .surveyor.reader = disk_reader()};
    walk_directory(directory, consider, &search);
    survey_kind(&search, FILE_PROJECT);
    survey_kind(&search, FILE_SML);
    for (size_t i = 0; i < search.candidates.count; i++) {
        if (!surveyor_has_covered(&search.surveyor, search.candidates.items[i])) {
            visit(context, search.candidates.items[i], 0);
        }
        free(search.candidates.items[i]);
    }
    VECTOR_RELEASE(&search.candidates);
    names_release(&search.seen);
    surveyor_release(&search.surveyor);
}
