#include "typing/analysis/checking.h"

#include "typing/analysis/imports.h"
#include "typing/analysis/walk.h"
#include "typing/core/lookup.h"
#include "typing/modules/items.h"
#include "typing/modules/phrases.h"

static Scope *scope_of(void *checking) {
    return &((Checking *)checking)->checker.scope;
}

static Mark mark(void *context) {
    return (Mark){scope_mark(scope_of(context))};
}

static void hide(void *context, Mark from, Mark to) {
    scope_hide(scope_of(context), from.height, to.height);
}

static Mark begin_capture(void *context, const Step *step) {
    Checking *checking = context;
    Scope *scope = scope_of(checking);
    if (step->is_isolated) {
        VECTOR_PUSH(&checking->floors, scope->floor);
        VECTOR_PUSH(&checking->floors, scope->unknowns);
        scope->floor = scope_mark(scope);
        scope->unknowns = 0;
    }
    return mark(checking);
}

static void end_capture(void *context, const Step *step, Mark start) {
    Checking *checking = context;
    Scope *scope = scope_of(checking);
    checking->bases[step->basis] = scope_capture(scope, start.height, &checking->arena);
    scope_restore(scope, start.height);
    /* The phrases of a loose member. */
    while (checking->phrase_ends.items[checking->phrase_ends.count - 1] > start.height) {
        checking->phrase_ends.count--;
    }
    if (step->is_isolated) {
        scope->unknowns = checking->floors.items[--checking->floors.count];
        scope->floor = checking->floors.items[--checking->floors.count];
    }
}

static void bind(void *context, const Step *step) {
    imports_bind(context, step);
}

static void check_range(void *context, Unit *unit, const Item *first, const Item *end) {
    Checking *checking = context;
    Checker *checker = &checking->checker;
    if (checking->must_restart) {
        return;
    }
    checker_set_dialect(checker, &unit->dialect);
    imports_enter(checking, unit->member);
    uint32_t clock = checker->types.clock;
    size_t first_result = checker->results.count;
    if (checker->keeper) {
        checking->must_restart = !cache_check_items(checker, &unit->memos, first, end);
    } else {
        check_items(checker, first, end);
    }
    if (checking == checking->document->sml->checking) {
        unit->edition =
            checker->types.clock == clock ? unit->edition : checking->document->sml->run_count;
        unit->first_result = first == unit->program.items ? first_result : unit->first_result;
        unit->end_result = checker->results.count;
    }
}

static void check_member(void *context, Unit *unit) {
    Checking *checking = context;
    if (checking->progress.report) {
        checking->progress.report(checking->progress.context, unit->file->source.path,
                                  checking->units_begun++, checking->document->sml->parsed.count);
    }
    check_range(checking, unit, unit->program.items, NULL);
}

static void end_phrase(void *context, const Item *last) {
    (void)last;
    Checking *checking = context;
    phrase_finish(&checking->checker, checking->phrase_ends.items[checking->phrase_ends.count - 1]);
    VECTOR_PUSH(&checking->phrase_ends, scope_mark(scope_of(checking)));
}

Checking *checking_create(const Document *document, CheckOptions options) {
    Checking *checking = memory_zeroed(1, sizeof(Checking));
    checking->document = document;
    checking->checker = checker_create(library_foundation(document->session->library), options);
    checking->checker.outer = imports_outer_basis(checking);
    return checking;
}

static void begin_run(Checking *checking) {
    const Document *document = checking->document;
    Checker *checker = &checking->checker;
    if (checker->keeper) {
        cache_end_run(checker);
    }
    checker_restart(checker);
    arena_clear(&checking->arena);
    checker->types.arena = &checking->arena;
    checking->phrase_ends.count = checking->units_begun = 0;
    checking->must_restart = false;
    checking->bases =
        ARENA_ARRAY(&checking->arena, const Environment *, document->sml->plan->basis_count);
    imports_enter(checking, NULL);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        Unit *unit = document->sml->parsed.items[i];
        checker_allow_for(checker, &unit->file->source);
        if (checking == document->sml->checking) {
            unit->first_result = unit->end_result = 0; /* The walk passes over an empty one. */
        }
    }
    if (checker->options.opens_prompt) {
        const Name *prompt = names_intern_text(checker->types.names, "Prompt");
        lookup_open(checker, lookup_quietly(checker, SPACE_STRUCTURE, prompt)->structure);
        denote_opening(checker, prompt, 0);
    }
    VECTOR_PUSH(&checking->phrase_ends, scope_mark(&checker->scope));
    checker_ask_watcher(checker, NULL);
}

void checking_run(Checking *checking) {
    static const Pass CHECKING = {mark,        hide,       begin_capture, end_capture, bind,
                                  check_range, end_phrase, check_member,  false};
    Checker *checker = &checking->checker;
    do {
        begin_run(checking);
        ItemFrame frame = checker_enter_item(checker, &checking->document->sml->frame);
        walk_program(checking->document, &CHECKING, checking);
        if (checking->document->kind == DOCUMENT_PROJECT) {
            end_phrase(checking, NULL);
        }
        checker_must_stop(checker, (Span){0, 0});
        checker_leave_item(checker, frame);
    } while (checking->must_restart);
    /* Queries may unfold abbreviations. */
    checker->types.arena = &checking->arena;
}

Checking *checking_try(const Document *document, CheckOptions options) {
    Checking *checking = checking_create(document, options);
    checking_run(checking);
    return checking;
}

void checking_destroy(Checking *checking) {
    checker_release(&checking->checker);
    arena_release(&checking->arena);
    VECTOR_RELEASE(&checking->floors);
    VECTOR_RELEASE(&checking->phrase_ends);
    free(checking);
}

const Environment *checking_phrase(const Checking *checking, size_t index, Arena *arena) {
    const ScopeEntry *entries = checking->checker.scope.entries.items;
    size_t start = checking->phrase_ends.items[index - 1];
    size_t end = checking->phrase_ends.items[index];
    const Binding **bindings = ARENA_ARRAY(arena, const Binding *, end - start);
    for (size_t i = start; i < end; i++) {
        bindings[i - start] = entries[i].binding;
        if (entries[i].shadowed > start) {
            bindings[entries[i].shadowed - 1 - start] = NULL;
        }
    }
    uint32_t count = 0;
    for (size_t i = 0; i < end - start; i++) {
        if (bindings[i] && bindings[i]->space != SPACE_LIBRARY && !bindings[i]->is_addition) {
            bindings[count++] = bindings[i];
        }
    }
    return environment_create(arena, bindings, count);
}
