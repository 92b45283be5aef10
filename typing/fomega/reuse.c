/* Brings a document's units up to date with its text. An old unit is found by the name that it
 * declares, and is kept if its text is unchanged and the names that it uses mean what they did. */
#include "typing/fomega/document.h"

#include "typing/fomega/syntax/lexer.h"
#include "typing/support/encoding.h"

#include <string.h>

/* How many old units of one name are tried, which bounds the search among many namesakes. */
enum { MOST_CANDIDATES = 8 };

typedef struct Update {
    FomegaDocument *document;
    size_t faulty_count; /* Of the new units, those with a diagnostic. */
    Table old_units;     /* By key, each list in the order of the old text. */
} Update;

/* A declaration's second token, which is nearly always its name. */
static const Name *key_at(FomegaDocument *document, const Source *source, uint32_t offset) {
    Span span = fw_lex(source, fw_lex(source, offset).span.end).span;
    if (span.end - span.start == strlen("rec") && !memcmp(source->text + span.start, "rec", 3)) {
        span = fw_lex(source, span.end).span;
    }
    return names_intern(&document->names, source->text + span.start, span.end - span.start);
}

static void offer(Update *update, FwUnit *unit) {
    Source own = {.text = unit->text, .length = unit->length};
    const Name *key = key_at(update->document, &own, 0);
    unit->next = table_get(&update->old_units, key, NULL);
    table_put(&update->old_units, key, NULL, unit);
}

/* The final term has no `;`, so only the end of the file says that it ends where it did. */
static bool has_text_at(const FwUnit *unit, const Source *source, uint32_t offset) {
    if (unit->length > source->length - offset ||
        memcmp(unit->text, source->text + offset, unit->length) != 0) {
        return false;
    }
    return unit->declaration->form != FW_DECLARE_ANSWER ||
           fw_lex(source, offset + unit->length).kind == FW_TOKEN_END;
}

static FwUnit *take(FwUnit **link) {
    FwUnit *unit = *link;
    *link = unit->next;
    return unit;
}

static FwUnit *reuse(FomegaDocument *document, FwUnit **link, uint32_t offset) {
    for (int tried = 0; *link && tried < MOST_CANDIDATES; tried++, link = &(*link)->next) {
        if (has_text_at(*link, &document->source, offset) &&
            fw_checker_can_reuse(&document->checker, *link)) {
            (*link)->anchor.offset = offset;
            return take(link);
        }
    }
    return NULL;
}

static FwUnit *check_anew(FomegaDocument *document, FwUnit **link, uint32_t offset) {
    FwUnit *unit = fw_unit_parse(&document->names, &document->source, offset);
    fw_checker_check(&document->checker, unit);
    document->checked_count++;
    /* Nothing uses `_`, and taking its place would cost an old unit that may come later. */
    bool can_succeed = unit->declaration->form == FW_DECLARE_VALUE &&
                       strcmp(unit->declaration->definitions->binder->name->text, "_") != 0;
    if (can_succeed && *link && fw_unit_succeed(unit, *link)) {
        fw_unit_destroy(take(link));
    }
    return unit;
}

/* Returns where the next unit starts. */
static uint32_t add_unit(Update *update, uint32_t offset) {
    FomegaDocument *document = update->document;
    const Name *key = key_at(document, &document->source, offset);
    FwUnit *candidates = table_get(&update->old_units, key, NULL);
    FwUnit *unit = reuse(document, &candidates, offset);
    unit = unit ? unit : check_anew(document, &candidates, offset);
    table_put(&update->old_units, key, NULL, candidates);
    fw_checker_admit(&document->checker, unit);
    VECTOR_PUSH(&document->units, unit);
    update->faulty_count += unit->diagnostics.first != NULL;
    return fw_lex(&document->source, offset + unit->length).span.start;
}

/* Reports the unit at `offset` if it is one too many. */
static bool is_beyond_limit(const Update *update, uint32_t offset, FwOutput output) {
    bool is_too_faulty = update->faulty_count == FW_LIMIT_FAULTY_DECLARATIONS;
    if (!is_too_faulty && update->document->units.count < FW_LIMIT_DECLARATIONS) {
        return false;
    }
    diagnostic_add(output.diagnostics, output.arena, CODE_LIMIT_EXCEEDED,
                   (Location){output.anchor, fw_lex(output.anchor->source, offset).span},
                   "checking stops here, at the limit of %d declarations%s",
                   is_too_faulty ? FW_LIMIT_FAULTY_DECLARATIONS : FW_LIMIT_DECLARATIONS,
                   is_too_faulty ? " with errors" : "");
    return true;
}

/* An old unit may point into any other, so they go together or stay together. */
static void settle_old_units(Update *update, bool is_finished) {
    for (size_t index = 0; index < update->old_units.capacity; index++) {
        FwUnit *list = update->old_units.slots[index].value;
        while (list) {
            FwUnit *unit = take(&list);
            if (is_finished) {
                fw_unit_destroy(unit);
            } else {
                VECTOR_PUSH(&update->document->spares, unit);
            }
        }
    }
    table_release(&update->old_units);
}

static void retire_units(FomegaDocument *document) {
    fw_checker_rewind(&document->checker);
    for (size_t index = 0; index < document->units.count; index++) {
        VECTOR_PUSH(&document->spares, document->units.items[index]);
    }
    document->units.count = 0;
}

bool fw_document_update_units(FomegaDocument *document, const atomic_bool *cancelled,
                              FwOutput output) {
    Update update = {.document = document};
    retire_units(document);
    while (document->spares.count) {
        offer(&update, document->spares.items[--document->spares.count]);
    }
    document->checked_count = 0;
    size_t mark = encoding_mark_size(document->source.text, document->source.length);
    uint32_t offset = fw_lex(&document->source, (uint32_t)mark).span.start;
    while (offset < document->source.length && !(cancelled && atomic_load(cancelled))) {
        offset = is_beyond_limit(&update, offset, output) ? document->source.length
                                                          : add_unit(&update, offset);
    }
    bool is_finished = offset == document->source.length;
    if (!is_finished) {
        retire_units(document);
    }
    settle_old_units(&update, is_finished);
    return is_finished;
}
