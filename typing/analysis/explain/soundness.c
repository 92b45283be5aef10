#include "typing/analysis/explain/soundness.h"

#include "typing/analysis/explain/experiments.h"
#include "typing/core/unify.h"

/* The search for a binding's uses goes through the whole program. */
enum { MOST_CULPRITS = 16, MOST_USES = 32 };

/* An error of the probe that the document's own run lacks, and the binding that it depends on. */
typedef struct Failure {
    Location location;
    Withholding culprit;
} Failure;

typedef VECTOR(Failure) Failures;

/* The culprit, in a run where it is still generalised. */
typedef struct Inquiry {
    Checking *trial;
    const Withholding *culprit;
    const CheckedItem *item; /* The culprit's. */
    Table imperatives;       /* The imperative variables that it generalises. */
} Inquiry;

/* Adds the type's generic imperative variables to `found`; or with `among`, only those in it. */
static void find_imperatives(TypeStore *store, Type *type, uint64_t walk, const Table *among,
                             Table *found) {
    type = type_resolve(type);
    if (type->visit == walk || !type_enter(store)) {
        return;
    }
    type->visit = walk;
    if (type->kind == TYPE_VARIABLE && type->level == LEVEL_GENERIC &&
        (type->attributes & ATTRIBUTE_IMPERATIVE) && (!among || table_get(among, type, NULL))) {
        table_put(found, type, NULL, type);
    }
    for (uint32_t i = 0; i < type->count; i++) {
        find_imperatives(store, type->parts[i], walk, among, found);
    }
    type_leave(store);
}

static bool has_imperative(Inquiry *inquiry, Type *type, const Table *among) {
    TypeStore *store = &inquiry->trial->checker.types;
    Table found = {0};
    find_imperatives(store, type, type_begin_walk(store), among, &found);
    bool has_any = found.count;
    table_release(&found);
    return has_any;
}

static bool is_inside(Span inner, Span outer) {
    return outer.start <= inner.start && inner.end <= outer.end;
}

static bool is_declaration(const Fact *fact, const CheckedItem *item) {
    Location declared = binding_location(fact->binding);
    return declared.anchor == &item->item->anchor && declared.span.start == fact->span.start;
}

/* The first name on the right side that brings in one of the imperative variables. */
static const Fact *find_effect(Inquiry *inquiry) {
    const CheckedItem *item = inquiry->item;
    for (size_t i = 0; i < item->fact_count; i++) {
        const Fact *fact = &item->facts[i];
        const Binding *binding = fact->binding;
        if (!binding || binding->space != SPACE_VALUE ||
            !is_inside(fact->span, inquiry->culprit->binding->expression->span)) {
            continue;
        }
        bool is_effect = is_declaration(fact, item)
                             ? binding->status == STATUS_EXCEPTION &&
                                   has_imperative(inquiry, binding->scheme, &inquiry->imperatives)
                             : fact->type &&
                                   type_resolve(binding->scheme) != type_resolve(fact->type) &&
                                   has_imperative(inquiry, binding->scheme, NULL) &&
                                   has_imperative(inquiry, fact->type, &inquiry->imperatives);
        if (is_effect) {
            return fact;
        }
    }
    return NULL;
}

static void relate_effect(Inquiry *inquiry, Diagnostic *warning) {
    const Withholding *culprit = inquiry->culprit;
    const Fact *effect = find_effect(inquiry);
    if (!effect) {
        diagnostic_relate(warning, withholding_locate(culprit, culprit->binding->expression->span),
                          "this runs once, and its effect has one type");
    } else if (effect->binding->status == STATUS_EXCEPTION) {
        diagnostic_relate(warning, withholding_locate(culprit, effect->span),
                          "the exception `%s` is made once, and carries values of one type",
                          effect->binding->name->text);
    } else {
        diagnostic_relate(warning, withholding_locate(culprit, effect->span),
                          "`%s` has its effect once, at one type", effect->binding->name->text);
    }
}

typedef struct Occurrence {
    const Fact *fact;
    Location location;
} Occurrence;

static size_t find_uses(Inquiry *inquiry, Occurrence uses[static MOST_USES]) {
    const Checker *checker = &inquiry->trial->checker;
    Location pattern =
        withholding_locate(inquiry->culprit, inquiry->culprit->binding->pattern->span);
    size_t count = 0;
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count && count < MOST_USES; j++) {
            const Fact *fact = &item->facts[j];
            Location declared =
                fact->binding && fact->type ? binding_location(fact->binding) : (Location){0};
            if (declared.anchor == pattern.anchor && is_inside(declared.span, pattern.span) &&
                !is_declaration(fact, item) &&
                has_imperative(inquiry, fact->binding->scheme, NULL)) {
                uses[count++] = (Occurrence){fact, {&item->item->anchor, fact->span}};
            }
        }
    }
    return count;
}

static void relate_use(Inquiry *inquiry, Diagnostic *warning, Occurrence use, const char *opening) {
    Checker *checker = &inquiry->trial->checker;
    TypePrinter printer = checker_printer(checker);
    printer.scope = NULL;
    diagnostic_relate(warning, use.location, "%s`%s` is used at `%s`", opening,
                      use.fact->binding->name->text,
                      checker_show(checker, &printer, use.fact->type));
    type_printer_release(&printer);
}

/* `failure` is where the program fails once the binding is monomorphic. */
static void relate_uses(Inquiry *inquiry, Diagnostic *warning, Location failure) {
    Occurrence uses[MOST_USES];
    size_t count = find_uses(inquiry, uses);
    for (size_t second = 1; second < count; second++) {
        for (size_t first = 0; first < second; first++) {
            if (uses[first].fact->binding == uses[second].fact->binding &&
                !unify_would_hold(&inquiry->trial->checker.types, uses[first].fact->type,
                                  uses[second].fact->type)) {
                relate_use(inquiry, warning, uses[first], "here ");
                relate_use(inquiry, warning, uses[second], "and here ");
                return;
            }
        }
    }
    for (size_t i = 0; i < count && i < 2; i++) {
        relate_use(inquiry, warning, uses[i], i ? "and here " : "here ");
    }
    if (failure.anchor != warning->location.anchor ||
        !is_inside(failure.span, warning->location.span)) {
        diagnostic_relate(warning, failure, "this depends on its being polymorphic");
    } else if (!count) {
        diagnostic_relate(warning, failure, "an explicit type variable makes it polymorphic");
    }
}

static void find_culprit(Inquiry *inquiry) {
    Checker *checker = &inquiry->trial->checker;
    for (size_t i = 0; i < checker->results.count && !inquiry->item; i++) {
        if (checker->results.items[i]->item == inquiry->culprit->item) {
            inquiry->item = checker->results.items[i];
        }
    }
    for (size_t i = 0; inquiry->item && i < inquiry->item->fact_count; i++) {
        const Fact *fact = &inquiry->item->facts[i];
        if (fact->node == inquiry->culprit->binding->pattern) {
            find_imperatives(&checker->types, fact->type, type_begin_walk(&checker->types), NULL,
                             &inquiry->imperatives);
        }
    }
}

static void report_culprit(Document *document, Checking *witness, const Failure *failure) {
    Inquiry inquiry = {.trial = witness, .culprit = &failure->culprit};
    find_culprit(&inquiry);
    if (inquiry.item) {
        const char *name = location_quote(withholding_name(inquiry.culprit), &document->arena);
        name = *name ? name : "it";
        Diagnostic *warning = diagnostic_add(
            &document->own_diagnostics, &document->arena, CODE_UNSOUND_GENERALIZATION,
            withholding_name(inquiry.culprit),
            "`%s` is used polymorphically, but its right side has an effect that happens once",
            name);
        diagnostic_summarize(warning, "`%s` is polymorphic despite its effect", name);
        relate_effect(&inquiry, warning);
        relate_uses(&inquiry, warning, failure->location);
        diagnostic_note(warning, "note", "the program may go wrong; Standard ML rejects it");
    }
    table_release(&inquiry.imperatives);
}

/* `otherwise` stands for the culprit of an error that met no weak type. */
static uint32_t withholder_of(const CheckedItem *item, const Diagnostic *error,
                              uint32_t otherwise) {
    const Suspect *suspect = item->suspects;
    while (suspect && suspect->error != error) {
        suspect = suspect->next;
    }
    return suspect && suspect->withholder ? suspect->withholder : otherwise;
}

static Failures find_failures(const Document *document) {
    Checking *probe = experiment_run(document, discipline_soundness_probe(), false);
    Objections own = objections_of(document->sml->checking);
    Failures failures = {0};
    uint32_t latest = 0;
    for (size_t i = 0; i < probe->checker.results.count; i++) {
        const CheckedItem *item = probe->checker.results.items[i];
        latest = item->last_withholder ? item->last_withholder : latest;
        for (const Diagnostic *each = item->diagnostics.first; each; each = each->next) {
            const Withholding *culprit = withholding_numbered(&probe->checker.withholdings,
                                                              withholder_of(item, each, latest));
            if (each->severity == SEVERITY_ERROR && culprit &&
                !objections_meet(&own, each->location)) {
                VECTOR_PUSH(&failures, (Failure){each->location, *culprit});
            }
        }
    }
    VECTOR_RELEASE(&own);
    checking_destroy(probe);
    return failures;
}

/* A failure that remains when everything is generalised is no binding's doing. */
static void report_failures(Document *document, const Failures *failures) {
    Checking *witness = experiment_run(document, discipline_soundness_witness(), true);
    Objections remaining = objections_of(witness);
    Table reported = {0};
    for (size_t i = 0; i < failures->count && reported.count < MOST_CULPRITS; i++) {
        const Failure *failure = &failures->items[i];
        if (!table_get(&reported, failure->culprit.binding, NULL) &&
            !objections_meet(&remaining, failure->location)) {
            table_put(&reported, failure->culprit.binding, NULL, document);
            report_culprit(document, witness, failure);
        }
    }
    table_release(&reported);
    VECTOR_RELEASE(&remaining);
    checking_destroy(witness);
}

void report_unsoundness(Document *document) {
    if (!discipline_is_unsound(document_discipline(document)) ||
        !document->sml->checking->checker.state.tallies.polymorphic_non_values ||
        !experiments_may_begin(document)) {
        return;
    }
    Failures failures = find_failures(document);
    if (failures.count) {
        report_failures(document, &failures);
    }
    VECTOR_RELEASE(&failures);
}
