#include "typing/project/views.h"

#include "typing/support/path.h"

#include <string.h>

/* The members of the loaded projects, in the order of their steps. */
typedef VECTOR(Step *) SourceSteps;

static bool are_neighbours(const Source *left, const Source *right) {
    size_t length = path_directory_length(left->path);
    return length == path_directory_length(right->path) &&
           !strncmp(left->path, right->path, length);
}

static View *add_view(Views *views, View view) {
    View *added = arena_copy(&views->loader->scratch, &view, sizeof view);
    VECTOR_PUSH(&views->all, added);
    return added;
}

View *views_after(Views *views, const Source *project, const Source *member) {
    return add_view(views, (View){project, member, .is_beside = false});
}

View *views_beside(Views *views, const Source *project, const Source *source) {
    for (size_t i = 0; i < views->all.count; i++) {
        View *view = views->all.items[i];
        if (view->is_beside && view->project == project && are_neighbours(view->source, source)) {
            return view;
        }
    }
    return add_view(views, (View){project, source, .is_beside = true});
}

static void list_sources(const Step *step, SourceSteps *list) {
    for (; step; step = step->next) {
        if (step->kind == STEP_SOURCE) {
            /* The steps are the loader's own until it ends. */
            VECTOR_PUSH(list, (Step *)step);
        }
        list_sources(step->hidden, list);
        list_sources(step->body, list);
    }
}

static void insert_view(Loader *loader, View *view, const SourceSteps *list) {
    for (size_t i = list->count; i-- > 0 && !view->rank;) {
        Step *step = list->items[i];
        if (view->is_beside ? are_neighbours(step->member->source, view->source)
                            : step->member->source == view->source) {
            view->rank = (uint32_t)i + 1;
            view->basis = loader->plan->basis_count++;
            Step inserted = {.kind = STEP_VIEW, .next = step->next, .basis = view->basis};
            step->next = arena_copy(&loader->plan->arena, &inserted, sizeof inserted);
        }
    }
}

void views_load(Views *views, Steps *steps) {
    Loader *loader = views->loader;
    Anchor *root =
        arena_copy(&loader->plan->arena, &(Anchor){.source = loader->root}, sizeof *root);
    Location mention = {root, {0, 0}};
    for (size_t i = 0; i < views->all.count; i++) {
        const Source *project = views->all.items[i]->project;
        loader_obstruct(loader, mention,
                        "this file is checked with `%s`, which does not list it, so "
                        "cannot be run",
                        project->path);
        loader_import(loader, loader_format_of(project), project, mention, steps);
    }
    SourceSteps list = {0};
    list_sources(steps->first, &list);
    for (size_t i = 0; i < views->all.count; i++) {
        insert_view(loader, views->all.items[i], &list);
    }
    VECTOR_RELEASE(&list);
}

void views_release(Views *views) {
    VECTOR_RELEASE(&views->all);
}
