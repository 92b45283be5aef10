/* Checks, translates and runs SML text in the test's own process. */
#pragma once

#include "typing/eval/translate.h"

/* Fails the test if the program has errors. The caller ends with executable_destroy. */
Executable *compile(const char *text, TranslateOptions options);

/* The caller ends with evaluation_release. */
typedef struct Evaluation {
    Executable *executable;
    Outcome *outcome;
} Evaluation;

Evaluation evaluate(const char *text, const RunOptions *options);
void evaluation_release(Evaluation *evaluation);

/* Fails the test, with the run's own message, unless it ended in this way. */
void assert_ending(const Outcome *outcome, Ending ending, const char *subject);
