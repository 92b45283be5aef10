/* One program that has a file open in the client, or that a request has reached: a project, or a
 * file on its own. A prenex.json that is open counts too, as a program with no document.
 *
 * An Analysis owns its document, configuration and jobs until analysis_destroy. */
#pragma once

#include "server/lsp/evaluation/job.h"
#include "server/lsp/workspace/inventory.h"
#include "server/project/configuration.h"
#include "server/project/neighbourhood.h"

typedef enum Freshness {
    ANALYSIS_STALE,       /* The document does not reflect the files or the settings. */
    ANALYSIS_UNPUBLISHED, /* It does, but the client may not have all its diagnostics. */
    ANALYSIS_CURRENT,
} Freshness;

struct Analysis {
    struct Analysis *next;
    KnownFile *root;
    Freshness freshness;
    Document *document;                  /* NULL for a prenex.json. */
    Configuration *configuration;        /* The nearest to the root, or NULL. */
    Vicinity vicinity;                   /* What the document's neighbours stand on. */
    char *folder;                        /* The vicinity's. */
    bool is_configured;                  /* If not, that is to be looked for again. */
    bool has_loaded;                     /* The document has been through one whole analysis. */
    const Discipline *chosen_discipline; /* By prenex.setDiscipline, or NULL. */
    const Strategy *chosen_strategy;
    /* What has been asked of the program as it now stands. NULL where nothing has. */
    EvaluationJob *jobs[TASK_COUNT];
    const Outcome *outcome;    /* That of TASK_RUN, once it has been noticed. */
    const Document *explained; /* Likewise the fork of TASK_EXPLAIN. */
    bool has_been_sounded;     /* For whether there is anything to repair, */
    bool invites_repair;       /* and the answer. */
};

Analysis *analysis_create(Session *session, KnownFile *root);
void analysis_destroy(Analysis *analysis);

/* These move the analysis from a session that is to be destroyed to a new one. */
void analysis_leave_session(Analysis *analysis);
void analysis_join_session(Analysis *analysis, Session *session);

/* The neighbours of a root that is on disk, within a copy of `folder`, which may be NULL. */
Neighbours analysis_neighbours(Analysis *analysis, Neighbourhood *neighbourhood,
                               const char *folder);

/* Makes it stale, and cancels its jobs. */
void analysis_outdate(Analysis *analysis);

/* Completes the options from prenex.json and the user's choice, and checks the program. Returns
 * false if that was cancelled; it is then still stale. */
bool analysis_check(Analysis *analysis, Reader reader, AnalysisOptions options);

/* Whether `file` is part of a project, or the root of one, as opposed to standing alone. */
bool analysis_is_project(const Analysis *analysis, const KnownFile *file);
bool analysis_is_fomega(const Analysis *analysis);

/* What its prenex.json says of the code. */
Treatment analysis_treatment(const Analysis *analysis, DiagnosticCode code);

/* The `goes-wrong` diagnostic that is to be shown, lent; or NULL. */
const Diagnostic *analysis_run_diagnostic(const Analysis *analysis);

/* Its holder ends with VECTOR_RELEASE. The diagnostics are lent until the analysis changes. */
typedef VECTOR(const Diagnostic *) DiagnosticSelection;

/* All that is to be shown, of an analysis that is not stale. */
DiagnosticSelection analysis_diagnostics(const Analysis *analysis);

/* Whether it is the file's own program, or one of its others. */
bool file_is_checked_in(const KnownFile *file, const Analysis *analysis);

/* Whether its own program has an .mlb or .cm file for its root. */
bool file_is_in_project(const KnownFile *file);
