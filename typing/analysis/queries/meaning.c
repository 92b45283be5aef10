#include "typing/analysis/queries/meaning.h"

#include "typing/analysis/queries/mentions.h"
#include "typing/analysis/queries/trial.h"
#include "typing/support/lines.h"
#include "typing/support/path.h"

#include <string.h>

/* The end of a phrase. Its start would not do, since `{x}` may become `{x = y}`. */
typedef struct Point {
    const Source *source;
    uint32_t offset;
} Point;

/* In the order in which a difference makes the better explanation. */
typedef enum ClaimKind { CLAIM_NAME, CLAIM_LINK, CLAIM_ERROR, CLAIM_PHRASE } ClaimKind;

/* One thing that is true of a program. */
typedef struct Claim {
    Point phrase;
    ClaimKind kind;
    Point target;        /* The declaration that a name or link leads to. */
    const char *message; /* Of an error. It is not compared. */
} Claim;

typedef VECTOR(Claim) Claims;

typedef struct Survey {
    const Name *names[2]; /* The old and the new. */
    Table edited;         /* Sources. */
} Survey;

/* Gathering */

static Point end_of(Place place) {
    return (Point){place.source, place.span.end};
}

static bool is_affected(const Survey *survey, const Binding *binding) {
    return binding && (binding->name == survey->names[0] || binding->name == survey->names[1]);
}

static void claim_facts(const Survey *survey, const CheckedItem *item, Claims *claims) {
    const Source *source = item->item->anchor.source;
    bool is_edited = table_get(&survey->edited, source, NULL);
    uint32_t start = item_extent(item->item).start;
    for (const Fact *fact = item->facts; fact && fact < item->facts + item->fact_count; fact++) {
        Point phrase = {source, start + fact->span.end};
        if (fact->span.start == fact->span.end) {
            continue;
        }
        if (is_affected(survey, fact->binding)) {
            VECTOR_PUSH(claims,
                        (Claim){phrase, CLAIM_NAME, end_of(binding_place(fact->binding)), NULL});
        } else if (is_edited) {
            VECTOR_PUSH(claims, (Claim){.phrase = phrase, .kind = CLAIM_PHRASE});
        }
    }
}

static void claim_links(const Survey *survey, const Link *link, Claims *claims) {
    for (; link; link = link->next) {
        if (is_affected(survey, link->definition)) {
            VECTOR_PUSH(claims, (Claim){end_of(binding_place(link->counterpart)), CLAIM_LINK,
                                        end_of(binding_place(link->definition)), NULL});
        }
    }
}

static Claims claims_of(const Document *document, const Survey *survey) {
    Claims claims = {0};
    for (size_t i = 0; i < facts_item_count(document); i++) {
        claim_facts(survey, facts_item(document, i), &claims);
        claim_links(survey, facts_item(document, i)->links, &claims);
    }
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *error = document_diagnostic(document, i);
        if (error->severity == SEVERITY_ERROR) {
            VECTOR_PUSH(
                &claims,
                (Claim){end_of(place_of(error->location)), CLAIM_ERROR, {0}, error->message});
        }
    }
    return claims;
}

/* Moving points to where the edits will put them */

/* `ends` says where each edit's text will end. */
static void move_point(const Replacements *edits, const uint32_t *ends, Point *point) {
    size_t low = 0;
    for (size_t high = edits->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        Place edit = edits->items[middle].place;
        bool is_before = edit.source == point->source
                             ? edit.span.end <= point->offset
                             : place_compare(edit, (Place){point->source, {0, 0}}) < 0;
        low = is_before ? middle + 1 : low;
        high = is_before ? high : middle;
    }
    const Replacement *last = low ? &edits->items[low - 1] : NULL;
    if (last && last->place.source == point->source) {
        uint32_t distance = point->offset - last->place.span.end;
        bool is_padded = last->text[strlen(last->text) - 1] == ' ';
        point->offset = ends[low - 1] + distance - (is_padded && !distance);
    }
}

static void move_claims(const Replacements *edits, Claims *claims) {
    uint32_t *ends = memory_zeroed(edits->count + 1, sizeof *ends);
    for (size_t i = 0; i < edits->count; i++) {
        Place place = edits->items[i].place;
        bool follows = i && edits->items[i - 1].place.source == place.source;
        uint32_t start = follows
                             ? ends[i - 1] + (place.span.start - edits->items[i - 1].place.span.end)
                             : place.span.start;
        ends[i] = start + (uint32_t)strlen(edits->items[i].text);
    }
    for (size_t i = 0; i < claims->count; i++) {
        move_point(edits, ends, &claims->items[i].phrase);
        move_point(edits, ends, &claims->items[i].target);
    }
    free(ends);
}

/* Comparing */

static int compare_points(Point left, Point right) {
    if (left.source != right.source) {
        return (uintptr_t)left.source < (uintptr_t)right.source ? -1 : 1;
    }
    return (left.offset > right.offset) - (left.offset < right.offset);
}

static int compare_claims(const void *first, const void *second) {
    const Claim *left = first;
    const Claim *right = second;
    int order = (int)left->kind - (int)right->kind;
    order = order ? order : compare_points(left->phrase, right->phrase);
    return order ? order : compare_points(left->target, right->target);
}

static void sort_claims(Claims *claims) {
    if (claims->count) {
        qsort(claims->items, claims->count, sizeof(Claim), compare_claims);
    }
}

/* The first of `claims` that `others` lacks, or NULL. */
static const Claim *first_unshared(const Claims *claims, const Claims *others) {
    for (size_t i = 0, j = 0; i < claims->count; i++, j++) {
        while (j < others->count && compare_claims(&others->items[j], &claims->items[i]) < 0) {
            j++;
        }
        if (j == others->count || compare_claims(&others->items[j], &claims->items[i]) != 0) {
            return &claims->items[i];
        }
    }
    return NULL;
}

static void write_point(Buffer *out, Point point) {
    if (!point.source || point.source->is_built_in) {
        buffer_append(out, "in a built-in library");
        return;
    }
    Lines lines = lines_index(point.source->text, point.source->length);
    buffer_format(out, "at %s:%zu", path_name(point.source->path),
                  lines_find(&lines, point.offset) + 1);
    lines_release(&lines);
}

static char *describe_gain(const Claim *claim, const Name *name) {
    Buffer text = {0};
    if (claim->kind == CLAIM_NAME) {
        buffer_format(&text, "the `%s` ", name->text);
        write_point(&text, claim->phrase);
        buffer_append(&text, " would refer to the one ");
        write_point(&text, claim->target);
    } else if (claim->kind == CLAIM_LINK) {
        buffer_append(&text, "the specification ");
        write_point(&text, claim->phrase);
        buffer_format(&text, " would be met by the `%s` ", name->text);
        write_point(&text, claim->target);
    } else {
        buffer_append(&text, "there would be an error ");
        write_point(&text, claim->phrase);
        buffer_format(&text, ": %s", claim->message);
    }
    return buffer_take(&text);
}

static char *describe_difference(const Claims *before, const Claims *after, const Name *name) {
    const Claim *gained = first_unshared(after, before);
    if (gained && gained->kind != CLAIM_PHRASE) {
        return describe_gain(gained, name);
    }
    const Claim *changed = gained ? gained : first_unshared(before, after);
    if (!changed) {
        return NULL;
    }
    Buffer text = {0};
    buffer_append(&text, "the code ");
    write_point(&text, changed->phrase);
    buffer_append(&text, " would be read differently");
    return buffer_take(&text);
}

char *meaning_try_rename(Document *document, const Replacements *edits, const Name *old_name,
                         const Name *new_name) {
    Survey survey = {{old_name, new_name}, {0}};
    for (size_t i = 0; i < edits->count; i++) {
        table_put(&survey.edited, edits->items[i].place.source, NULL, &survey);
    }
    Claims before = claims_of(document, &survey);
    move_claims(edits, &before);
    document->sml->old_name = old_name;
    document->sml->new_name = new_name;
    Trial trial = trial_begin(document, edits, (Caret){0});
    document->sml->new_name = NULL;
    Claims after = claims_of(document, &survey);
    sort_claims(&before);
    sort_claims(&after);
    char *difference = describe_difference(&before, &after, new_name);
    trial_end(&trial);
    VECTOR_RELEASE(&before);
    VECTOR_RELEASE(&after);
    table_release(&survey.edited);
    return difference;
}
