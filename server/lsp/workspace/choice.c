#include "server/lsp/workspace/choice.h"

#include "server/lsp/workspace/checks.h"
#include "server/lsp/workspace/folders.h"
#include "server/system/source_file.h"

#include <string.h>

/* A program of more bytes than this is checked only if it is the likeliest. */
enum { LARGEST_ALTERNATIVE = 1024 * 1024 };

bool choice_applies_to(const KnownFile *file) {
    return file->is_local && !file->is_marked_fomega &&
           source_file_kind(file->path) != FILE_FOMEGA && !configuration_is_named(file->path);
}

/* A link may stand far from the project of the file that it leads to. */
static Paths find_roots(Workspace *workspace, const KnownFile *file) {
    const char *spellings[] = {file->path, file->identity};
    Paths roots = {0};
    for (size_t i = 0;
         i < COUNT_OF(spellings) && !roots.count && (!i || strcmp(spellings[0], spellings[i]) != 0);
         i++) {
        roots = discovery_find_roots(&workspace->discovery, spellings[i],
                                     folders_containing(workspace, spellings[i]));
    }
    return roots;
}

static void add_roots(Workspace *workspace, const Paths *paths, bool wants_broken,
                      RootFiles *roots) {
    for (size_t i = 0; i < paths->count; i++) {
        if (surveyor_findings(&workspace->discovery.surveyor, paths->items[i]->text)->has_errors ==
            wants_broken) {
            VECTOR_PUSH(roots, inventory_at_path(&workspace->inventory, paths->items[i]->text));
        }
    }
}

RootFiles choice_candidates(Workspace *workspace, KnownFile *file) {
    RootFiles roots = {0};
    Paths paths = choice_applies_to(file) ? find_roots(workspace, file) : (Paths){0};
    add_roots(workspace, &paths, false, &roots);
    if (!roots.count) {
        add_roots(workspace, &paths, true, &roots);
        roots.count = roots.count ? 1 : 0;
    }
    /* What a script loads first owes nothing to the script. */
    if (!roots.count ||
        (!project_is_project_file(roots.items[0]->path) &&
         surveyor_starts_with(&workspace->discovery.surveyor, roots.items[0]->path, file->path))) {
        VECTOR_PUSH(&roots, file);
    }
    VECTOR_RELEASE(&paths);
    return roots;
}

static bool is_small(Workspace *workspace, const KnownFile *root) {
    return surveyor_findings(&workspace->discovery.surveyor, root->path)->size <=
           LARGEST_ALTERNATIVE;
}

static size_t count_unbound(const Analysis *analysis, const KnownFile *file) {
    const Source *source = document_find_source(analysis->document, file->path);
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(analysis->document); i++) {
        const Diagnostic *each = document_diagnostic(analysis->document, i);
        count += location_source(each->location) == source && each->code >= CODE_UNBOUND_VALUE &&
                 each->code <= CODE_UNBOUND_FUNCTOR;
    }
    return count;
}

/* A file stays where it is, since the errors of a program that is being edited come and go. */
static size_t find_best(const Choice *choice, const KnownFile *file) {
    size_t best = 0;
    for (size_t i = 0; i < choice->count; i++) {
        const Analysis *each = choice->items[i];
        if (each == file->analysis && each->root != file) {
            return i;
        }
        if (document_has_errors(choice->items[best]->document) &&
            !document_has_errors(each->document)) {
            best = i;
        }
    }
    return best;
}

/* A program that lacks what the file needs is out of date, and its opinion would be noise. */
static void settle(Choice *choice, const KnownFile *file) {
    size_t best = find_best(choice, file);
    Analysis *own = choice->items[best];
    memmove(choice->items + 1, choice->items, best * sizeof *choice->items);
    choice->items[0] = own;
    size_t count = 1;
    for (size_t i = 1; i < choice->count; i++) {
        if (choice->items[i]->root != file &&
            count_unbound(choice->items[i], file) <= count_unbound(own, file)) {
            choice->items[count++] = choice->items[i];
        }
    }
    choice->count = count;
}

Choice choice_make(Server *server, KnownFile *file) {
    Workspace *workspace = &server->workspace;
    RootFiles roots = choice_candidates(workspace, file);
    Choice choice = {0};
    for (size_t i = 0; i < roots.count; i++) {
        if (!i || is_small(workspace, roots.items[i])) {
            VECTOR_PUSH(&choice, workspace_analysis(workspace, roots.items[i]));
        }
    }
    VECTOR_RELEASE(&roots);
    for (size_t i = 0; choice.count > 1 && i < choice.count; i++) {
        choice.count = checks_make(server, choice.items[i]) ? choice.count : 0;
    }
    if (choice.count > 1) {
        settle(&choice, file);
    }
    return choice;
}
