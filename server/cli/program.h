/* From a path on the command line to an analysed document. */
#pragma once

#include "typing/analysis/document.h"

/* Whether the path is `-`. */
bool program_is_standard_input(const char *path);

/* The caller destroys the result. If the path cannot be read, complains and returns NULL. */
Document *program_load(Session *session, const char *path, const AnalysisOptions *options);
