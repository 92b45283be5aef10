#include "typing/analysis/repair/repair.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/repair/advice.h"
#include "typing/analysis/repair/checked_fixes.h"
#include "typing/analysis/repair/origins.h"
#include "typing/analysis/repair/presentation.h"
#include "typing/analysis/repair/search.h"

#include <string.h>

enum { MOST_SEARCHES_MADE = 6, MOST_LOOKED_AT = 40 };

/* The search may cost 50 ms or one more check. Checking again and reading the file's tokens come
 * out of that, and a large program is left a part of what it saves by not being parsed again. */
enum {
    USUAL_WORK = 45 * WORK_PER_MILLISECOND,
    WORK_PER_CHECKED_BYTE = 25,
    WORK_PER_LEXED_BYTE = 15,
    WORK_SAVED_PER_BYTE = 6
};

typedef struct Repair {
    Document *document;
    Workshop workshop;
    Manuscripts manuscripts;
    Arena arena;
    VECTOR(Diagnostic *) diagnostics; /* Copies. One that has been dropped is NULL. */
    Table treated;                    /* Those that a search has been made for. */
    Replacements accepted;            /* The edits of all the preferred fixes so far. */
} Repair;

static Work allowance(const Document *document) {
    Work size = document_size(document);
    Work checking =
        WORK_PER_CHECKED_BYTE * size + WORK_PER_LEXED_BYTE * (Work)document->root->source.length;
    Work saved = WORK_SAVED_PER_BYTE * size;
    Work left = checking < USUAL_WORK ? USUAL_WORK - checking : 0;
    Work least = saved > USUAL_WORK / 4 ? saved : USUAL_WORK / 4;
    return left > least ? left : least;
}

/* Which diagnostics */

static bool is_about_a_slip(DiagnosticCode code) {
    return code <= CODE_CLAUSE_MISMATCH ||
           (code >= CODE_UNBOUND_VALUE && code <= CODE_UNBOUND_FUNCTOR) ||
           (code >= CODE_TYPE_MISMATCH && code <= CODE_RECURSIVE_VALUE) ||
           (code >= CODE_INEXHAUSTIVE_MATCH && code <= CODE_SUSPICIOUS_PATTERN) ||
           code == CODE_MISSING_MEMBER || code == CODE_SIGNATURE_MISMATCH;
}

/* Aims the workshop at it, if it could have a repair. */
static bool aim(Repair *repair, const Diagnostic *diagnostic) {
    if (!diagnostic || !is_about_a_slip(diagnostic->code) || diagnostic->is_of_discipline) {
        return false;
    }
    workshop_aim(&repair->workshop, diagnostic);
    return repair->workshop.target &&
           manuscripts_get(&repair->manuscripts, repair->workshop.target->place.source);
}

static bool is_worth_a_search(Repair *repair, const Diagnostic *diagnostic) {
    return aim(repair, diagnostic) &&
           (repair->workshop.target->is_error ||
            search_has_candidates(&repair->workshop, &repair->manuscripts, diagnostic));
}

/* Syntax errors come first, since they cause others, and warnings last. */
static int urgency_of(const Repair *repair, const Diagnostic *diagnostic) {
    const Fault *fault =
        faults_find(&repair->workshop.faults, place_of(diagnostic->location), diagnostic->code);
    return !fault ? 0 : !fault->is_error ? 1 : fault->is_of_syntax ? 3 : 2;
}

static Diagnostic *most_urgent(Repair *repair) {
    Diagnostic *best = NULL;
    int most = 0;
    for (size_t i = 0; i < repair->diagnostics.count; i++) {
        Diagnostic *each = repair->diagnostics.items[i];
        int urgency =
            each && !table_get(&repair->treated, each, NULL) ? urgency_of(repair, each) : 0;
        best = urgency > most ? each : best;
        most = urgency > most ? urgency : most;
    }
    if (best) {
        table_put(&repair->treated, best, NULL, repair);
    }
    return best;
}

/* One mistake, one message */

/* Whether each of the remedies removes the diagnostic, whose loss would not soften the verdict. */
static bool goes_with(const Repair *repair, const Diagnostic *other, const Diagnostic *kept,
                      const Remedy *remedies, size_t count) {
    const Faults *faults = &repair->workshop.faults;
    const Fault *fault = other && other != kept && other->severity >= kept->severity
                             ? faults_find(faults, place_of(other->location), other->code)
                             : NULL;
    for (size_t i = 0; fault && i < count; i++) {
        fault = remedies[i].removes[fault - faults->items] ? fault : NULL;
    }
    return fault && count;
}

static void drop_consequences(Repair *repair, const Diagnostic *kept, const Remedies *remedies) {
    for (size_t i = 0; i < repair->diagnostics.count; i++) {
        if (goes_with(repair, repair->diagnostics.items[i], kept, remedies->items,
                      remedies->count)) {
            repair->diagnostics.items[i] = NULL;
        }
    }
}

/* With no repair to offer, an expression that could have any type still shows which errors have one
 * cause. They become related places, so that nothing is lost. */
static void gather_consequences(Repair *repair, Diagnostic *kept, Place suspect) {
    Workshop *workshop = &repair->workshop;
    Remedy hole = {0};
    replacements_add(&hole.edits, suspect, "(raise Match)");
    bool mends = workshop->faults.count > 1 && workshop_test(workshop, &hole.edits).mends;
    hole.removes = ARENA_ARRAY(&repair->arena, bool, workshop->faults.count);
    for (size_t i = 0; mends && i < workshop->faults.count; i++) {
        const Fault *fault = &workshop->faults.items[i];
        bool is_inside =
            fault->place.source == suspect.source && spans_touch(fault->place.span, suspect.span);
        hole.removes[i] = !fault->remains && !is_inside;
    }
    for (size_t i = 0; mends && i < repair->diagnostics.count; i++) {
        const Diagnostic *other = repair->diagnostics.items[i];
        if (goes_with(repair, other, kept, &hole, 1) && !table_get(&repair->treated, other, NULL)) {
            diagnostic_relate(kept, other->location, "for the same reason: %s", other->message);
            repair->diagnostics.items[i] = NULL;
        }
    }
    replacements_release(&hole.edits);
}

static bool is_related(const Diagnostic *diagnostic, Place place) {
    const Related *related = diagnostic->related;
    while (related && place_compare(place_of(related->location), place)) {
        related = related->next;
    }
    return related != NULL;
}

static void relate_origins(Repair *repair, Diagnostic *diagnostic, Origins origins,
                           bool has_remedies) {
    for (size_t i = 0; i < origins.count; i++) {
        if (!is_related(diagnostic, origins.items[i].place)) {
            diagnostic_relate(diagnostic, location_of(origins.items[i].place), "%s",
                              origins.items[i].label);
        }
    }
    for (size_t i = 0; !has_remedies && i < origins.count; i++) {
        if (origins.items[i].is_expression) {
            gather_consequences(repair, diagnostic, origins.items[i].place);
        }
    }
}

/* Preferred fixes must also hold together, since `check --fix` applies them all. */
static bool accept(Repair *repair, const Remedy *winner) {
    Replacements all = {0};
    for (size_t i = 0; i < repair->accepted.count + winner->edits.count; i++) {
        const Replacement *edit = i < repair->accepted.count
                                      ? &repair->accepted.items[i]
                                      : &winner->edits.items[i - repair->accepted.count];
        replacements_add(&all, edit->place, edit->text);
    }
    replacements_sort(&all);
    bool holds = true;
    for (size_t i = 1; i < all.count; i++) {
        Place before = all.items[i - 1].place;
        holds &= before.source != all.items[i].place.source ||
                 before.span.end < all.items[i].place.span.start;
    }
    holds = holds && (!repair->accepted.count || workshop_test(&repair->workshop, &all).mends);
    replacements_release(holds ? &repair->accepted : &all);
    repair->accepted = holds ? all : repair->accepted;
    return holds;
}

static void name_habit(Repair *repair, Diagnostic *error) {
    const char *habit = aim(repair, error) && repair->workshop.target->is_error
                            ? advice_for(&repair->workshop, &repair->manuscripts, &repair->arena)
                            : NULL;
    if (habit) {
        diagnostic_hint(error, "%s", habit);
    }
}

/* The first error may have most of the work, but leaves some for the next. */
static Work share_of_work(const Repair *repair) {
    const Workshop *workshop = &repair->workshop;
    Work left = workshop->limit - workshop->work;
    bool is_alone = repair->diagnostics.count == 1;
    return workshop->work + (is_alone ? left - left / 16 : left - left / 3);
}

static void treat(Repair *repair, Diagnostic *diagnostic) {
    Workshop *workshop = &repair->workshop;
    Origins origins = {0};
    Work share = share_of_work(repair);
    if (workshop->target->is_error) {
        workshop_rewind(workshop);
        if (!document_has_sml_results(repair->document)) {
            return;
        }
        bool is_of_types =
            diagnostic->code >= CODE_TYPE_MISMATCH && diagnostic->code <= CODE_EQUALITY_REQUIRED;
        origins = is_of_types
                      ? origins_find(repair->document, workshop->target->place, &repair->arena)
                      : origins;
    }
    Remedies remedies = search_remedies(workshop, &repair->manuscripts, diagnostic, share);
    drop_consequences(repair, diagnostic, &remedies);
    if (remedies.has_winner) {
        present_winner(diagnostic, remedies.items, accept(repair, remedies.items));
    } else {
        present_rivals(diagnostic, remedies.items, remedies.count);
        relate_origins(repair, diagnostic, origins, remedies.count);
    }
    remedies_release(&remedies);
}

static void treat_all(Repair *repair) {
    size_t searches = 0;
    for (size_t i = 0; i < MOST_LOOKED_AT; i++) {
        Diagnostic *diagnostic = most_urgent(repair);
        if (!diagnostic) {
            return;
        }
        if (searches < MOST_SEARCHES_MADE && !workshop_is_spent(&repair->workshop) &&
            is_worth_a_search(repair, diagnostic)) {
            treat(repair, diagnostic);
            searches++;
        }
        if (!diagnostic->fixes || !diagnostic->fixes->is_preferred) {
            name_habit(repair, diagnostic);
        }
    }
}

/* The whole */

static bool can_repair(const Document *document) {
    return document_has_sml_results(document) && document->diagnostics.count &&
           !checker_has_stopped(&document->sml->checking->checker);
}

static Repair begin(Document *document, const atomic_bool *cancelled) {
    return (Repair){.document = document,
                    .workshop = workshop_open(document, cancelled, allowance(document)),
                    .manuscripts = {.document = document}};
}

static void release(Repair *repair) {
    workshop_close(&repair->workshop);
    manuscripts_release(&repair->manuscripts);
    VECTOR_RELEASE(&repair->diagnostics);
    table_release(&repair->treated);
    replacements_release(&repair->accepted);
    arena_release(&repair->arena);
}

bool document_invites_repair(Document *document) {
    if (!can_repair(document)) {
        return false;
    }
    Repair repair = begin(document, NULL);
    bool invites = false;
    for (size_t i = 0, warnings = 0; i < document->diagnostics.count && !invites; i++) {
        const Diagnostic *each = document->diagnostics.items[i];
        invites = each->severity == SEVERITY_ERROR
                      ? is_about_a_slip(each->code) && !each->is_of_discipline
                      : warnings++ < MOST_LOOKED_AT && is_worth_a_search(&repair, each);
    }
    release(&repair);
    return invites;
}

static bool comes_before(const Diagnostic *left, const Diagnostic *right) {
    size_t left_rank = file_of(location_source(left->location))->rank;
    size_t right_rank = file_of(location_source(right->location))->rank;
    return left_rank < right_rank ||
           (left_rank == right_rank && left->location.span.start < right->location.span.start);
}

/* Few have moved, so each is put in its place as it comes. */
static void hand_over(Repair *repair) {
    Document *document = repair->document;
    document->diagnostics.count = 0;
    for (size_t i = 0; i < repair->diagnostics.count; i++) {
        Diagnostic *diagnostic = repair->diagnostics.items[i];
        if (!diagnostic) {
            continue;
        }
        diagnostic->arena = &document->arena;
        VECTOR_PUSH(&document->diagnostics, diagnostic);
        Diagnostic **at = &document->diagnostics.items[document->diagnostics.count - 1];
        for (; at > document->diagnostics.items && comes_before(diagnostic, at[-1]); at--) {
            at[0] = at[-1];
        }
        *at = diagnostic;
    }
    arena_absorb(&document->arena, &repair->arena);
}

void document_repair(Document *document, bool checks_fixes, const atomic_bool *cancelled) {
    if (!can_repair(document)) {
        return;
    }
    Repair repair = begin(document, cancelled);
    bool has_errors = document->has_errors;
    for (size_t i = 0; i < document->diagnostics.count; i++) {
        VECTOR_PUSH(
            &repair.diagnostics,
            repair_copy_diagnostic(document, document->diagnostics.items[i], &repair.arena));
    }
    AnalysisOptions options = document->options;
    document->options.for_editing = document->options.for_queries = true;
    treat_all(&repair);
    for (size_t i = 0; checks_fixes && i < repair.diagnostics.count; i++) {
        if (repair.diagnostics.items[i] && has_unchecked_fix(repair.diagnostics.items[i])) {
            check_fixes(&repair.workshop, repair.diagnostics.items[i]);
        }
    }
    document->options = options;
    document->has_errors = has_errors;
    document->is_analyzed = !repair.workshop.has_tried;
    hand_over(&repair);
    release(&repair);
}
