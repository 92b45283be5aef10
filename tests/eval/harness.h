/* Checks, translates and runs a text for a test. The document and its session are destroyed before
 * the run starts, so every test also shows that an executable needs neither. */
#pragma once

#include "tests/support/assertions.h"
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
void assert_prints(const char *text, Setup setup, const char *output);
void assert_text_at(Location location, const char *text);

/* These take paths from the root of the repository. The caller frees the text. */
char *read_fixture(const char *path);
void for_each_fixture(const char *pattern, void (*visit)(const char *text));

/* Runs a suite on a thread with the stack that analysis needs, and gives its result. */
int run_on_large_stack(int (*suite)(void));
