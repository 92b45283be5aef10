#include "typing/analysis/repair/checked_fixes.h"

#include "typing/analysis/repair/recursion.h"
#include "typing/analysis/repair/repair.h"

/* For an editor that waits: this much, and one check of the program. */
enum { WORK_ON_REQUEST = 50 * WORK_PER_MILLISECOND, WORK_PER_CHECKED_BYTE = 100 };

static bool holds(Workshop *workshop, const Fix *fix) {
    Replacements edits = {0};
    for (const Edit *edit = fix->edits; edit; edit = edit->next) {
        replacements_add(&edits, place_of(edit->location), edit->text);
    }
    replacements_sort(&edits);
    /* Another name may be that of the function itself. */
    Place first = edits.items[0].place;
    if (fix->is_respelling) {
        workshop_reread(workshop);
    }
    size_t endless =
        fix->is_respelling ? recursion_count_endless(workshop->document, first) : SIZE_MAX;
    Effect effect = workshop_try(workshop, &edits);
    effect.mends = effect.mends && recursion_count_endless(workshop->document, first) <= endless;
    workshop_take_back(workshop);
    replacements_release(&edits);
    return effect.mends &&
           (!effect.added_warnings || (workshop->target && workshop->target->is_error));
}

void check_fixes(Workshop *workshop, Diagnostic *diagnostic) {
    workshop_aim(workshop, diagnostic);
    for (Fix **fix = &diagnostic->fixes; *fix && !workshop_is_spent(workshop);) {
        (*fix)->is_checked = (*fix)->is_checked || holds(workshop, *fix);
        if ((*fix)->is_checked || workshop_is_spent(workshop)) {
            fix = &(*fix)->next;
        } else {
            *fix = (*fix)->next;
        }
    }
}

bool has_unchecked_fix(const Diagnostic *diagnostic) {
    const Fix *fix = diagnostic->fixes;
    while (fix && fix->is_checked) {
        fix = fix->next;
    }
    return fix != NULL;
}

void repair_check_fixes(Document *document, Diagnostic *const *copies, size_t count) {
    if (!count || !document_has_sml_results(document)) {
        return;
    }
    Workshop workshop = workshop_open(
        document, NULL, WORK_ON_REQUEST + WORK_PER_CHECKED_BYTE * (Work)document_size(document));
    workshop.frontier = SIZE_MAX;
    workshop.is_for_queries = true;
    for (size_t i = 0; i < count; i++) {
        if (has_unchecked_fix(copies[i])) {
            check_fixes(&workshop, copies[i]);
        }
    }
    if (workshop.has_tried) {
        trial_end(&workshop.trial);
    }
    workshop_close(&workshop);
}
