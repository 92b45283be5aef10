/* Compiles a document's SML program, of however many files. */
#pragma once

#include "typing/analysis/state.h"
#include "typing/eval/translate.h"

/* The caller ends with executable_destroy. */
Executable *translate_document(Document *document, TranslateOptions options);
