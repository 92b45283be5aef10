#include "typing/analysis/languages/sml_passes.h"

#include "typing/analysis/default_types.h"
#include "typing/analysis/diagnostics/census.h"
#include "typing/analysis/diagnostics/gathering.h"
#include "typing/analysis/diagnostics/unused.h"
#include "typing/analysis/explain/causes.h"
#include "typing/analysis/explain/soundness.h"
#include "typing/analysis/files.h"
#include "typing/analysis/reading/reading.h"
#include "typing/analysis/settings.h"

/* The cache may grow by half, and this many bytes, before it is made afresh. */
enum { TOLERATED_GARBAGE = 256 * 1024 };

void sml_forget_checking(Document *document) {
    if (document->sml->checking) {
        checking_destroy(document->sml->checking);
    }
    document->sml->checking = NULL;
    cache_release(&document->sml->cache);
    for (size_t i = 0; i < document->files.all.count; i++) {
        const File *file = document->files.all.items[i];
        for (size_t j = 0; j < file->units.count; j++) {
            file->units.items[j]->memos.memos.count = 0;
            file->units.items[j]->memos.defers_defaults = false;
            census_destroy(file->units.items[j]->census);
            file->units.items[j]->census = NULL;
            program_renumber(&file->units.items[j]->program);
        }
    }
}

static bool can_reuse_checking(const Document *document) {
    const Checker *checker = document->sml->checking ? &document->sml->checking->checker : NULL;
    const CheckOptions *settings = &document->sml->settings;
    return checker && checker->keeper && document->options.for_editing && !checker->has_hit_limit &&
           checker->options.discipline == settings->discipline &&
           checker->options.continuations == settings->continuations &&
           default_types_equal(&checker->options.defaults, &settings->defaults) &&
           checker->options.opens_prompt == settings->opens_prompt &&
           checker->options.keeps_facts == settings->keeps_facts &&
           checker->options.drafts_fixes == settings->drafts_fixes &&
           checker->options.keeps_names == settings->keeps_names &&
           checker->types.clock < UINT32_MAX / 2 &&
           document->sml->cache.size <= document->sml->usual_cache_size * 3 / 2 + TOLERATED_GARBAGE;
}

static void check(Document *document) {
    document->sml->settings.keeps_names = unused_are_asked_for(document);
    document->sml->run_count++;
    if (!can_reuse_checking(document)) {
        sml_forget_checking(document);
        document->sml->checking = checking_create(document, document->sml->settings);
        if (document->options.for_editing) {
            cache_attach(&document->sml->cache, &document->sml->checking->checker);
        }
        document->sml->usual_cache_size = SIZE_MAX / 4;
    }
    document->sml->checking->checker.options = document->sml->settings;
    document->sml->checking->progress = document->options.progress;
    checking_run(document->sml->checking);
    document->effort.checked = document->sml->checking->checker.core_items;
    if (document->sml->usual_cache_size == SIZE_MAX / 4 &&
        !checker_has_stopped(&document->sml->checking->checker)) {
        document->sml->usual_cache_size = document->sml->cache.size;
    }
}

static void check_under(Document *document, DefaultTypes defaults) {
    document->sml->settings.defaults = defaults;
    check(document);
}

/* The last analysis's choices are tried first, so that an edit costs one run. */
static void check_with_default_types(Document *document) {
    check(document);
    if (document->sml->caret.name || document->sml->checking->checker.is_cut_short) {
        return;
    }
    if (!document_is_cancelled(document) && !default_types_have_held(document->sml->checking)) {
        check_under(document, default_types_usual(document));
    }
    DefaultTypes wanted = default_types_wanted(document->sml->checking);
    if (!document_is_cancelled(document) &&
        !default_types_equal(&wanted, &document->sml->settings.defaults)) {
        check_under(document, wanted);
    }
}

/* Most files use no module beyond the Basis Library's, and never pay for the search for company. */
static void analyze_standalone(Document *document) {
    document->sml->seeks_company |= document->options.guest_count > 0;
    read_standalone(document);
    check_with_default_types(document);
    if (!document->sml->seeks_company && document->options.joins_neighbours &&
        document->sml->checking->has_missed_module) {
        document->sml->seeks_company = true;
        if (document_needs_company(document)) {
            analyze_standalone(document);
        }
    }
}

void sml_analyze(Document *document) {
    table_release(&document->sml->view.facts);
    document->sml->view = (CheckedProgram){0};
    Session *session = document->session;
    bool is_first = !document->sml->checking;
    uint32_t name_count = session->names.count;
    if (is_first || document->has_other_compiler) {
        sml_forget_checking(document);
        document->sml->settings.defaults = default_types_usual(document);
        document->has_other_compiler = false;
    }
    settings_decide(document);
    if (document->kind == DOCUMENT_PROJECT) {
        read_project(document);
        check_with_default_types(document);
    } else {
        analyze_standalone(document);
    }
    files_mark_excluded(document);
    if (!document->sml->is_trial) {
        explain_causes(document);
        report_unsoundness(document);
    }
    session->usual_name_count += is_first ? session->names.count - name_count : 0;
    document->is_analyzed = !document_is_cancelled(document);
    if (document->is_analyzed && !document->sml->caret.name && !document->sml->watcher.ends_run) {
        gather_diagnostics(document);
    }
    document->sml->settings.cancelled = NULL;
}

void sml_survey(Document *document) {
    if (document->kind == DOCUMENT_PROJECT) {
        survey_project(document);
    } else {
        settings_decide(document);
        survey_standalone(document);
    }
}
