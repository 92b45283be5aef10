#include "typing/analysis/explain/soundness.h"

#include "typing/analysis/explain/experiments.h"
#include "typing/core/unify.h"

/* Finding a binding takes several runs, so only so many failures are followed up. */
enum { MOST_TRACED = 16, MOST_USES = 32 };

/* The culprit, in a run where it is still generalised. */
typedef struct Inquiry {
    Checking *trial;
    const Restricted *culprit;
    Table imperatives; /* The imperative variables that it generalises. */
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
    const CheckedItem *item = inquiry->culprit->item;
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
    const Restricted *culprit = inquiry->culprit;
    const Fact *effect = find_effect(inquiry);
    if (!effect) {
        diagnostic_relate(warning, restricted_locate(culprit, culprit->binding->expression->span),
                          "this runs once, and its effect has one type");
    } else if (effect->binding->status == STATUS_EXCEPTION) {
        diagnostic_relate(warning, restricted_locate(culprit, effect->span),
                          "the exception `%s` is made once, and carries values of one type",
                          effect->binding->name->text);
    } else {
        diagnostic_relate(warning, restricted_locate(culprit, effect->span),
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
        restricted_locate(inquiry->culprit, inquiry->culprit->binding->pattern->span);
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

static void report_culprit(Document *document, size_t count, Location failure) {
    Inquiry inquiry = {
        experiment_run(document, discipline_soundness_probe(), count - 1), NULL, {0}};
    Checker *checker = &inquiry.trial->checker;
    if (checker->restricted.count >= count) {
        inquiry.culprit = &checker->restricted.items[count - 1];
        find_imperatives(&checker->types, inquiry.culprit->type, type_begin_walk(&checker->types),
                         NULL, &inquiry.imperatives);
        const char *name = location_quote(restricted_name(inquiry.culprit), &document->arena);
        name = *name ? name : "it";
        Diagnostic *warning = diagnostic_add(
            &document->own_diagnostics, &document->arena, CODE_UNSOUND_GENERALIZATION,
            restricted_name(inquiry.culprit),
            "`%s` is used polymorphically, but its right side has an effect that happens once",
            name);
        diagnostic_summarize(warning, "`%s` is polymorphic despite its effect", name);
        relate_effect(&inquiry, warning);
        relate_uses(&inquiry, warning, failure);
        diagnostic_note(warning, "note", "the program may go wrong; Standard ML rejects it");
    }
    table_release(&inquiry.imperatives);
    checking_destroy(inquiry.trial);
}

static void trace_failures(Document *document, const Checking *probe) {
    size_t culprits[MOST_TRACED];
    size_t traced = 0;
    for (size_t i = 0; i < probe->checker.results.count; i++) {
        const Diagnostic *failure = probe->checker.results.items[i]->diagnostics.first;
        for (; failure && traced < MOST_TRACED; failure = failure->next) {
            if (failure->severity != SEVERITY_ERROR ||
                checking_error_at(document->sml->checking, failure->location)) {
                continue;
            }
            size_t count =
                experiment_find_culprit(document, discipline_soundness_probe(), failure->location);
            bool is_new = count > 0;
            for (size_t j = 0; j < traced; j++) {
                is_new &= culprits[j] != count;
            }
            culprits[traced++] = count;
            if (is_new) {
                report_culprit(document, count, failure->location);
            }
        }
    }
}

void report_unsoundness(Document *document) {
    if (document->sml->settings.discipline->of_non_values != GENERALIZE_ALL ||
        !document->sml->checking->checker.state.tallies.polymorphic_non_values) {
        return;
    }
    Checking *probe =
        checking_try(document, experiment_options(document, discipline_soundness_probe()));
    trace_failures(document, probe);
    checking_destroy(probe);
}
