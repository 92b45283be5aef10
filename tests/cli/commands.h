/* Assertions on whole runs of the executable. */
#pragma once

#include "tests/support/process.h"
#include "tests/support/scratch.h"

/* Checks the status, that nothing went to standard error, and that the output has `part` or, for
 * "", is empty. */
void assert_run(const char *const *command, const char *input, int status, const char *part);

/* Checks the status, that nothing went to standard output, and that standard error has `part`. */
void assert_refusal(const char *const *command, const char *input, int status, const char *part);

/* A refusal with status 2, in Prenex's own name. */
void assert_trouble(const char *const *command, const char *complaint);

/* What a command that ends with `status` prints. The caller frees the text, and owns the JSON. */
char *output_of(const char *const *command, const char *input, int status);
json_t *json_of(const char *const *command, const char *input, int status);
