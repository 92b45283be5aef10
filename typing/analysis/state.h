/* What sessions and documents hold. Private to this folder. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/basis/library.h"
#include "typing/syntax/parse.h"

struct Session {
    Names names;
    Library *library;
};

struct Document {
    Session *session;
    Source source; /* Its strings belong to the document. */
    Anchor anchor; /* Of the whole file. */
    bool is_analyzed;
    Program program;
    Checker checker;
    VECTOR(const Environment *) phrases; /* What each top-level phrase binds. */
    Arena arena;                         /* For what belongs to no item. */
    DiagnosticList own_diagnostics;
    VECTOR(Diagnostic *) diagnostics; /* All of them, sorted. */
    CheckedProgram view;              /* Made on demand. */
};
