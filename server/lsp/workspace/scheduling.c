#include "server/lsp/workspace/scheduling.h"

#include "server/lsp/workspace/diagnostics.h"
#include "server/lsp/workspace/settings.h"
#include "server/system/clock.h"
#include "typing/analysis/repair/repair.h"

/* An experiment or a repair needs about as much memory as the program's own analysis. Soundness
 * warnings are worth that at any size. */
enum { LARGEST_EXPLAINED = 3 * 1024 * 1024 };

static void publish(Server *server, Analysis *analysis) {
    diagnostics_collect(server, analysis);
    diagnostics_send(server);
}

static void notice_run(Server *server, Analysis *analysis) {
    const EvaluationJob *job = analysis->jobs[TASK_RUN];
    if (analysis->outcome || !job || !atomic_load(&job->is_done) || !job->outcome) {
        return;
    }
    analysis->outcome = job->outcome;
    if (analysis_run_diagnostic(analysis)) {
        Treatment treatment = analysis_treatment(analysis, CODE_GOES_WRONG);
        job->outcome->diagnostic->severity = treatment == TREAT_AS_WARNING ? SEVERITY_WARNING
                                             : treatment == TREAT_AS_INFO  ? SEVERITY_INFO
                                                                           : SEVERITY_ERROR;
        publish(server, analysis);
    }
}

const EvaluationJob *scheduling_request(Server *server, Analysis *analysis, Task task) {
    EvaluationJob **job = &analysis->jobs[task];
    if (!*job && clock_now() >= server->pause_time) {
        *job = job_create(analysis->document, task);
        evaluator_submit(&server->evaluator, *job);
    }
    if (!*job || !atomic_load(&(*job)->is_done)) {
        return NULL;
    }
    notice_run(server, analysis);
    return *job;
}

bool scheduling_is_automatic(const Server *server, const Analysis *analysis) {
    return settings_evaluate(server) == EVALUATE_AUTO && !document_has_errors(analysis->document);
}

bool scheduling_awaits_repair(Analysis *analysis) {
    if (!analysis->has_been_sounded) {
        analysis->has_been_sounded = true;
        analysis->invites_repair = document_size(analysis->document) <= LARGEST_EXPLAINED &&
                                   document_invites_repair(analysis->document);
    }
    return analysis->invites_repair && !analysis->explained;
}

static bool awaits_experiments(const Document *document) {
    return document_awaits_experiments(document) &&
           (document_size(document) <= LARGEST_EXPLAINED ||
            discipline_is_unsound(document_discipline(document)));
}

bool scheduling_explain(Server *server, Analysis *analysis) {
    if (analysis->explained ||
        !(awaits_experiments(analysis->document) || scheduling_awaits_repair(analysis))) {
        return true;
    }
    const EvaluationJob *job = scheduling_request(server, analysis, TASK_EXPLAIN);
    if (job && !job->refusal) {
        analysis->explained = job->fork;
        publish(server, analysis);
    }
    return job != NULL;
}

/* Every program that can go wrong has the warning, unless that is turned off. */
static bool may_go_wrong(const Analysis *analysis) {
    const Document *document = analysis->explained ? analysis->explained : analysis->document;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        if (document_diagnostic(document, i)->code == CODE_UNSOUND_GENERALIZATION) {
            return true;
        }
    }
    return analysis_treatment(analysis, CODE_UNSOUND_GENERALIZATION) == TREAT_AS_OFF;
}

void scheduling_attend(Server *server) {
    for (Analysis *analysis = server->workspace.analyses; analysis; analysis = analysis->next) {
        if (!analysis->document || analysis->freshness == ANALYSIS_STALE) {
            continue;
        }
        (void)scheduling_explain(server, analysis);
        if (scheduling_is_automatic(server, analysis) && may_go_wrong(analysis)) {
            (void)scheduling_request(server, analysis, TASK_RUN);
        }
        notice_run(server, analysis);
    }
}
