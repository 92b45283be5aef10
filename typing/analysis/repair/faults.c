#include "typing/analysis/repair/faults.h"

#include "typing/analysis/queries/facts.h"

static void add_list(Faults *faults, const DiagnosticList *list, const Item *item,
                     bool is_of_syntax) {
    for (const Diagnostic *each = list->first; each; each = each->next) {
        Place place = place_of(each->location);
        if (each->severity <= SEVERITY_WARNING) {
            VECTOR_PUSH(faults,
                        (Fault){place, item ? item_extent(item) : place.span, each->code,
                                each->severity == SEVERITY_ERROR, is_of_syntax, false, false});
        }
    }
}

void faults_of_reading(const Document *document, Faults *faults) {
    add_list(faults, &document->sml->plan->diagnostics, NULL, false);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        const Unit *unit = document->sml->parsed.items[i];
        add_list(faults, &unit->use_diagnostics, NULL, false);
        add_list(faults, &unit->program.root->diagnostics, NULL, true);
        for (size_t j = 0; unit->program.has_diagnostics && j < unit->program.index.count; j++) {
            const Item *item = unit->program.index.items[j].item;
            add_list(faults, &item->diagnostics, item, true);
        }
    }
}

void faults_of_item(const CheckedItem *item, Faults *faults) {
    add_list(faults, &item->diagnostics, item->item->declaration ? item->item : NULL, false);
}

void faults_of_checking(const Document *document, Faults *faults) {
    const Checker *checker = &document->sml->checking->checker;
    for (size_t i = 0; i < checker->results.count; i++) {
        if (checker->results.items[i]->diagnostics.first) {
            faults_of_item(checker->results.items[i], faults);
        }
    }
}

static int compare_faults(const void *first, const void *second) {
    const Fault *left = first;
    const Fault *right = second;
    int order = place_compare(left->place, right->place);
    return order ? order : (int)left->code - (int)right->code;
}

/* A file that occurs twice has each of its faults twice. */
void faults_sort(Faults *faults) {
    if (!faults->count) {
        return;
    }
    qsort(faults->items, faults->count, sizeof(Fault), compare_faults);
    size_t kept = 1;
    for (size_t i = 1; i < faults->count; i++) {
        if (compare_faults(&faults->items[kept - 1], &faults->items[i])) {
            faults->items[kept++] = faults->items[i];
        }
    }
    faults->count = kept;
}

Fault *faults_find(const Faults *faults, Place place, DiagnosticCode code) {
    Fault key = {.place = place, .code = code};
    return faults->count
               ? bsearch(&key, faults->items, faults->count, sizeof(Fault), compare_faults)
               : NULL;
}
