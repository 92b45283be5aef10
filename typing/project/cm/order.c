#include "typing/project/cm/order.h"

#include "typing/support/limits.h"

/* A source that is being evaluated. */
typedef struct Visit {
    struct Visit *caller; /* The one that needs it. */
    GroupSource *source;
    const Definition *awaited; /* What it needs of the next one. */
    size_t unknowns;           /* Those of the scope when it began. */
    const Alias *guesses;      /* Names that an error elsewhere has left without a definition. */
    bool has_complained;
} Visit;

typedef struct Ordering {
    Group *group;
    Loader *loader;
    Scope *scope;
    Steps *steps;
    Visit *visit;
    unsigned depth; /* Of outlines being evaluated, across sources. */
} Ordering;

static void place(Ordering *ordering, GroupSource *source);

/* Free names */

static Alias *add_alias(Ordering *ordering, const Alias *others, Namespace space,
                        const Name *name) {
    Alias alias = {others, space, name, name, ordering->visit->source->member->mention};
    return arena_copy(&ordering->loader->plan->arena, &alias, sizeof alias);
}

static void relate_cycle(Diagnostic *diagnostic, const Visit *visit, const Visit *first) {
    if (visit != first) {
        relate_cycle(diagnostic, visit->caller, first);
    }
    const Binding *needed = &visit->awaited->binding;
    diagnostic_relate(diagnostic, visit->source->member->mention, "`%s` uses %s `%s` of `%s`",
                      visit->source->written, namespace_noun(needed->space), needed->name->text,
                      visit->awaited->source->written);
}

static void report_cycle(Ordering *ordering) {
    Visit *last = ordering->visit;
    const Visit *first = last;
    while (first->source != last->awaited->source) {
        first = first->caller;
    }
    /* After the `open` of something unknown, a name that seems free may not be. */
    if (last->has_complained || ordering->scope->unknowns > first->unknowns) {
        return;
    }
    last->has_complained = true;
    Diagnostic *diagnostic = loader_report(
        ordering->loader, CODE_DEPENDENCY_CYCLE, last->source->member->mention,
        "`%s` and `%s` depend on each other", last->source->written, first->source->written);
    relate_cycle(diagnostic, last, first);
}

/* Has the source of a definition placed, unless that cannot be done. */
static bool await(Ordering *ordering, const Definition *definition) {
    Visit *visit = ordering->visit;
    visit->awaited = definition;
    if (definition->source->placement == PLACEMENT_UNDER_WAY) {
        report_cycle(ordering);
    } else if (ordering->depth < LIMIT_CHAIN) {
        place(ordering, definition->source);
    } else if (!visit->has_complained) {
        visit->has_complained = true;
        loader_report(ordering->loader, CODE_LIMIT_EXCEEDED, visit->source->member->mention,
                      "the chain of dependencies is more than %d modules deep", LIMIT_CHAIN);
    }
    return definition->source->placement == PLACEMENT_DONE;
}

static const Binding *find_free(Ordering *ordering, Namespace space, const Name *name) {
    Visit *visit = ordering->visit;
    const Definition *definition = group_find_definition(ordering->group, space, name);
    /* A source that uses a name and then defines it extends an imported module. */
    bool is_sibling = definition && definition->source != visit->source;
    const Binding *module =
        is_sibling ? &definition->binding : group_find_import(ordering->group, space, name);
    if (module) {
        usage_need(&ordering->loader->usage, visit->source->member, module);
    }
    if (is_sibling ? await(ordering, definition)
                   : module || !group_is_incomplete(ordering->group)) {
        return module;
    }
    visit->guesses = add_alias(ordering, visit->guesses, space, name);
    return NULL;
}

/* Evaluation. A module's value is its contents, or NULL if they are unknown. */

static void run(Ordering *ordering, const Outline *list);

static const Environment *evaluate(Ordering *ordering, const Outline *outline) {
    Scope *scope = ordering->scope;
    size_t mark = scope_mark(scope);
    const Environment *contents = NULL;
    const Binding *module = NULL;
    ordering->depth++;
    if (outline->kind == OUTLINE_NAME) {
        module = scope_find(scope, outline->space, outline->name);
        module = module ? module : find_free(ordering, outline->space, outline->name);
    } else if (outline->kind == OUTLINE_SELECT) {
        const Environment *parent = evaluate(ordering, outline->inner);
        module = parent ? environment_find(parent, SPACE_STRUCTURE, outline->name) : NULL;
    } else if (outline->kind == OUTLINE_BODY) {
        run(ordering, outline->inner);
        contents = scope_capture(scope, mark, &ordering->loader->scratch);
    } else if (outline->kind == OUTLINE_LET) {
        run(ordering, outline->hidden);
        contents = evaluate(ordering, outline->inner);
    }
    ordering->depth--;
    scope_restore(scope, mark);
    return module ? module_contents(module) : contents;
}

static void open_contents(Scope *scope, const Environment *contents) {
    for (uint32_t i = 0; contents && i < contents->count; i++) {
        if (contents->bindings[i]->space == SPACE_STRUCTURE) {
            scope_push(scope, contents->bindings[i]);
        }
    }
    if (!contents || contents->is_incomplete) {
        scope_push(scope, NULL);
    }
}

/* For OUTLINE_BIND and OUTLINE_OPEN. */
static void bind(Ordering *ordering, const Outline *outline, const Environment *contents) {
    if (outline->kind == OUTLINE_OPEN) {
        open_contents(ordering->scope, contents);
        return;
    }
    Binding *module = ARENA_NEW(&ordering->loader->scratch, Binding);
    *module = (Binding){.name = outline->name, .space = outline->space};
    module_set_contents(module, contents, &ordering->loader->scratch);
    scope_push(ordering->scope, module);
}

static void run_together(Ordering *ordering, const Outline *list) {
    size_t count = 0;
    for (const Outline *each = list; each; each = each->next) {
        count++;
    }
    const Environment **values =
        ARENA_ARRAY(&ordering->loader->scratch, const Environment *, count);
    size_t index = 0;
    for (const Outline *each = list; each; each = each->next) {
        values[index++] = evaluate(ordering, each->inner);
    }
    for (const Outline *each = list; each; each = each->next) {
        bind(ordering, each, *values++);
    }
}

static void run_local(Ordering *ordering, const Outline *local) {
    size_t start = scope_mark(ordering->scope);
    run(ordering, local->hidden);
    size_t middle = scope_mark(ordering->scope);
    run(ordering, local->inner);
    scope_hide(ordering->scope, start, middle);
}

static void run(Ordering *ordering, const Outline *list) {
    ordering->depth++;
    for (const Outline *outline = list; outline; outline = outline->next) {
        switch (outline->kind) {
        case OUTLINE_UNKNOWN:
            scope_push(ordering->scope, NULL);
            break;
        case OUTLINE_LOCAL:
            run_local(ordering, outline);
            break;
        case OUTLINE_BIND:
        case OUTLINE_OPEN:
            bind(ordering, outline, evaluate(ordering, outline->inner));
            break;
        case OUTLINE_TOGETHER:
            run_together(ordering, outline->inner);
            break;
        default:
            evaluate(ordering, outline);
            break;
        }
    }
    ordering->depth--;
}

/* Steps */

/* Completes the definitions of the source just evaluated, and gives an alias for each. */
static const Alias *export_definitions(Ordering *ordering, GroupSource *source) {
    const Alias *aliases = NULL;
    const Alias **last = &aliases;
    for (Definition *each = source->definitions; each; each = each->next) {
        Binding *module = &each->binding;
        if (group_find_definition(ordering->group, module->space, module->name) == each) {
            *module = *scope_find(ordering->scope, module->space, module->name);
            usage_define(&ordering->loader->usage, source->member, module);
            Alias *alias = add_alias(ordering, NULL, module->space, module->name);
            *last = alias;
            last = &alias->next;
        }
    }
    return aliases;
}

static void add_steps(Ordering *ordering, const Visit *visit) {
    Loader *loader = ordering->loader;
    Steps hidden = {0};
    /* Only the guessed names are excused, so other mistakes in the source are still found. */
    if (visit->guesses) {
        Steps unknown = {0};
        loader_add_unknown(loader, &unknown);
        loader_add_filter(loader, &hidden, unknown, visit->guesses);
    }
    loader_add(loader, &hidden, (Step){.kind = STEP_SOURCE, .member = visit->source->member});
    loader_add_filter(loader, ordering->steps, hidden, export_definitions(ordering, visit->source));
}

static void place(Ordering *ordering, GroupSource *source) {
    if (source->placement != PLACEMENT_PENDING) {
        return;
    }
    Scope *scope = ordering->scope;
    Visit visit = {.caller = ordering->visit, .source = source, .unknowns = scope->unknowns};
    size_t floor = scope->floor;
    scope->floor = scope_mark(scope);
    ordering->visit = &visit;
    source->placement = PLACEMENT_UNDER_WAY;
    /* A source without modules is there for its effects, and a missing one might need any other. */
    usage_add_member(&ordering->loader->usage, source->member,
                     !source->definitions || ordering->group->lacks_sources);

    run(ordering, source->outline);
    add_steps(ordering, &visit);

    source->placement = PLACEMENT_DONE;
    ordering->visit = visit.caller;
    scope_restore(scope, scope->floor);
    scope->floor = floor;
}

void order_sources(Group *group, Steps *steps) {
    Ordering ordering = {
        .group = group, .loader = group->loader, .scope = &group->loader->scope, .steps = steps};
    for (size_t i = 0; i < group->sources.count; i++) {
        place(&ordering, group->sources.items[i]);
    }
}
