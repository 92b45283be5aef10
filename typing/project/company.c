#include "typing/project/company.h"

#include "typing/project/loader.h"
#include "typing/project/outline/evaluation.h"
#include "typing/project/views.h"
#include "typing/support/limits.h"
#include "typing/support/path.h"
#include "typing/syntax/lexer.h"

#include <string.h>

/* A loose file, or a project's member that one needs. */
typedef struct Companion {
    Member *member;             /* NULL for the root, and for a project's member. */
    View *view;                 /* Of a project's member. */
    const Environment *modules; /* Those that it defines; NULL while it is being evaluated. */
    uint32_t basis;
    VECTOR(struct Companion *) providers;
    bool is_in_need; /* It uses a module that neither it nor the Basis Library has. */
} Companion;

typedef struct Company {
    Loader *loader;
    OutlineEvaluator evaluator;
    Table by_source;
    VECTOR(Companion *) all;
    VECTOR(Companion *) ordered; /* The loose ones, each after those that it needs. */
    Views views;
    Companion *current;
    const Source *source; /* The current one's. */
    bool only_asks;       /* Whether there is any company, so nothing is read. */
    bool has_company;
} Company;

static Companion *new_companion(Company *company) {
    Companion *companion = ARENA_NEW(&company->loader->scratch, Companion);
    VECTOR_PUSH(&company->all, companion);
    return companion;
}

static const Source *read_source(const Company *company, const char *path) {
    const ProjectHost *host = company->loader->host;
    int error;
    return path ? host->source(host->context, "", path, &error) : NULL;
}

static Definer accept(Company *company, Definer definer) {
    company->has_company |= definer.path || definer.project;
    return company->only_asks ? (Definer){0} : definer;
}

static void add_provider(Companion *companion, Companion *provider) {
    size_t i = 0;
    while (i < companion->providers.count && companion->providers.items[i] != provider) {
        i++;
    }
    if (i == companion->providers.count) {
        VECTOR_PUSH(&companion->providers, provider);
    }
}

/* The project of the files beside it may have libraries, or a Basis of its own. */
static void add_home(Company *company) {
    const ProjectHost *host = company->loader->host;
    Definer definer = host->find_definer(host->context, company->source, SPACE_STRUCTURE, NULL);
    const Source *project = read_source(company, accept(company, definer).project);
    if (project) {
        Companion *home = new_companion(company);
        home->view = views_beside(&company->views, project, company->source);
        add_provider(company->current, home);
    }
}

static void evaluate(Company *company, Companion *companion, const Source *source,
                     const Program *const *programs, size_t count) {
    Companion *outer = company->current;
    const Source *outer_source = company->source;
    Scope *scope = company->evaluator.scope;
    size_t floor = scope->floor;
    company->current = companion;
    company->source = source;
    scope->floor = scope_mark(scope);
    for (size_t i = 0; i < count; i++) {
        outline_run(&company->evaluator, outline_program(company->evaluator.arena, programs[i]));
    }
    if (companion->is_in_need) {
        add_home(company);
    }
    companion->modules = scope_capture(scope, scope->floor, company->evaluator.arena);
    scope_restore(scope, scope->floor);
    scope->floor = floor;
    company->current = outer;
    company->source = outer_source;
}

static Companion *add_loose(Company *company, const Source *source) {
    Loader *loader = company->loader;
    Companion *companion = new_companion(company);
    table_put(&company->by_source, source, NULL, companion);
    Anchor *anchor = arena_copy(&loader->plan->arena, &(Anchor){.source = source}, sizeof *anchor);
    Member *member = companion->member =
        loader_new_member(loader, source, (Location){anchor, {0, 0}}, &COMPILER_ANY);
    member->is_loose = true;
    member->program = loader->host->parse(loader->host->context, member, NULL, 0);
    evaluate(company, companion, source, &member->program, 1);
    VECTOR_PUSH(&company->ordered, companion);
    return companion;
}

static Companion *companion_of(Company *company, Definer definer) {
    const Source *source = read_source(company, definer.path);
    Companion *companion = source ? table_get(&company->by_source, source, NULL) : NULL;
    if (companion || !source || company->evaluator.depth >= limit_chain()) {
        return companion;
    }
    const Source *project = read_source(company, definer.project);
    if (!project) {
        return add_loose(company, source);
    }
    companion = new_companion(company);
    companion->view = views_after(&company->views, project, source);
    table_put(&company->by_source, source, NULL, companion);
    return companion;
}

/* Whether each `Name.member` in the text is a member of the structure. */
static bool has_all_mentioned(Names *names, const Source *source, const Binding *structure) {
    Lexer lexer = lexer_create(names, source, (Span){0, source->length});
    const Name *name = structure->name;
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END_OF_FILE;) {
        const char *text = source->text + token.span.start;
        if (token.kind == TOKEN_LONG_IDENTIFIER && !strncmp(text, name->text, name->length) &&
            text[name->length] == '.' &&
            token.span.end - token.span.start == name->length + 1 + token.name->length &&
            !environment_find(structure->structure, SPACE_VALUE, token.name) &&
            !environment_find(structure->structure, SPACE_TYPE, token.name)) {
            return false;
        }
    }
    return true;
}

static bool are_in_one_directory(const char *left, const char *right) {
    const char *slash = strrchr(left, '/');
    size_t length = slash ? (size_t)(slash + 1 - left) : 0;
    return !strncmp(left, right, length) && !strchr(right + length, '/');
}

/* Many programs have a `Queue` or a `Random` of their own, and many use the compiler's. */
static bool prefers_prompt(Company *company, const Binding *at_prompt, Definer definer) {
    const Source *source = company->source;
    return !definer.path ||
           (at_prompt->space == SPACE_STRUCTURE &&
            !are_in_one_directory(path_beside(&company->loader->scratch, "", source->path),
                                  path_beside(&company->loader->scratch, "", definer.path)) &&
            has_all_mentioned(company->loader->host->names, source, at_prompt));
}

static const Binding *find_free(void *context, Namespace space, const Name *name) {
    Company *company = context;
    const ProjectHost *host = company->loader->host;
    const Binding *standard = library_find(host->library, BUILT_IN_BASIS, space, name);
    if (standard) {
        return standard;
    }
    const Compiler *compiler = compiler_or(host->compiler, &COMPILER_ANY);
    const Binding *at_prompt =
        library_find_among(host->library, compiler->additions | compiler->prompt, space, name);
    Definer definer = host->find_definer(host->context, company->source, space, name);
    if (at_prompt && prefers_prompt(company, at_prompt, definer)) {
        return at_prompt;
    }
    company->current->is_in_need = true;
    Companion *provider = companion_of(company, accept(company, definer));
    /* One that is still being evaluated needs this one in turn, so cannot come first. */
    if (!provider || !(provider->modules || provider->view)) {
        return NULL;
    }
    add_provider(company->current, provider);
    return provider->modules ? environment_find(provider->modules, space, name) : NULL;
}

/* Steps */

/* Projects come first, each in its own order, so that what is nearer hides them. */
static int compare_providers(const void *first, const void *second) {
    const Companion *left = *(Companion *const *)first;
    const Companion *right = *(Companion *const *)second;
    if (!left->view != !right->view) {
        return left->view ? -1 : 1;
    }
    uint32_t left_rank = left->view ? left->view->rank : left->basis;
    uint32_t right_rank = right->view ? right->view->rank : right->basis;
    return (left_rank > right_rank) - (left_rank < right_rank);
}

static void open_providers(Loader *loader, Companion *companion, Steps *steps) {
    if (companion->providers.count) {
        qsort(companion->providers.items, companion->providers.count, sizeof(Companion *),
              compare_providers);
    }
    for (size_t i = 0; i < companion->providers.count; i++) {
        const Companion *provider = companion->providers.items[i];
        if (!provider->view || provider->view->rank) {
            uint32_t basis = provider->view ? provider->view->basis : provider->basis;
            loader_add(loader, steps, (Step){.kind = STEP_OPEN, .basis = basis});
        }
    }
}

static void add_steps(Loader *loader, Companion *companion, Steps *steps) {
    Steps hidden = {0};
    Steps body = {0};
    Steps whole = {0};
    open_providers(loader, companion, &hidden);
    loader_add(loader, &body, (Step){.kind = STEP_SOURCE, .member = companion->member});
    loader_add(loader, &whole,
               (Step){.kind = STEP_LOCAL, .hidden = hidden.first, .body = body.first});
    companion->basis = loader_capture(loader, steps, whole, true);
}

/* The whole */

static Companion *begin(Company *company, Loader *loader, LooseFiles files) {
    company->loader = company->views.loader = loader;
    company->evaluator =
        (OutlineEvaluator){&loader->scope, &loader->scratch, find_free, company, 0};
    Companion *root = new_companion(company);
    table_put(&company->by_source, loader->root, NULL, root);
    evaluate(company, root, loader->root, files.programs, files.program_count);
    /* A guest that needs the root gets a copy, which comes before it. */
    table_put(&company->by_source, loader->root, NULL, NULL);
    return root;
}

static void release(Company *company) {
    for (size_t i = 0; i < company->all.count; i++) {
        VECTOR_RELEASE(&company->all.items[i]->providers);
    }
    VECTOR_RELEASE(&company->all);
    VECTOR_RELEASE(&company->ordered);
    table_release(&company->by_source);
    views_release(&company->views);
}

bool company_is_needed(Loader *loader, LooseFiles files) {
    Company company = {.only_asks = true};
    begin(&company, loader, files);
    release(&company);
    return company.has_company;
}

void company_gather(Loader *loader, LooseFiles files) {
    Company company = {0};
    Steps steps = {0};
    loader->is_quiet = true;
    Companion *root = begin(&company, loader, files);
    for (size_t i = 0; i < files.guest_count; i++) {
        Companion *guest = companion_of(&company, (Definer){files.guests[i], NULL});
        if (guest && guest->member) {
            guest->member->is_quiet = false;
        }
    }
    views_load(&company.views, &steps);
    for (size_t i = 0; i < company.ordered.count; i++) {
        add_steps(loader, company.ordered.items[i], &steps);
    }
    open_providers(loader, root, &steps);
    loader->is_quiet = false;
    loader->plan->steps = steps.first;
    release(&company);
}
