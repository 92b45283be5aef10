#include "server/lsp/workspace/circle.h"

#include "server/lsp/workspace/checks.h"
#include "server/lsp/workspace/choice.h"
#include "server/lsp/workspace/folders.h"
#include "server/lsp/workspace/membership.h"
#include "server/project/disk.h"
#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/references.h"
#include "typing/support/path.h"

#include <string.h>

/* Spots */

Places circle_places_in(const Circle *circle, const Analysis *program) {
    Places places = {0};
    for (size_t i = 0; i < circle->spots.count; i++) {
        const Source *source =
            document_find_source(program->document, circle->spots.items[i].file->path);
        if (source) {
            VECTOR_PUSH(&places, (Place){source, circle->spots.items[i].place.span});
        }
    }
    return places;
}

static void add_spots(Circle *circle, const Analysis *program, const Places *names) {
    References references = document_references_of(program->document, names);
    for (size_t i = 0; i < references.count; i++) {
        Reference reference = references.items[i];
        KnownFile *file =
            inventory_at_path(&circle->server->workspace.inventory, reference.place.source->path);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): a table's keys are pointers.
        const void *start = (const void *)(uintptr_t)reference.place.span.start;
        if (!table_get(&circle->spotted, file, start)) {
            table_put(&circle->spotted, file, start, circle);
            VECTOR_PUSH(&circle->spots, (Spot){file, reference.place, reference.is_declaration});
        }
    }
    VECTOR_RELEASE(&references);
}

/* What one program ties to the name may be tied to more in another. */
static void spread(Circle *circle) {
    for (size_t known = 0; known < circle->spots.count && circle->programs.count > 1;) {
        known = circle->spots.count;
        for (size_t i = 0; i < circle->programs.count; i++) {
            Places names = circle_places_in(circle, circle->programs.items[i]);
            add_spots(circle, circle->programs.items[i], &names);
            VECTOR_RELEASE(&names);
        }
    }
}

static int compare_spots(const void *first, const void *second) {
    const Spot *left = first;
    const Spot *right = second;
    int order = strcmp(left->file->path, right->file->path);
    return order ? order
                 : (left->place.span.start > right->place.span.start) -
                       (left->place.span.start < right->place.span.start);
}

/* Files */

Paths circle_list_files(Workspace *workspace, const KnownFile *near) {
    Paths files = {0};
    for (size_t i = 0; i < workspace->folders.count; i++) {
        discovery_list_files(&workspace->discovery, workspace->folders.items[i], true, &files);
    }
    if (near->is_local && !folders_containing(workspace, near->path)) {
        char *directory = path_parent(near->path);
        const Name *top = discovery_find_top(&workspace->discovery, directory, NULL);
        discovery_list_files(&workspace->discovery, top ? top->text : directory, top != NULL,
                             &files);
        free(directory);
    }
    return files;
}

typedef struct ProgramSearch {
    Circle *circle;
    Workspace *workspace;
    const char *words[2];
    Paths projects;
    VECTOR(KnownFile *) pending; /* They spell a word, and are in none of the programs. */
    bool is_interrupted;
} ProgramSearch;

/* This reads past the inventory, which would go on watching every file. */
static bool has_word(const ProgramSearch *search, const char *path) {
    const KnownFile *file = inventory_find(&search->workspace->inventory, path);
    Buffer read = {0};
    if (!file || !file->is_open) {
        (void)disk_read(NULL, path, &read);
    }
    const char *text = buffer_text(file && file->is_open ? &file->text.buffer : &read);
    bool has_one = text_spells(text, search->words[0]) || text_spells(text, search->words[1]);
    buffer_release(&read);
    return has_one;
}

static void drop_covered(ProgramSearch *search, const Analysis *program) {
    size_t count = 0;
    for (size_t i = 0; i < search->pending.count; i++) {
        if (!document_find_source(program->document, search->pending.items[i]->path)) {
            search->pending.items[count++] = search->pending.items[i];
        }
    }
    search->pending.count = count;
}

static void list_pending(ProgramSearch *search, const KnownFile *near) {
    Paths files = circle_list_files(search->workspace, near);
    for (size_t i = 0; i < files.count; i++) {
        const char *path = files.items[i]->text;
        if (project_is_project_file(path)) {
            VECTOR_PUSH(&search->projects, files.items[i]);
        }
        if (!document_find_source(search->circle->programs.items[0]->document, path) &&
            has_word(search, path)) {
            VECTOR_PUSH(&search->pending, inventory_at_path(&search->workspace->inventory, path));
        }
    }
    VECTOR_RELEASE(&files);
}

/* Programs */

static bool is_in_circle(const Circle *circle, const KnownFile *root) {
    for (size_t i = 0; i < circle->programs.count; i++) {
        if (circle->programs.items[i]->root == root) {
            return true;
        }
    }
    return false;
}

/* Checks the program, and admits it if it has any of the spots. */
static void consider(ProgramSearch *search, KnownFile *root) {
    Circle *circle = search->circle;
    if (search->is_interrupted || is_in_circle(circle, root)) {
        return;
    }
    Analysis *program = workspace_analysis(search->workspace, root);
    search->is_interrupted = !checks_make(circle->server, program);
    Places names = search->is_interrupted ? (Places){0} : circle_places_in(circle, program);
    if (names.count) {
        VECTOR_PUSH(&circle->programs, program);
        drop_covered(search, program);
    }
    VECTOR_RELEASE(&names);
}

static bool is_worth_checking(const ProgramSearch *search, const char *root) {
    Surveyor *surveyor = &search->workspace->discovery.surveyor;
    bool has_pending = false;
    for (size_t i = 0; i < search->pending.count && !has_pending; i++) {
        has_pending = surveyor_contains(surveyor, root, search->pending.items[i]->path);
    }
    for (size_t i = 0; has_pending && i < search->circle->spots.count; i++) {
        if (surveyor_contains(surveyor, root, search->circle->spots.items[i].file->path)) {
            return true;
        }
    }
    return false;
}

/* A project that is part of another is checked there. One whose files have errors comes last. */
static void consider_projects(ProgramSearch *search) {
    Surveyor *surveyor = &search->workspace->discovery.surveyor;
    for (size_t i = 0; i < search->projects.count && search->pending.count; i++) {
        surveyor_visit(surveyor, search->projects.items[i]->text);
    }
    for (int rank = 0; rank < 4; rank++) {
        for (size_t i = 0; i < search->projects.count && search->pending.count; i++) {
            const char *root = search->projects.items[i]->text;
            if (2 * surveyor_findings(surveyor, root)->has_errors +
                        surveyor_has_covered(surveyor, root) ==
                    rank &&
                is_worth_checking(search, root)) {
                consider(search, inventory_at_path(&search->workspace->inventory, root));
            }
        }
    }
}

static bool is_in_any_project(const ProgramSearch *search, const KnownFile *file) {
    for (size_t i = 0; i < search->projects.count; i++) {
        if (surveyor_contains(&search->workspace->discovery.surveyor,
                              search->projects.items[i]->text, file->path)) {
            return true;
        }
    }
    return false;
}

/* Only a module makes a file the company of another. */
static bool may_be_company(const Circle *circle) {
    const Source *last = NULL;
    bool may_be = false;
    for (size_t i = 0; i < circle->spots.count && !may_be; i++) {
        const Source *source = circle->spots.items[i].place.source;
        may_be = source != last &&
                 (text_spells(source->text, "structure") ||
                  text_spells(source->text, "signature") || text_spells(source->text, "functor"));
        last = source;
    }
    return may_be;
}

/* A loose file reaches a name through a script, by loading files itself, or through its neighbours.
 */
static void consider_loose(ProgramSearch *search, KnownFile *file) {
    Workspace *workspace = search->workspace;
    Vicinity vicinity = {&workspace->neighbourhood, folders_containing(workspace, file->path)};
    RootFiles roots = choice_candidates(workspace, file);
    for (size_t i = 0; i < roots.count; i++) {
        if (is_worth_checking(search, roots.items[i]->path) ||
            (roots.items[i] == file && may_be_company(search->circle) &&
             surveyor_finds_dependent(&workspace->discovery.surveyor, file->path,
                                      vicinity_neighbours(&vicinity)))) {
            consider(search, roots.items[i]);
        }
    }
    VECTOR_RELEASE(&roots);
}

static void consider_all(ProgramSearch *search) {
    consider_projects(search);
    for (size_t i = search->pending.count; i-- > 0;) {
        search->is_interrupted |= atomic_load(&search->circle->server->inbox->interrupted);
        if (i < search->pending.count && !search->is_interrupted &&
            !is_in_any_project(search, search->pending.items[i])) {
            consider_loose(search, search->pending.items[i]);
        }
    }
}

/* The whole */

static bool search_workspace(Circle *circle, const char *other_word) {
    Place first = circle->spots.items[0].place;
    char *word =
        memory_copy_text(first.source->text + first.span.start, first.span.end - first.span.start);
    ProgramSearch search = {circle, &circle->server->workspace, .words = {word, other_word}};
    list_pending(&search, circle->programs.items[0]->root);
    for (size_t known = 0;
         known < circle->spots.count && search.pending.count && !search.is_interrupted;) {
        known = circle->spots.count;
        consider_all(&search);
        spread(circle);
    }
    for (size_t i = 0; other_word && i < search.pending.count; i++) {
        KnownFile *file = search.pending.items[i];
        if (!project_is_project_file(file->path) && !is_in_any_project(&search, file)) {
            VECTOR_PUSH(&circle->outsiders, file);
        }
    }
    VECTOR_RELEASE(&search.projects);
    VECTOR_RELEASE(&search.pending);
    free(word);
    return !search.is_interrupted;
}

bool circle_gather(Circle *circle, Server *server, Analysis *own, Place name,
                   const char *other_word) {
    *circle = (Circle){.server = server};
    VECTOR_PUSH(&circle->programs, own);
    add_spots(circle, own, &(Places){&name, 1, 1});
    if (!circle->spots.count) {
        return true;
    }
    circle->is_shared = document_name_is_shared(own->document, name.source, name.span.start);
    bool is_finished = !circle->is_shared || search_workspace(circle, other_word);
    qsort(circle->spots.items, circle->spots.count, sizeof(Spot), compare_spots);
    return is_finished;
}

void circle_release(Circle *circle) {
    VECTOR_RELEASE(&circle->programs);
    VECTOR_RELEASE(&circle->spots);
    VECTOR_RELEASE(&circle->outsiders);
    table_release(&circle->spotted);
    membership_drop_unused(circle->server);
}
