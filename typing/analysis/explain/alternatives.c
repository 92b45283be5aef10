#include "typing/analysis/explain/alternatives.h"

#include "typing/analysis/settings.h"

static const Objections *objections_under(Alternatives *alternatives,
                                          const Discipline *discipline) {
    const Document *document = alternatives->document;
    Objections *objections = table_get(&alternatives->objections, discipline, NULL);
    if (!objections) {
        objections = memory_allocate(sizeof *objections);
        *objections = discipline == document_discipline(document)
                          ? objections_of(document->sml->checking)
                          : experiment_objections(document, discipline);
        table_put(&alternatives->objections, discipline, NULL, objections);
    }
    return objections;
}

static bool rejects(Alternatives *alternatives, const Discipline *discipline, Location location) {
    return objections_meet(objections_under(alternatives, discipline), location);
}

bool alternatives_all_reject(Alternatives *alternatives, const Diagnostic *error) {
    size_t lenient = 0;
    while (!discipline_is_unsound(discipline_at(lenient))) {
        lenient++;
    }
    return rejects(alternatives, discipline_at(lenient), error->location);
}

/* Whether it rejects something that the document's discipline does not: in one declaration, or with
 * NULL, anywhere. */
static bool rejects_more(Alternatives *alternatives, const Discipline *other,
                         const Anchor *declaration) {
    const Objections *objections = objections_under(alternatives, other);
    for (size_t i = 0; i < objections->count; i++) {
        if ((!declaration || objections->items[i].anchor == declaration) &&
            !rejects(alternatives, document_discipline(alternatives->document),
                     objections->items[i])) {
            return true;
        }
    }
    return false;
}

static bool is_no_help(Alternatives *alternatives, const Discipline *other,
                       const Diagnostic *error) {
    return rejects(alternatives, other, error->location) ||
           rejects_more(alternatives, other, error->location.anchor);
}

typedef struct Acceptance {
    VECTOR(const char *) names; /* Of those that accept soundly. */
    const char *unsound;        /* The one that accepts otherwise, or NULL. */
    const char *object;         /* What they accept. */
} Acceptance;

static void note_acceptance(Diagnostic *error, const Acceptance *acceptance) {
    size_t count = acceptance->names.count;
    Buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        buffer_append(&text, !i ? "" : i + 1 < count ? ", " : " and ");
        buffer_append(&text, acceptance->names.items[i]);
    }
    if (count) {
        buffer_format(&text, " accept%s %s%s", count == 1 ? "s" : "", acceptance->object,
                      acceptance->unsound ? "; " : "");
    }
    if (acceptance->unsound) {
        buffer_format(&text, "%s accepts %s, but unsoundly", acceptance->unsound,
                      count ? "it too" : acceptance->object);
    }
    if (text.length) {
        diagnostic_note(error, "note", "%s", buffer_text(&text));
    }
    buffer_release(&text);
}

void alternatives_name(Alternatives *alternatives, Diagnostic *error) {
    const Document *document = alternatives->document;
    Acceptance acceptance = {.object = "the program"};
    for (size_t i = 0; i < discipline_count(); i++) {
        const Discipline *other = discipline_at(i);
        if (is_no_help(alternatives, other, error)) {
            continue;
        }
        if (objections_under(alternatives, other)->count) {
            acceptance.object = "this";
        }
        if (discipline_is_unsound(other) &&
            is_no_help(alternatives, discipline_soundness_probe(), error)) {
            acceptance.unsound = other->name;
            continue;
        }
        VECTOR_PUSH(&acceptance.names, other->name);
        if (!document->options.forced && !discipline_is_unsound(other) &&
            !rejects_more(alternatives, other, NULL)) {
            settings_offer_discipline(document, error, other)->is_checked = true;
        }
    }
    note_acceptance(error, &acceptance);
    VECTOR_RELEASE(&acceptance.names);
}

void alternatives_release(Alternatives *alternatives) {
    for (size_t i = 0; i < alternatives->objections.capacity; i++) {
        if (alternatives->objections.slots[i].first) {
            Objections *objections = alternatives->objections.slots[i].value;
            VECTOR_RELEASE(objections);
            free(objections);
        }
    }
    table_release(&alternatives->objections);
}
