#include "typing/analysis/repair/workshop.h"

#include "typing/analysis/queries/facts.h"

#include <string.h>

enum {
    WORK_PER_TRIAL = 8000,
    WORK_PER_FILE = 1500,
    WORK_PER_ITEM_PASSED = 60,
    WORK_PER_ITEM_CHECKED = 600,
    WORK_PER_FAULT = 1500,
    WORK_PER_RECHECKED_BYTE = 6,
    WORK_PER_FUEL = 2,
    BYTES_COPIED_PER_WORK = 4,
};

Workshop workshop_open(Document *document, const atomic_bool *cancelled, Work limit) {
    Workshop workshop = {.document = document, .cancelled = cancelled, .limit = limit};
    faults_of_reading(document, &workshop.faults);
    faults_of_checking(document, &workshop.faults);
    faults_sort(&workshop.faults);
    return workshop;
}

void workshop_close(Workshop *workshop) {
    VECTOR_RELEASE(&workshop->faults);
    VECTOR_RELEASE(&workshop->found);
}

bool workshop_is_spent(const Workshop *workshop) {
    return workshop->work >= workshop->limit ||
           (workshop->cancelled && atomic_load(workshop->cancelled));
}

static Fault *aim_at(Workshop *workshop, Location location, DiagnosticCode code) {
    Fault *fault = faults_find(&workshop->faults, place_of(location), code);
    if (fault) {
        fault->is_target = true;
    }
    return fault;
}

void workshop_aim(Workshop *workshop, const Diagnostic *diagnostic) {
    for (size_t i = 0; i < workshop->faults.count; i++) {
        workshop->faults.items[i].is_target = false;
    }
    workshop->target = aim_at(workshop, diagnostic->location, diagnostic->code);
    for (const Related *repeat = diagnostic->subject ? diagnostic->related : NULL; repeat;
         repeat = repeat->next) {
        aim_at(workshop, repeat->location, diagnostic->code);
    }
}

/* Offsets */

uint32_t offset_before_edits(const Replacements *edits, const Source *source, uint32_t offset) {
    for (size_t i = 0; i < edits->count; i++) {
        Place old = edits->items[i].place;
        if (old.source == source && old.span.start < offset) {
            uint32_t new_end = old.span.start + (uint32_t)strlen(edits->items[i].text);
            if (offset < new_end) {
                return old.span.start;
            }
            offset = offset - new_end + old.span.end;
        }
    }
    return offset;
}

uint32_t offset_after_edits(const Replacements *edits, const Source *source, uint32_t offset) {
    for (size_t i = edits->count; i--;) {
        Place old = edits->items[i].place;
        if (old.source == source && old.span.start < offset) {
            uint32_t new_end = old.span.start + (uint32_t)strlen(edits->items[i].text);
            offset = offset < old.span.end ? new_end : offset - old.span.end + new_end;
        }
    }
    return offset;
}

/* Judging */

/* The same fault in the real program, or NULL. */
static Fault *counterpart(const Workshop *workshop, const Fault *fault) {
    Place place = fault->place;
    place.span.start = offset_before_edits(workshop->edits, place.source, place.span.start);
    place.span.end = offset_before_edits(workshop->edits, place.source, place.span.end);
    return faults_find(&workshop->faults, place, fault->code);
}

static bool has_obstacle(const Workshop *workshop) {
    for (size_t i = 0; i < workshop->found.count; i++) {
        const Fault *old = counterpart(workshop, &workshop->found.items[i]);
        if (old ? old->is_target : workshop->found.items[i].is_error) {
            return true;
        }
    }
    return false;
}

static Effect judge(Workshop *workshop) {
    const Document *document = workshop->document;
    if (!document->is_analyzed || checker_has_stopped(&document->sml->checking->checker)) {
        return (Effect){0};
    }
    workshop->found.count = 0;
    faults_of_reading(document, &workshop->found);
    faults_of_checking(document, &workshop->found);
    Effect effect = {.mends = !has_obstacle(workshop)};
    for (size_t i = 0; i < workshop->faults.count; i++) {
        workshop->faults.items[i].remains = false;
    }
    for (size_t i = 0; i < workshop->found.count; i++) {
        Fault *old = counterpart(workshop, &workshop->found.items[i]);
        if (old) {
            old->remains = true;
        }
        effect.added_warnings += !old;
    }
    return effect;
}

/* Watching */

/* Counts the work since the last call, and puts what it found in `found`. */
static void take_note(Workshop *workshop, const Checker *checker, const CheckedItem *item) {
    workshop->found.count = 0;
    if (!item) {
        faults_of_reading(workshop->document, &workshop->found);
    } else {
        faults_of_item(item, &workshop->found);
    }
    if (item && checker->results.count <= workshop->frontier) {
        int64_t used = workshop->fuel - checker->types.fuel;
        const Declaration *declaration = item->item->declaration;
        Work length =
            declaration && declaration->kind < DECLARATION_STRUCTURE ? item->item->length : 0;
        workshop->work += WORK_PER_ITEM_CHECKED + WORK_PER_RECHECKED_BYTE * length +
                          WORK_PER_FUEL * (Work)(used > 0 ? used : 0);
    }
    workshop->work += WORK_PER_FAULT * workshop->found.count;
    workshop->fuel = checker->types.fuel;
}

static bool ends_trial(void *context, const Checker *checker, const CheckedItem *item) {
    Workshop *workshop = context;
    take_note(workshop, checker, item);
    return has_obstacle(workshop) || workshop->work >= workshop->limit;
}

static bool ends_rewinding(void *context, const Checker *checker, const CheckedItem *item) {
    Workshop *workshop = context;
    take_note(workshop, checker, item);
    Place target = workshop->target->place;
    if (item && workshop->target->is_of_syntax) {
        return item->item->anchor.source == target.source &&
               item_extent(item->item).end >= target.span.start;
    }
    return item && has_obstacle(workshop);
}

/* Those of a whole large program would take as much memory as all the rest. */
static bool is_near_fault(void *context, const Item *item) {
    enum { NEAR = 32 * 1024, MOST_FAULTS = 64 };
    const Workshop *workshop = context;
    for (size_t i = 0; i < workshop->faults.count && i < MOST_FAULTS; i++) {
        Place fault = workshop->faults.items[i].place;
        if (fault.source == item->anchor.source) {
            Span extent = item_extent(item);
            if (extent.start <= fault.span.start + NEAR && fault.span.start <= extent.end + NEAR) {
                return true;
            }
        }
    }
    return false;
}

static Work work_of_parsing(const Document *document, const Source *source) {
    const File *file = file_of(source);
    /* A lone file is also searched for what it loads. */
    Work work = source->length / (document->kind == DOCUMENT_SML ? 1 : BYTES_COPIED_PER_WORK);
    if (!file->units_taken) {
        return work;
    }
    const Program *program = &file->units.items[0]->program;
    size_t items = program->index.count + 1;
    /* An item with mistakes is parsed once more for its layout. */
    size_t parsed = document->effort.parsed * (program->has_errors ? 2 : 1);
    return work + WORK_PER_ITEM_PASSED * items +
           WORK_PER_PARSED_BYTE * (Work)source->length * (parsed < 2 * items ? parsed : 2 * items) /
               items;
}

static void run(Workshop *workshop, const Replacements *edits, Watcher watcher) {
    Document *document = workshop->document;
    document->options.cancelled = workshop->cancelled;
    workshop->edits = edits;
    workshop->has_tried = true;
    watcher.context = workshop;
    watcher.wants_facts = workshop->is_for_queries ? NULL : is_near_fault;
    workshop->trial = trial_watch(document, edits, watcher);
    size_t reached = document->sml->checking->checker.results.count;
    size_t passed = reached < workshop->frontier ? reached : workshop->frontier;
    workshop->work += WORK_PER_TRIAL + WORK_PER_FILE * document->sml->parsed.count +
                      WORK_PER_ITEM_PASSED * passed / 8;
    for (size_t i = 0; i < workshop->trial.saved.count; i++) {
        workshop->work += work_of_parsing(document, &workshop->trial.saved.items[i].file->source);
    }
    workshop->frontier = reached > workshop->frontier ? reached : workshop->frontier;
}

Effect workshop_try(Workshop *workshop, const Replacements *edits) {
    run(workshop, edits, (Watcher){.ends_run = ends_trial, .is_hasty = true});
    return judge(workshop);
}

void workshop_take_back(Workshop *workshop) {
    trial_take_back(&workshop->trial);
}

Effect workshop_test(Workshop *workshop, const Replacements *edits) {
    Effect effect = workshop_try(workshop, edits);
    workshop_take_back(workshop);
    return effect;
}

static const Replacements NO_EDITS = {0};

void workshop_rewind(Workshop *workshop) {
    run(workshop, &NO_EDITS, (Watcher){.ends_run = ends_rewinding});
}

static bool ends_at_once(void *context, const Checker *checker, const CheckedItem *item) {
    (void)context;
    (void)checker;
    (void)item;
    return true;
}

void workshop_reread(Workshop *workshop) {
    run(workshop, &NO_EDITS, (Watcher){.ends_run = ends_at_once});
}
