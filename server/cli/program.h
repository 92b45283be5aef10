/* From a path on the command line to an analysed program. */
#pragma once

#include "server/cli/command.h"
#include "server/project/configuration.h"

/* Whether to free what the end of the process would free anyway. */
#if defined(NDEBUG) && !defined(PRENEX_SANITIZED)
enum { FREES_AT_EXIT = false };
#else
enum { FREES_AT_EXIT = true };
#endif

/* Its holder ends with program_release, which also accepts a zeroed one. */
typedef struct LoadedProgram {
    Session *session; /* Its own, so that nothing checked earlier can affect a report. */
    Document *document;
    const Configuration *configuration; /* Borrowed: the nearest prenex.json, or NULL. */
    AnalysisOptions options;            /* With what that says. */
} LoadedProgram;

/* Whether the path is `-`. */
bool program_is_standard_input(const char *path);

/* Returns 0, or else an errno value and leaves `program` as it was. */
int program_load(LoadedProgram *program, const char *path, const Configuration *configuration,
                 const AnalysisOptions *options);
void program_release(LoadedProgram *program);

void program_prepare_configuration(const LoadedProgram *program, const Report *report,
                                   ReportEntries *entries);

typedef ExitStatus ProgramAction(Document *document, const Arguments *arguments);

/* For a command on one program: loads the first operand, and acts unless it cannot be read, its
 * prenex.json has errors, or it is not of a kind that the options given apply to. */
ExitStatus program_act(const Arguments *arguments, ProgramAction *act);

/* Writes the diagnostics to standard error. Returns whether none is an error. If one is, the
 * document is fit for nothing more. */
bool program_passes(Document *document);

/* Writes to standard output, and releases the text. */
void program_print(Buffer *text);
