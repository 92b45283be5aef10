/* Decides how a program is read and checked, from the caller's options and the file's pragma. */
#pragma once

#include "typing/analysis/state.h"

typedef struct Settings {
    ParseOptions parsing;
    CheckOptions checking;
} Settings;

/* Mistakes in the pragma become the document's own diagnostics. */
Settings settings_decide(Document *document, const AnalysisOptions *options);
