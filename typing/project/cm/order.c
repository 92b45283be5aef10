#include "typing/project/cm/order.h"

#include "typing/project/declared.h"
#include "typing/support/limits.h"

/* A source that is being evaluated. */
typedef struct Visit {
    struct Visit *caller; /* The one that needs it. */
    GroupSource *source;
    const ModuleDefinition *awaited; /* What it needs of the next one. */
    size_t unknowns;                 /* Those of the scope when it began. */
    const Alias *guesses; /* Names that an error elsewhere has left without a definition. */
    VECTOR(const GroupSource *) sharers; /* Those that it needs and whose top level it sees. */
    bool has_complained;
} Visit;

typedef struct Ordering {
    Group *group;
    Loader *loader;
    Scope *scope;
    Steps *steps;
    Visit *visit;
    OutlineEvaluator evaluator;
    bool has_missed_basis;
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
static bool await(Ordering *ordering, const ModuleDefinition *definition) {
    Visit *visit = ordering->visit;
    visit->awaited = definition;
    if (definition->source->placement == PLACEMENT_UNDER_WAY) {
        report_cycle(ordering);
    } else if (ordering->evaluator.depth < limit_chain()) {
        place(ordering, definition->source);
    } else if (!visit->has_complained) {
        visit->has_complained = true;
        loader_report(ordering->loader, CODE_LIMIT_EXCEEDED, visit->source->member->mention,
                      "the chain of dependencies is more than %u modules deep", limit_chain());
    }
    return definition->source->placement == PLACEMENT_DONE;
}

static void note_sharer(Visit *visit, const GroupSource *source) {
    size_t i = 0;
    while (i < visit->sharers.count && visit->sharers.items[i] != source) {
        i++;
    }
    if (source->shares_top_level && i == visit->sharers.count) {
        VECTOR_PUSH(&visit->sharers, source);
    }
}

/* SML/NJ gives a group only the top-level values and types unless it lists the Basis Library. */
static void check_basis_is_listed(Ordering *ordering, const Binding *module) {
    Group *group = ordering->group;
    if (ordering->has_missed_basis || (group->libraries & LIBRARY_BIT(BASIS)) ||
        group_is_incomplete(group) || ordering->scope->unknowns > ordering->visit->unknowns ||
        module != group_find_built_in(group, LIBRARY_BIT(BASIS), module->space, module->name)) {
        return;
    }
    ordering->has_missed_basis = true;
    const GroupSource *source = ordering->visit->source;
    Diagnostic *warning = loader_report(
        ordering->loader, CODE_UNLISTED_BASIS, source->member->mention,
        "`%s` uses `%s`, but the Basis Library is not listed", source->written, module->name->text);
    diagnostic_hint(warning, "add `$/basis.cm` to the members, or SML/NJ will not find it");
}

static const Binding *find_free(void *context, Namespace space, const Name *name) {
    Ordering *ordering = context;
    Visit *visit = ordering->visit;
    const ModuleDefinition *definition = group_find_definition(ordering->group, space, name);
    /* A source that uses a name and then defines it extends an imported module. */
    bool is_sibling = definition && definition->source != visit->source;
    const Binding *module =
        is_sibling ? &definition->binding : group_find_import(ordering->group, space, name);
    if (module) {
        usage_need(&ordering->loader->usage, visit->source->member, module);
    }
    if (is_sibling && await(ordering, definition)) {
        note_sharer(visit, definition->source);
        return module;
    }
    if (!is_sibling && module) {
        check_basis_is_listed(ordering, module);
    }
    if (!is_sibling && (module || !group_is_incomplete(ordering->group))) {
        return module;
    }
    visit->guesses = add_alias(ordering, visit->guesses, space, name);
    return NULL;
}

/* Steps */

/* Completes the definitions of the source just evaluated, and gives an alias for each. */
static const Alias *export_definitions(Ordering *ordering, GroupSource *source) {
    const Alias *aliases = NULL;
    const Alias **last = &aliases;
    for (ModuleDefinition *each = source->definitions; each; each = each->next) {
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

static void add_source_step(Ordering *ordering, GroupSource *source, Steps *steps) {
    Step step = {.kind = STEP_SOURCE, .member = source->member};
    source->shares_top_level = ordering->group->compiler->shares_top_level && source->definitions &&
                               declared_has_core(source->member->program->items);
    if (source->shares_top_level) {
        Steps body = {0};
        loader_add(ordering->loader, &body, step);
        source->basis = loader_capture(ordering->loader, steps, body, false);
        step = (Step){.kind = STEP_OPEN, .basis = source->basis};
    }
    loader_add(ordering->loader, steps, step);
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
    for (size_t i = 0; i < visit->sharers.count; i++) {
        loader_add(loader, &hidden,
                   (Step){.kind = STEP_OPEN, .basis = visit->sharers.items[i]->basis});
    }
    add_source_step(ordering, visit->source, &hidden);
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

    outline_run(&ordering->evaluator, source->outline);
    add_steps(ordering, &visit);

    VECTOR_RELEASE(&visit.sharers);
    source->placement = PLACEMENT_DONE;
    ordering->visit = visit.caller;
    scope_restore(scope, scope->floor);
    scope->floor = floor;
}

void order_sources(Group *group, Steps *steps) {
    Ordering ordering = {
        .group = group, .loader = group->loader, .scope = &group->loader->scope, .steps = steps};
    ordering.evaluator =
        (OutlineEvaluator){ordering.scope, &group->loader->scratch, find_free, &ordering, 0};
    for (size_t i = 0; i < group->sources.count; i++) {
        place(&ordering, group->sources.items[i]);
    }
}
