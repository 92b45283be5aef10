#include "server/project/survey.h"

#include "server/project/gitignore.h"
#include "server/system/links.h"
#include "typing/syntax/pragma.h"

#include <string.h>

void surveyor_release(Surveyor *surveyor) {
    if (surveyor->session) {
        session_destroy(surveyor->session);
    }
    skipper_release(&surveyor->skipper);
    names_release(&surveyor->identities);
    table_release(&surveyor->members);
    table_release(&surveyor->covered);
    table_release(&surveyor->findings);
    table_release(&surveyor->spellings);
    arena_release(&surveyor->arena);
    *surveyor = (Surveyor){.reader = surveyor->reader};
}

Skipper *surveyor_skipper(Surveyor *surveyor) {
    surveyor->skipper.configurations.reader = surveyor->reader;
    return &surveyor->skipper;
}

static const Name *identify(Surveyor *surveyor, const char *path) {
    const Name *spelling = names_intern_text(&surveyor->identities, path);
    const Name *name = table_get(&surveyor->spellings, spelling, NULL);
    if (!name) {
        char *identity = links_identity(path);
        name = names_intern_text(&surveyor->identities, identity);
        table_put(&surveyor->spellings, spelling, NULL, (void *)name);
        free(identity);
    }
    return name;
}

static void record(Surveyor *surveyor, const Name *root, const Name *file) {
    table_put(&surveyor->members, root, file, surveyor);
    if (file != root) {
        table_put(&surveyor->covered, file, NULL, surveyor);
    }
}

Document *surveyor_read(Surveyor *surveyor, const char *root, AnalysisOptions options) {
    if (!surveyor->session) {
        surveyor->session = session_create();
        session_set_reader(surveyor->session, surveyor->reader);
    }
    configuration_apply(
        configurations_find_settings(&surveyor_skipper(surveyor)->configurations, root), &options);
    Document *document = document_create(surveyor->session, root);
    document_survey(document, &options);
    return document;
}

void surveyor_visit(Surveyor *surveyor, const char *root) {
    const Name *identity = identify(surveyor, root);
    if (table_get(&surveyor->members, identity, identity)) {
        return;
    }
    Document *document = surveyor_read(surveyor, root, (AnalysisOptions){0});
    bool is_script = document_kind(document) == DOCUMENT_SML;
    record(surveyor, identity, identity);
    Surveyed found = {
        document_size(document), document_is_malformed(document),
        document_has_project_errors(document),
        document_path_count(document) > 1 ? identify(surveyor, document_path(document, 1)) : NULL};
    table_put(&surveyor->findings, identity, NULL,
              arena_copy(&surveyor->arena, &found, sizeof found));
    for (size_t i = 0; i < document_path_count(document); i++) {
        /* A project that a script makes is still a program of its own. */
        if (!is_script || !project_is_project_file(document_path(document, i))) {
            record(surveyor, identity, identify(surveyor, document_path(document, i)));
        }
    }
    document_destroy(document);
}

bool surveyor_finds_guest(Surveyor *surveyor, const char *path, Neighbours neighbours) {
    Document *document = surveyor_read(
        surveyor, path, (AnalysisOptions){.neighbours = neighbours, .joins_neighbours = true});
    bool is_guest = !document_loads_files(document) &&
                    !strstr(document_source(document)->text, "prenex:") &&
                    document_needs_company(document);
    document_destroy(document);
    return is_guest;
}

bool surveyor_finds_dependent(Surveyor *surveyor, const char *path, Neighbours neighbours) {
    Document *document = surveyor_read(
        surveyor, path, (AnalysisOptions){.neighbours = neighbours, .joins_neighbours = true});
    bool is_dependent = document_loads_files(document) || document_needs_company(document);
    document_destroy(document);
    return is_dependent;
}

bool surveyor_contains(Surveyor *surveyor, const char *root, const char *path) {
    surveyor_visit(surveyor, root);
    return table_get(&surveyor->members, identify(surveyor, root), identify(surveyor, path));
}

const Surveyed *surveyor_findings(Surveyor *surveyor, const char *root) {
    surveyor_visit(surveyor, root);
    return table_get(&surveyor->findings, identify(surveyor, root), NULL);
}

bool surveyor_starts_with(Surveyor *surveyor, const char *root, const char *path) {
    return surveyor_findings(surveyor, root)->first == identify(surveyor, path);
}

bool surveyor_has_covered(Surveyor *surveyor, const char *path) {
    return table_get(&surveyor->covered, identify(surveyor, path), NULL);
}

bool surveyor_depends_on(const char *path) {
    return project_is_project_file(path) || configuration_is_named(path) ||
           gitignore_is_named(path);
}

bool surveyor_finds_word(const Surveyor *surveyor, const char *path, const char *word) {
    Buffer text = {0};
    bool is_found = !surveyor->reader.read(surveyor->reader.context, path, &text) &&
                    strstr(buffer_text(&text), word);
    buffer_release(&text);
    return is_found;
}

bool surveyor_finds_pragma(const Surveyor *surveyor, const char *path) {
    Buffer text = {0};
    bool is_found = false;
    if (!surveyor->reader.read(surveyor->reader.context, path, &text) &&
        text.length <= LIMIT_FILE_SIZE) {
        Names names = {0};
        is_found =
            pragma_find(&names, &(Source){path, buffer_text(&text), (uint32_t)text.length, false})
                .end != 0;
        names_release(&names);
    }
    buffer_release(&text);
    return is_found;
}
