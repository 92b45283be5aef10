/* A document's life, and the order of the passes. */
#include "typing/analysis/causes.h"
#include "typing/analysis/checking.h"
#include "typing/analysis/default_types.h"
#include "typing/analysis/files.h"
#include "typing/analysis/gathering.h"
#include "typing/analysis/reading.h"
#include "typing/analysis/settings.h"
#include "typing/analysis/soundness.h"
#include "typing/support/path.h"

#include <string.h>

/* The cache may grow by half, and this many bytes, before it is made afresh. */
enum { TOLERATED_GARBAGE = 256 * 1024 };

Document *document_create(Session *session, const char *path) {
    Document *document = memory_zeroed(1, sizeof(Document));
    document->session = session;
    document->kind = project_is_project_file(path)         ? DOCUMENT_PROJECT
                     : !strcmp(path_extension(path), "fw") ? DOCUMENT_FOMEGA
                                                           : DOCUMENT_SML;
    document->root = files_add(&document->files, path);
    files_alias(&document->files, document->root, path_beside(&document->arena, "", path));
    char *identity =
        session->reader.identify ? session->reader.identify(session->reader.context, path) : NULL;
    files_alias(&document->files, document->root, identity ? identity : path);
    free(identity);
    document->frame.anchor = document->root->anchor;
    document->settings.discipline = discipline_default();
    return document;
}

void document_set_kind(Document *document, DocumentKind kind) {
    document->kind = kind;
}

DocumentKind document_kind(const Document *document) {
    return document->kind;
}

void document_forget_run(Document *document) {
    if (document->outcome) {
        outcome_destroy(document->outcome);
    }
    if (document->executable) {
        executable_destroy(document->executable);
    }
    document->outcome = NULL;
    document->executable = NULL;
}

void document_forget_plan(Document *document) {
    plan_destroy(document->plan);
    document->plan = NULL;
    table_release(&document->units);
    table_release(&document->loaders);
    document->parsed.count = 0;
    files_forget_wants(&document->files);
    files_want_again(document, document->root);
}

static void forget_findings(Document *document) {
    document_forget_run(document);
    table_release(&document->view.facts);
    arena_clear(&document->arena);
    document->view = (CheckedProgram){0};
    document->own_diagnostics = (DiagnosticList){0};
    document->diagnostics.count = 0;
    document->effort = (Effort){0};
    document->is_analyzed = document->has_errors = document->has_quiet_errors = false;
}

static void forget_checking(Document *document) {
    if (document->checking) {
        checking_destroy(document->checking);
    }
    document->checking = NULL;
    cache_release(&document->cache);
    for (size_t i = 0; i < document->files.all.count; i++) {
        const File *file = document->files.all.items[i];
        for (size_t j = 0; j < file->units.count; j++) {
            file->units.items[j]->memos.memos.count = 0;
            file->units.items[j]->memos.defers_defaults = false;
            program_renumber(&file->units.items[j]->program);
        }
    }
}

void document_destroy(Document *document) {
    forget_findings(document);
    forget_checking(document);
    plan_destroy(document->plan);
    if (document->fomega) {
        fomega_destroy(document->fomega);
    }
    files_release(&document->files);
    table_release(&document->units);
    table_release(&document->loaders);
    VECTOR_RELEASE(&document->inherited);
    arena_release(&document->answer_arena);
    VECTOR_RELEASE(&document->parsed);
    VECTOR_RELEASE(&document->diagnostics);
    arena_release(&document->arena);
    arena_release(&document->variable_arena);
    if (document->owns_session) {
        session_destroy(document->session);
    }
    free(document);
}

static bool can_reuse_checking(const Document *document) {
    const Checker *checker = document->checking ? &document->checking->checker : NULL;
    const CheckOptions *settings = &document->settings;
    return checker && checker->keeper && document->options.for_editing && !checker->has_hit_limit &&
           checker->options.discipline == settings->discipline &&
           checker->options.continuations == settings->continuations &&
           default_types_equal(&checker->options.defaults, &settings->defaults) &&
           checker->options.opens_prompt == settings->opens_prompt &&
           checker->options.keeps_facts == settings->keeps_facts &&
           checker->types.clock < UINT32_MAX / 2 &&
           document->cache.size <= document->usual_cache_size * 3 / 2 + TOLERATED_GARBAGE;
}

static void check(Document *document) {
    if (!can_reuse_checking(document)) {
        forget_checking(document);
        document->checking = checking_create(document, document->settings);
        if (document->options.for_editing) {
            cache_attach(&document->cache, &document->checking->checker);
        }
        document->usual_cache_size = SIZE_MAX / 4;
    }
    document->checking->checker.options = document->settings;
    document->checking->progress = document->options.progress;
    checking_run(document->checking);
    document->effort.checked = document->checking->checker.core_items;
    if (document->usual_cache_size == SIZE_MAX / 4 && !document_is_cancelled(document)) {
        document->usual_cache_size = document->cache.size;
    }
}

static void check_under(Document *document, DefaultTypes defaults) {
    document->settings.defaults = defaults;
    check(document);
}

/* The last analysis's choices are tried first, so that an edit costs one run. */
static void check_with_default_types(Document *document) {
    check(document);
    if (!document_is_cancelled(document) && !default_types_have_held(document->checking)) {
        check_under(document, default_types_usual(document));
    }
    DefaultTypes wanted = default_types_wanted(document->checking);
    if (!document_is_cancelled(document) &&
        !default_types_equal(&wanted, &document->settings.defaults)) {
        check_under(document, wanted);
    }
}

/* Most files use no module beyond the Basis Library's, and never pay for the search for company. */
static void analyze_standalone(Document *document) {
    document->seeks_company |= document->options.guest_count > 0;
    read_standalone(document);
    check_with_default_types(document);
    if (!document->seeks_company && document->options.joins_neighbours &&
        document->checking->has_missed_module) {
        document->seeks_company = true;
        if (document_needs_company(document)) {
            analyze_standalone(document);
        }
    }
}

static void analyze_sml(Document *document) {
    Session *session = document->session;
    bool is_first = !document->checking;
    uint32_t name_count = session->names.count;
    if (is_first || document->has_other_compiler) {
        forget_checking(document);
        document->settings.defaults = default_types_usual(document);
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
    explain_causes(document);
    report_unsoundness(document);
    session->usual_name_count += is_first ? session->names.count - name_count : 0;
}

static void analyze_fomega(Document *document) {
    const Source *source = &document->root->source;
    document->fomega = document->fomega ? document->fomega : fomega_create(source->path);
    FomegaOptions options = {document->options.forced_strategy, NULL, document->options.cancelled};
    fomega_analyze(document->fomega, source->text, source->length, &options);
    document->effort.checked = fomega_checked_count(document->fomega);
}

static void begin_analysis(Document *document, const AnalysisOptions *options) {
    forget_findings(document);
    settings_adopt_options(document, options);
    document->is_plan_stale |= file_refresh(document, document->root);
    files_want_again(document, document->root);
}

bool document_refresh(Document *document, const AnalysisOptions *options) {
    begin_analysis(document, options);
    if (document->kind == DOCUMENT_FOMEGA) {
        analyze_fomega(document);
    } else {
        analyze_sml(document);
    }
    document->is_analyzed = !document_is_cancelled(document);
    if (document->is_analyzed) {
        gather_diagnostics(document);
    }
    document->options.cancelled = document->settings.cancelled = NULL;
    document->options.progress = (Progress){0};
    return document->is_analyzed;
}

bool document_analyze(Document *document, const char *text, size_t length,
                      const AnalysisOptions *options) {
    document->is_plan_stale |= file_replace_text(document->root, text, length);
    return document_refresh(document, options);
}

void document_survey(Document *document, const AnalysisOptions *options) {
    begin_analysis(document, options);
    if (document->kind == DOCUMENT_PROJECT) {
        survey_project(document);
    } else if (document->kind == DOCUMENT_SML) {
        settings_decide(document);
        survey_standalone(document);
    }
}

bool document_invalidate(Document *document, const char *path) {
    File *file = files_find(document, path);
    if (file) {
        file->is_stale = true;
    }
    return file && (file->rank || file == document->root);
}
