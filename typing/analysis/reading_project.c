/* A project: its plan, and its members under the fixities that reach each. */
#include "typing/analysis/files.h"
#include "typing/analysis/reading.h"
#include "typing/analysis/walk.h"

/* The plan */

static const Source *host_source(void *context, const char *path, int *error) {
    File *file = files_want(context, path);
    *error = file->error;
    return file->error ? NULL : &file->source;
}

/* Returns whether the order of its group may have changed. */
static bool read_ordered_member(Document *document, Unit *unit, unsigned extensions) {
    uint64_t digest = unit->digest;
    uint32_t revision = unit->program.last_revision;
    read_unit(document, unit, extensions, NULL, (ItemListener){0});
    if (unit->program.last_revision != revision || !digest) {
        unit->digest = project_digest(&unit->program);
    }
    return unit->digest != digest;
}

static const Program *host_parse(void *context, const Member *member) {
    Unit *unit = file_take_unit(file_of(member->source));
    read_ordered_member(context, unit, member->extensions);
    return &unit->program;
}

static const Binding *host_built_in(void *context, BuiltIn library, Namespace space,
                                    const Name *name) {
    const Document *document = context;
    return library_find(document->session->library, library, space, name);
}

static void assign_units(Document *document, const Step *step) {
    for (; step; step = step->next) {
        if (step->kind == STEP_SOURCE) {
            const Member *member = step->member;
            File *file = file_of(member->source);
            Unit *unit = member->program ? (Unit *)member->program : file_take_unit(file);
            unit->digest = member->program ? unit->digest : 0;
            unit->is_unused = member->is_unused;
            file->hides_inexhaustive = member->hides_inexhaustive;
            file->hides_redundant = member->hides_redundant;
            table_put(&document->units, member, NULL, unit);
            VECTOR_PUSH(&document->parsed, unit);
        }
        assign_units(document, step->hidden);
        assign_units(document, step->body);
    }
}

static void load_plan(Document *document, bool orders_members) {
    if (document->plan) {
        plan_destroy(document->plan);
    }
    table_release(&document->units);
    document->parsed.count = 0;
    files_forget_wants(&document->files);
    files_want_again(document, document->root);
    ProjectHost host = {host_source,
                        orders_members ? host_parse : NULL,
                        host_built_in,
                        document,
                        &document->session->names,
                        document->options.variables,
                        document->options.variable_count};
    document->plan = project_load(&host, &document->root->source);
    document->is_plan_stale = !orders_members;
}

void survey_project(Document *document) {
    load_plan(document, false);
}

static bool is_plan_stale(Document *document) {
    bool is_stale = !document->plan || document->is_plan_stale;
    for (size_t i = 0; i < document->files.wanted.count && !is_stale; i++) {
        File *file = document->files.wanted.items[i];
        is_stale = file_refresh(document, file) && (file->error || !file->units_taken);
    }
    for (size_t i = 0; i < document->parsed.count && !is_stale; i++) {
        Unit *unit = document->parsed.items[i];
        is_stale = unit->digest && read_ordered_member(document, unit, unit->dialect.allowed);
    }
    return is_stale;
}

/* Fixities */

typedef VECTOR(FixityChange) FixityBasis;

typedef struct FixityPass {
    Document *document;
    VECTOR(Fixities) scopes; /* One for each isolated capture in progress. */
    Fixities standard;
    FixityBasis *bases;
} FixityPass;

static Fixities *current(FixityPass *pass) {
    return &pass->scopes.items[pass->scopes.count - 1];
}

static Mark fixity_mark(void *context) {
    return (Mark){fixities_mark(current(context))};
}

static void fixity_hide(void *context, Mark from, Mark to) {
    fixities_hide(current(context), from.height, to.height);
}

static Mark fixity_begin_capture(void *context, const Step *step) {
    FixityPass *pass = context;
    if (step->is_isolated) {
        VECTOR_PUSH(&pass->scopes, fixities_initial(&pass->document->session->names));
    }
    return fixity_mark(pass);
}

/* Keeps one change for each name, or bases that open one another would grow exponentially. */
static void fixity_end_capture(void *context, const Step *step, Mark mark) {
    FixityPass *pass = context;
    Fixities *fixities = current(pass);
    Table seen = {0};
    for (size_t i = fixities_mark(fixities); i-- > mark.height;) {
        FixityChange change = fixities->changes.items[i];
        if (!table_get(&seen, change.name, NULL)) {
            table_put(&seen, change.name, NULL, pass);
            VECTOR_PUSH(&pass->bases[step->basis], change);
        }
    }
    table_release(&seen);
    fixities_restore(fixities, mark.height);
    if (step->is_isolated) {
        fixities_release(fixities);
        pass->scopes.count--;
    }
}

static void restore_standard_fixities(FixityPass *pass) {
    Fixities *fixities = current(pass);
    for (size_t i = 0, count = fixities_mark(fixities); i < count; i++) {
        const Name *name = fixities->changes.items[i].name;
        Fixity standard = fixity_of(&pass->standard, name);
        Fixity now = fixity_of(fixities, name);
        if (standard.associativity != NONFIX && (standard.associativity != now.associativity ||
                                                 standard.precedence != now.precedence)) {
            fixities_declare(fixities, name, standard);
        }
    }
}

static void fixity_bind(void *context, const Step *step) {
    FixityPass *pass = context;
    if (step->kind == STEP_LIBRARY && step->library == BUILT_IN_BASIS) {
        restore_standard_fixities(pass);
    }
    for (size_t i = 0; step->kind == STEP_OPEN && i < pass->bases[step->basis].count; i++) {
        FixityChange change = pass->bases[step->basis].items[i];
        fixities_declare(current(pass), change.name, change.after);
    }
}

static void fixity_member(void *context, Unit *unit, const Member *member) {
    FixityPass *pass = context;
    read_unit(pass->document, unit, member->extensions,
              member->has_own_fixities ? NULL : current(pass), (ItemListener){0});
}

void read_project(Document *document) {
    static const Pass FIXITIES = {fixity_mark,        fixity_hide, fixity_begin_capture,
                                  fixity_end_capture, fixity_bind, .member = fixity_member};
    if (is_plan_stale(document)) {
        load_plan(document, true);
        assign_units(document, document->plan->steps);
    }
    Names *names = &document->session->names;
    FixityPass pass = {.document = document, .standard = fixities_initial(names)};
    pass.bases = memory_zeroed(document->plan->basis_count + 1, sizeof *pass.bases);
    VECTOR_PUSH(&pass.scopes, fixities_initial(names));
    walk_program(document, &FIXITIES, &pass);
    for (uint32_t i = 0; i < document->plan->basis_count; i++) {
        VECTOR_RELEASE(&pass.bases[i]);
    }
    fixities_release(current(&pass));
    fixities_release(&pass.standard);
    VECTOR_RELEASE(&pass.scopes);
    free(pass.bases);
}
