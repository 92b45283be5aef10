#include "typing/analysis/explain/causes.h"

#include "typing/analysis/explain/alternatives.h"
#include "typing/analysis/explain/blame.h"
#include "typing/analysis/files.h"

/* Each is compared with every error of every experiment. */
enum { MOST_EXPLAINED = 64 };

static bool could_have_cause(const Diagnostic *error) {
    return file_reports(file_of(location_source(error->location))) &&
           (error->code == CODE_SIGNATURE_MISMATCH ||
            (error->code >= CODE_TYPE_MISMATCH && error->code <= CODE_TYPE_VARIABLE_SCOPE));
}

/* A weak type spreads through the result of the function that made it, to errors of all kinds. So
 * without an experiment, only a binding that the error's declaration can see is blamed. */
static bool is_plain_culprit(const Withholding *culprit, const Diagnostic *error) {
    return !culprit || !culprit->is_in_let || &culprit->item->anchor == error->location.anchor;
}

static void explain(Alternatives *alternatives, const Suspect *suspect) {
    Document *document = alternatives->document;
    const Withholding *culprit =
        withholding_numbered(&document->sml->checking->checker.withholdings, suspect->withholder);
    if (!experiments_may_begin(document)) {
        if (is_plain_culprit(culprit, suspect->error)) {
            blame(document, suspect->error, culprit);
        }
    } else if (!alternatives_all_reject(alternatives, suspect->error)) {
        blame(document, suspect->error, culprit);
        if (!document->is_compared) {
            alternatives_name(alternatives, suspect->error);
        }
    }
}

void explain_causes(Document *document) {
    const Checker *checker = &document->sml->checking->checker;
    if (!checker->state.tallies.errors || discipline_is_unsound(document_discipline(document))) {
        return;
    }
    Alternatives alternatives = {.document = document};
    size_t count = 0;
    for (size_t i = 0; i < checker->results.count && !document_is_cancelled(document); i++) {
        for (const Suspect *each = checker->results.items[i]->suspects; each; each = each->next) {
            if (could_have_cause(each->error) && count++ < MOST_EXPLAINED) {
                explain(&alternatives, each);
            }
        }
    }
    alternatives_release(&alternatives);
}
