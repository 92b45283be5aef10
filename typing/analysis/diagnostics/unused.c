#include "typing/analysis/diagnostics/unused.h"

#include "typing/analysis/diagnostics/census.h"
#include "typing/analysis/diagnostics/removal.h"
#include "typing/analysis/files.h"
#include "typing/analysis/queries/mentions.h"
#include "typing/analysis/queries/role.h"

typedef struct UnusedReporter {
    Document *document;
    bool has_treatment;
    bool heeds_mlton;  /* Not after a mistake, which may hide a use in any file. */
    bool has_surveyed; /* The next is known. */
    Table used_abroad; /* By binding_identity. */
} UnusedReporter;

static bool has_treatment(const Document *document) {
    Treatment treatment = document->options.treatments[CODE_UNUSED_NAME];
    return treatment != TREAT_AS_USUAL && treatment != TREAT_AS_OFF;
}

static bool warns(const Unit *unit, Concern concern) {
    return unit->dialect.reactions[concern] == REACT_WARN;
}

bool unused_are_asked_for(const Document *document) {
    bool are_asked_for = has_treatment(document);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        are_asked_for |= warns(document->sml->parsed.items[i], CONCERN_UNUSED_LOCAL);
    }
    return are_asked_for;
}

/* Reuse keeps an old binding in place of an equal new one, so a name is known by where it is. */
static void survey_program(UnusedReporter *reporter) {
    const Document *document = reporter->document;
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        const Census *census = census_of(document, document->sml->parsed.items[i]);
        for (size_t j = 0; j < census->borrowed.count; j++) {
            table_put(&reporter->used_abroad, binding_identity(census->borrowed.items[j]), NULL,
                      reporter);
        }
    }
    /* What the project's own files export by name. */
    const CheckedItem *frame = facts_item(document, 0);
    for (size_t i = 0; i < frame->fact_count; i++) {
        table_put(&reporter->used_abroad, binding_identity(frame->facts[i].binding), NULL,
                  reporter);
    }
    reporter->has_surveyed = true;
}

static bool is_warned_of_by_mlton(UnusedReporter *reporter, const Unit *unit,
                                  const Unused *unused) {
    Concern concern =
        unused->visibility == VISIBLE_IN_DECLARATION ? CONCERN_UNUSED_LOCAL : CONCERN_UNUSED_GLOBAL;
    if (!reporter->heeds_mlton || !warns(unit, concern) || unused->is_open || unused->uses_itself ||
        role_of(unused->binding) == ROLE_CONSTRUCTOR) {
        return false;
    }
    if (concern == CONCERN_UNUSED_GLOBAL && !reporter->has_surveyed) {
        survey_program(reporter);
    }
    return !table_get(&reporter->used_abroad, binding_identity(unused->binding), NULL);
}

/* What a lone file opens at top level is for its own use. */
static bool is_private(const Document *document, const Unused *unused) {
    return unused->visibility != VISIBLE_IN_PROGRAM ||
           (unused->is_open && document_is_one_file(document) &&
            !unused->location.anchor->parent->parent);
}

static const char *noun_of(const Binding *binding) {
    static const char *const NOUNS[] = {[STATUS_VARIABLE] = "variable",
                                        [STATUS_CONSTRUCTOR] = "constructor",
                                        [STATUS_EXCEPTION] = "exception"};
    if (role_of(binding) == ROLE_FUNCTION) {
        return "function";
    }
    return binding->space == SPACE_VALUE ? NOUNS[binding->status] : namespace_noun(binding->space);
}

static Diagnostic *report(Document *document, const Unused *unused) {
    const char *name = unused->binding->name->text;
    DiagnosticList *list = &document->own_diagnostics;
    if (unused->is_open) {
        return diagnostic_add(list, &document->arena, CODE_UNUSED_NAME, unused->location,
                              "nothing that `%s` brings into scope is used", name);
    }
    return diagnostic_add(list, &document->arena, CODE_UNUSED_NAME, unused->location,
                          "the %s `%s` is %s", noun_of(unused->binding), name,
                          unused->uses_itself ? "used only by itself" : "never used");
}

static void report_in_unit(UnusedReporter *reporter, Unit *unit, bool shows_private) {
    Document *document = reporter->document;
    const Census *census = census_of(document, unit);
    Table reported = {0};
    for (size_t i = 0; i < census->unused.count; i++) {
        const Unused *unused = &census->unused.items[i];
        bool is_warning = is_warned_of_by_mlton(reporter, unit, unused);
        if (is_warning || (shows_private && is_private(document, unused))) {
            Diagnostic *diagnostic = report(document, unused);
            diagnostic->severity =
                is_warning || reporter->has_treatment ? SEVERITY_WARNING : SEVERITY_HINT;
            table_put(&reported, unit->file->source.text + location_span(unused->location).start,
                      NULL, diagnostic);
        }
    }
    if (reported.count) {
        removal_offer(unit, &reported);
    }
    table_release(&reported);
}

void report_unused(Document *document) {
    const Checker *checker = &document->sml->checking->checker;
    PathFilter dimmed = document->options.dimmed;
    UnusedReporter reporter = {document, has_treatment(document),
                               .heeds_mlton = !checker->state.tallies.errors};
    for (size_t i = 0; i < document->sml->parsed.count && !checker->has_hit_limit; i++) {
        Unit *unit = document->sml->parsed.items[i];
        bool shows_private =
            reporter.has_treatment ||
            (dimmed.matches && dimmed.matches(dimmed.context, unit->file->source.path));
        if (file_reports(unit->file) &&
            (shows_private || (reporter.heeds_mlton && warns(unit, CONCERN_UNUSED_LOCAL)))) {
            report_in_unit(&reporter, unit, shows_private);
        }
    }
    table_release(&reporter.used_abroad);
}
