/* Checks, translates and runs a text for a test. The document and its session are destroyed before
 * the run starts, so every test also shows that an executable needs neither. */
#pragma once

#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "typing/eval/translate.h"

/* A zeroed value is a well-typed program in a sandbox without limits on fuel or heap. */
typedef struct Setup {
    const char *discipline;
    bool may_have_errors;
    TranslateOptions translation;
    RunOptions run;
} Setup;

/* The caller ends with evaluation_release. */
typedef struct Evaluation {
    Executable *executable;
    Outcome *outcome;
} Evaluation;

Executable *compile_text(const char *text, Setup setup);
Evaluation evaluate(const char *text, Setup setup);
void evaluation_release(Evaluation *evaluation);

/* Fails with the run's own diagnostic, if it has one. */
void assert_ending(const Outcome *outcome, Ending ending);
void assert_ending_of(const char *subject, const Outcome *outcome, Ending ending);
void assert_prints(const char *text, Setup setup, const char *output);
void assert_text_at(Location location, const char *text);
