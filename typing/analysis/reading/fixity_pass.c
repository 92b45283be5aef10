#include "typing/analysis/reading/fixity_pass.h"

#include "typing/analysis/reading/reading.h"
#include "typing/analysis/walk.h"

typedef VECTOR(FixityChange) FixityBasis;

typedef struct FixityPass {
    Document *document;
    VECTOR(Fixities) scopes; /* One for each isolated capture in progress. */
    FixityBasis *bases;
} FixityPass;

static Fixities *current(FixityPass *pass) {
    return &pass->scopes.items[pass->scopes.count - 1];
}

static void begin_scope(FixityPass *pass) {
    Names *names = &pass->document->session->names;
    VECTOR_PUSH(&pass->scopes,
                pass->document->sml->plan->builds_basis ? (Fixities){0} : fixities_initial(names));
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
        begin_scope(pass);
    }
    return fixity_mark(pass);
}

/* Keeps one change for each name, or bases that open one another would grow exponentially. */
static void keep_changes(FixityPass *pass, const Step *step, Mark mark) {
    const Fixities *fixities = current(pass);
    Table seen = {0};
    for (size_t i = fixities_mark(fixities); i-- > mark.height;) {
        FixityChange change = fixities->changes.items[i];
        if (!table_get(&seen, change.name, NULL)) {
            table_put(&seen, change.name, NULL, pass);
            VECTOR_PUSH(&pass->bases[step->basis], change);
        }
    }
    table_release(&seen);
}

static void fixity_end_capture(void *context, const Step *step, Mark mark) {
    FixityPass *pass = context;
    Fixities *fixities = current(pass);
    keep_changes(pass, step, mark);
    fixities_restore(fixities, mark.height);
    if (step->is_isolated) {
        fixities_release(fixities);
        pass->scopes.count--;
    }
}

static void fixity_bind(void *context, const Step *step) {
    FixityPass *pass = context;
    if (step->kind == STEP_LIBRARY && step->library == BUILT_IN_BASIS) {
        fixities_declare_standard(current(pass), &pass->document->session->names);
    }
    if (step->kind == STEP_VIEW) {
        keep_changes(pass, step, (Mark){0});
    }
    for (size_t i = 0; step->kind == STEP_OPEN && i < pass->bases[step->basis].count; i++) {
        FixityChange change = pass->bases[step->basis].items[i];
        fixities_declare(current(pass), change.name, change.after);
    }
}

static void fixity_member(void *context, Unit *unit) {
    FixityPass *pass = context;
    read_unit(pass->document, unit, &unit->member->dialect, current(pass));
}

Fixities fixity_pass_run(Document *document, const Step *const *made, size_t made_count) {
    static const Pass FIXITIES = {fixity_mark,        fixity_hide, fixity_begin_capture,
                                  fixity_end_capture, fixity_bind, .member = fixity_member};
    FixityPass pass = {.document = document};
    pass.bases = memory_zeroed(document->sml->plan->basis_count + 1, sizeof *pass.bases);
    begin_scope(&pass);
    walk_steps(document, document->sml->plan->steps, &FIXITIES, &pass);
    for (size_t i = 0; i < made_count; i++) {
        walk_steps(document, made[i], &FIXITIES, &pass);
    }
    for (uint32_t i = 0; i < document->sml->plan->basis_count; i++) {
        VECTOR_RELEASE(&pass.bases[i]);
    }
    Fixities left = *current(&pass);
    VECTOR_RELEASE(&pass.scopes);
    free(pass.bases);
    return left;
}
